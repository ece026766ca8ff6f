package dev.vardump.render.html;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the dumps of one page share: the styles already written, and ids that do not clash. */
public final class HtmlPage {
  private final Set<List<String>> stylesWritten = new HashSet<>();
  private final int[] dumps;

  public HtmlPage() {
    dumps = new int[1];
  }

  /** A part of a page that may yet be thrown away, and the styles written in it too. */
  public HtmlPage(HtmlPage whole) {
    dumps = whole.dumps;
    stylesWritten.addAll(whole.stylesWritten);
  }

  /** Holds the stylesheet, so that it is read only if HTML is written. */
  private static final class Stylesheet {
    static final String TEXT = read();

    private static String read() {
      try (InputStream in =
          HtmlPage.class.getResourceAsStream("/META-INF/resources/vardump/vardump.css")) {
        return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException unstyledIsStillReadable) {
        return "";
      }
    }
  }

  int nextDump() {
    return ++dumps[0];
  }

  /** Opens the element around one dump, with whatever style the page does not have yet. */
  public void open(Settings settings, StringBuilder out) {
    StringBuilder colors = new StringBuilder();
    for (Map.Entry<Style, Integer> color : settings.ownColors().entrySet()) {
      String hex = HexFormat.of().toHexDigits((int) color.getValue()).substring(2);
      colors
          .append("--")
          .append(HtmlPen.className(color.getKey()))
          .append(":#")
          .append(hex)
          .append(';');
    }
    String own = "vd-" + Integer.toHexString(colors.toString().hashCode());
    out.append("<div class=\"vardump vd-").append(settings.baseTheme().name());
    out.append(colors.length() == 0 ? "" : " " + own).append("\">");
    if (settings.is(Option.STYLESHEET, "none")) {
      return;
    }
    // A style written under another nonce, or none, may have been refused by the page's policy.
    String nonce = settings.get(Option.NONCE);
    String css = stylesWritten.add(List.of(nonce)) ? Stylesheet.TEXT : "";
    if (colors.length() > 0 && stylesWritten.add(List.of(nonce, own))) {
      css += ".vardump." + own + "{" + colors + "}";
    }
    if (!css.isEmpty()) {
      out.append(nonce.isEmpty() ? "<style>" : "<style nonce=\"" + Html.escape(nonce) + "\">");
      out.append(css).append("</style>");
    }
  }
}
