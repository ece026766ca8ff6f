package dev.vardump.render.text;

import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.render.AnsiPalette;
import dev.vardump.render.HexDump;
import dev.vardump.render.Layout;
import dev.vardump.render.MinimumWidth;
import dev.vardump.render.NodeFormatter;
import dev.vardump.render.PathFormatter;
import dev.vardump.render.RepeatedItems;
import dev.vardump.render.Section;
import dev.vardump.render.StyledWriter;
import dev.vardump.render.TextWriter;
import dev.vardump.tree.Child;
import dev.vardump.tree.EncodedFieldName;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a tree out as text: what fits stays on one line, and what does not has a child a line. */
public final class TextRenderer {
  /** One very long key should not push every value of its map to the right. */
  private static final int WIDEST_ALIGNED = 40;

  private static final int FEW_CHILDREN = 3;
  private static final int CHARS_PER_BRANCH = 80;
  private static final int LARGEST_BUFFER = 1 << 20;

  private final Layout look;
  private final TextWriter pen;
  private final NodeFormatter phrases;

  private TextRenderer(Tree tree, Settings settings, @Nullable AnsiPalette palette) {
    look = Layout.of(settings);
    int capacity =
        Math.min(
            LARGEST_BUFFER,
            CHARS_PER_BRANCH * (Math.min(tree.branches().size(), LARGEST_BUFFER) + 2));
    pen = new TextWriter(capacity, look.indent, look.indentCells, palette);
    phrases = new NodeFormatter(tree, look, pen);
  }

  /** Every root on a line of its own, and then the limits that made cuts. */
  public static String render(Tree tree, Settings settings, @Nullable AnsiPalette palette) {
    TextRenderer renderer = new TextRenderer(tree, settings, palette);
    renderer.roots(tree.roots());
    return renderer.finish(tree);
  }

  /** As the other form, with the roots indented under their sections' titles. */
  public static String render(
      Tree tree, List<Section> sections, Settings settings, @Nullable AnsiPalette palette) {
    TextRenderer renderer = new TextRenderer(tree, settings, palette);
    for (Section section : sections) {
      renderer.section(section);
    }
    return renderer.finish(tree);
  }

  private String finish(Tree tree) {
    if (!tree.cuts().isEmpty()) {
      nextLine(false);
      pen.ascii(Style.COMMENT, Layout.closingLine(tree));
    }
    return pen.finish();
  }

  /** One value of a tree, with no label and no closing line. */
  public static String value(Tree tree, Node node, Settings settings) {
    TextRenderer renderer = new TextRenderer(tree, settings, null);
    renderer.value(node, 0);
    return renderer.pen.finish();
  }

  /** A name or message with its control and invisible characters escaped. */
  public static String visible(String text) {
    return Ascii.isPlain(text) ? text : PathFormatter.visible(text, new Layout(Settings.DEFAULTS));
  }

  private void section(Section section) {
    if (section.title() != null) {
      nextLine(false);
      look.escapes.name(pen, Style.KEYWORD, section.title());
      pen.level++;
    }
    roots(section.roots());
    pen.level = 0;
  }

  private void roots(List<Tree.Root> roots) {
    for (int i = 0; i < roots.size(); i++) {
      nextLine(i > 0);
      phrases.rootLabel(roots.get(i));
      value(roots.get(i).value(), 0);
    }
  }

  private void nextLine(boolean separated) {
    if (pen.isEmpty()) {
      return;
    }
    if (!look.oneLine) {
      pen.newline();
    } else {
      pen.put(Style.PLAIN, separated ? look.separator + look.separatorSpace : " ");
    }
  }

  /** Writes a value that has this many cells after it on its last line. */
  private void value(Node node, int trailing) {
    if (node instanceof Node.Scalar || (node instanceof Node.Text text && text.plain())) {
      phrases.leaf(node);
    } else {
      mayBreak(node, trailing);
    }
  }

  private void mayBreak(Node node, int trailing) {
    if (look.oneLine) {
      phrases.line(node);
    } else if (node instanceof Node.Branch branch) {
      if (branch.count() == 0 || NodeFormatter.isCollapsed(branch)) {
        phrases.line(branch);
      } else if (isPlainlyTooWide(branch, trailing) || !tryLine(branch, trailing)) {
        broken(RepeatedItems.collapse(branch, look));
      }
    } else if (node instanceof Node.Bytes bytes
        && HexDump.isHex(look)
        && bytes.window().size() > 0) {
      if (!tryLine(bytes, trailing)) {
        hexDump(bytes);
      }
    } else if (node instanceof Node.Text text && phrases.takesLines(text)) {
      pen.level++;
      phrases.block(text);
      pen.level--;
    } else {
      phrases.leaf(node);
    }
  }

