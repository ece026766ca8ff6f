package dev.vardump.render;

import dev.vardump.option.table.Style;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes plain text or, given a palette, text with ANSI colours. */
public final class TextPen extends Pen {
  private static final String SPACES = " ".repeat(64);
  private static final byte[] LINE_START = ("\n" + SPACES).getBytes(StandardCharsets.US_ASCII);

  private final @Nullable Palette palette;
  private final String indent;
  private final int indentCells;
  private final boolean indentsBySpaces;
  public int level;

  public TextPen(int capacity, String indent, int indentCells, @Nullable Palette palette) {
    super(capacity, palette != null);
    this.palette = palette;
    this.indent = indent;
    this.indentCells = indentCells;
    this.indentsBySpaces = SPACES.startsWith(indent);
  }

  /** A pen for a short piece. */
  public static TextPen plain() {
    return new TextPen(64, "", 0, null);
  }

  @Override
  protected void restyle(Style next) {
    if (palette != null) {
      rawAscii(style == Style.PLAIN ? "" : Palette.RESET);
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
