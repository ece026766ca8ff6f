package dev.vardump.render;

import dev.vardump.option.table.Style;
import dev.vardump.tree.EncodedFieldName;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes styled pieces of text in one format, and keeps count of the column. They gather as UTF-8
 * in an array, which takes small pieces much faster than a builder does.
 */
public abstract class StyledWriter {
  public int column;
  protected Style style = Style.PLAIN;
  protected byte[] bytes;
  protected int count;
  private final boolean styled;
  private boolean beyondAscii;

  /** A place to go back to when what follows turns out not to fit. */
  public record Mark(int length, int column, Style style) {}

  protected StyledWriter(int capacity, boolean styled) {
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

  /** One character of ASCII that means nothing in any markup's text. */
  public final void sign(Style wanted, char sign) {
    use(wanted);
    raw(sign);
    column++;
  }

  public final void sign(char punctuation) {
    sign(Style.PLAIN, punctuation);
  }

  /** Two such characters. */
  public final void signs(char first, char second) {
    use(Style.PLAIN);
    reserve(2);
    bytes[count] = (byte) first;
    bytes[count + 1] = (byte) second;
    count += 2;
    column += 2;
  }

  /** A {@linkplain Ascii plain} string in double quotes. */
  public void quoted(String plain) {
    sign(Style.STRING, '"');
    ascii(Style.STRING, plain);
    sign(Style.STRING, '"');
  }

  /** A plain type's name, with the size unless that is negative, then a space and a bracket. */
  public void opening(String type, int size, char bracket) {
    ascii(Style.TYPE, type);
    if (size >= 0) {
      sign(Style.TYPE, '(');
      number(Style.TYPE, size);
      sign(Style.TYPE, ')');
    }
    signs(' ', bracket);
  }

  /** An item's position in brackets, and a space. */
  public void index(int position) {
    sign(Style.COMMENT, '[');
    number(Style.COMMENT, position);
    sign(Style.COMMENT, ']');
    sign(' ');
  }

  /** A plain type's name and a space. */
  public void type(String plain) {
    ascii(Style.TYPE, plain);
    sign(' ');
  }

  /** A plain name with a colon and a space. */
  public void field(String plain, @Nullable EncodedFieldName spelled) {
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

  /** Adds a number that is not negative, and returns how many digits it has. */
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
