package dev.vardump.render;

import dev.vardump.option.Option;
import dev.vardump.option.table.Style;
import dev.vardump.tree.Node;
import dev.vardump.tree.TruncationWindow;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.BiConsumer;

/** Writes bytes as a hex dump with an ASCII column, or as base64. */
public final class HexDump {
  private static final int ROW = 16;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

  private final NodeFormatter formatter;
  private final StyledWriter pen;
  private final Layout look;
  private final Node.Bytes bytes;
  private final TruncationWindow window;

  public HexDump(NodeFormatter formatter, Node.Bytes bytes) {
    this.formatter = formatter;
    this.pen = formatter.pen;
    this.look = formatter.look;
    this.bytes = bytes;
    this.window = bytes.window();
  }

  public static boolean isHex(Layout look) {
    return look.settings.is(Option.BYTES, "hex");
  }

  static boolean takesLines(Node.Bytes bytes, Layout look) {
    return !look.oneLine && isHex(look) && bytes.head().length() + bytes.tail().length() > ROW;
  }

  public static byte[] raw(String latin1) {
    return latin1.getBytes(StandardCharsets.ISO_8859_1);
  }

  public void open() {
    formatter.head(bytes.type(), window.size(), bytes.notes());
    pen.ascii("[");
  }

  void inline() {
    open();
    if (window.size() > 0) {
      parts(
          () -> pen.ascii(" "),
          (offset, part) -> {
            pen.ascii(" ");
            if (isHex(look)) {
              pen.ascii(Style.NUMBER, HEX.formatHex(raw(part)));
              asciiColumn(part, 1);
            } else {
              pen.ascii(Style.COMMENT, "base64 ");
              pen.ascii(Style.STRING, Base64.getEncoder().encodeToString(raw(part)));
            }
          });
      pen.ascii(" ");
    }
    pen.ascii("]");
  }

  /**
   * Writes the rows between the brackets, at most {@code cells} wide. It calls {@code newRow}
   * before each row.
   */
  public void rows(int cells, Runnable newRow) {
    int digits = Math.max(4, Integer.toHexString(window.size() - 1).length());
    int fitting = Integer.highestOneBit(Math.max(1, (cells - digits - 5) / 4));
    int perRow = Math.min(ROW, fitting);
    parts(
        newRow,
        (offset, part) -> {
          for (int start = 0, end; start < part.length(); start = end) {
            int run = repeatedBytes(part, start, perRow);
            end = run > 0 ? start + run : Math.min(part.length(), start + perRow);
            String row = part.substring(start, run > 0 ? start + 1 : end);
            newRow.run();
            pen.ascii(
                Style.COMMENT, HexFormat.of().toHexDigits(offset + start).substring(8 - digits));
            pen.ascii("  ");
            pen.ascii(Style.NUMBER, HEX.formatHex(raw(row)));
            if (run > 0) {
              formatter.repeatCount(run);
            } else {
              asciiColumn(row, 2 + 3 * (perRow - row.length()));
            }
          }
        });
  }

  /** Returns the length of a run of one byte that fills two or more rows from here, or else 0. */
  private int repeatedBytes(String part, int start, int perRow) {
    int end = start;
    while (look.collapsesRuns && end < part.length() && part.charAt(end) == part.charAt(start)) {
      end++;
    }
    int run = end - start;
    // The rows after a run keep their usual offsets.
    return run < 2 * ROW ? 0 : end == part.length() ? run : run - run % perRow;
  }

  private void parts(Runnable beforeMark, BiConsumer<Integer, String> kept) {
    truncationMark(window.before(), beforeMark);
    if (window.head() > 0) {
      kept.accept(window.before(), bytes.head());
    }
    truncationMark(window.between(), beforeMark);
    if (window.tail() > 0) {
      kept.accept(window.tailStart(), bytes.tail());
    }
    truncationMark(window.after(), beforeMark);
  }

  private void truncationMark(int skipped, Runnable before) {
    if (skipped > 0) {
      before.run();
      formatter.leaf(new Node.Gap(Node.Gap.Unit.ITEMS, skipped));
    }
  }

  private void asciiColumn(String part, int gap) {
    pen.ascii(" ".repeat(gap));
    pen.ascii(Style.STRING, "|" + part.replaceAll("[^ -~]", ".") + "|");
  }
}
