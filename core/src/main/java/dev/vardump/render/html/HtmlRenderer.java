package dev.vardump.render.html;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.render.HexDump;
import dev.vardump.render.Layout;
import dev.vardump.render.MinimumWidth;
import dev.vardump.render.NodeFormatter;
import dev.vardump.render.PathFormatter;
import dev.vardump.render.RepeatedItems;
import dev.vardump.render.Section;
import dev.vardump.render.StyledWriter;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Renders a tree as nested {@code <details>} elements, which fold without a script. The result is
 * also well-formed XML.
 */
public final class HtmlRenderer {
  private static final int CHARS_PER_BRANCH = 512;
  private static final int MAX_BRANCHES_WITH_ALL_TOOLTIPS = 40;
  private static final int STYLESHEET_CHARS = 4096;

  /** If {@code line_width} is unlimited, a value that is wider than this still folds. */
  private static final int DEFAULT_LINE_WIDTH = 100;

  private final Tree tree;
  private final Layout layout;
  private final HtmlWriter out;
  private final NodeFormatter formatter;
  private final Tooltips tooltips;
  private final int openDepth;
  private final int width;
  private @Nullable FoldedPreview previews;

  /** Null if the page has no script, and so no use for the steps of paths. */
  private final @Nullable PathSyntax pathSyntax;

  private HtmlRenderer(Tree tree, Settings settings, HtmlPageState page) {
    this.tree = tree;
    layout = Layout.of(settings);
    out =
        new HtmlWriter(
            STYLESHEET_CHARS + CHARS_PER_BRANCH * (1 + Math.min(tree.branches().size(), 5000)),
            page.nextDumpNumber());
    formatter = new NodeFormatter(tree, layout, out);
    tooltips = new Tooltips(tree, layout, out);
    pathSyntax = page.hasScript(settings) ? page.pathSyntax() : null;
    openDepth = settings.get(Option.OPEN_DEPTH);
    width = layout.width == Integer.MAX_VALUE ? DEFAULT_LINE_WIDTH : layout.width;
  }

  public static String render(Tree tree, Settings settings, HtmlPageState page) {
    return render(tree, List.of(new Section(null, tree.roots())), settings, page);
  }

  public static String render(
      Tree tree, List<Section> sections, Settings settings, HtmlPageState page) {
    HtmlRenderer renderer = new HtmlRenderer(tree, settings, page);
    HtmlWriter out = renderer.out;
    page.open(settings, out);
    for (Section section : sections) {
      renderer.writeSection(section);
    }
    if (!tree.limitsReached().isEmpty()) {
      out.markup("<div>");
      out.ascii(Style.COMMENT, Layout.truncationNote(tree));
      out.markup("</div>");
    }
    out.markup("</div>");
    return out.finish();
  }

  private void writeSection(Section section) {
    if (section.title() != null) {
      out.markup("<div class=\"vd-title\">");
      layout.escapes.name(out, Style.PLAIN, section.title());
      out.markup("</div>");
    }
    for (Tree.Root root : section.roots()) {
      out.markup("<div>");
      writeRoot(root);
      out.markup("</div>");
    }
  }

  private void writeRoot(Tree.Root root) {
    Node node = root.value();
    String path = PathFormatter.write(root.path(), tree, layout);
    StyledWriter.Mark start = out.mark();
    out.column = 0;
    if (mayFitOnOneLine(node)) {
      formatter.rootLabel(root);
      out.markup("<span");
      writeId(node);
      writeStep(path);
      tooltips.write(path, node);
      out.markup(">");
      if (tryWriteLine(node)) {
        out.markup("</span>");
        return;
      }
      out.rewind(start);
    }
    startFold(node, path, path, 0, false);
    formatter.rootLabel(root);
    finishFold(node, path, 0, false);
  }

  /**
   * Writes a value on one line. Returns false if it must fold, and the caller then rewinds the
   * output.
   */
  private boolean tryWriteLine(Node node) {
    if (node instanceof Node.Branch branch && isFoldable(branch)) {
      if (pathSyntax == null) {
        return formatter.fits(branch, width, true);
      }
      StyledWriter.Mark start = out.mark();
      if (!formatter.fits(branch, width, true)) {
        return false;
      }
      out.rewind(start);
      writeLineWithSteps(branch);
      return true;
    }
    if (!formatter.takesLines(node)) {
      formatter.line(node);
    } else if (node instanceof Node.Text text) {
      formatter.block(text);
    } else {
      return false;
    }
    return true;
  }

