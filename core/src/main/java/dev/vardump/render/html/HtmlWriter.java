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

  private final int dumpNumber;
  private final List<Integer> idOffsets = new ArrayList<>();

  public HtmlWriter(int capacity, int dumpNumber) {
    super(capacity, true);
    this.dumpNumber = dumpNumber;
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

  /** Appends escaped text, and returns true if nothing in it needed escaping. */
  private boolean append(String text, boolean keepsQuotes) {
    int length = text.length();
    reserve(length);
    byte[] out = bytes;
    int start = count;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (!Html.isSafeAscii(c) && !(keepsQuotes && c == '"')) {
        raw(Html.escape(text));
        return false;
      }
      out[start + i] = (byte) c;
    }
    count += length;
    return true;
  }

  /** Writes text in a single-quoted attribute, where double quotes need no escaping. */
  void inSingleQuotes(String text) {
    append(text, true);
  }

  @Override
  protected void appendAscii(String text) {
    int start = count;
    rawAscii(text);
    boolean safe = true;
    for (int i = start; i < count; i++) {
      safe &= Html.isSafeAscii((char) (bytes[i] & 0x7f));
    }
    if (!safe) {
      count = start;
      raw(Html.escape(text));
    }
  }

  @Override
  public void newline() {
    markup("<br/>  ");
  }

  /** Writes ASCII markup without escaping it. */
  public void markup(String markup) {
    use(Style.PLAIN);
    rawAscii(markup);
  }

  /** Writes text in a quoted attribute, and returns true if nothing in it needed escaping. */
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

  void indexStep(int position) {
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
    idOffsets.add(count);
    rawAscii(ID_PLACEHOLDER + "-" + dumpNumber + "-" + branch);
  }

  @Override
  public void rewind(Mark mark) {
    super.rewind(mark);
    while (!idOffsets.isEmpty() && idOffsets.get(idOffsets.size() - 1) >= count) {
      idOffsets.remove(idOffsets.size() - 1);
    }
  }

  /**
   * Fills a hash of the dump into its ids. They are then the same on every run, but differ between
   * dumps that were rendered separately and end up on one page.
   */
  @Override
  public String finish() {
    use(Style.PLAIN);
    if (!idOffsets.isEmpty()) {
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, count);
      byte[] hash =
          HexFormat.of().toHexDigits((int) checksum.getValue()).getBytes(StandardCharsets.US_ASCII);
      for (int at : idOffsets) {
        System.arraycopy(hash, 0, bytes, at, hash.length);
      }
    }
    return super.finish();
  }
}
