package dev.vardump;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.Subject;
import dev.vardump.config.ResolvedConfig;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.Format;
import dev.vardump.render.Palette;
import dev.vardump.render.html.Html;
import dev.vardump.render.html.HtmlPage;
import dev.vardump.render.html.HtmlRenderer;
import dev.vardump.render.json.JsonRenderer;
import dev.vardump.render.text.BriefRenderer;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.source.SourceRenderer;
import dev.vardump.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value as it was when it was captured, to be rendered later or in several formats.
 *
 * <pre>{@code
 * Snapshot before = dumper.capture(order);
 * order.applyDiscount();
 * System.out.println(before.text());
 * }</pre>
 *
 * <p>It is immutable, bounded and masked, and holds none of your objects.
 */
public final class Snapshot {
  private final Tree tree;
  private final @Nullable Tree forSource;
  private final ResolvedConfig setup;

  private Snapshot(Tree tree, @Nullable Tree forSource, ResolvedConfig setup) {
    this.tree = tree;
    this.forSource = forSource;
    this.setup = setup;
  }

  static Snapshot of(List<Subject> subjects, ResolvedConfig setup) {
    CaptureRules rules =
        setup.form() == Format.BRIEF ? Briefs.limited(setup.rules()) : setup.rules();
    Tree forSource =
        setup.form() == Format.SOURCE ? Capture.of(subjects, Inspections.forSource(rules)) : null;
    return new Snapshot(Capture.of(subjects, rules), forSource, setup);
  }

  /** Returns the dump as text, coloured only if the {@code colored} option is {@code true}. */
  public String text() {
    return setup.settings().is(Option.COLORED, "true") ? ansi() : text(null);
  }

  String text(@Nullable Palette palette) {
    return render(Format.TEXT, palette);
  }

  /** Returns the dump as text with ANSI colours. */
  public String ansi() {
    return text(new Palette(setup.settings(), Palette.Depth.TRUE_COLOR));
  }

  /** Returns the dump as a foldable HTML fragment, with its stylesheet and no script. */
  public String html() {
    return render(Format.HTML, null);
  }

  /** Returns the dump as JSON. */
  public String json() {
    return render(Format.JSON, null);
  }

  /** Returns {@link #text}. */
  @Override
  public String toString() {
    return text();
  }

  private String render(Format format, @Nullable Palette palette) {
    Settings settings = setup.settings();
    boolean json = format == Format.JSON || (format != Format.HTML && setup.form() == Format.JSON);
    try {
      if (format == Format.HTML) {
        return HtmlRenderer.render(tree, settings, new HtmlPage());
      } else if (json) {
        return JsonRenderer.render(tree, settings);
      } else if (forSource != null) {
        return SourceRenderer.render(forSource, settings);
      } else if (setup.form() == Format.BRIEF) {
        return BriefRenderer.render(tree, settings);
      }
      return TextRenderer.render(tree, settings, palette);
    } catch (VirtualMachineError fullStackOrHeap) {
      String text = "<threw " + fullStackOrHeap.getClass().getSimpleName() + ">";
      return format == Format.HTML ? Html.escape(text) : json ? '"' + text + '"' : text;
    }
  }
}
