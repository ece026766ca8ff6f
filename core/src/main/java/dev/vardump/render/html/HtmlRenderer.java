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

/** Writes a tree as nested {@code <details>} elements: no script, and well-formed as XML too. */
public final class HtmlRenderer {
  private static final int CHARS_PER_BRANCH = 512;
  private static final int MOST_FULLY_TITLED = 40;
  private static final int STYLESHEET_CHARS = 4096;

  /** Where {@code line_width} sets no bound, a value that is wider than this still folds. */
  private static final int WIDEST_LINE = 100;

  private final Tree tree;
  private final Layout look;
  private final HtmlWriter pen;
  private final NodeFormatter phrases;
  private final Tooltips titles;
  private final int openDepth;
  private final int width;
  private @Nullable FoldedPreview previews;

  /** Null if the page has no script, and so no use for the steps of paths. */
  private final @Nullable PathSyntax pathSyntax;

  private HtmlRenderer(Tree tree, Settings settings, HtmlPageState page) {
    this.tree = tree;
    look = Layout.of(settings);
    pen =
        new HtmlWriter(
            STYLESHEET_CHARS + CHARS_PER_BRANCH * (1 + Math.min(tree.branches().size(), 5000)),
            page.nextDumpNumber());
    phrases = new NodeFormatter(tree, look, pen);
    titles = new Tooltips(tree, look, pen);
    pathSyntax = page.hasScript(settings) ? page.pathSyntax() : null;
    openDepth = settings.get(Option.OPEN_DEPTH);
    width = look.width == Integer.MAX_VALUE ? WIDEST_LINE : look.width;
  }

  public static String render(Tree tree, Settings settings, HtmlPageState page) {
    return render(tree, List.of(new Section(null, tree.roots())), settings, page);
  }

  public static String render(
      Tree tree, List<Section> sections, Settings settings, HtmlPageState page) {
    HtmlRenderer renderer = new HtmlRenderer(tree, settings, page);
    HtmlWriter pen = renderer.pen;
    page.open(settings, pen);
    for (Section section : sections) {
      renderer.section(section);
    }
    if (!tree.cuts().isEmpty()) {
      pen.markup("<div>");
      pen.ascii(Style.COMMENT, Layout.closingLine(tree));
      pen.markup("</div>");
    }
    pen.markup("</div>");
    return pen.finish();
  }

  private void section(Section section) {
    if (section.title() != null) {
      pen.markup("<div class=\"vd-title\">");
      look.escapes.name(pen, Style.PLAIN, section.title());
      pen.markup("</div>");
    }
    for (Tree.Root root : section.roots()) {
      pen.markup("<div>");
      root(root);
      pen.markup("</div>");
    }
  }

  private void root(Tree.Root root) {
    Node node = root.value();
    String path = PathFormatter.write(root.route(), tree, look);
    StyledWriter.Mark start = pen.mark();
    pen.column = 0;
    if (mayBeLine(node)) {
      phrases.rootLabel(root);
      pen.markup("<span");
      identify(node);
      writeStep(path);
      titles.write(path, node);
      pen.markup(">");
      if (line(node)) {
        pen.markup("</span>");
        return;
      }
      pen.rewind(start);
    }
    openFold(node, path, path, 0, false);
    phrases.rootLabel(root);
    fold(node, path, 0, false);
  }

  /**
   * Writes a value that need not fold. False if it must, and then what was written is to be taken
   * back.
   */
  private boolean line(Node node) {
    if (node instanceof Node.Branch branch && folds(branch)) {
      if (pathSyntax == null) {
        return phrases.fits(branch, width, true);
      }
      StyledWriter.Mark start = pen.mark();
      if (!phrases.fits(branch, width, true)) {
        return false;
      }
      pen.rewind(start);
      lineWithSteps(branch);
      return true;
    }
    if (!phrases.takesLines(node)) {
      phrases.line(node);
    } else if (node instanceof Node.Text text) {
      phrases.block(text);
    } else {
      return false;
    }
    return true;
  }

  /** Writes a branch on one line with an element around each child, which the script can select. */
  private void lineWithSteps(Node.Branch branch) {
    if (branch.count() == 0 || NodeFormatter.isCollapsed(branch)) {
      phrases.line(branch);
      return;
    }
    phrases.open(branch);
    for (int i = 0; i < branch.count(); i++) {
      pen.ascii(i == 0 ? look.space : look.separatorSpace);
      pen.markup("<span");
      writeStep(stepTo(branch, i));
      pen.markup(">");
      if (branch.label(i) instanceof Label.Name name) {
        phrases.field(name);
      } else if (branch.label(i) instanceof Label.Key key) {
        phrases.keyFits(key.key(), Integer.MAX_VALUE);
        phrases.arrow();
      }
      if (branch.value(i) instanceof Node.Branch inner) {
        lineWithSteps(inner);
      } else {
        phrases.runItem(branch, branch.value(i));
      }
      pen.markup("</span>");
      phrases.separatorAfter(i == branch.count() - 1);
    }
    pen.ascii(look.space);
    phrases.close(branch);
  }

  private @Nullable String stepTo(Node.Branch parent, int index) {
    return pathSyntax == null ? null : pathSyntax.step(parent, index);
  }

  /** Writes the last step of a value's path for the script, where "?" means that it has no path. */
  private void writeStep(@Nullable String step) {
    if (pathSyntax != null) {
      pen.attribute(" data-step=\"", step == null ? "?" : step);
    }
  }

  /** There is nothing to unfold in an empty branch, or in a wrapper around a plain value. */
  private boolean folds(Node.Branch branch) {
    if (branch.count() != 1 || branch.label(0) != Label.Blank.NONE) {
      return branch.count() > 0;
    }
    return branch.value(0) instanceof Node.Branch || phrases.takesLines(branch.value(0));
  }

