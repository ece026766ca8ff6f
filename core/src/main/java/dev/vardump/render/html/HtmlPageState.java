package dev.vardump.render.html;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The state that the dumps of one page share: which styles and scripts the page already has, and a
 * counter that keeps the dumps' ids apart.
 */
public final class HtmlPageState {
  private static final String STYLESHEET = "stylesheet";
  private static final String SCRIPT = "script";

  /** Pairs of an asset and a nonce. A copy with another nonce may have been blocked by a policy. */
  private final Set<List<String>> assetsWritten = new HashSet<>();

  private final int[] dumpCount;
  private final PathSyntax pathSyntax;
  private final boolean assetsInHead;

  /** Starts a page whose dumps were made in Java code. */
  public HtmlPageState() {
    this(PathSyntax.JAVA);
  }

  public HtmlPageState(PathSyntax pathSyntax) {
    this(new int[1], pathSyntax, false);
  }

  /**
   * Starts a part of a page that may be discarded, so the page cannot rely on the part's styles.
   */
  public HtmlPageState(HtmlPageState page) {
    this(page.dumpCount, page.pathSyntax, page.assetsInHead);
    assetsWritten.addAll(page.assetsWritten);
  }

  private HtmlPageState(int[] dumpCount, PathSyntax pathSyntax, boolean assetsInHead) {
    this.dumpCount = dumpCount;
    this.pathSyntax = pathSyntax;
    this.assetsInHead = assetsInHead;
  }

  /** Starts a page that has the stylesheet and the script already, whatever the options say. */
  public static HtmlPageState withAssetsInHead(PathSyntax pathSyntax) {
    return new HtmlPageState(new int[1], pathSyntax, true);
  }

  int nextDumpNumber() {
    return ++dumpCount[0];
  }

  PathSyntax pathSyntax() {
    return pathSyntax;
  }

  boolean hasScript(Settings settings) {
    return assetsInHead || settings.get(Option.SCRIPT);
  }

  /** Opens the element around one dump, and writes the styles and script that the page lacks. */
  public void open(Settings settings, HtmlWriter out) {
    String colors = customColors(settings);
    String colorClass = colors.isEmpty() ? "" : "vd-" + Integer.toHexString(colors.hashCode());
    out.markup("<div class=\"vardump vd-");
    out.markup(settings.baseTheme().name());
    out.markup(colorClass.isEmpty() ? "" : " " + colorClass);
    // The script serves only the dumps that can take the focus.
    out.markup(hasScript(settings) ? "\" tabindex=\"0\">" : "\">");

    String nonce = settings.get(Option.NONCE);
    if (assetsInHead || !settings.is(Option.STYLESHEET, "none")) {
      boolean needsStylesheet = !assetsInHead && needs(STYLESHEET, nonce);
      boolean needsColors = !colorClass.isEmpty() && needs(colorClass, nonce);
      if (needsStylesheet || needsColors) {
        out.startTag("style", nonce);
        out.markup(needsStylesheet ? HtmlAssets.stylesheet() : "");
        out.markup(needsColors ? ".vardump." + colorClass + "{" + colors + "}" : "");
        out.markup("</style>");
      }
    }
    if (!assetsInHead && settings.get(Option.SCRIPT) && needs(SCRIPT, nonce)) {
      out.startTag("script", nonce);
      out.markup(HtmlAssets.script());
      out.markup("</script>");
    }
  }

  private boolean needs(String asset, String nonce) {
    return assetsWritten.add(List.of(asset, nonce)) || FragmentRequest.isCurrent();
  }

  private static String customColors(Settings settings) {
    StringBuilder colors = new StringBuilder();
    for (Map.Entry<Style, Integer> color : settings.customColors().entrySet()) {
      String hex = HexFormat.of().toHexDigits((int) color.getValue()).substring(2);
      colors
          .append("--")
          .append(HtmlWriter.className(color.getKey()))
          .append(":#")
          .append(hex)
          .append(';');
    }
    return colors.toString();
  }
}
