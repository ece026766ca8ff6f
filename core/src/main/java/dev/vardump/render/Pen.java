package dev.vardump.render;

import dev.vardump.option.table.Style;

/** Writes styled pieces of text in one format, and keeps count of the column. */
public abstract class Pen {
  public final StringBuilder out;
  public int column;
  public Style style = Style.PLAIN;

  public Pen(StringBuilder out) {
    this.out = out;
  }

  /** Ends the current style and starts another. */
  protected abstract void restyle(Style next);

  protected abstract void append(String text);

  public abstract void newline();

  /** Writes text of any script, which holds nothing that needs an escape sequence. */
  public final void put(Style wanted, String text) {
    put(wanted, text, Cells.of(text));
  }

  final void put(Style wanted, String text, int cells) {
    use(wanted);
    append(text);
    column += cells;
  }

  public void ascii(Style wanted, String text) {
    put(wanted, text, text.length());
  }

  public final void ascii(String punctuation) {
    ascii(Style.PLAIN, punctuation);
  }

  /** One character of ASCII that means nothing in any markup's text. */
  void sign(Style wanted, char sign) {
    use(wanted);
    out.append(sign);
    column++;
  }

  final void sign(char punctuation) {
    sign(Style.PLAIN, punctuation);
  }

  final void number(Style wanted, long number) {
    if (number < 0 || number > 9999) {
      ascii(wanted, Long.toString(number));
      return;
    }
    int small = (int) number;
    if (small > 9) {
      number(wanted, small / 10);
    }
    sign(wanted, (char) ('0' + small % 10));
  }

  public void use(Style wanted) {
    if (wanted != style) {
      restyle(wanted);
      style = wanted;
    }
  }

  /** Starts a link to the place where a branch is expanded, in a format that has links. */
  protected void startLink(int branch) {}

  protected void endLink() {}
}