  private boolean mayBeLine(Node node) {
    return !(node instanceof Node.Branch branch)
        || !folds(branch)
        || (MinimumWidth.cellsLeftAfter(branch, width) >= 0 && !holdsTarget(branch));
  }

  /** What a link leads to needs an element of its own. */
  private static boolean holdsTarget(Node.Branch branch) {
    for (int i = 0; i < branch.count(); i++) {
      if (isOrHoldsTarget(branch.inner(i))
          || (branch.label(i) instanceof Label.Key key && isOrHoldsTarget(key.key()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOrHoldsTarget(@Nullable Node node) {
    return node instanceof Node.Branch branch && (branch.references() > 1 || holdsTarget(branch));
  }

  /** Everything up to the label. */
  private void openFold(
      Node node, String path, @Nullable String step, int depth, boolean separated) {
    pen.markup(depth < openDepth ? "<details open=\"\"" : "<details");
    identify(node);
    writeStep(step);
    pen.markup("><summary");
    titles.write(path, node);
    pen.markup(" data-preview='");
    previews = previews == null ? new FoldedPreview(tree, look) : previews;
    pen.inSingleQuotes(
        node instanceof Node.Branch branch
            ? previews.of(RepeatedItems.collapse(branch, look))
            : " ... ]");
    pen.inSingleQuotes(separated ? look.separator : "");
    pen.markup("'>");
  }

  /** Everything after the label. */
  private void fold(Node node, String path, int depth, boolean separated) {
    if (node instanceof Node.Branch whole) {
      Node.Branch branch = RepeatedItems.collapse(whole, look);
      phrases.open(branch);
      pen.markup("</summary><ul>");
      if (phrases.isRun(branch)) {
        run(branch);
      } else {
        for (int i = 0; i < branch.count(); i++) {
          child(branch, i, path, depth + 1);
        }
      }
      pen.markup("</ul>");
      phrases.close(branch);
    } else {
      HexDump rows = new HexDump(phrases, (Node.Bytes) node);
      rows.open();
      pen.markup("</summary><div class=\"vd-hex\"><div>");
      rows.rows(Integer.MAX_VALUE, () -> pen.markup("</div><div>"));
      pen.markup("</div></div>");
      pen.sign(']');
    }
    if (separated) {
      phrases.separatorAfter(false);
    }
    pen.markup("</details>");
  }

  private void run(Node.Branch run) {
    pen.markup("<li>");
    for (int i = 0; i < run.count(); i++) {
      if (pathSyntax == null) {
        phrases.runItem(run, run.value(i));
      } else {
        pen.markup("<span");
        writeStep(stepTo(run, i));
        pen.markup(">");
        phrases.runItem(run, run.value(i));
        pen.markup("</span>");
      }
      phrases.separatorAfter(i == run.count() - 1);
      pen.markup(i < run.count() - 1 ? " " : "");
    }
    pen.markup("</li>");
  }

  private void child(Node.Branch parent, int index, String parentPath, int depth) {
    Node node = parent.value(index);
    boolean separated = index < parent.count() - 1 || look.endSeparator;
    pen.column = 0;
    Node.Branch key =
        parent.label(index) instanceof Label.Key label && label.key() instanceof Node.Branch branch
            ? branch
            : null;
    if (key != null) {
      // An object for a key has a row of its own, above its value's.
      String path = titles.pathTo(parentPath, parent, index, true);
      StyledWriter.Mark start = pen.mark();
      pen.markup("<li");
      identify(key);
      writeStep(null);
      titles.write(path, key);
      pen.markup(">");
      if (!mayBeLine(key) || !line(key)) {
        pen.rewind(start);
        pen.markup("<li>");
        openFold(key, path, null, openDepth, false);
        fold(key, path, openDepth, false);
      }
      pen.markup("</li>");
      pen.column = 0;
    }
    StyledWriter.Mark start = pen.mark();
    if (mayBeLine(node)) {
      pen.markup("<li");
      identify(node);
      writeStep(stepTo(parent, index));
      if (hasTitle(node, depth)) {
        titles.write(parentPath, parent, index);
      }
      pen.markup(">");
      label(parent, index);
      if (phrases.plainString(parent, index) || line(node)) {
        phrases.separatorAfter(!separated);
        pen.markup("</li>");
        return;
      }
      pen.rewind(start);
    }
    String path = titles.pathTo(parentPath, parent, index, false);
    pen.markup("<li>");
    openFold(node, path, stepTo(parent, index), depth, separated);
    label(parent, index);
    fold(node, path, depth, separated);
    pen.markup("</li>");
  }

  /**
   * In a large dump most rows are plain values in a shut fold, whose titles would be a fifth of it.
   */
  private boolean hasTitle(Node row, int depth) {
    if (depth <= openDepth || tree.branches().size() <= MOST_FULLY_TITLED) {
      return true;
    }
    return row instanceof Node.Branch branch
        ? branch.kind() == Node.Branch.Kind.OBJECT || branch.references() > 1
        : !row.type().isNone();
  }

  private void label(Node.Branch parent, int index) {
    Label label = parent.label(index);
    if (label instanceof Label.Name name) {
      phrases.field(name);
    } else if (label instanceof Label.Key key) {
      if (!(key.key() instanceof Node.Branch)) {
        phrases.keyFits(key.key(), Integer.MAX_VALUE);
      }
      phrases.arrow();
    } else if (label == Label.Blank.ITEM) {
      phrases.index(parent.position(index));
    }
  }

  private void identify(Node node) {
    if (node instanceof Node.Branch branch && branch.references() > 1) {
      pen.markup(" id=\"");
      pen.id(branch.id());
      pen.markup("\"");
    }
  }
}
