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
  private final StyledWriter writer;
  private final Layout layout;
  private final Node.Bytes bytes;
  private final TruncationWindow window;

  public HexDump(NodeFormatter formatter, Node.Bytes bytes) {
    this.formatter = formatter;
    this.writer = formatter.writer;
    this.layout = formatter.layout;
    this.bytes = bytes;
    this.window = bytes.window();
  }

  public static boolean isHex(Layout layout) {
    return layout.settings.is(Option.BYTES, "hex");
  }

  static boolean takesLines(Node.Bytes bytes, Layout layout) {
    return !layout.oneLine && isHex(layout) && bytes.head().length() + bytes.tail().length() > ROW;
  }

  public static byte[] raw(String latin1) {
    return latin1.getBytes(StandardCharsets.ISO_8859_1);
  }

  public void open() {
    formatter.head(bytes.type(), window.size(), bytes.metadata());
    writer.ascii("[");
  }

  void inline() {
    open();
    if (window.size() > 0) {
      parts(
          () -> writer.ascii(" "),
          (offset, part) -> {
            writer.ascii(" ");
            if (isHex(layout)) {
              writer.ascii(Style.NUMBER, HEX.formatHex(raw(part)));
              asciiColumn(part, 1);
            } else {
              writer.ascii(Style.COMMENT, "base64 ");
              writer.ascii(Style.STRING, Base64.getEncoder().encodeToString(raw(part)));
            }
          });
      writer.ascii(" ");
    }
    writer.ascii("]");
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
            writer.ascii(
                Style.COMMENT, HexFormat.of().toHexDigits(offset + start).substring(8 - digits));
            writer.ascii("  ");
            writer.ascii(Style.NUMBER, HEX.formatHex(raw(row)));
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
    while (layout.collapsesRuns && end < part.length() && part.charAt(end) == part.charAt(start)) {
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
    writer.ascii(" ".repeat(gap));
    writer.ascii(Style.STRING, "|" + part.replaceAll("[^ -~]", ".") + "|");
  }
}
