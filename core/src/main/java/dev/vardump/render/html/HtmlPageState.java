package dev.vardump.render.html;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the dumps of one page share: the styles already written, and ids that do not clash. */
public final class HtmlPageState {
  private final Set<List<String>> stylesWritten = new HashSet<>();
  private final int[] dumps;

  public HtmlPageState() {
    dumps = new int[1];
  }

  /** A part of a page that may yet be thrown away, and the styles written in it too. */
  public HtmlPageState(HtmlPageState whole) {
    dumps = whole.dumps;
    stylesWritten.addAll(whole.stylesWritten);
  }

  /** Holds the stylesheet, so that it is read only if HTML is written. */
  private static final class Stylesheet {
    static final byte[] TEXT = read();

    private static byte[] read() {
      try (InputStream in =
          HtmlPageState.class.getResourceAsStream("/META-INF/resources/vardump/vardump.css")) {
        return in == null ? new byte[0] : in.readAllBytes();
      } catch (IOException unstyledIsStillReadable) {
        return new byte[0];
      }
    }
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
    if (settings.is(Option.STYLESHEET, "none")) {
      return;
    }
    // A style written under another nonce, or none, may have been refused by the page's policy.
    String nonce = settings.get(Option.NONCE);
    boolean needsSheet = stylesWritten.add(List.of(nonce));
    boolean needsColors = !own.isEmpty() && stylesWritten.add(List.of(nonce, own));
    if (!needsSheet && !needsColors) {
      return;
    }
    pen.markup(nonce.isEmpty() ? "<style" : "<style nonce=\"");
    pen.attributeText(nonce);
    pen.markup(nonce.isEmpty() ? ">" : "\">");
    if (needsSheet) {
      pen.stylesheet(Stylesheet.TEXT);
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
