package dev.vardump.render;

import dev.vardump.option.table.Style;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.Ascii;
import java.util.ArrayDeque;
import java.util.Deque;

/** Formats the path to a value, as in {@code order.notes["coupon"]}. */
public final class PathFormatter {
  /** A path is repeated at every reference, so a long key in it is truncated. */
  private static final int MAX_KEY_LENGTH = 60;

  private static final int MAX_PATH_LENGTH = 400;

  private PathFormatter() {}

  public static String write(ValuePath path, Tree tree, Layout layout) {
    if (path.parent() == null
        && path.label() instanceof Label.Name root
        && Ascii.isPlain(root.name())) {
      return root.name();
    }
    Deque<String> steps = new ArrayDeque<>();
    int length = 0;
    for (ValuePath each = path; each != null; each = each.parent()) {
      if (length > MAX_PATH_LENGTH) {
        steps.addFirst("...");
        break;
      }
      steps.addFirst(step(each, tree, layout));
      length += steps.getFirst().length();
    }
    return String.join("", steps);
  }

  /** Returns the text that one step adds to its parent's path. */
  public static String step(ValuePath step, Tree tree, Layout layout) {
    if (step.label() instanceof Label.Name field) {
      String name = Ascii.isPlain(field.name()) ? field.name() : visible(field.name(), layout);
      return step.parent() == null ? name : "." + name;
    }
    if (step.label() instanceof Label.Key key) {
      TextWriter writer = TextWriter.plain();
      new NodeFormatter(tree, layout, writer)
          .line(key.key() instanceof Node.Text text ? text.truncateTo(MAX_KEY_LENGTH) : key.key());
      return "[" + writer.finish() + "]";
    }
    return step.label() == Label.Blank.ITEM ? "[" + step.position() + "]" : "";
  }

  public static String visible(String name, Layout layout) {
    TextWriter writer = TextWriter.plain();
    layout.escapes.name(writer, Style.PLAIN, name);
    return writer.finish();
  }
}
