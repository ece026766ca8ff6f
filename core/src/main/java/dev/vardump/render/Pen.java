package dev.vardump.render;

import dev.vardump.option.table.Style;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes styled pieces of text in one format, and keeps count of the column. They gather as UTF-8
 * in an array, which takes small pieces much faster than a builder does.
 */
public abstract class Pen {
  public int column;
  protected Style style = Style.PLAIN;
  protected byte[] bytes;
  protected int count;
  private final boolean styled;

  /** A place to go back to when what follows turns out not to fit. */
  public record Mark(int length, int column, Style style) {}

  protected Pen(int capacity, boolean styled) {
    bytes = new byte[capacity];
    this.styled = styled;
  }

  /** Ends the current style and starts another. */
  protected abstract void restyle(Style next);

  /** Adds text of any script as this format's content. */
  protected abstract void append(String text);

  /** As {@link #append}, for text that is known to be ASCII. */
  protected abstract void appendAscii(String text);

  public abstract void newline();

  /** Writes text of any script, which holds nothing that needs an escape sequence. */
  public final void put(Style wanted, String text) {
    put(wanted, text, Cells.of(text));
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

  /** One character of ASCII that means nothing in any markup's text. */
  public final void sign(Style wanted, char sign) {
    use(wanted);
    raw(sign);
    column++;
  }

  public final void sign(char punctuation) {
    sign(Style.PLAIN, punctuation);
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
    return new String(bytes, 0, count, StandardCharsets.UTF_8);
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
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        raw(encoded, 0, encoded.length);
        return;
      }
      bytes[count + i] = (byte) c;
    }
    count += length;
  }

  /** Adds a number that is not negative, and returns how many digits it has. */
  protected final int rawNumber(int number) {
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
