package dev.vardump.host.report;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.Cells;
import dev.vardump.render.Section;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Route;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes one titled group of values for the console. */
final class Listing {
  private static final String INDENT = "  ";
  private static final int MOST_LINES_BENEATH = 6;
  private static final int MOST_LINES_BEFORE_EXCEPTION = 2;
  private static final int MOST_LINES_OF_WHAT_THREW = 8;
  private static final int MOST_SORTED = 40;
  private static final int NAMED_BONUS = 3;

  /** About a dozen plain values. */
  private static final int LARGE = 300;

  private static final int GAP = 4;
  private static final int WIDEST_ALIGNED = 56;
  private static final int WIDEST_LINE = 160;

  final ValueGroup.Style style;
  final List<ListedValue> values = new ArrayList<>();
  private final @Nullable String title;
  private final UnaryOperator<String> qualifier;
  private final int width;
  private final Settings oneLine;
  private final Settings besideName;
  private final Settings beneath;
  private final boolean emptyFromTheStart;
  private int column;

  Listing(
      Section section,
      ValueGroup.Style style,
      UnaryOperator<String> qualifier,
      List<Rank> ranks,
      Settings settings) {
    title = section.title();
    this.style = style;
    this.qualifier = qualifier;
    for (int i = 0; i < ranks.size(); i++) {
      values.add(new ListedValue(section.roots().get(i), ranks.get(i)));
      int cells = Cells.of(TextRenderer.visible(values.get(i).label));
      column = cells <= WIDEST_ALIGNED ? Math.max(column, cells) : column;
    }
    emptyFromTheStart = values.isEmpty();
    int configured = settings.get(Option.LINE_WIDTH);
    width = configured == 0 ? WIDEST_LINE : Math.max(configured, 4 * GAP);
    oneLine = settings.with(Option.MULTILINE, false);
    besideName = settings.with(Option.LINE_WIDTH, width - INDENT.length());
    beneath = settings.with(Option.LINE_WIDTH, width - INDENT.length() - GAP);
  }

  /**
   * Where there is much to read, puts first what the statement names, unless that is large. Where
   * some variable is large, the small ones come next, so that they are not lost beneath it.
   */
  void putSmallFirst(Tree source) {
    Map<ListedValue, Integer> sizes = new HashMap<>();
    values.stream().limit(MOST_SORTED).forEach(value -> sizes.put(value, value.size(source)));
    if (style != ValueGroup.Style.VARIABLES || values.size() > MOST_SORTED) {
      return;
    }
    if (sizes.values().stream().anyMatch(size -> size > LARGE)) {
      values.sort(
          Comparator.comparingInt(
              value ->
                  sizes.getOrDefault(value, 0) / (value.rank == Rank.NAMED ? NAMED_BONUS : 1)));
    }
    if (sizes.values().stream().mapToInt(size -> size).sum() > LARGE / 2) {
      values.sort(
          Comparator.comparing(
              value -> value.rank != Rank.NAMED || sizes.getOrDefault(value, 0) > LARGE));
    }
  }

  /** Has references tell its values from any others with the same label. */
  void qualifyAmong(List<String> labels) {
    for (ListedValue value : values) {
      if (labels.indexOf(value.label) != labels.lastIndexOf(value.label)) {
        value.route = Route.root(qualifier.apply(value.label));
      }
    }
  }

  /**
   * Whether rows would bury what comes after them: the last of their statement, which is nearest to
   * the failure, or the exception that it threw.
   */
  boolean buries(boolean answerFollows) {
    if (style != ValueGroup.Style.ROWS || values.isEmpty()) {
      return false;
    }
    int last = values.size() - 1;
    int beforeLast = values.stream().limit(last).mapToInt(row -> row.lines.size() - 1).sum();
    // The last row is often what the call that threw was given.
    return answerFollows
        ? beforeLast > MOST_LINES_BEFORE_EXCEPTION
            || values.get(last).lines.size() - 1 > MOST_LINES_OF_WHAT_THREW
        : beforeLast > MOST_LINES_BENEATH;
  }

  /** None, once all of its values have had to go. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (title != null && (emptyFromTheStart || !values.isEmpty())) {
      lines.add(TextRenderer.visible(title));
    }
    for (ListedValue value : values) {
      value.lines.forEach(line -> lines.add(title == null ? line : INDENT + line));
    }
    return lines;
  }

  /** A very long line takes the room of several. */
  int height() {
    return lines().stream().mapToInt(line -> 1 + line.length() / (WIDEST_LINE + 2 * GAP)).sum();
  }

  void write(ListedValue value) {
    String label = TextRenderer.visible(value.label);
    String flat = style == ValueGroup.Style.CALLS ? argumentsOf(value) : text(value, value.shown);
    String line = leadOf(label) + flat;
    value.fitsOneLine = INDENT.length() + Cells.of(line) <= width;
    boolean block = flat.contains("\\n") && value.shown instanceof Node.Text;
    if (value.spread && (!value.fitsOneLine || block)) {
      value.lines = spread(value, label);
    } else {
      value.lines = List.of(line.length() > WIDEST_LINE ? shortened(line) : line);
    }
  }

  private static String shortened(String line) {
    return line.substring(0, line.offsetByCodePoints(WIDEST_LINE, -1)) + "...";
  }

  private String leadOf(String label) {
    return switch (style) {
      case VARIABLES -> label.isEmpty() ? "" : label + " = ";
      case ROWS -> label + " ".repeat(Math.max(0, column - Cells.of(label)) + GAP);
      case CALLS -> label.replaceFirst("\\(\\.\\.\\.\\)$", "");
    };
  }

  private List<String> spread(ListedValue value, String label) {
    List<String> lines = new ArrayList<>();
    Settings given = style == ValueGroup.Style.VARIABLES ? besideName : beneath;
    Settings settings = value.keepsTextsInline() ? given.with(Option.PRINT_ESCAPES, true) : given;
    if (style == ValueGroup.Style.VARIABLES) {
      return packed(label.isEmpty() ? null : value.label, value.shown, value, settings)
          .lines()
          .toList();
    } else if (style == ValueGroup.Style.CALLS && value.shown instanceof Node.Branch call) {
      lines.add(leadOf(label) + "(" + remarkOn(call));
      for (Child argument : call.children()) {
        String name = argument.label() instanceof Label.Name field ? field.name() + ": " : "";
        (name + packed(null, argument.value(), value, settings))
            .lines()
            .forEach(each -> lines.add(INDENT + each));
      }
      lines.add(")");
      return lines;
    }
    lines.add(label);
    packed(null, value.shown, value, settings)
        .lines()
        .forEach(each -> lines.add(" ".repeat(GAP) + each));
    return lines;
  }

  private static String packed(
      @Nullable String label, Node node, ListedValue of, Settings settings) {
    return TextRenderer.packed(of.within, new Tree.Root(label, of.route, node), settings);
  }

  private String argumentsOf(ListedValue value) {
    if (!(value.shown instanceof Node.Branch call)) {
      return "(" + text(value, value.shown) + ")";
    }
    List<String> arguments =
        call.children().stream().map(argument -> text(value, argument.value())).toList();
    return "(" + String.join(", ", arguments) + ")" + remarkOn(call);
  }

  private static String remarkOn(Node.Branch call) {
    String comment = call.notes().comment();
    return comment == null ? "" : " /* " + comment + " */";
  }

  private String text(ListedValue value, Node node) {
    return TextRenderer.value(value.within, node, oneLine);
  }
}
