package dev.vardump.render.html;

import dev.vardump.option.table.Style;
import dev.vardump.render.Pen;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Writes escaped text in spans that the stylesheet colours. */
public final class HtmlPen extends Pen {
  private static final Map<Style, String> SPANS = spans();
  private static final String ID_PLACEHOLDER = "00000000";

  private final int dump;
  private final List<Integer> placeholders = new ArrayList<>();

  public HtmlPen(StringBuilder out, int dump) {
    super(out);
    this.dump = dump;
  }

  static String className(Style style) {
    return "vd-" + style.label().charAt(0);
  }

  private static Map<Style, String> spans() {
    Map<Style, String> spans = new EnumMap<>(Style.class);
    for (Style style : Style.COLORED) {
      spans.put(style, "<span class=\"" + className(style) + "\">");
    }
    return spans;
  }

  @Override
  protected void restyle(Style next) {
    if (style != Style.PLAIN) {
      out.append("</span>");
    }
    out.append(SPANS.getOrDefault(next, ""));
  }

  @Override
  protected void append(String text) {
    Html.escape(text, out);
  }

  @Override
  public void newline() {
    markup("<br/>  ");
  }

  public void markup(String markup) {
    use(Style.PLAIN);
    out.append(markup);
  }

  void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"");
    Html.escape(value, out);
    out.append('"');
  }

  @Override
  protected void startLink(int branch) {
    markup("<a href=\"#");
    id(branch);
    out.append("\">");
  }

  @Override
  protected void endLink() {
    markup("</a>");
  }

  void id(int branch) {
    out.append("vd-");
    placeholders.add(out.length());
    out.append(ID_PLACEHOLDER).append('-').append(dump).append('-').append(branch);
  }

  /**
   * Ids get a hash of the dump, so they are the same on every run and yet differ between dumps that
   * were rendered apart and end up on one page.
   */
  public String finish() {
    use(Style.PLAIN);
    if (!placeholders.isEmpty()) {
      String hash = HexFormat.of().toHexDigits(out.toString().hashCode());
      for (int at : placeholders) {
        for (int i = 0; i < hash.length(); i++) {
          out.setCharAt(at + i, hash.charAt(i));
        }
      }
    }
    return out.toString();
  }
}
