package dev.vardump.render;

import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.type.TypeName;

/**
 * Estimates a lower bound for a value's width on one line, so that most values that cannot fit need
 * no trial rendering.
 */
public final class MinimumWidth {
  private MinimumWidth() {}

  /**
   * Returns how many of the cells are left after the value. Counting stops once the result is
   * negative.
   */
  public static int cellsLeftAfter(Node node, int cells) {
    if (node instanceof Node.Text text) {
      return cells - (text.plain() ? text.head().length() + minimumCells(text.type()) : 1);
    }
    if (!(node instanceof Node.Branch branch)) {
      return cells
          - (node instanceof Node.Constant constant ? minimumCells(constant.type()) + 2 : 1);
    }
    int left = cells - minimumCells(branch.type()) - 2;
    for (int i = 0; i < branch.count() && left >= 0; i++) {
      if (i > 0 && branch.kind().hasItems() && branch.inner(i) == null) {
        // A list's plain items may be one run, which is written as its first item and a count.
        continue;
      }
      Label label = branch.label(i);
      // In every layout that can break lines, a separator and a colon are each followed by a space.
      left -= label instanceof Label.Name name && name.plain() ? name.name().length() + 3 : 1;
      left = label instanceof Label.Key key ? cellsLeftAfter(key.key(), left) : left;
      String plain = branch.plainString(i);
      left = plain != null ? left - plain.length() - 1 : cellsLeftAfter(branch.value(i), left);
    }
    return left;
  }

  private static int minimumCells(TypeName type) {
    return type.plain() ? type.simple().length() : 0;
  }
}
