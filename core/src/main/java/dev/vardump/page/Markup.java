package dev.vardump.page;

import dev.vardump.render.html.Html;
import dev.vardump.render.text.TextRenderer;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A piece of well-formed HTML. The type keeps HTML apart from text that still needs escaping.
 *
 * @param html trusted HTML, such as a rendered dump; use {@link #text} for anything else
 */
public record Markup(String html) {
  public static final Markup EMPTY = new Markup("");

  /** Escapes text. Line breaks are kept, and other invisible characters are spelled out. */
  public static Markup text(String text) {
    return new Markup(
        Html.escape(
            text.replace("\t", "    ")
                .lines()
                .map(TextRenderer::visible)
                .collect(Collectors.joining("\n"))));
  }

  public static Markup join(List<Markup> parts) {
    return new Markup(parts.stream().map(Markup::html).collect(Collectors.joining()));
  }

  /**
   * Wraps content in an element.
   *
   * @param selector a tag, optionally with classes, as in {@code div.message}; never user input
   */
  public static Markup element(String selector, Markup... content) {
    int dot = selector.indexOf('.');
    String tag = dot < 0 ? selector : selector.substring(0, dot);
    String classes =
        dot < 0 ? "" : " class=\"" + selector.substring(dot + 1).replace('.', ' ') + '"';
    return new Markup("<" + tag + classes + ">" + join(List.of(content)).html + "</" + tag + ">");
  }

  /** Wraps text in an element. Empty text gives no element. */
  public static Markup element(String selector, String text) {
    return text.isEmpty() ? EMPTY : element(selector, text(text));
  }

  /** Returns a link. The address is escaped for HTML, but its scheme is not checked. */
  public static Markup link(String address, String text) {
    return new Markup("<a href=\"" + Html.escape(address) + "\">" + text(text).html + "</a>");
  }

  public boolean isEmpty() {
    return html.isEmpty();
  }
}
