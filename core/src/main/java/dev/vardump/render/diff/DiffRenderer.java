package dev.vardump.render.diff;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.render.DisplayWidth;
import dev.vardump.render.Layout;
import dev.vardump.render.NodeFormatter;
import dev.vardump.render.PathFormatter;
import dev.vardump.render.TextWriter;
import dev.vardump.render.html.Html;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.render.html.HtmlWriter;
import dev.vardump.tree.Comparison;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a comparison as text or as an HTML table, with one row for each difference. */
public final class DiffRenderer {
  /**
   * The values in a comparison are captured whole, so they are truncated here, to this many
   * columns.
   */
  private static final int MAX_SIDE_WIDTH = 200;

  private static final int MAX_ALIGNED_PATH_WIDTH = 40;
  private static final int MAX_PATH_STEPS = 200;
  private static final String MISSING = "(missing)";

  /**
   * Cyrillic letters, Greek letters and dashes that look like the ASCII characters in the next
   * constant.
   */
  private static final String LOOK_ALIKES =
      "\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0456\u0410\u0412\u0415\u041a\u041c\u041d\u041e\u0420\u0421\u0422\u0425\u03bf\u2010\u2013\u2212";

  private static final String ASCII_EQUIVALENTS = "aeopcyxiABEKMHOPCTXo---";

  private final Comparison comparison;
  private final Settings settings;
  private final Layout layout;

  /** One difference, formatted. */
  public record Row(String path, String expected, String actual) {}

  public DiffRenderer(Comparison comparison, Settings settings) {
    this.comparison = comparison;
    this.settings = settings;
    layout = new Layout(settings.with(Option.MULTILINE, false));
  }

  public Row row(int index) {
    Comparison.Change change = comparison.changes().get(index);
    String path = path(change);
    Set<String> ambiguousNames = ambiguousNames(change);
    Row row = row(path, change, layout, ambiguousNames);
    if (change.note() != null) {
      // Two mocks with different names need no note.
      boolean plain =
          change.note().equals(Comparison.OTHER_MOCK) && !row.expected.equals(row.actual);
      return plain
          ? row
          : new Row(
              path,
              row.expected,
              row.actual + " (" + PathFormatter.visible(change.note(), layout) + ")");
    } else if (!appearance(row.expected).equals(appearance(row.actual))) {
      return row;
    }
    // The two look alike, so show the exact characters that tell them apart.
    Layout exact = new Layout(layout.settings.with(Option.ESCAPE_CHARS, "nonascii"));
    Row escaped = row(path, change, exact, ambiguousNames);
    boolean secret = change.actual() != null && change.actual().metadata().digest() != null;
    return escaped.expected.equals(escaped.actual)
        ? new Row(
            path,
            row.expected,
            row.actual + (secret ? " (the secret differs)" : " (of another type)"))
        : escaped;
  }

  private Row row(String path, Comparison.Change change, Layout rowLayout, Set<String> ambiguous) {
    return new Row(
        path,
        side(comparison.expected(), change.expected(), rowLayout, ambiguous),
        side(comparison.actual(), change.actual(), rowLayout, ambiguous));
  }

