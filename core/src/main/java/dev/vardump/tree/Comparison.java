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

  public Comparison withFirstRemark(String remark) {
    List<String> all = new ArrayList<>(remarks);
    all.add(0, remark);
    return new Comparison(expected, actual, changes, List.copyOf(all), complete);
  }

  /**
   * One difference. A side that is null has nothing at that place.
   *
   * @param reordered whether the two are items that the other list has too, in another place
   */
  public record Change(Way way, @Nullable Node expected, @Nullable Node actual, boolean reordered) {
    public Change(Way way, @Nullable Node expected, @Nullable Node actual) {
      this(way, expected, actual, false);
    }
  }

  /**
   * The way to a difference from the root, whose own step has no parent.
   *
   * @param inActual which tree the label's key belongs to
   * @param line the line within a text of several, from 1; otherwise 0
   */
  public record Way(@Nullable Way parent, Label label, int position, boolean inActual, int line) {
    public static final Way ROOT = new Way(null, Label.Blank.NONE, 0, false, 0);

    public Way to(Child child, boolean inActual) {
      return new Way(this, child.label(), child.position(), inActual, 0);
    }

    public Way toSize() {
      return new Way(this, Label.Name.of("size()"), 0, false, 0);
    }

    public Way toLine(int number) {
      return new Way(this, Label.Blank.NONE, 0, false, number);
    }
  }
}
