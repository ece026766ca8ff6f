package dev.vardump.render;

import dev.vardump.option.table.Style;
import dev.vardump.type.Ascii;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes plain text or, given a palette, text with ANSI colours. ASCII gathers in an array of
 * bytes, which takes small pieces much faster than the builder that it is passed on to.
 */
public final class TextPen extends Pen {
  private static final byte[] UNBUFFERED = {};

  private final @Nullable Palette palette;
  private final String indent;
  private final int indentCells;
  private final boolean indentsBySpaces;
  private final byte[] pending;
  private int count;
  public int level;

  public TextPen(int capacity, String indent, int indentCells, @Nullable Palette palette) {
    super(new StringBuilder(0));
    this.pending = capacity == 0 ? UNBUFFERED : new byte[capacity];
    this.palette = palette;
    this.indent = indent;
    this.indentCells = indentCells;
    this.indentsBySpaces = Ascii.isPlain(indent) && indent.isBlank();
  }

  /** A pen for a short piece, all of which is in {@link #out} as soon as it is written. */
  public static TextPen plain() {
    return new TextPen(0, "", 0, null);
  }

  @Override
  public void use(Style wanted) {
    if (palette != null) {
      super.use(wanted);
    }
  }

  @Override
  protected void restyle(Style next) {
    if (palette != null) {
      gather(style == Style.PLAIN ? "" : Palette.RESET);
      gather(palette.start(next));
    }
  }

  @Override
  protected void append(String text) {
    int length = text.length();
    int copied = 0;
    for (;
        copied < length && count + copied < pending.length && text.charAt(copied) < 0x80;
        copied++) {
      pending[count + copied] = (byte) text.charAt(copied);
    }
    if (copied == length) {
      count += length;
    } else {
      flush().append(text);
    }
  }

  @Override
  public void ascii(Style wanted, String text) {
    use(wanted);
    gather(text);
    column += text.length();
  }

  @Override
  void sign(Style wanted, char sign) {
    use(wanted);
    gather(sign);
    column++;
  }

  private void gather(char ascii) {
    if (count < pending.length) {
      pending[count++] = (byte) ascii;
    } else {
      flush().append(ascii);
    }
  }

  @SuppressWarnings("deprecation") // It drops the high byte, which ASCII does not have.
  private void gather(String ascii) {
    int length = ascii.length();
    if (length <= pending.length - count) {
      ascii.getBytes(0, length, pending, count);
      count += length;
    } else {
      flush().append(ascii);
    }
  }

  private StringBuilder flush() {
    if (count > 0) {
      out.append(pendingText());
      count = 0;
    }
    return out;
  }

  private String pendingText() {
    return new String(pending, 0, count, StandardCharsets.ISO_8859_1);
  }

  @Override
  public void newline() {
    use(Style.PLAIN);
    gather('\n');
    column = level * indentCells;
    if (indentsBySpaces && column <= pending.length - count) {
      Arrays.fill(pending, count, count + column, (byte) ' ');
      count += column;
    } else {
      append(indent.repeat(level));
    }
  }

  public boolean isEmpty() {
    return count == 0 && out.length() == 0;
  }

  /** A place to go back to when what follows turns out not to fit. */
  public record Mark(int length, int column, Style style) {}

  public Mark mark() {
    return new Mark(out.length() + count, column, style);
  }

  public void rewind(Mark mark) {
    count = Math.max(0, mark.length - out.length());
    out.setLength(mark.length - count);
    column = mark.column;
    style = mark.style;
  }

  public String finish() {
    use(Style.PLAIN);
    return out.length() == 0 ? pendingText() : flush().toString();
  }
}