  /**
   * Returns the text with look-alike characters replaced, so that texts that look the same are
   * equal.
   */
  private static String appearance(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFKC);
    StringBuilder appearance = new StringBuilder(composed);
    for (int i = 0; i < appearance.length(); i++) {
      int lookAlike = LOOK_ALIKES.indexOf(appearance.charAt(i));
      appearance.setCharAt(
          i, lookAlike < 0 ? appearance.charAt(i) : ASCII_EQUIVALENTS.charAt(lookAlike));
    }
    return appearance.toString();
  }

  /** Returns the simple name that the two sides' different types share, if they do. */
  private Set<String> ambiguousNames(Comparison.Change change) {
    if (change.expected() == null || change.actual() == null) {
      return Set.of();
    }
    TypeName left = comparison.expected().shown(change.expected()).type();
    TypeName right = comparison.actual().shown(change.actual()).type();
    return left.simple().equals(right.simple()) && !left.equals(right)
        ? Set.of(left.simple())
        : Set.of();
  }

  private static String side(
      Tree whole, @Nullable Node node, Layout layout, Set<String> ambiguous) {
    if (node == null) {
      return MISSING;
    }
    Tree tree = new Tree(whole.roots(), whole.branches(), whole.paths(), ambiguous, List.of());
    TextWriter writer = TextWriter.plain();
    Node value = new VisibleState(tree, MAX_SIDE_WIDTH).of(node);
    NodeFormatter formatter = new NodeFormatter(tree, layout, writer);
    if (value instanceof Node.Text text) {
      formatter.leaf(text.truncateTo(MAX_SIDE_WIDTH));
    } else if (value instanceof Node.Bytes bytes) {
      formatter.leaf(bytes.truncateTo(MAX_SIDE_WIDTH / 8));
    } else if (!formatter.fits(value, MAX_SIDE_WIDTH, false)) {
      String line = writer.finish();
      return line.substring(
              0,
              line.offsetByCodePoints(
                  0, Math.min(MAX_SIDE_WIDTH, line.codePointCount(0, line.length()))))
          + "...";
    }
    return writer.finish();
  }

  private String path(Comparison.Change change) {
    Deque<String> steps =
        new ArrayDeque<>(change.line() > 0 ? List.of(" line " + change.line()) : List.of());
    // Only the last key can be one that the expected side lacks.
    boolean added =
        change.expected() == null
            && change.line() == 0
            && change.path().label() instanceof Label.Key;
    ValuePath step = change.path();
    for (; step != null && steps.size() < MAX_PATH_STEPS; step = step.parent()) {
      if (step.label() == Label.Blank.NONE) {
        continue;
      }
      Tree tree = added && steps.isEmpty() ? comparison.actual() : comparison.expected();
      steps.addFirst(
          step.label() instanceof Label.Key key
              ? "[" + side(tree, key.key(), layout, Set.of()) + "]"
              : PathFormatter.step(step, tree, layout));
    }
    String path = String.join("", steps);
    if (step != null) {
      return ".." + path;
    }
    boolean atRoot = path.isEmpty() || path.startsWith(" ");
    return atRoot
        ? PathFormatter.visible(settings.get(Option.NAME), layout) + path
        : path.substring(path.startsWith(".") ? 1 : 0);
  }

  private List<Row> rows(int maxRows) {
    return IntStream.range(0, Math.min(maxRows, comparison.changes().size()))
        .mapToObj(this::row)
        .toList();
  }

  private String title() {
    if (!comparison.changes().isEmpty()) {
      return "Differences (expected -> actual)";
    }
    return comparison.complete() ? "No differences" : "No differences in what was compared";
  }

  private List<String> closingLines(int shown) {
    List<String> lines = new ArrayList<>();
    int more = comparison.changes().size() - shown;
    if (more > 0) {
      lines.add(TruncationMark.of(more, "difference"));
    }
    comparison
        .remarks()
        .forEach(remark -> lines.add("(" + PathFormatter.visible(remark, layout) + ")"));
    return lines;
  }

  /** Returns at most this many rows, followed by the number of remaining differences. */
  public String text(int maxRows) {
    List<Row> rows = rows(maxRows);
    int column =
        rows.stream()
            .mapToInt(row -> DisplayWidth.of(row.path))
            .filter(cells -> cells <= MAX_ALIGNED_PATH_WIDTH)
            .max()
            .orElse(0);
    int width = settings.get(Option.LINE_WIDTH);
    StringBuilder out = new StringBuilder(title());
    for (Row row : rows) {
      String lead =
          "  " + row.path + " ".repeat(Math.max(0, column - DisplayWidth.of(row.path)) + 2);
      String line = lead + row.expected + " -> " + row.actual;
      boolean stacked =
          width > 0
              && DisplayWidth.of(line) > width
              && Math.min(row.expected.length(), row.actual.length()) > MISSING.length();
      // Long values go one above the other, where they are easier to compare.
      out.append('\n')
          .append(
              stacked
                  ? "  " + row.path + "\n       " + row.expected + "\n    -> " + row.actual
                  : line);
    }
    closingLines(rows.size()).forEach(line -> out.append("\n  ").append(line));
    return out.toString();
  }

  public String html(int maxRows, HtmlPageState page) {
    List<Row> rows = rows(maxRows);
    HtmlWriter writer = new HtmlWriter(8192, 0);
    page.open(settings, writer);
    writer.markup("<div class=\"vd-title\">" + Html.escape(title()) + "</div><table>");
    for (Row row : rows) {
      writer.markup("<tr><td>");
      writer.put(Style.FIELD, row.path);
      writer.markup("</td><td>");
      writer.put(Style.STRING, row.expected);
      writer.markup("</td><td>-&gt;</td><td>");
      writer.put(Style.WARNING, row.actual);
      writer.markup("</td></tr>");
    }
    writer.markup("</table>");
    for (String line : closingLines(rows.size())) {
      writer.markup("<div>");
      writer.put(Style.COMMENT, line);
      writer.markup("</div>");
    }
    writer.markup("</div>");
    return writer.finish();
  }
}
