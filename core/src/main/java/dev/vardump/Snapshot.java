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
import dev.vardump.session.CaptureSession;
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
  private final ResolvedConfig config;

  private Snapshot(Tree tree, Tree forJson, @Nullable Tree forSource, ResolvedConfig config) {
    this.forJson = forJson;
    this.tree = tree;
    this.forSource = forSource;
    this.config = config;
  }

  /** Captures values for one format, which needs only one tree. */
  static Snapshot of(List<RootValue> roots, ResolvedConfig config, Format format) {
    CaptureRules rules = rulesOf(config);
    Tree tree =
        Capture.of(roots, isJson(format, config) ? rules.with(CaptureRules.Purpose.JSON) : rules);
    return new Snapshot(tree, tree, forSource(roots, config), config);
  }

  /**
   * Captures values for any format. JSON needs a tree of its own only if a library object was shown
   * by its {@code toString}.
   */
  static Snapshot of(List<RootValue> roots, ResolvedConfig config) {
    CaptureRules rules = rulesOf(config);
    CapturedObjects captured = new CapturedObjects();
    Tree tree = Capture.of(roots, rules, captured);
    Tree forJson =
        captured.hasLibraryText() ? Capture.of(roots, rules.with(CaptureRules.Purpose.JSON)) : tree;
    return new Snapshot(tree, forJson, forSource(roots, config), config);
  }

  private static CaptureRules rulesOf(ResolvedConfig config) {
    return config.form() == Format.BRIEF
        ? OneLineFormats.withBriefLimits(config.rules())
        : config.rules();
  }

  private static @Nullable Tree forSource(List<RootValue> roots, ResolvedConfig config) {
    return config.form() == Format.SOURCE
        ? new CaptureSession(config.rules()).captureForSource(roots).get()
        : null;
  }

  private static boolean isJson(Format format, ResolvedConfig config) {
    return format == Format.JSON || (format != Format.HTML && config.form() == Format.JSON);
  }

  /** Returns the dump as text, coloured only if the {@code colored} option is {@code true}. */
  public String text() {
    return config.settings().is(Option.COLORED, "true") ? ansi() : text(null);
  }

  String text(@Nullable AnsiPalette palette) {
    return render(Format.TEXT, palette);
  }

  /** Returns the dump as text with ANSI colours. */
  public String ansi() {
    return text(new AnsiPalette(config.settings(), AnsiPalette.Depth.TRUE_COLOR));
  }

  /** Returns the dump as a foldable HTML fragment, with its stylesheet. */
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
    Settings settings = config.settings();
    boolean json = isJson(format, config);
    try {
      if (format == Format.HTML) {
        return HtmlRenderer.render(tree, settings, new HtmlPageState());
      } else if (json) {
        return JsonRenderer.render(forJson, settings);
      } else if (forSource != null) {
        return SourceRenderer.render(forSource, settings);
      } else if (config.form() == Format.BRIEF) {
        return BriefRenderer.render(tree, settings);
      }
      return TextRenderer.render(tree, settings, palette);
    } catch (VirtualMachineError fullStackOrHeap) {
      String text = "<threw " + fullStackOrHeap.getClass().getSimpleName() + ">";
      return format == Format.HTML ? Html.escape(text) : json ? '"' + text + '"' : text;
    }
  }
}
