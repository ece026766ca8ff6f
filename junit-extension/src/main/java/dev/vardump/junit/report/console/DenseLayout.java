package dev.vardump.junit.report.console;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.DisplayWidth;
import dev.vardump.render.Layout;
import dev.vardump.render.NodeFormatter;
import dev.vardump.render.TextWriter;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lays a node out in few lines. Unlike in a dump, fields and plain items share their lines, and a
 * closing bracket never takes a line of its own.
 */
final class DenseLayout {
  private static final String INDENT = "  ";

  private final Tree tree;
  private final Settings settings;
  private final Layout oneLine;

  DenseLayout(Tree tree, Settings settings, Layout oneLine) {
    this.tree = tree;
    this.settings = settings;
    this.oneLine = oneLine;
  }

  /** Returns a node on one line, however long. */
  String line(Node node) {
    return format(formatter -> formatter.line(node));
  }

  /**
   * Returns a node between a prefix and a suffix, in lines of at most this width where it can be
   * broken. Only a text that is the whole value is broken at its own line breaks.
   */
  List<String> lines(String prefix, Node node, String suffix, int width) {
    if (node instanceof Node.Branch) {
      return nested(prefix, node, suffix, width);
    }
    Settings wrapped = settings.with(Option.LINE_WIDTH, Math.max(1, width));
    return (prefix + TextRenderer.value(tree, node, wrapped) + suffix).lines().toList();
  }

  private List<String> nested(String prefix, Node node, String suffix, int width) {
    String line = prefix + line(node) + suffix;
    if (DisplayWidth.of(line) <= width) {
      return List.of(line);
    }
    if (!(node instanceof Node.Branch branch)) {
      return lines(prefix, node, suffix, width);
    }
    if (branch.count() == 0 || NodeFormatter.isCollapsed(branch)) {
      return List.of(line);
    }
    // Objects in a list are compared with each other, which is easiest in a column.
    boolean column =
        branch.kind().hasItems()
            && branch.children().stream().anyMatch(item -> item.value() instanceof Node.Branch);
    String closing = " " + format(formatter -> formatter.close(branch)) + suffix;
    List<String> lines = new ArrayList<>(List.of(prefix + format(each -> each.open(branch))));
    boolean mayShareLine = !column;
    for (int i = 0; i < branch.count(); i++) {
      Child child = branch.child(i);
      String after = i == branch.count() - 1 ? closing : oneLine.separator;
      List<String> own =
          nested(labelOf(child, column), child.value(), after, width - INDENT.length());
      String joined = lines.get(lines.size() - 1) + " " + own.get(0);
      if (mayShareLine && own.size() == 1 && DisplayWidth.of(joined) <= width) {
        lines.set(lines.size() - 1, joined);
      } else {
        own.forEach(each -> lines.add(INDENT + each));
      }
      // A field after a closing bracket would look like one of the fields inside it.
      mayShareLine = !column && own.size() == 1;
    }
    return lines;
  }

  private String labelOf(Child child, boolean withIndex) {
    return format(
        formatter -> {
          if (child.label() instanceof Label.Name name) {
            formatter.field(name);
          } else if (child.label() instanceof Label.Key key) {
            formatter.keyFits(key.key(), Integer.MAX_VALUE);
            formatter.arrow();
          } else if (withIndex && child.label() == Label.Blank.ITEM) {
            formatter.index(child.position());
          }
        });
  }

  private String format(Consumer<NodeFormatter> writing) {
    TextWriter out = TextWriter.plain();
    writing.accept(new NodeFormatter(tree, oneLine, out));
    return out.finish();
  }
}
