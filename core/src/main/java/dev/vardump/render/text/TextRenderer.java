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
import dev.vardump.tree.FieldLinePrefix;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.type.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a tree as text. A branch that fits stays on one line, and any other has a line for each
 * child.
 */
public final class TextRenderer {
  /** One very long key should not push every value of its map to the right. */
  private static final int MAX_ALIGNED_LABEL = 40;

  private static final int FEW_CHILDREN = 3;
  private static final int CHARS_PER_BRANCH = 80;
  private static final int MAX_INITIAL_CAPACITY = 1 << 20;

  private final Layout layout;
  private final TextWriter out;
  private final NodeFormatter formatter;

  private TextRenderer(Tree tree, Settings settings, @Nullable AnsiPalette palette) {
    layout = Layout.of(settings);
    int capacity =
        Math.min(
            MAX_INITIAL_CAPACITY,
            CHARS_PER_BRANCH * (Math.min(tree.branches().size(), MAX_INITIAL_CAPACITY) + 2));
    out = new TextWriter(capacity, layout.indent, layout.indentCells, palette);
    formatter = new NodeFormatter(tree, layout, out);
  }

  /** Writes each root on a line of its own, followed by the limits that truncated the dump. */
  public static String render(Tree tree, Settings settings, @Nullable AnsiPalette palette) {
    TextRenderer renderer = new TextRenderer(tree, settings, palette);
    renderer.roots(tree.roots());
    return renderer.finish(tree);
  }

  /** Writes the roots indented under the titles of their sections. */
  public static String render(
      Tree tree, List<Section> sections, Settings settings, @Nullable AnsiPalette palette) {
    TextRenderer renderer = new TextRenderer(tree, settings, palette);
    for (Section section : sections) {
      renderer.section(section);
    }
    return renderer.finish(tree);
  }

  private String finish(Tree tree) {
    if (!tree.limitsReached().isEmpty()) {
      nextLine(false);
      out.ascii(Style.COMMENT, Layout.truncationNote(tree));
    }
    return out.finish();
  }

  /** Writes one value of a tree, with no label and no line about limits. */
  public static String value(Tree tree, Node node, Settings settings) {
    TextRenderer renderer = new TextRenderer(tree, settings, null);
    renderer.value(node, 0);
    return renderer.out.finish();
  }

  /** Returns a name or message with its control and invisible characters escaped. */
  public static String visible(String text) {
    return Ascii.isPlain(text) ? text : PathFormatter.visible(text, new Layout(Settings.DEFAULTS));
  }

  private void section(Section section) {
    if (section.title() != null) {
      nextLine(false);
      layout.escapes.name(out, Style.KEYWORD, section.title());
      out.level++;
    }
    roots(section.roots());
    out.level = 0;
  }

  private void roots(List<Tree.Root> roots) {
    for (int i = 0; i < roots.size(); i++) {
      nextLine(i > 0);
      formatter.rootLabel(roots.get(i));
      value(roots.get(i).value(), 0);
    }
  }

  private void nextLine(boolean separated) {
    if (out.isEmpty()) {
      return;
    }
    if (!layout.oneLine) {
      out.newline();
    } else {
      out.put(Style.PLAIN, separated ? layout.separator + layout.separatorSpace : " ");
    }
  }

  /** Writes a value that has this many cells after it on its last line. */
  private void value(Node node, int trailing) {
    if (node instanceof Node.Scalar || (node instanceof Node.Text text && text.plain())) {
      formatter.leaf(node);
    } else {
      valueThatMayWrap(node, trailing);
    }
  }

  private void valueThatMayWrap(Node node, int trailing) {
    if (layout.oneLine) {
      formatter.line(node);
    } else if (node instanceof Node.Branch branch) {
      if (branch.count() == 0 || NodeFormatter.isCollapsed(branch)) {
        formatter.line(branch);
      } else if (isCertainlyTooWide(branch, trailing) || !tryLine(branch, trailing)) {
        overSeveralLines(RepeatedItems.collapse(branch, layout));
      }
    } else if (node instanceof Node.Bytes bytes
        && HexDump.isHex(layout)
        && bytes.window().size() > 0) {
      if (!tryLine(bytes, trailing)) {
        hexDump(bytes);
      }
    } else if (node instanceof Node.Text text && formatter.takesLines(text)) {
      out.level++;
      formatter.block(text);
      out.level--;
    } else {
      formatter.leaf(node);
    }
  }

  private boolean tryLine(Node node, int trailing) {
    StyledWriter.Mark mark = out.mark();
    if (formatter.fits(node, layout.width - trailing, true)) {
      return true;
    }
    out.rewind(mark);
    return false;
  }

