package dev.vardump.junit.report.console;

import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.Value;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.DisplayWidth;
import dev.vardump.render.Layout;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Node;
import dev.vardump.tree.ValuePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Prints as much of a value or a call as fits in a given width and number of lines. */
public final class ValuePrinter {
  /** The details of an {@link Excerpt} that are tried, in turn, until one no longer fits. */
  private static final int[] DETAILS = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20, 24, 28, 32, 40, 48, 64, 96, 128
  };

  /**
   * The width where {@code line_width} sets none, and the most for a line that cannot be broken.
   */
  private static final int MAX_WIDTH = 160;

  private static final int MIN_WIDTH = 16;
  private static final String INDENT = "  ";

  private final Settings settings;
  private final Layout oneLine;
  private final Map<Node.Branch, ValuePath> references;

  public ValuePrinter(Settings settings) {
    this(settings, new Layout(settings.with(Option.MULTILINE, false)), Map.of());
  }

  private ValuePrinter(Settings settings, Layout oneLine, Map<Node.Branch, ValuePath> references) {
    this.settings = settings;
    this.oneLine = oneLine;
    this.references = references;
  }

  /** Returns the width of the report's lines. */
  public int width() {
    int configured = settings.get(Option.LINE_WIDTH);
    return configured == 0 ? MAX_WIDTH : Math.max(configured, MIN_WIDTH);
  }

  /**
   * Returns a value and its remark on one line, without its label. The line is wider than asked
   * only if even the value's shortest form is.
   */
  public String line(Value value, int width) {
    return fit(1, width, draft -> List.of(draft.line(value))).get(0);
  }

  /** As for a value, in the form {@code method(a, b)}. The call's outcome is left out. */
  public String line(Call call, int width) {
    return fit(1, width, draft -> List.of(draft.signature(call))).get(0);
  }

  /** Returns a printer that refers to these values by their labels, instead of repeating them. */
  ValuePrinter referringTo(List<Value> shown) {
    Map<Node.Branch, ValuePath> paths = new HashMap<>();
    for (Value value : shown) {
      if (value.node() instanceof Node.Branch branch) {
        paths.putIfAbsent(branch, value.root().path());
      }
    }
    return new ValuePrinter(settings, oneLine, paths);
  }

  /** Prints {@code name = value}. */
  List<String> variable(Value value, int width, int maxLines) {
    String prefix = TextRenderer.visible(value.label()) + " = ";
    return fit(
        maxLines,
        width,
        draft ->
            maxLines == 1
                ? List.of(prefix + draft.line(value))
                : draft.lines(prefix, value, "", width));
  }

  /** Prints an expression with its value at a column, or beneath it if the value needs lines. */
  List<String> expression(Value value, int column, int width, int maxLines) {
    String label = TextRenderer.visible(value.label());
    String prefix = label + " ".repeat(Math.max(0, column - DisplayWidth.of(label))) + "    ";
    return fit(
        maxLines,
        width,
        draft -> {
          List<String> beside = draft.lines(prefix, value, "", width);
          if (maxLines == 1 || (beside.size() == 1 && DisplayWidth.of(beside.get(0)) <= width)) {
            return List.of(prefix + draft.line(value));
          }
          List<String> lines = new ArrayList<>(List.of(label));
          draft.lines("", value, "", width - 4).forEach(line -> lines.add("    " + line));
          return lines;
        });
  }

  /** Prints a call with its outcome, on one line or else with a line for each argument. */
  List<String> call(Call call, int width, int maxLines) {
    return fit(
        maxLines,
        width,
        draft -> {
          String ending = draft.outcome(call) + comment(call.remark());
          String line = draft.signature(call) + ending;
          if (maxLines == 1 || call.arguments().isEmpty() || DisplayWidth.of(line) <= width) {
            return List.of(line);
          }
          List<String> lines = new ArrayList<>(List.of(TextRenderer.visible(call.method()) + "("));
          for (int i = 0; i < call.arguments().size(); i++) {
            Value argument = call.arguments().get(i);
            String name = TextRenderer.visible(argument.label()) + ": ";
            String after = i == call.arguments().size() - 1 ? ")" + ending : ",";
            draft
                .lines(name, argument, after, width - INDENT.length())
                .forEach(each -> lines.add(INDENT + each));
          }
          return lines;
        });
  }

  /** Returns the layout with the greatest detail that fits, or else the shortest on one line. */
  private List<String> fit(int maxLines, int width, Function<Draft, List<String>> layout) {
    List<String> best = List.of();
    for (int detail : DETAILS) {
      Draft draft = new Draft(detail);
      List<String> lines = layout.apply(draft);
      boolean fits = heightOf(lines, width) <= maxLines;
      if (fits || best.isEmpty()) {
        best = lines;
      }
      // A short text or list is shorter whole than with a mark, so look a little further.
      if (!draft.truncated || (!fits && heightOf(lines, width) > 2 * maxLines)) {
        break;
      }
    }
    return best.size() <= maxLines && heightOf(best, MAX_WIDTH) <= maxLines
        ? best
        : List.of(shorten(String.join(" ", best.stream().map(String::strip).toList())));
  }

  /** Counts lines as a terminal of this width shows them, where a long one wraps. */
  private static int heightOf(List<String> lines, int width) {
    int columns = Math.max(1, width);
    return lines.stream().mapToInt(line -> 1 + (DisplayWidth.of(line) - 1) / columns).sum();
  }

  private static String shorten(String line) {
    return line.length() <= MAX_WIDTH
        ? line
        : line.substring(0, line.offsetByCodePoints(MAX_WIDTH, -1)) + "...";
  }

  private static String comment(@Nullable String remark) {
    return remark == null ? "" : " /* " + TextRenderer.visible(remark) + " */";
  }

  /** Writes values at one detail, and notes whether any of them was truncated. */
  private final class Draft {
    final int detail;
    boolean truncated;

    Draft(int detail) {
      this.detail = detail;
    }

    String line(Value value) {
      Excerpt excerpt = excerptOf(value);
      return layoutOf(excerpt).line(excerpt.node()) + comment(value.remark());
    }

    List<String> lines(String prefix, Value value, String suffix, int width) {
      Excerpt excerpt = excerptOf(value);
      return layoutOf(excerpt)
          .lines(prefix, excerpt.node(), comment(value.remark()) + suffix, width);
    }

    String signature(Call call) {
      List<String> arguments = call.arguments().stream().map(this::line).toList();
      return TextRenderer.visible(call.method()) + "(" + String.join(", ", arguments) + ")";
    }

    String outcome(Call call) {
      Value result = call.result();
      if (result == null) {
        return "";
      }
      return (call.outcome() == Call.Outcome.THREW ? " threw " : " returned ") + line(result);
    }

    private Excerpt excerptOf(Value value) {
      Excerpt excerpt = new Excerpt(value.tree(), value.root(), detail, references, oneLine);
      truncated |= excerpt.isTruncated();
      return excerpt;
    }

    private DenseLayout layoutOf(Excerpt excerpt) {
      return new DenseLayout(excerpt.tree(), settings, oneLine);
    }
  }
}
