package dev.vardump.render.html;

import dev.vardump.render.Layout;
import dev.vardump.render.PathFormatter;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import java.util.Objects;

/** Writes a row's tooltip, which has the value's path and its qualified type. */
final class Tooltips {
  /** Every row has a tooltip, so a very long path keeps only its end. */
  private static final int MAX_PATH_LENGTH = 200;

  private final Tree tree;
  private final Layout layout;
  private final HtmlWriter out;

  /**
   * The most recent parent path that needed no escaping. The paths of its children all start with
   * it.
   */
  private String lastSafePath = "";

  Tooltips(Tree tree, Layout layout, HtmlWriter out) {
    this.tree = tree;
    this.layout = layout;
    this.out = out;
  }

  void write(String path, Node node) {
    out.markup(" title=\"");
    out.attributeText(path);
    writeTypeAndClose(tree.resolve(node));
  }

  /**
   * Writes a child's tooltip without building its path as a string, which only a foldable row
   * needs.
   */
  void write(String parentPath, Node.Branch parent, int index) {
    out.markup(" title=\"");
    Label label = parent.label(index);
    if (label instanceof Label.Name field && field.plain()) {
      writeParentPath(parentPath);
      out.sign('.');
      out.attributeText(field.name());
    } else if (label == Label.Blank.ITEM) {
      writeParentPath(parentPath);
      out.indexStep(parent.position(index));
    } else {
      out.attributeText(pathTo(parentPath, parent, index, false));
    }
    if (parent.plainString(index) != null) {
      out.markup(" : java.lang.String\"");
    } else {
      writeTypeAndClose(tree.resolve(parent.value(index)));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the characters would cost what it saves.
  private void writeParentPath(String parentPath) {
    if (parentPath == lastSafePath) {
      out.markup(parentPath);
    } else if (out.attributeText(parentPath)) {
      lastSafePath = parentPath;
    }
  }

  private void writeTypeAndClose(Node node) {
    String type = fullType(node);
    if (!type.isEmpty()) {
      out.markup(" : ");
      out.attributeText(node.type().plain() ? type : PathFormatter.visible(type, layout));
    }
    out.markup("\"");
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
    // The path to a key that is an object, or to its value, takes two steps.
    String path =
        parentPath
            + PathFormatter.step(Objects.requireNonNull(last.parent()), tree, layout)
            + PathFormatter.step(last, tree, layout);
    int excess = path.length() - MAX_PATH_LENGTH;
    return excess <= 0 ? path : "..." + path.substring(path.offsetByCodePoints(excess, 1));
  }
}
