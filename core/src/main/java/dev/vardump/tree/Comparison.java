package dev.vardump.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How two trees differ.
 *
 * @param remarks what a reader must know to trust the result, such as that it stopped early
 * @param complete whether everything was compared, so that no changes means no difference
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
   * One difference. A side that is null has nothing at that place.
   *
   * @param line the line within a text of several, from 1; otherwise 0
   * @param note what tells the two apart, where their look does not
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
