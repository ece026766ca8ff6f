package dev.vardump;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.capture.RootValue;
import dev.vardump.config.ResolvedConfig;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.AnsiPalette;
import dev.vardump.render.Format;
import dev.vardump.render.html.Html;
import dev.vardump.render.html.HtmlPageState;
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
  private final Tree forJson;
  private final @Nullable Tree forSource;
  private final ResolvedConfig setup;

  private Snapshot(Tree tree, Tree forJson, @Nullable Tree forSource, ResolvedConfig setup) {
    this.forJson = forJson;
    this.tree = tree;
    this.forSource = forSource;
    this.setup = setup;
  }

  /** A snapshot for one format, which is captured no more often than that takes. */
  static Snapshot of(List<RootValue> subjects, ResolvedConfig setup, Format format) {
    CaptureRules rules = rulesOf(setup);
    Tree tree =
        Capture.of(subjects, isJson(format, setup) ? rules.with(CaptureRules.Purpose.JSON) : rules);
    return new Snapshot(tree, tree, forSource(subjects, setup), setup);
  }

  /** A snapshot for any format. JSON needs its own only where a library's text is shown. */
  static Snapshot of(List<RootValue> subjects, ResolvedConfig setup) {
    CaptureRules rules = rulesOf(setup);
    CapturedObjects survey = new CapturedObjects();
    Tree tree = Capture.of(subjects, rules, survey);
    Tree forJson =
        survey.hasLibraryText()
            ? Capture.of(subjects, rules.with(CaptureRules.Purpose.JSON))
            : tree;
    return new Snapshot(tree, forJson, forSource(subjects, setup), setup);
  }

  private static CaptureRules rulesOf(ResolvedConfig setup) {
    return setup.form() == Format.BRIEF ? OneLineFormats.limited(setup.rules()) : setup.rules();
  }

  private static @Nullable Tree forSource(List<RootValue> subjects, ResolvedConfig setup) {
    return setup.form() == Format.SOURCE ? Capture.of(subjects, setup.rules().forSource()) : null;
  }

  private static boolean isJson(Format format, ResolvedConfig setup) {
    return format == Format.JSON || (format != Format.HTML && setup.form() == Format.JSON);
  }

  /** Returns the dump as text, coloured only if the {@code colored} option is {@code true}. */
  public String text() {
    return setup.settings().is(Option.COLORED, "true") ? ansi() : text(null);
  }

  String text(@Nullable AnsiPalette palette) {
    return render(Format.TEXT, palette);
  }

  /** Returns the dump as text with ANSI colours. */
  public String ansi() {
    return text(new AnsiPalette(setup.settings(), AnsiPalette.Depth.TRUE_COLOR));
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

  private String render(Format format, @Nullable AnsiPalette palette) {
    Settings settings = setup.settings();
    boolean json = isJson(format, setup);
    try {
      if (format == Format.HTML) {
        return HtmlRenderer.render(tree, settings, new HtmlPageState());
      } else if (json) {
        return JsonRenderer.render(forJson, settings);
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