  /** Writes a branch on one line with an element around each child, which the script can select. */
  private void writeLineWithSteps(Node.Branch whole) {
    Node.Branch branch = RepeatedItems.collapse(whole, layout);
    if (branch.count() == 0 || NodeFormatter.isCollapsed(branch)) {
      formatter.line(branch);
      return;
    }
    formatter.open(branch);
    for (int i = 0; i < branch.count(); i++) {
      out.ascii(i == 0 ? layout.space : layout.separatorSpace);
      out.markup("<span");
      writeStep(stepTo(branch, i));
      out.markup(">");
      if (branch.label(i) instanceof Label.Name name) {
        formatter.field(name);
      } else if (branch.label(i) instanceof Label.Key key) {
        formatter.keyFits(key.key(), Integer.MAX_VALUE);
        formatter.arrow();
      }
      if (branch.value(i) instanceof Node.Branch inner) {
        writeLineWithSteps(inner);
      } else {
        formatter.runItem(branch, branch.value(i));
      }
      out.markup("</span>");
      formatter.separatorAfter(i == branch.count() - 1);
    }
    out.ascii(layout.space);
    formatter.close(branch);
  }

  private @Nullable String stepTo(Node.Branch parent, int index) {
    return pathSyntax == null ? null : pathSyntax.step(parent, index);
  }

  /** Writes the last step of a value's path for the script, where "?" means that it has no path. */
  private void writeStep(@Nullable String step) {
    if (pathSyntax != null) {
      out.attribute(" data-step=\"", step == null ? "?" : step);
    }
  }

  /** There is nothing to unfold in an empty branch, or in a wrapper around a plain value. */
  private boolean isFoldable(Node.Branch branch) {
    if (branch.count() != 1 || branch.label(0) != Label.Blank.NONE) {
      return branch.count() > 0;
    }
    return branch.value(0) instanceof Node.Branch || formatter.takesLines(branch.value(0));
  }

  private boolean mayFitOnOneLine(Node node) {
    return !(node instanceof Node.Branch branch)
        || !isFoldable(branch)
        || (MinimumWidth.cellsLeftAfter(branch, width) >= 0 && !containsLinkTarget(branch));
  }