  private boolean tryLine(Node node, int trailing) {
    StyledWriter.Mark mark = pen.mark();
    if (phrases.fits(node, look.width - trailing, true)) {
      return true;
    }
    pen.rewind(mark);
    return false;
  }

  private boolean isPlainlyTooWide(Node.Branch branch, int trailing) {
    // A branch of few children mostly fits, and then counting first is the dearer way to learn it.
    return branch.count() > FEW_CHILDREN
        && look.width < Integer.MAX_VALUE
        && MinimumWidth.cellsLeftAfter(branch, look.width - trailing - pen.column) < 0;
  }

  private void hexDump(Node.Bytes bytes) {
    HexDump rows = new HexDump(phrases, bytes);
    rows.open();
    pen.level++;
    StyledWriter.Mark mark = pen.mark();
    pen.newline();
    int cells = look.width - pen.column;
    pen.rewind(mark);
    rows.rows(cells, pen::newline);
    pen.level--;
    pen.newline();
    pen.ascii("]");
  }

  private void broken(Node.Branch branch) {
    phrases.open(branch);
    pen.level++;
    if (phrases.isRun(branch)) {
      fill(branch);
    } else {
      childPerLine(branch);
    }
    pen.level--;
    pen.newline();
    phrases.close(branch);
  }

  private void fill(Node.Branch run) {
    for (int i = 0; i < run.count(); i++) {
      StyledWriter.Mark mark = pen.mark();
      if (i > 0) {
        pen.sign(' ');
        runItem(run, i);
      }
      if (i == 0 || pen.column > look.width) {
        pen.rewind(mark);
        pen.newline();
        runItem(run, i);
      }
    }
  }

  private void runItem(Node.Branch run, int index) {
    phrases.runItem(run, run.value(index));
    phrases.separatorAfter(index == run.count() - 1);
  }

  private void childPerLine(Node.Branch branch) {
    int aligned = look.align ? widestLabel(branch.children()) : 0;
    boolean usual = look.usual && aligned == 0 && pen.takesFieldLines();
    int count = branch.count();
    for (int i = 0; i < count; i++) {
      EncodedFieldName spelled =
          usual && branch.label(i) instanceof Label.Name name ? name.spelled() : null;
      if (spelled != null) {
        pen.fieldLine(i > 0, spelled);
      } else {
        startLine(branch, i, aligned);
      }
      if (!phrases.plainString(branch, i)) {
        value(branch.value(i), i == count - 1 && !look.endSeparator ? 0 : look.separatorCells);
      }
    }
    phrases.separatorAfter(true);
  }

  private void startLine(Node.Branch branch, int index, int aligned) {
    if (index > 0) {
      phrases.separatorAfter(false);
    }
    pen.newline();
    label(branch, index, aligned);
  }

  private void label(Node.Branch branch, int index, int aligned) {
    int end = pen.column + aligned;
    Label label = branch.label(index);
    if (label instanceof Label.Name name) {
      phrases.field(name);
      padTo(end);
    } else if (label instanceof Label.Key key) {
      if (key.key() instanceof Node.Branch) {
        value(key.key(), look.hashSeparatorCells + headWidth(branch.value(index)));
      } else {
        phrases.keyFits(key.key(), look.width);
      }
      padTo(end - look.hashSeparatorCells);
      phrases.arrow();
    } else if (label == Label.Blank.ITEM) {
      phrases.index(branch.position(index));
    }
  }

  /** The least that a value needs on the line where it starts, with a separator after it. */
  private int headWidth(Node node) {
    StyledWriter.Mark mark = pen.mark();
    if (node instanceof Node.Branch branch && !branch.children().isEmpty()) {
      phrases.open(branch);
    } else {
      phrases.line(node);
    }
    int cells = pen.column - mark.column() + look.separatorCells;
    pen.rewind(mark);
    return Math.min(cells, look.width);
  }

  private void padTo(int column) {
    if (pen.column < column) {
      pen.ascii(" ".repeat(column - pen.column));
    }
  }

  private int widestLabel(List<Child> children) {
    int widest = 0;
    StyledWriter.Mark mark = pen.mark();
    for (Child child : children) {
      boolean measured = false;
      if (child.label() instanceof Label.Name name) {
        phrases.field(name);
        measured = true;
      } else if (child.label() instanceof Label.Key key) {
        measured = phrases.keyFits(key.key(), mark.column() + WIDEST_ALIGNED);
        phrases.arrow();
      }
      int cells = pen.column - mark.column();
      widest = measured && cells <= WIDEST_ALIGNED ? Math.max(widest, cells) : widest;
      pen.rewind(mark);
    }
    return widest;
  }
}