  private boolean isCertainlyTooWide(Node.Branch branch, int trailing) {
    // A branch with few children usually fits, and then measuring it first costs more than trying
    // it.
    return branch.count() > FEW_CHILDREN
        && layout.width < Integer.MAX_VALUE
        && MinimumWidth.cellsLeftAfter(branch, layout.width - trailing - out.column) < 0;
  }

  private void hexDump(Node.Bytes bytes) {
    HexDump rows = new HexDump(formatter, bytes);
    rows.open();
    out.level++;
    StyledWriter.Mark mark = out.mark();
    out.newline();
    int cells = layout.width - out.column;
    out.rewind(mark);
    rows.rows(cells, out::newline);
    out.level--;
    out.newline();
    out.ascii("]");
  }

  private void overSeveralLines(Node.Branch branch) {
    formatter.open(branch);
    out.level++;
    if (formatter.isRun(branch)) {
      fill(branch);
    } else {
      childPerLine(branch);
    }
    out.level--;
    out.newline();
    formatter.close(branch);
  }

  private void fill(Node.Branch run) {
    for (int i = 0; i < run.count(); i++) {
      StyledWriter.Mark mark = out.mark();
      if (i > 0) {
        out.sign(' ');
        runItem(run, i);
      }
      if (i == 0 || out.column > layout.width) {
        out.rewind(mark);
        out.newline();
        runItem(run, i);
      }
    }
  }

  private void runItem(Node.Branch run, int index) {
    formatter.runItem(run, run.value(index));
    formatter.separatorAfter(index == run.count() - 1);
  }

  private void childPerLine(Node.Branch branch) {
    int aligned = layout.align ? widestLabel(branch.children()) : 0;
    boolean usual = layout.hasDefaultPunctuation && aligned == 0 && out.takesFieldLines();
    int count = branch.count();
    for (int i = 0; i < count; i++) {
      FieldLinePrefix spelled =
          usual && branch.label(i) instanceof Label.Name name ? name.linePrefix() : null;
      if (spelled != null) {
        out.fieldLine(i > 0, spelled);
      } else {
        startLine(branch, i, aligned);
      }
      if (!formatter.plainString(branch, i)) {
        value(branch.value(i), i == count - 1 && !layout.endSeparator ? 0 : layout.separatorCells);
      }
    }
    formatter.separatorAfter(true);
  }

  private void startLine(Node.Branch branch, int index, int aligned) {
    if (index > 0) {
      formatter.separatorAfter(false);
    }
    out.newline();
    label(branch, index, aligned);
  }

  private void label(Node.Branch branch, int index, int aligned) {
    int end = out.column + aligned;
    Label label = branch.label(index);
    if (label instanceof Label.Name name) {
      formatter.field(name);
      padTo(end);
    } else if (label instanceof Label.Key key) {
      if (key.key() instanceof Node.Branch) {
        value(key.key(), layout.hashSeparatorCells + headWidth(branch.value(index)));
      } else {
        formatter.keyFits(key.key(), layout.width);
      }
      padTo(end - layout.hashSeparatorCells);
      formatter.arrow();
    } else if (label == Label.Blank.ITEM) {
      formatter.index(branch.position(index));
    }
  }

  /**
   * Returns the fewest cells that a value and its separator need on the line where the value
   * starts.
   */
  private int headWidth(Node node) {
    StyledWriter.Mark mark = out.mark();
    if (node instanceof Node.Branch branch && !branch.children().isEmpty()) {
      formatter.open(branch);
    } else {
      formatter.line(node);
    }
    int cells = out.column - mark.column() + layout.separatorCells;
    out.rewind(mark);
    return Math.min(cells, layout.width);
  }

  private void padTo(int column) {
    if (out.column < column) {
      out.ascii(" ".repeat(column - out.column));
    }
  }

  private int widestLabel(List<Child> children) {
    int widest = 0;
    StyledWriter.Mark mark = out.mark();
    for (Child child : children) {
      boolean measured = false;
      if (child.label() instanceof Label.Name name) {
        formatter.field(name);
        measured = true;
      } else if (child.label() instanceof Label.Key key) {
        measured = formatter.keyFits(key.key(), mark.column() + MAX_ALIGNED_LABEL);
        formatter.arrow();
      }
      int cells = out.column - mark.column();
      widest = measured && cells <= MAX_ALIGNED_LABEL ? Math.max(widest, cells) : widest;
      out.rewind(mark);
    }
    return widest;
  }
}
