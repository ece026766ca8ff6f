package dev.vardump.render;

import dev.vardump.option.table.Style;
import dev.vardump.tree.FieldLinePrefix;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes styled text in one output format, and tracks the current column. It buffers UTF-8 in a
 * byte array, which is much faster than a {@code StringBuilder} for many small pieces.
 */
public abstract class StyledWriter {
  public int column;
  protected Style style = Style.PLAIN;
  protected byte[] bytes;
  protected int count;
  private final boolean styled;
  private boolean beyondAscii;

  /** A position to rewind to when the following output turns out not to fit. */
  public record Mark(int length, int column, Style style) {}

  protected StyledWriter(int capacity, boolean styled) {
    bytes = new byte[capacity];
    this.styled = styled;
  }

  /** Ends the current style and starts another. */
  protected abstract void restyle(Style next);

  /** Appends any text, escaped as this format requires. */
  protected abstract void append(String text);

  /** Like {@link #append}, for text that is known to be ASCII. */
  protected abstract void appendAscii(String text);

  public abstract void newline();

  /** Writes text that may be non-ASCII, but has no control or invisible characters. */
  public final void put(Style wanted, String text) {
    put(wanted, text, DisplayWidth.of(text));
  }

  public final void put(Style wanted, String text, int cells) {
    use(wanted);
    append(text);
    column += cells;
  }

  public final void ascii(Style wanted, String text) {
    use(wanted);
    appendAscii(text);
    column += text.length();
  }

  public final void ascii(String punctuation) {
    ascii(Style.PLAIN, punctuation);
  }

  /** Writes one ASCII character that needs no escaping in any format. */
  public final void sign(Style wanted, char sign) {
    use(wanted);
    raw(sign);
    column++;
  }

  public final void sign(char punctuation) {
    sign(Style.PLAIN, punctuation);
  }

  /** Writes two ASCII characters that need no escaping in any format. */
  public final void signs(char first, char second) {
    use(Style.PLAIN);
    reserve(2);
    bytes[count] = (byte) first;
    bytes[count + 1] = (byte) second;
    count += 2;
    column += 2;
  }

  /** Writes a {@linkplain dev.vardump.type.Ascii plain} string in double quotes. */
  public void quoted(String plain) {
    sign(Style.STRING, '"');
    ascii(Style.STRING, plain);
    sign(Style.STRING, '"');
  }

  /** Writes a plain type name, the size unless it is negative, a space and a bracket. */
  public void opening(String type, int size, char bracket) {
    ascii(Style.TYPE, type);
    if (size >= 0) {
      sign(Style.TYPE, '(');
      number(Style.TYPE, size);
      sign(Style.TYPE, ')');
    }
    signs(' ', bracket);
  }

  /** Writes an item's index in brackets, and a space. */
  public void index(int position) {
    sign(Style.COMMENT, '[');
    number(Style.COMMENT, position);
    sign(Style.COMMENT, ']');
    sign(' ');
  }

  /** Writes a plain type name and a space. */
  public void type(String plain) {
    ascii(Style.TYPE, plain);
    sign(' ');
  }

  /** Writes a plain field name, a colon and a space. */
  public void field(String plain, @Nullable FieldLinePrefix spelled) {
    ascii(Style.FIELD, plain);
    signs(':', ' ');
  }

  public final void number(Style wanted, long number) {
    if (number < 0 || number > Integer.MAX_VALUE) {
      ascii(wanted, Long.toString(number));
    } else {
      use(wanted);
      column += rawNumber((int) number);
    }
  }

  public final void use(Style wanted) {
    if (styled && wanted != style) {
      restyle(wanted);
      style = wanted;
    }
  }

  /** Starts a link to the place where a branch is expanded, in a format that has links. */
  protected void startLink(int branch) {}

  protected void endLink() {}

  public final boolean isEmpty() {
    return count == 0;
  }

  public final Mark mark() {
    return new Mark(count, column, style);
  }

  public void rewind(Mark mark) {
    count = mark.length;
    column = mark.column;
    style = mark.style;
  }

  public String finish() {
    use(Style.PLAIN);
    return new String(
        bytes, 0, count, beyondAscii ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
  }

  protected final void reserve(int more) {
    if (more > bytes.length - count) {
      bytes =
          Arrays.copyOf(
              bytes,
              (int) Math.min(Integer.MAX_VALUE, Math.max(2L * bytes.length, (long) count + more)));
    }
  }

  protected final void raw(char ascii) {
    reserve(1);
    bytes[count++] = (byte) ascii;
  }

  @SuppressWarnings("deprecation") // It drops the high byte, which ASCII does not have.
  protected final void rawAscii(String text) {
    int length = text.length();
    reserve(length);
    text.getBytes(0, length, bytes, count);
    count += length;
  }

  protected final void raw(byte[] source, int from, int length) {
    reserve(length);
    System.arraycopy(source, from, bytes, count, length);
    count += length;
  }

  protected final void raw(String text) {
    int length = text.length();
    reserve(length);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        rawEncoded(text);
        return;
      }
      bytes[count + i] = (byte) c;
    }
    count += length;
  }

  protected final void rawEncoded(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    beyondAscii |= encoded.length != text.length();
    raw(encoded, 0, encoded.length);
  }

  /** Appends a non-negative number, and returns its number of digits. */
  protected final int rawNumber(int number) {
    if (number < 10) {
      raw((char) ('0' + number));
      return 1;
    }
    int digits = 1;
    for (int rest = number; rest > 9; rest /= 10) {
      digits++;
    }
    reserve(digits);
    int rest = number;
    for (int at = count + digits - 1; at >= count; at--) {
      bytes[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    count += digits;
    return digits;
  }
}
