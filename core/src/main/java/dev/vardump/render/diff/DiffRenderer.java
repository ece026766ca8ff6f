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

/** Writes the differences between two trees, a row each, as text or as an HTML table. */
public final class DiffRenderer {
  /** The sides of a difference are whole, so they are cut here, at this many cells. */
  private static final int WIDEST_SIDE = 200;

  private static final int WIDEST_ALIGNED = 40;
  private static final int MOST_STEPS = 200;
  private static final String MISSING = "(missing)";

  /** Cyrillic and Greek letters and dashes, and the ASCII that each is mistaken for. */
  private static final String LOOK_ALIKES =
      "\u0430\u0435\u043e\u0440\u0441\u0443\u0445\u0456\u0410\u0412\u0415\u041a\u041c\u041d\u041e\u0420\u0421\u0422\u0425\u03bf\u2010\u2013\u2212";

  private static final String LOOKED_LIKE = "aeopcyxiABEKMHOPCTXo---";

  private final Comparison comparison;
  private final Settings settings;
  private final Layout look;

  /** One difference in words. */
  public record Row(String path, String expected, String actual) {}

  public DiffRenderer(Comparison comparison, Settings settings) {
    this.comparison = comparison;
    this.settings = settings;
    look = new Layout(settings.with(Option.MULTILINE, false));
  }

  public Row row(int index) {
    Comparison.Change change = comparison.changes().get(index);
    String path = path(change);
    Set<String> namesakes = namesakes(change);
    Row row = row(path, change, look, namesakes);
    if (change.note() != null) {
      // Two mocks that go by different names need no more said.
      boolean plain =
          change.note().equals(Comparison.OTHER_MOCK) && !row.expected.equals(row.actual);
      return plain
          ? row
          : new Row(
              path,
              row.expected,
              row.actual + " (" + PathFormatter.visible(change.note(), look) + ")");
    } else if (!normal(row.expected).equals(normal(row.actual))) {
      return row;
    }
    // The two look alike, so show the exact characters that tell them apart.
    Layout exact = new Layout(look.settings.with(Option.ESCAPE_CHARS, "nonascii"));
    Row spelt = row(path, change, exact, namesakes);
    boolean secret = change.actual() != null && change.actual().notes().digest() != null;
    return spelt.expected.equals(spelt.actual)
        ? new Row(
            path,
            row.expected,
            row.actual + (secret ? " (the secret differs)" : " (of another type)"))
        : spelt;
  }

  private Row row(String path, Comparison.Change change, Layout with, Set<String> ambiguous) {
    return new Row(
        path,
        side(comparison.expected(), change.expected(), with, ambiguous),
        side(comparison.actual(), change.actual(), with, ambiguous));
  }

  /** The text as the eye takes it. */
  private static String normal(String text) {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFKC);
    StringBuilder normal = new StringBuilder(composed);
    for (int i = 0; i < normal.length(); i++) {
      int twin = LOOK_ALIKES.indexOf(normal.charAt(i));
      normal.setCharAt(i, twin < 0 ? normal.charAt(i) : LOOKED_LIKE.charAt(twin));
    }
    return normal.toString();
  }

  /** The simple name, if the two sides are of different types that share it. */
  private Set<String> namesakes(Comparison.Change change) {
    if (change.expected() == null || change.actual() == null) {
      return Set.of();
    }
    TypeName left = comparison.expected().shown(change.expected()).type();
    TypeName right = comparison.actual().shown(change.actual()).type();
    return left.simple().equals(right.simple()) && !left.equals(right)
        ? Set.of(left.simple())
        : Set.of();
  }

  private static String side(Tree whole, @Nullable Node node, Layout look, Set<String> ambiguous) {
    if (node == null) {
      return MISSING;
    }
    Tree tree = new Tree(whole.roots(), whole.branches(), whole.routes(), ambiguous, List.of());
    TextWriter pen = TextWriter.plain();
    Node value = new VisibleState(tree, WIDEST_SIDE).of(node);
    NodeFormatter phrases = new NodeFormatter(tree, look, pen);
    if (value instanceof Node.Text text) {
      phrases.leaf(text.cutTo(WIDEST_SIDE));
    } else if (value instanceof Node.Bytes bytes) {
      phrases.leaf(bytes.cutTo(WIDEST_SIDE / 8));
    } else if (!phrases.fits(value, WIDEST_SIDE, false)) {
      String line = pen.finish();
      return line.substring(
              0,
              line.offsetByCodePoints(
                  0, Math.min(WIDEST_SIDE, line.codePointCount(0, line.length()))))
          + "...";
    }
    return pen.finish();
  }

  private String path(Comparison.Change change) {
    Deque<String> steps =
        new ArrayDeque<>(change.line() > 0 ? List.of(" line " + change.line()) : List.of());
    // Only the last key can be one that the expected side lacks.
    boolean added =
        change.expected() == null
            && change.line() == 0
            && change.route().label() instanceof Label.Key;
    ValuePath step = change.route();
    for (; step != null && steps.size() < MOST_STEPS; step = step.parent()) {
      if (step.label() == Label.Blank.NONE) {
        continue;
      }
      Tree tree = added && steps.isEmpty() ? comparison.actual() : comparison.expected();
      steps.addFirst(
          step.label() instanceof Label.Key key
              ? "[" + side(tree, key.key(), look, Set.of()) + "]"
              : PathFormatter.step(step, tree, look));
    }
    String path = String.join("", steps);
    if (step != null) {
      return ".." + path;
    }
    boolean atRoot = path.isEmpty() || path.startsWith(" ");
    return atRoot
        ? PathFormatter.visible(settings.get(Option.NAME), look) + path
        : path.substring(path.startsWith(".") ? 1 : 0);
  }

  private List<Row> rows(int most) {
    return IntStream.range(0, Math.min(most, comparison.changes().size()))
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
        .forEach(remark -> lines.add("(" + PathFormatter.visible(remark, look) + ")"));
    return lines;
  }

  /** At most this many rows, with the number of the others. */
  public String text(int most) {
    List<Row> rows = rows(most);
    int column =
        rows.stream()
            .mapToInt(row -> DisplayWidth.of(row.path))
            .filter(cells -> cells <= WIDEST_ALIGNED)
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
      // Long sides go one above the other, where the eye can compare them.
      out.append('\n')
          .append(
              stacked
                  ? "  " + row.path + "\n       " + row.expected + "\n    -> " + row.actual
                  : line);
    }
    closingLines(rows.size()).forEach(line -> out.append("\n  ").append(line));
    return out.toString();
  }

  public String html(int most, HtmlPageState page) {
    List<Row> rows = rows(most);
    HtmlWriter pen = new HtmlWriter(8192, 0);
    page.open(settings, pen);
    pen.markup("<div class=\"vd-title\">" + Html.escape(title()) + "</div><table>");
    for (Row row : rows) {
      pen.markup("<tr><td>");
      pen.put(Style.FIELD, row.path);
      pen.markup("</td><td>");
      pen.put(Style.STRING, row.expected);
      pen.markup("</td><td>-&gt;</td><td>");
      pen.put(Style.WARNING, row.actual);
      pen.markup("</td></tr>");
    }
    pen.markup("</table>");
    for (String line : closingLines(rows.size())) {
      pen.markup("<div>");
      pen.put(Style.COMMENT, line);
      pen.markup("</div>");
    }
    pen.markup("</div>");
    return pen.finish();
  }
}
