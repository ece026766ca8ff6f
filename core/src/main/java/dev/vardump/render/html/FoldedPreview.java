package dev.vardump.render.html;

import dev.vardump.render.Layout;
import dev.vardump.render.NodeFormatter;
import dev.vardump.render.StyledWriter;
import dev.vardump.render.TextWriter;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;

/**
 * Writes the one-line preview of a folded branch: its first children, with nested branches
 * collapsed.
 */
final class FoldedPreview {
  private static final int MAX_WIDTH = 70;

  private final TextWriter out = new TextWriter(2 * MAX_WIDTH, "", 0, null);
  private final StyledWriter.Mark empty = out.mark();
  private final NodeFormatter formatter;

  FoldedPreview(Tree tree, Layout layout) {
    formatter = new NodeFormatter(tree, layout, out);
  }

  String of(Node.Branch branch) {
    out.rewind(empty);
    for (int i = 0; i < branch.count(); i++) {
      if (i > 0) {
        formatter.separatorAfter(false);
      }
      out.sign(' ');
      StyledWriter.Mark mark = out.mark();
      if (!fits(branch, i)) {
        out.rewind(mark);
        out.ascii("...");
        break;
      }
    }
    out.sign(' ');
    formatter.close(branch);
    return out.finish();
  }

  private boolean fits(Node.Branch parent, int index) {
    if (parent.label(index) instanceof Label.Name name) {
      formatter.field(name);
    } else if (parent.label(index) instanceof Label.Key key) {
      if (!formatter.keyFits(key.key(), MAX_WIDTH)) {
        return false;
      }
      formatter.arrow();
    }
    if (formatter.plainString(parent, index)) {
      return out.column <= MAX_WIDTH;
    }
    Node value = parent.value(index);
    if (value instanceof Node.Branch branch) {
      formatter.open(branch);
      out.ascii(branch.count() == 0 ? "" : "...");
      formatter.close(branch);
    } else if (value instanceof Node.Scalar) {
      formatter.runItem(parent, value);
    } else if (!formatter.fits(value, MAX_WIDTH, false)) {
      return false;
    }
    return out.column <= MAX_WIDTH;
  }
}
