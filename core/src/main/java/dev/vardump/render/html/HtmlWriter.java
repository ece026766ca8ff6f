package dev.vardump.render.html;

import dev.vardump.option.table.Style;
import dev.vardump.render.StyledWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/** Writes escaped text in spans that the stylesheet colours. */
public final class HtmlWriter extends StyledWriter {
  private static final byte[] SPAN = "<span class=\"vd-?\">".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] SPAN_END = "</span>".getBytes(StandardCharsets.US_ASCII);
  private static final String ID_PLACEHOLDER = "00000000";

  private final int dump;
  private final List<Integer> placeholders = new ArrayList<>();

  public HtmlWriter(int capacity, int dump) {
    super(capacity, true);
    this.dump = dump;
  }

  static String className(Style style) {
    return "vd-" + style.initial();
  }

  @Override
  protected void restyle(Style next) {
    if (style != Style.PLAIN) {
      raw(SPAN_END, 0, SPAN_END.length);
    }
    if (next != Style.PLAIN) {
      raw(SPAN, 0, SPAN.length);
      bytes[count - "?\">".length()] = (byte) next.initial();
    }
  }

  @Override
  protected void append(String text) {
    append(text, false);
  }

  /** Returns whether it was written as it is. */
  private boolean append(String text, boolean keepsQuotes) {
    int length = text.length();
    reserve(length);
    byte[] out = bytes;
    int start = count;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (!Html.standsForItself(c) && !(keepsQuotes && c == '"')) {
        raw(Html.escape(text));
        return false;
      }
      out[start + i] = (byte) c;
    }
    count += length;
    return true;
  }

  /** Writes text inside an attribute's single quotes, where the many double ones need no escape. */
  void inSingleQuotes(String text) {
    append(text, true);
  }

  @Override
  protected void appendAscii(String text) {
    int start = count;
    rawAscii(text);
    boolean asItIs = true;
    for (int i = start; i < count; i++) {
      asItIs &= Html.standsForItself((char) (bytes[i] & 0x7f));
    }
    if (!asItIs) {
      count = start;
      raw(Html.escape(text));
    }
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

  /** Writes text inside an attribute's quotes, and returns whether it needed no escape. */
  boolean attributeText(String text) {
    return append(text, false);
  }

  /** Writes the start tag of a style or script, with the nonce unless that is empty. */
  void startTag(String tag, String nonce) {
    markup("<");
    markup(tag);
    if (!nonce.isEmpty()) {
      attribute(" nonce=\"", nonce);
    }
    markup(">");
  }

  /** Writes an attribute, given everything up to and including its opening quote. */
  void attribute(String start, String value) {
    markup(start);
    attributeText(value);
    raw('"');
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
