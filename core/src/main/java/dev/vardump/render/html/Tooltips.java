package dev.vardump.render.html;

import dev.vardump.render.Layout;
import dev.vardump.render.PathFormatter;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import java.util.Objects;

/** Writes what hovering over a row gives: its path and its full type. */
final class Tooltips {
  /** A title is on every row, so a very long path keeps only its end. */
  private static final int LONGEST_PATH = 200;

  private final Tree tree;
  private final Layout look;
  private final HtmlWriter pen;

  /** The last path of a parent that was found to need no escape. Its children all start with it. */
  private String clean = "";

  Tooltips(Tree tree, Layout look, HtmlWriter pen) {
    this.tree = tree;
    this.look = look;
    this.pen = pen;
  }

  void write(String path, Node node) {
    pen.markup(" title=\"");
    pen.attributeText(path);
    finish(tree.resolve(node));
  }

  /** As the other form, but without making the path, which only a row that folds has a use for. */
  void write(String parentPath, Node.Branch parent, int index) {
    pen.markup(" title=\"");
    Label label = parent.label(index);
    if (label instanceof Label.Name field && field.plain()) {
      startWith(parentPath);
      pen.sign('.');
      pen.attributeText(field.name());
    } else if (label == Label.Blank.ITEM) {
      startWith(parentPath);
      pen.step(parent.position(index));
    } else {
      pen.attributeText(pathTo(parentPath, parent, index, false));
    }
    if (parent.plainString(index) != null) {
      pen.markup(" : java.lang.String\"");
    } else {
      finish(tree.resolve(parent.value(index)));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the characters would cost what it saves.
  private void startWith(String parentPath) {
    if (parentPath == clean) {
      pen.markup(parentPath);
    } else if (pen.attributeText(parentPath)) {
      clean = parentPath;
    }
  }

  private void finish(Node node) {
    String type = fullType(node);
    if (!type.isEmpty()) {
      pen.markup(" : ");
      pen.attributeText(node.type().plain() ? type : PathFormatter.visible(type, look));
    }
    pen.markup("\"");
  }

  private static String fullType(Node node) {
    if (!node.type().isNone()) {
      return node.type().qualified();
    } else if (node instanceof Node.Scalar scalar && scalar.boxed() != null) {
      return scalar.boxed().getClass().getName();
    }
    return node instanceof Node.Text text && text.kind() == Node.Text.Kind.QUOTED
        ? "java.lang.String"
        : "";
  }

  String pathTo(String parentPath, Node.Branch parent, int index, boolean toKey) {
    Child child = parent.child(index);
    ValuePath last = toKey ? ValuePath.START.toKeyOf(child) : ValuePath.START.to(child);
    // The way to or past an object for a key takes two steps.
    String path =
        parentPath
            + PathFormatter.step(Objects.requireNonNull(last.parent()), tree, look)
            + PathFormatter.step(last, tree, look);
    int excess = path.length() - LONGEST_PATH;
    return excess <= 0 ? path : "..." + path.substring(path.offsetByCodePoints(excess, 1));
  }
}
