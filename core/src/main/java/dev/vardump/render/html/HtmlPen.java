package dev.vardump.render.html;

import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.render.Pen;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/** Writes escaped text in spans that the stylesheet colours. */
public final class HtmlPen extends Pen {
  private static final Map<Style, String> SPANS = spans();
  private static final String ID_PLACEHOLDER = "00000000";

  private final int dump;
  private final List<Integer> placeholders = new ArrayList<>();

  public HtmlPen(int capacity, int dump) {
    super(capacity, true);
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
      rawAscii("</span>");
    }
    String span = SPANS.get(next);
    if (span != null) {
      rawAscii(span);
    }
  }

  @Override
  protected void append(String text) {
    int length = text.length();
    reserve(length);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (!Html.standsForItself(c)) {
        raw(Html.escape(text));
        return;
      }
      bytes[count + i] = (byte) c;
    }
    count += length;
  }

  @Override
  protected void appendAscii(String text) {
    append(text);
  }

  @Override
  public void newline() {
    markup("<br/>  ");
  }

  /** Writes ASCII as it is. */
  public void markup(String markup) {
    use(Style.PLAIN);
    rawAscii(markup);
  }

  /** Opens the element around a dump. */
  public void open(HtmlPage page, Settings settings) {
    StringBuilder start = new StringBuilder(4096);
    page.open(settings, start);
    rawEncoded(start.toString());
  }

  /** Writes text inside an attribute's quotes. */
  void attributeText(String text) {
    append(text);
  }

  void step(int position) {
    raw('[');
    rawNumber(position);
    raw(']');
  }

  @Override
  protected void startLink(int branch) {
    markup("<a href=\"#");
    id(branch);
    rawAscii("\">");
  }

  @Override
  protected void endLink() {
    markup("</a>");
  }

  void id(int branch) {
    rawAscii("vd-");
    placeholders.add(count);
    rawAscii(ID_PLACEHOLDER + "-" + dump + "-" + branch);
  }

  @Override
  public void rewind(Mark mark) {
    super.rewind(mark);
    while (!placeholders.isEmpty() && placeholders.get(placeholders.size() - 1) >= count) {
      placeholders.remove(placeholders.size() - 1);
    }
  }

  /**
   * Ids get a hash of the dump, so they are the same on every run and yet differ between dumps that
   * were rendered apart and end up on one page.
   */
  @Override
  public String finish() {
    use(Style.PLAIN);
    if (!placeholders.isEmpty()) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, count);
      byte[] hash =
          HexFormat.of().toHexDigits((int) checksum.getValue()).getBytes(StandardCharsets.US_ASCII);
      for (int at : placeholders) {
        System.arraycopy(hash, 0, bytes, at, hash.length);
      }
    }
    return super.finish();
  }
}
