package dev.vardump.render;

import dev.vardump.option.table.Style;
import dev.vardump.tree.FieldLinePrefix;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes plain text or, given a palette, text with ANSI colours. */
public final class TextWriter extends StyledWriter {
  private static final String SPACES = " ".repeat(64);
  private static final byte[] LINE_START = ("\n" + SPACES).getBytes(StandardCharsets.US_ASCII);

  private final @Nullable AnsiPalette palette;
  private final String indent;
  private final int indentCells;
  private final boolean indentsBySpaces;
  public int level;

  public TextWriter(int capacity, String indent, int indentCells, @Nullable AnsiPalette palette) {
    super(capacity, palette != null);
    this.palette = palette;
    this.indent = indent;
    this.indentCells = indentCells;
    this.indentsBySpaces = SPACES.startsWith(indent);
  }

  /** Returns a writer without colours, for a short text. */
  public static TextWriter plain() {
    return new TextWriter(64, "", 0, null);
  }

  @Override
  protected void restyle(Style next) {
    if (palette != null) {
      rawAscii(style == Style.PLAIN ? "" : AnsiPalette.RESET);
      rawAscii(palette.start(next));
    }
  }

  @Override
  protected void append(String text) {
    raw(text);
  }

  @Override
  protected void appendAscii(String text) {
    rawAscii(text);
  }

  @Override
  public void quoted(String plain) {
    if (palette != null) {
      super.quoted(plain);
      return;
    }
    int at = copy(plain, 1, 1);
    bytes[at - plain.length() - 1] = '"';
    bytes[at] = '"';
  }

  @Override
  public void field(String plain, @Nullable FieldLinePrefix spelled) {
    if (palette != null || spelled == null) {
      super.field(plain, spelled);
      return;
    }
    int length = spelled.length(0);
    reserve(length);
    spelled.copy(0, bytes, count);
    count += length;
    column += length;
  }

  @Override
  public void opening(String type, int size, char bracket) {
    if (palette != null || size > 9) {
      super.opening(type, size, bracket);
      return;
    }
    int at = copy(type, 0, size < 0 ? 2 : 5);
    if (size >= 0) {
      bytes[at++] = '(';
      bytes[at++] = (byte) ('0' + size);
      bytes[at++] = ')';
    }
    bytes[at] = ' ';
    bytes[at + 1] = (byte) bracket;
  }

  @Override
  public void type(String plain) {
    if (palette != null) {
      super.type(plain);
      return;
    }
    int at = copy(plain, 0, 1);
    bytes[at] = ' ';
  }

  /**
   * A fast path for the most common start of a line: an optional comma, {@link #newline} and {@link
   * #field}.
   */
  public void fieldLine(boolean comma, FieldLinePrefix name) {
    int spaces = level * indentCells;
    column = name.length(spaces);
    reserve(column + 2);
    byte[] out = bytes;
    int at = count;
    out[at] = ',';
    at += comma ? 1 : 0;
    out[at++] = '\n';
    name.copy(spaces, out, at);
    count = at + column;
  }

  public boolean takesFieldLines() {
    return palette == null && indentsBySpaces && level * indentCells <= FieldLinePrefix.MAX_SPACES;
  }

  /**
   * Copies a text, leaving bytes free before and after it for punctuation. Returns the offset at
   * which the text ends.
   */
  @SuppressWarnings("deprecation") // It drops the high byte, which ASCII does not have.
  private int copy(String plain, int before, int after) {
    int length = plain.length();
    int cells = before + length + after;
    reserve(cells);
    int start = count + before;
    plain.getBytes(0, length, bytes, start);
    count += cells;
    column += cells;
    return start + length;
  }

  @Override
  public void newline() {
    use(Style.PLAIN);
    column = level * indentCells;
    if (indentsBySpaces && column < LINE_START.length) {
      raw(LINE_START, 0, 1 + column);
    } else {
      raw("\n" + indent.repeat(level));
    }
  }
}
