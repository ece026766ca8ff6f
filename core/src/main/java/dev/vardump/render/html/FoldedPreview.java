package dev.vardump.render.html;

import dev.vardump.render.Layout;
import dev.vardump.render.NodeFormatter;
import dev.vardump.render.StyledWriter;
import dev.vardump.render.TextWriter;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;

/** What a folded branch shows after its opening bracket: its first children, nested ones shut. */
final class FoldedPreview {
  private static final int CELLS = 70;

  private final TextWriter pen = new TextWriter(2 * CELLS, "", 0, null);
  private final StyledWriter.Mark empty = pen.mark();
  private final NodeFormatter phrases;

  FoldedPreview(Tree tree, Layout look) {
    phrases = new NodeFormatter(tree, look, pen);
  }

  String of(Node.Branch branch) {
    pen.rewind(empty);
    for (int i = 0; i < branch.count(); i++) {
      if (i > 0) {
        phrases.separatorAfter(false);
      }
      pen.sign(' ');
      StyledWriter.Mark mark = pen.mark();
      if (!fits(branch, i)) {
        pen.rewind(mark);
        pen.ascii("...");
        break;
      }
    }
    pen.sign(' ');
    phrases.close(branch);
    return pen.finish();
  }

  private boolean fits(Node.Branch parent, int index) {
    if (parent.label(index) instanceof Label.Name name) {
      phrases.field(name);
    } else if (parent.label(index) instanceof Label.Key key) {
      if (!phrases.keyFits(key.key(), CELLS)) {
        return false;
      }
      phrases.arrow();
    }
    if (phrases.plainString(parent, index)) {
      return pen.column <= CELLS;
    }
    Node value = parent.value(index);
    if (value instanceof Node.Branch branch) {
      phrases.open(branch);
      pen.ascii(branch.count() == 0 ? "" : "...");
      phrases.close(branch);
    } else if (value instanceof Node.Scalar) {
      phrases.runItem(parent, value);
    } else if (!phrases.fits(value, CELLS, false)) {
      return false;
    }
    return pen.column <= CELLS;
  }
}
