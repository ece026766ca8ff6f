package dev.vardump.render.html;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the dumps of one page share: the styles already written, and ids that do not clash. */
public final class HtmlPageState {
  private final Set<List<String>> stylesWritten = new HashSet<>();
  private final int[] dumps;
  private final boolean assetsInHead;

  public HtmlPageState() {
    this(new int[1], false);
  }

  /** A part of a page that may yet be thrown away, and the styles written in it too. */
  public HtmlPageState(HtmlPageState whole) {
    this(whole.dumps, whole.assetsInHead);
    stylesWritten.addAll(whole.stylesWritten);
  }

  private HtmlPageState(int[] dumps, boolean assetsInHead) {
    this.dumps = dumps;
    this.assetsInHead = assetsInHead;
  }

  /**
   * Returns the state of a page that has the stylesheet and the script, whatever the options say.
   */
  public static HtmlPageState withAssetsInHead() {
    return new HtmlPageState(new int[1], true);
  }

  int nextDump() {
    return ++dumps[0];
  }

  /** Opens the element around one dump, with whatever style the page does not have yet. */
  public void open(Settings settings, HtmlWriter pen) {
    String colors = ownColors(settings);
    String own = colors.isEmpty() ? "" : "vd-" + Integer.toHexString(colors.hashCode());
    pen.markup("<div class=\"vardump vd-");
    pen.markup(settings.baseTheme().name());
    pen.markup(own.isEmpty() ? "\">" : " " + own + "\">");
    if (!assetsInHead && settings.is(Option.STYLESHEET, "none")) {
      return;
    }
    // A style written under another nonce, or none, may have been refused by the page's policy.
    String nonce = settings.get(Option.NONCE);
    boolean needsSheet = !assetsInHead && stylesWritten.add(List.of(nonce));
    boolean needsColors = !own.isEmpty() && stylesWritten.add(List.of(nonce, own));
    if (!needsSheet && !needsColors) {
      return;
    }
    pen.markup(nonce.isEmpty() ? "<style" : "<style nonce=\"");
    pen.attributeText(nonce);
    pen.markup(nonce.isEmpty() ? ">" : "\">");
    if (needsSheet) {
      pen.markup(HtmlAssets.stylesheet());
    }
    pen.markup(needsColors ? ".vardump." + own + "{" + colors + "}</style>" : "</style>");
  }

  private static String ownColors(Settings settings) {
    StringBuilder colors = new StringBuilder();
    for (Map.Entry<Style, Integer> color : settings.ownColors().entrySet()) {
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
