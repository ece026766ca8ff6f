package dev.vardump.junit.report.console;

import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.CallsSection;
import dev.vardump.junit.report.CallsSection.Caught;
import dev.vardump.junit.report.CallsSection.Invocation;
import dev.vardump.junit.report.CallsSection.Note;
import dev.vardump.junit.report.CallsSection.Row;
import dev.vardump.junit.report.CallsSection.Source;
import dev.vardump.junit.report.CallsSection.Statement;
import dev.vardump.junit.report.CallsSection.Variables;
import dev.vardump.junit.report.SourceRow;
import dev.vardump.junit.report.Value;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.render.DisplayWidth;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Writes the outline of the Calls section, with the results in a column. */
final class CallsWriter {
  private static final String INDENT = "  ";
  private static final String GAP = "    ";

  /** The cells that a call's row keeps free for its result. */
  private static final int MIN_RESULT_WIDTH = 24;

  /** A wider signature does not move the other calls' results to the right. */
  private static final int MAX_ALIGNED_SIGNATURE = 68;

  private static final int MAX_VARIABLE_LINES = 2;

  private final ValuePrinter printer;
  private final int width;

  private CallsWriter(ValuePrinter printer) {
    this.printer = printer;
    width = printer.width();
  }

  static List<String> write(CallsSection section, ValuePrinter printer) {
    CallsWriter writer = new CallsWriter(printer);
    int column =
        section.outline().stream()
            .mapToInt(
                row -> row instanceof Invocation call ? DisplayWidth.of(writer.signature(call)) : 0)
            .filter(cells -> cells <= MAX_ALIGNED_SIGNATURE)
            .max()
            .orElse(0);
    return section.outline().stream()
        .flatMap(
            row ->
                row instanceof Variables variables
                    ? writer.variables(variables).stream()
                    : Stream.of(writer.line(row, column)))
        .toList();
  }

  private String line(Row row, int column) {
    if (row instanceof Statement statement) {
      return "Calls at " + quote(statement.source());
    } else if (row instanceof Invocation invocation) {
      return invocation(invocation, column);
    } else if (row instanceof Source source) {
      return indent(source.depth()) + quote(source.source());
    } else if (row instanceof Caught caught) {
      String start =
          indent(caught.depth()) + "caught at " + TextRenderer.visible(caught.location()) + ": ";
      return start + printer.line(caught.exception(), width * 3 / 2 - start.length());
    }
    Note note = (Note) row;
    return indent(note.depth()) + TextRenderer.visible(note.text());
  }

  private static String quote(SourceRow source) {
    return TextRenderer.visible(
        source.location() + (source.code().isEmpty() ? "" : " | " + source.code()));
  }

  private String signature(Invocation row) {
    int skipped = row.skipped();
    String start =
        indent(row.depth())
            + (skipped == 0 ? "" : "(via " + skipped + (skipped == 1 ? " call) " : " calls) "));
    // A signature that has a result beside it is kept short, so that the results line up.
    int room = row.call().result() == null ? width : Math.min(width, MAX_ALIGNED_SIGNATURE);
    return start + printer.line(row.call(), room - start.length());
  }

  private String invocation(Invocation row, int column) {
    Call call = row.call();
    String signature = signature(row);
    String remark = call.remark() == null ? "" : " /* " + call.remark() + " */";
    Value result = call.result();
    if (result == null) {
      return signature + remark;
    }
    String start = signature + " ".repeat(Math.max(0, column - DisplayWidth.of(signature))) + GAP;
    return start
        + outcome(call, result, Math.max(MIN_RESULT_WIDTH, width - DisplayWidth.of(start)), printer)
        + remark;
  }

  /**
   * An exception is shown by its type alone, because it is on several rows and in full elsewhere.
   */
  private static String outcome(Call call, Value result, int width, ValuePrinter printer) {
    if (call.outcome() != Call.Outcome.THREW) {
      return printer.line(result, width);
    }
    return ("threw " + TextRenderer.visible(result.node().type().simple())).strip();
  }

  /**
   * Writes the variables on at most two lines. Objects come last, and are shortened until all fit.
   */
  private List<String> variables(Variables row) {
    String indent = indent(row.depth());
    int room = width - indent.length();
    for (int share : new int[] {room, room / 2}) {
      List<String> lines = wrap(assignments(row, share), room, Integer.MAX_VALUE);
      if (lines.size() <= MAX_VARIABLE_LINES) {
        return lines.stream().map(line -> indent + line).toList();
      }
    }
    return wrap(assignments(row, room / 3), room, MAX_VARIABLE_LINES).stream()
        .map(line -> indent + line)
        .toList();
  }

  private List<String> assignments(Variables row, int share) {
    List<String> parts = new ArrayList<>(assignments(row.values(), share));
    List<String> fields = new ArrayList<>(assignments(row.fields(), share));
    if (!fields.isEmpty()) {
      fields.set(0, "fields after the failure: " + fields.get(0));
      parts.addAll(fields);
    }
    return parts;
  }

  private static List<String> wrap(List<String> parts, int room, int maxLines) {
    List<String> lines = new ArrayList<>(List.of(""));
    for (int i = 0; i < parts.size(); i++) {
      String line = lines.get(lines.size() - 1);
      String longer = line.isEmpty() ? parts.get(i) : line + ", " + parts.get(i);
      if (line.isEmpty() || DisplayWidth.of(longer) <= room) {
        lines.set(lines.size() - 1, longer);
      } else if (lines.size() < maxLines) {
        lines.set(lines.size() - 1, line + ",");
        lines.add(parts.get(i));
      } else {
        lines.set(lines.size() - 1, line + ", " + TruncationMark.of(parts.size() - i, "variable"));
        break;
      }
    }
    return lines;
  }

  private List<String> assignments(List<Value> values, int share) {
    return values.stream()
        .sorted(Comparator.comparing(value -> value.node() instanceof Node.Branch))
        .map(
            value -> {
              String name = TextRenderer.visible(value.label()) + " = ";
              return name + printer.line(value, share - name.length());
            })
        .toList();
  }

  private static String indent(int depth) {
    return INDENT.repeat(depth + 1);
  }
}