  /** Whether a branch contains the target of a link, which needs an element of its own. */
  private static boolean containsLinkTarget(Node.Branch branch) {
    for (int i = 0; i < branch.count(); i++) {
      if (isOrContainsLinkTarget(branch.inner(i))
          || (branch.label(i) instanceof Label.Key key && isOrContainsLinkTarget(key.key()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOrContainsLinkTarget(@Nullable Node node) {
    return node instanceof Node.Branch branch
        && (branch.references() > 1 || containsLinkTarget(branch));
  }

  /** Writes the part of a foldable value that comes before its label. */
  private void startFold(
      Node node, String path, @Nullable String step, int depth, boolean separated) {
    out.markup(depth < openDepth ? "<details open=\"\"" : "<details");
    writeId(node);
    writeStep(step);
    out.markup("><summary");
    tooltips.write(path, node);
    out.markup(" data-preview='");
    previews = previews == null ? new FoldedPreview(tree, layout) : previews;
    out.inSingleQuotes(
        node instanceof Node.Branch branch
            ? previews.of(RepeatedItems.collapse(branch, layout))
            : " ... ]");
    out.inSingleQuotes(separated ? layout.separator : "");
    out.markup("'>");
  }

  /** Writes the part of a foldable value that comes after its label. */
  private void finishFold(Node node, String path, int depth, boolean separated) {
    if (node instanceof Node.Branch whole) {
      Node.Branch branch = RepeatedItems.collapse(whole, layout);
      formatter.open(branch);
      out.markup("</summary><ul>");
      if (formatter.isRun(branch)) {
        writeScalarItems(branch);
      } else {
        for (int i = 0; i < branch.count(); i++) {
          writeChild(branch, i, path, depth + 1);
        }
      }
      out.markup("</ul>");
      formatter.close(branch);
    } else {
      HexDump rows = new HexDump(formatter, (Node.Bytes) node);
      rows.open();
      out.markup("</summary><div class=\"vd-hex\"><div>");
      rows.rows(Integer.MAX_VALUE, () -> out.markup("</div><div>"));
      out.markup("</div></div>");
      out.sign(']');
    }
    if (separated) {
      formatter.separatorAfter(false);
    }
    out.markup("</details>");
  }

  private void writeScalarItems(Node.Branch items) {
    out.markup("<li>");
    for (int i = 0; i < items.count(); i++) {
      if (pathSyntax == null) {
        formatter.runItem(items, items.value(i));
      } else {
        out.markup("<span");
        writeStep(stepTo(items, i));
        out.markup(">");
        formatter.runItem(items, items.value(i));
        out.markup("</span>");
      }
      formatter.separatorAfter(i == items.count() - 1);
      out.markup(i < items.count() - 1 ? " " : "");
    }
    out.markup("</li>");
  }

  private void writeChild(Node.Branch parent, int index, String parentPath, int depth) {
    Node node = parent.value(index);
    boolean separated = index < parent.count() - 1 || layout.endSeparator;
    out.column = 0;
    Node.Branch key =
        parent.label(index) instanceof Label.Key label && label.key() instanceof Node.Branch branch
            ? branch
            : null;
    if (key != null) {
      // A key that is an object has its own row, above its value's row.
      String path = tooltips.pathTo(parentPath, parent, index, true);
      StyledWriter.Mark start = out.mark();
      out.markup("<li");
      writeId(key);
      writeStep(null);
      tooltips.write(path, key);
      out.markup(">");
      if (!mayFitOnOneLine(key) || !tryWriteLine(key)) {
        out.rewind(start);
        out.markup("<li>");
        startFold(key, path, null, openDepth, false);
        finishFold(key, path, openDepth, false);
      }
      out.markup("</li>");
      out.column = 0;
    }
    StyledWriter.Mark start = out.mark();
    if (mayFitOnOneLine(node)) {
      out.markup("<li");
      writeId(node);
      writeStep(stepTo(parent, index));
      if (hasTooltip(node, depth)) {
        tooltips.write(parentPath, parent, index);
      }
      out.markup(">");
      writeLabel(parent, index);
      if (formatter.plainString(parent, index) || tryWriteLine(node)) {
        formatter.separatorAfter(!separated);
        out.markup("</li>");
        return;
      }
      out.rewind(start);
    }
    String path = tooltips.pathTo(parentPath, parent, index, false);
    out.markup("<li>");
    startFold(node, path, stepTo(parent, index), depth, separated);
    writeLabel(parent, index);
    finishFold(node, path, depth, separated);
    out.markup("</li>");
  }

  /**
   * In a large dump, most rows are plain values inside a closed fold. They get no tooltip, which
   * saves a fifth of the size.
   */
  private boolean hasTooltip(Node row, int depth) {
    if (depth <= openDepth || tree.branches().size() <= MAX_BRANCHES_WITH_ALL_TOOLTIPS) {
      return true;
    }
    return row instanceof Node.Branch branch
        ? branch.kind() == Node.Branch.Kind.OBJECT || branch.references() > 1
        : !row.type().isNone();
  }

  private void writeLabel(Node.Branch parent, int index) {
    Label label = parent.label(index);
    if (label instanceof Label.Name name) {
      formatter.field(name);
    } else if (label instanceof Label.Key key) {
      if (!(key.key() instanceof Node.Branch)) {
        formatter.keyFits(key.key(), Integer.MAX_VALUE);
      }
      formatter.arrow();
    } else if (label == Label.Blank.ITEM) {
      formatter.index(parent.position(index));
    }
  }

  private void writeId(Node node) {
    if (node instanceof Node.Branch branch && branch.references() > 1) {
      out.markup(" id=\"");
      out.id(branch.id());
      out.markup("\"");
    }
  }
}
