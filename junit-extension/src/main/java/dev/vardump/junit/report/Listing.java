package dev.vardump.junit.report;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.DisplayWidth;
import dev.vardump.render.Section;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes one titled group of values for the console. */
final class Listing {
  private static final String INDENT = "  ";
  private static final int MOST_LINES_BENEATH = 6;
  private static final int MOST_SORTED = 40;
  private static final int NAMED_BONUS = 4;
  private static final int MOST_LINES_UNSORTED = 4;
  private static final int GAP = 4;
  private static final int WIDEST_ALIGNED = 56;
  private static final int WIDEST_LINE = 160;

  final ValueGroup.Style style;
  final List<ListedValue> values = new ArrayList<>();
  private final String title;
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
    title = Objects.requireNonNull(section.title());
    this.style = style;
    this.qualifier = qualifier;
    for (int i = 0; i < ranks.size(); i++) {
      values.add(new ListedValue(section.roots().get(i), ranks.get(i)));
      int cells = DisplayWidth.of(TextRenderer.visible(values.get(i).label));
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
   * Where there is much to read, the short values come first, so that they are not lost beneath a
   * long one. What the statement names counts as several times shorter than it is.
   */
  void putShortFirst(Tree source) {
    if (style != ValueGroup.Style.VARIABLES || values.size() > MOST_SORTED) {
      return;
    }
    Map<ListedValue, Integer> weights = new HashMap<>();
    int total = 0;
    for (ListedValue value : values) {
      value.unfoldAlone(source);
      int height = spread(value, value.label, true).size();
      total += height;
      // Those that are named and short stay in their order, as expected and actual should.
      weights.put(
          value,
          value.rank == Rank.NAMED ? Math.max(height, NAMED_BONUS) : height * NAMED_BONUS + 1);
    }
    if (total > MOST_LINES_UNSORTED) {
      values.sort(Comparator.comparingInt(value -> weights.getOrDefault(value, 0)));
    }
  }

  /** Has references tell its values from any others with the same label. */
  void qualifyAmong(List<String> labels) {
    for (ListedValue value : values) {
      if (labels.indexOf(value.label) != labels.lastIndexOf(value.label)) {
        value.route = ValuePath.root(qualifier.apply(value.label));
      }
    }
  }

  boolean holdsException() {
    return style == ValueGroup.Style.VARIABLES
        && values.stream().anyMatch(value -> value.rank == Rank.ANSWER);
  }

  int linesBeneathRows() {
    return style == ValueGroup.Style.ROWS
        ? values.stream().mapToInt(row -> row.lines.size() - 1).sum()
        : 0;
  }

  /** A statement's last row is the nearest to its failure. */
  boolean buriesLastRow() {
    return style == ValueGroup.Style.ROWS
        && !values.isEmpty()
        && linesBeneathRows() - (values.get(values.size() - 1).lines.size() - 1)
            > MOST_LINES_BENEATH;
  }

  /** None, once all of its values have had to go. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (emptyFromTheStart || !values.isEmpty()) {
      lines.add(TextRenderer.visible(title));
    }
    for (ListedValue value : values) {
      value.lines.forEach(line -> lines.add(INDENT + line));
    }
    return lines;
  }

  /** A very long line takes the room of several. */
  int height() {
    return lines().stream().mapToInt(line -> 1 + line.length() / (WIDEST_LINE + 2 * GAP)).sum();
  }

  void write(ListedValue value, boolean packed) {
    String label = TextRenderer.visible(value.label);
    String flat =
        style == ValueGroup.Style.CALLS
            ? CallLines.flat(value.label, value.shown, node -> text(value, node))
            : text(value, value.shown);
    String line = leadOf(label) + flat;
    value.fitsOneLine = INDENT.length() + DisplayWidth.of(line) <= width;
    boolean takesLines = flat.contains("\\n") && value.shown instanceof Node.Text;
    if (value.spread && (!value.fitsOneLine || takesLines)) {
      value.lines = spread(value, label, packed);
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
      case ROWS -> label + " ".repeat(Math.max(0, column - DisplayWidth.of(label)) + GAP);
      case CALLS -> label.replaceFirst("\\(\\.*\\)$", "");
    };
  }

  private List<String> spread(ListedValue value, String label, boolean packed) {
    List<String> lines = new ArrayList<>();
    Settings given = style == ValueGroup.Style.VARIABLES ? besideName : beneath;
    Settings settings = value.keepsTextsInline() ? given.with(Option.PRINT_ESCAPES, true) : given;
    if (style == ValueGroup.Style.VARIABLES) {
      return block(label.isEmpty() ? null : value.label, value.shown, value, settings, packed)
          .lines()
          .toList();
    } else if (style == ValueGroup.Style.CALLS && value.shown instanceof Node.Branch call) {
      return CallLines.spread(
          leadOf(label),
          call,
          width - INDENT.length(),
          node -> text(value, node),
          node -> block(null, node, value, settings, packed));
    }
    lines.add(label);
    block(null, value.shown, value, settings, packed)
        .lines()
        .forEach(each -> lines.add(" ".repeat(GAP) + each));
    return lines;
  }

  private static String block(
      @Nullable String label, Node node, ListedValue of, Settings settings, boolean packed) {
    return TextRenderer.root(of.within, new Tree.Root(label, of.route, node), settings, packed);
  }

  private String text(ListedValue value, Node node) {
    return TextRenderer.value(value.within, node, oneLine);
  }
}
