package dev.vardump.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The differences between two trees.
 *
 * @param remarks what a reader must know to trust the result, such as that the comparison stopped
 *     early
 * @param complete whether everything was compared, so that an empty list of changes means that the
 *     values are equal
 */
public record Comparison(
    Tree expected, Tree actual, List<Change> changes, List<String> remarks, boolean complete) {

  public static final String OTHER_MOCK = "another mock";

  public Comparison withFirstRemark(String remark) {
    List<String> all = new ArrayList<>(remarks);
    all.add(0, remark);
    return new Comparison(expected, actual, changes, List.copyOf(all), complete);
  }

  /**
   * One difference. A side is null if it has no value at this path.
   *
   * @param line the line, counted from 1, within a text of several lines; otherwise 0
   * @param note what distinguishes the two values if they look the same
   */
  public record Change(
      ValuePath path,
      int line,
      @Nullable Node expected,
      @Nullable Node actual,
      @Nullable String note) {
    public Change(ValuePath path, int line, @Nullable Node expected, @Nullable Node actual) {
      this(path, line, expected, actual, null);
    }
  }
}
