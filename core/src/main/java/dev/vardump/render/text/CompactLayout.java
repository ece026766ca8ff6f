package dev.vardump.render.text;

import dev.vardump.render.Layout;
import dev.vardump.render.NodeFormatter;
import dev.vardump.render.StyledWriter;
import dev.vardump.render.TextWriter;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Lays out a branch that is too wide where lines are scarce. Its children fill their lines, and no
 * bracket takes a line of its own.
 */
final class CompactLayout {
  /** A space and a bracket. */
  private static final int CLOSING_CELLS = 2;

  private static final int WIDEST_IN_RUN = 36;
  private static final int WIDE_LABEL = 16;

  private final TextRenderer renderer;
  private final Layout look;
  private final TextWriter pen;
  private final NodeFormatter phrases;

  CompactLayout(TextRenderer renderer, Layout look, TextWriter pen, NodeFormatter phrases) {
    this.renderer = renderer;
    this.look = look;
    this.pen = pen;
    this.phrases = phrases;
  }

  /** Writes a branch that has this many cells after it on its last line. */
  void write(Node.Branch given, int trailing) {
    Node.Branch branch = plainFieldsFirst(given);
    phrases.open(branch);
    int afterLast = trailing + CLOSING_CELLS + (look.endSeparator ? look.separatorCells : 0);
    if (!opensOnlyChild(branch, afterLast)) {
      pen.level++;
      children(branch, afterLast);
      pen.level--;
    }
    phrases.separatorAfter(true);
    pen.sign(' ');
    phrases.close(branch);
  }

  /** They would be lost beneath a field that takes several lines. */
  private Node.Branch plainFieldsFirst(Node.Branch branch) {
    if (branch.kind() != Node.Branch.Kind.OBJECT
        || branch.children().stream().noneMatch(field -> takesLines(field.value()))) {
      return branch;
    }
    List<Child> fields = new ArrayList<>(branch.children());
    fields.sort(Comparator.comparing(field -> !isPlain(field)));
    return branch.withChildren(fields);
  }

  private boolean takesLines(Node node) {
    if (!(node instanceof Node.Branch)) {
      return false;
    }
    StyledWriter.Mark mark = pen.mark();
    pen.newline();
    boolean fits = phrases.fits(node, look.width - WIDE_LABEL, true);
    pen.rewind(mark);
    return !fits;
  }

  /** A reference is not, since it must stay behind what it refers to. */
  private boolean isPlain(Child field) {
    Node value = field.value();
    if (value instanceof Node.Text text) {
      return !text.window().isCut() && !phrases.takesLines(text);
    }
    return value instanceof Node.Branch branch
        ? branch.count() == 0
        : value instanceof Node.Scalar
            || value instanceof Node.Constant
            || value instanceof Node.Marker;
  }

  /** A wrapper and what it holds start on one line, if that has room for a first field too. */
  private boolean opensOnlyChild(Node.Branch branch, int afterLast) {
    Node.Branch only = branch.count() == 1 ? branch.inner(0) : null;
    if (only == null
        || only.count() == 0
        || NodeFormatter.isCollapsed(only)
        || hasWideKey(branch, 0)) {
      return false;
    }
    StyledWriter.Mark mark = pen.mark();
    pen.sign(' ');
    labelUnlessIndex(branch, 0);
    StyledWriter.Mark start = pen.mark();
    phrases.open(only);
    boolean fits = !takesLineEach(only) && joins(plainFieldsFirst(only), 0, look.separatorCells);
    pen.rewind(fits ? start : mark);
    if (fits) {
      write(only, afterLast);
    }
    return fits;
  }

  private void children(Node.Branch branch, int afterLast) {
    boolean lineEach = takesLineEach(branch);
    boolean run = branch.kind().hasItems() && !lineEach;
    boolean lineIsOpen = true;
    for (int i = 0; i < branch.count(); i++) {
      int trailing = i == branch.count() - 1 ? afterLast : look.separatorCells;
      if (i > 0) {
        phrases.separatorAfter(false);
      }
      if (!lineEach && lineIsOpen && joins(branch, i, trailing)) {
        continue;
      }
      pen.newline();
      StyledWriter.Mark mark = pen.mark();
      if (run) {
        phrases.runItem(branch, branch.value(i));
        continue;
      }
      renderer.label(branch, i, 0);
      lineIsOpen =
          !hasWideKey(branch, i) && phrases.fits(branch.value(i), look.width - trailing, true);
      if (!lineIsOpen) {
        // A field after a closing bracket would be taken for one of those inside it.
        pen.rewind(mark);
        renderer.label(branch, i, 0);
        renderer.value(branch.value(i), trailing);
      }
    }
  }

  /** Whether it holds short leaves alone, which need no index to be told apart. */
  private boolean isRun(Node.Branch branch) {
    return branch.kind().hasItems()
        && branch.children().stream()
            .allMatch(item -> !(item.label() instanceof Label.Name) && isShortLeaf(item.value()));
  }

  private boolean isShortLeaf(Node node) {
    StyledWriter.Mark mark = pen.mark();
    boolean isShort =
        !(node instanceof Node.Branch) && phrases.fits(node, pen.column + WIDEST_IN_RUN, true);
    pen.rewind(mark);
    return isShort;
  }

  /** Larger items are compared with each other, which is easiest in a column. */
  private boolean takesLineEach(Node.Branch branch) {
    return branch.kind().hasItems() && !isRun(branch);
  }

  /** Writes a child after what is on the line, if all of it fits there. */
  private boolean joins(Node.Branch branch, int index, int trailing) {
    if (hasWideKey(branch, index)) {
      return false;
    }
    StyledWriter.Mark mark = pen.mark();
    pen.sign(' ');
    labelUnlessIndex(branch, index);
    boolean fits;
    if (branch.kind().hasItems()) {
      phrases.runItem(branch, branch.value(index));
      fits = pen.column <= look.width - trailing;
    } else {
      fits = phrases.fits(branch.value(index), look.width - trailing, true);
    }
    if (!fits) {
      pen.rewind(mark);
    }
    return fits;
  }

  private void labelUnlessIndex(Node.Branch branch, int index) {
    if (branch.label(index) != Label.Blank.ITEM) {
      renderer.label(branch, index, 0);
    }
  }

  /** A key that is an object may take lines of its own. */
  private static boolean hasWideKey(Node.Branch branch, int index) {
    return branch.label(index) instanceof Label.Key key && key.key() instanceof Node.Branch;
  }
}
