package dev.vardump.render;

import dev.vardump.option.table.Style;
import org.jspecify.annotations.Nullable;

/** Writes plain text or, given a palette, text with ANSI colours. */
final class TextPen extends Pen {
  private final @Nullable Palette palette;
  private final String indent;
  private final int indentCells;
  int level;

  TextPen(StringBuilder out, String indent, @Nullable Palette palette) {
    super(out);
    this.palette = palette;
    this.indent = indent;
    this.indentCells = Cells.of(indent.replace("\t", "    "));
  }

  static TextPen plain() {
    return new TextPen(new StringBuilder(), "", null);
  }

  @Override
  void restyle(Style next) {
    if (palette != null) {
      if (style != Style.PLAIN) {
        out.append(Palette.RESET);
      }
      out.append(palette.start(next));
    }
  }

  @Override
  void append(String text) {
    out.append(text);
  }

  @Override
  void newline() {
    use(Style.PLAIN);
    out.append('\n');
    for (int i = 0; i < level; i++) {
      out.append(indent);
    }
    column = level * indentCells;
  }

  /** A place to go back to when what follows turns out not to fit. */
  record Mark(int length, int column, Style style) {}

  Mark mark() {
    return new Mark(out.length(), column, style);
  }

  void rewind(Mark mark) {
    out.setLength(mark.length);
    column = mark.column;
    style = mark.style;
  }

  String finish() {
    use(Style.PLAIN);
    return out.toString();
  }
}
