package dev.vardump.render;

import dev.vardump.secret.Redactor;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** Replaces each long run of one value in an array or list with the value and a count. */
public final class RepeatedItems {
  /** A shorter run is easier to read item by item. */
  private static final int MIN_RUN = 10;

  private RepeatedItems() {}

  /** Returns the branch with its runs collapsed, or the same branch if it has none. */
  public static Node.Branch collapse(Node.Branch branch, Layout layout) {
    if (branch.count() < MIN_RUN || !layout.collapsesRuns || !mayHaveRun(branch)) {
      return branch;
    }
    List<Child> children = new ArrayList<>();
    for (int start = 0, end; start < branch.count(); start = end) {
      end = start + 1;
      while (end < branch.count() && repeatsPrevious(branch, end)) {
        end++;
      }
      if (end - start >= MIN_RUN) {
        children.add(branch.child(start).with(new Node.Repeat(branch.value(start), end - start)));
      } else {
        children.addAll(branch.children().subList(start, end));
      }
    }
    return branch.withChildren(children);
  }

  /** Samples the items at a step that no long run can fall between. */
  private static boolean mayHaveRun(Node.Branch branch) {
    for (int i = MIN_RUN - 1; i < branch.count(); i += MIN_RUN - 1) {
      if (repeatsPrevious(branch, i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean repeatsPrevious(Node.Branch branch, int index) {
    if (branch.label(index) != Label.Blank.ITEM
        || branch.position(index) != branch.position(index - 1) + 1) {
      return false;
    }
    Node item = branch.value(index);
    return isKnownWhole(item) && item.equals(branch.value(index - 1));
  }

  /** Items that are masked or truncated can look alike and still differ. */
  private static boolean isKnownWhole(Node item) {
    if (item instanceof Node.Text text) {
      return !text.window().isTruncated()
          && !text.head().contains(Redactor.MASK)
          && text.head().indexOf('\n') < 0;
    }
    return item instanceof Node.Scalar || item instanceof Node.Constant || item instanceof Node.Ref;
  }
}
