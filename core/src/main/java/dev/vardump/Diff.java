package dev.vardump;

import dev.vardump.option.table.Settings;
import dev.vardump.render.diff.DiffRenderer;
import dev.vardump.render.html.HtmlPageState;
import dev.vardump.tree.Comparison;
import java.util.AbstractList;
import java.util.List;

/**
 * The differences between two values, field by field.
 *
 * <pre>{@code
 * Diff diff = Dump.diff(expected, actual);
 * assertTrue(diff.isEmpty(), diff::toString);
 * }</pre>
 *
 * <p>List items are aligned, so one insertion is one difference; maps and sets are compared by key.
 * None of your {@code equals} methods is called. A secret that differs is reported, and not shown.
 */
public final class Diff {
  private static final int MAX_TEXT_ROWS = 50;
  private static final int MAX_HTML_ROWS = 1000;

  private final Comparison comparison;
  private final DiffRenderer renderer;

  Diff(Comparison comparison, Settings settings) {
    this.comparison = comparison;
    this.renderer = new DiffRenderer(comparison, settings);
  }

  /**
   * One place where the two values differ. A side that has nothing there is {@code (missing)}.
   *
   * @param path the path to the difference, such as {@code lines[1].price}
   * @param expected what the expected value has there, on one line
   * @param actual what the actual value has there, on one line
   */
  public record Difference(String path, String expected, String actual) {}

  /** Returns whether no difference was found. See also {@link #isComplete}. */
  public boolean isEmpty() {
    return comparison.changes().isEmpty();
  }

  /**
   * Returns whether everything was compared. If a limit such as {@code diff_max} was reached or an
   * object could not be read, a difference may be missing, and {@link #toString} says why.
   */
  public boolean isComplete() {
    return comparison.complete();
  }

  /** Returns every difference, in reading order. */
  public List<Difference> differences() {
    // There may be a million differences, so each is formatted only when it is read.
    return new AbstractList<>() {
      @Override
      public Difference get(int index) {
        DiffRenderer.Row row = renderer.row(index);
        return new Difference(row.path(), row.expected(), row.actual());
      }

      @Override
      public int size() {
        return comparison.changes().size();
      }
    };
  }

  /** Returns the first 1,000 differences as an HTML fragment, with the number of the others. */
  public String html() {
    return renderer.html(MAX_HTML_ROWS, new HtmlPageState());
  }

  /** Returns the first 50 differences as text, with the number of the others. */
  @Override
  public String toString() {
    return renderer.text(MAX_TEXT_ROWS);
  }

  /** Keeps a dump of a diff from showing the hidden state that was captured only for comparing. */
  @SuppressWarnings("UnusedMethod")
  private String toDump() {
    return toString();
  }
}
