package dev.vardump.template;

import dev.vardump.option.Option;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.render.html.PathSyntax;
import org.jspecify.annotations.Nullable;

/**
 * The state that the dumps of one rendered template share, across its includes and fragments: the
 * styles already written, and how much of {@code page_max} is used.
 */
public final class PageDumps {
  private static final class Usage {
    long characters;
    boolean full;
  }

  private HtmlPageState state;
  private final Usage usage;

  public PageDumps(PathSyntax pathSyntax) {
    this(new HtmlPageState(pathSyntax), new Usage());
  }

  private PageDumps(HtmlPageState state, Usage usage) {
    this.state = state;
    this.usage = usage;
  }

  /**
   * Returns a part of this page that may never reach the browser as HTML, so that later dumps do
   * not rely on a stylesheet written in it. Its dumps still count toward {@code page_max}.
   */
  public PageDumps draft() {
    return new PageDumps(new HtmlPageState(state), usage);
  }

  /** Whether a dump has already exceeded {@code page_max}. */
  boolean isFull() {
    return usage.full;
  }

  /** Returns a dump as HTML, or null if it would take the page past {@code page_max}. */
  @Nullable String renderWithinLimit(CapturedVariables dump) {
    HtmlPageState after = new HtmlPageState(state);
    String html = dump.html(after);
    if (usage.characters + html.length() > dump.settings().limit(Option.PAGE_MAX)) {
      usage.full = true;
      return null;
    }
    usage.characters += html.length();
    state = after;
    return html;
  }
}
