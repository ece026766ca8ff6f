package dev.vardump.render;

import dev.vardump.option.table.Style;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.Tree;
import dev.vardump.type.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * Formats the parts of a dump that text and HTML share: leaves, labels, the start of a branch, and
 * whole values on one line.
 */
public final class NodeFormatter {
  private static final int SHORT_TEXT = 16;

  final Tree tree;
  final Layout layout;
  final StyledWriter writer;
  final StringFormatter strings;
  private final Escapes escapes;
  private final boolean qualifies;

  public NodeFormatter(Tree tree, Layout layout, StyledWriter writer) {
    this.tree = tree;
    this.layout = layout;
    this.writer = writer;
    this.escapes = layout.escapes;
    this.qualifies = !tree.ambiguous().isEmpty();
    this.strings = new StringFormatter(layout, writer);
  }

  /** Writes a whole value on one line, however long it is. */
  public void line(Node node) {
    fits(node, Integer.MAX_VALUE, false);
  }

  /**
   * Writes a value on one line. Returns false as soon as the line passes {@code lastColumn} or, if
   * {@code blocksBreak} is set, reaches a text block or a hex dump.
   */
  public boolean fits(Node node, int lastColumn, boolean blocksBreak) {
    if (node instanceof Node.Branch branch) {
      return branchFits(RepeatedItems.collapse(branch, layout), lastColumn, blocksBreak);
    }
    if ((blocksBreak && takesLines(node)) || isFarTooLong(node, lastColumn)) {
      return false;
    }
    leaf(node);
    return writer.column <= lastColumn;
  }

  private boolean branchFits(Node.Branch branch, int lastColumn, boolean blocksBreak) {
    open(branch);
    int count = branch.count();
    boolean padded = count > 0 && !isCollapsed(branch);
    for (int i = 0; i < count; i++) {
      if (i > 0 && layout.hasDefaultPunctuation) {
        writer.signs(',', ' ');
      } else if (i > 0) {
        separatorAfter(false);
        space(layout.separatorSpace);
      } else if (padded) {
        space(layout.space);
      }
      Label label = branch.label(i);
      if (label instanceof Label.Name name) {
        field(name);
      } else if (label instanceof Label.Key key) {
        if (!keyFits(key.key(), lastColumn)) {
          return false;
        }
        arrow();
      }
      if (!(plainString(branch, i) || childFits(branch, branch.value(i), lastColumn, blocksBreak))
          || writer.column > lastColumn) {
        return false;
      }
    }
    if (padded && layout.hasDefaultPunctuation) {
      writer.signs(' ', branch.kind().hasItems() ? ']' : '}');
      return writer.column <= lastColumn;
    } else if (padded) {
      separatorAfter(true);
      space(layout.space);
    }
    close(branch);
    return writer.column <= lastColumn;
  }

  private boolean childFits(Node.Branch parent, Node child, int lastColumn, boolean blocksBreak) {
    return bareNumber(parent, child) || fits(child, lastColumn, blocksBreak);
  }

  public void arrow() {
    writer.put(Style.PLAIN, layout.hashSeparator, layout.hashSeparatorCells);
  }

  /**
   * Detects a text that cannot fit, before it is escaped. A cell rarely holds more than four
   * characters.
   */
  private static boolean isFarTooLong(Node node, int lastColumn) {
    return node instanceof Node.Text text && text.head().length() / 4 > lastColumn;
  }

  /** Whether a leaf is a text block or a hex dump of several rows. */
  public boolean takesLines(Node node) {
    return node instanceof Node.Text text
        ? strings.isBlock(text)
        : node instanceof Node.Bytes bytes && HexDump.takesLines(bytes, layout);
  }

  public static boolean isCollapsed(Node.Branch branch) {
    return branch.count() == 1
        && branch.label(0) == Label.Blank.NONE
        && branch.plainString(0) == null
        && branch.value(0) instanceof Node.Gap gap
        && gap.unit() == Node.Gap.Unit.INSIDE;
  }

  /** Whether the children are all short scalars, which are written several to a line. */
  public boolean isRun(Node.Branch branch) {
    if (!branch.kind().hasItems()) {
      return false;
    }
    for (int i = 0; i < branch.count(); i++) {
      Node node = branch.value(i) instanceof Node.Repeat repeat ? repeat.item() : branch.value(i);
      boolean isShort =
          node instanceof Node.Text text
              ? text.type().isNone() && text.window().size() <= SHORT_TEXT && !strings.isBlock(text)
              : node instanceof Node.Scalar
                  || node instanceof Node.Constant
                  || node instanceof Node.Gap;
      if (!isShort || branch.label(i) instanceof Label.Name || node.metadata().comment() != null) {
        return false;
      }
    }
    return true;
  }

  public void runItem(Node.Branch run, Node item) {
    if (!bareNumber(run, item)) {
      leaf(item);
    }
  }

  /**
   * Writes an item of a {@code short[]} or {@code byte[]} without a cast, since the array's type
   * already says it. Returns false for any other item.
   */
  private boolean bareNumber(Node.Branch parent, Node node) {
    if (node instanceof Node.Repeat repeat && bareNumber(parent, repeat.item())) {
      repeatCount(repeat.count());
      return true;
    }
    if (parent.kind() == Node.Branch.Kind.ARRAY
        && node instanceof Node.Scalar scalar
        && (scalar.boxed() instanceof Short || scalar.boxed() instanceof Byte)
        && (parent.type().simple().equals("short[]") || parent.type().simple().equals("byte[]"))) {
      writer.number(Style.NUMBER, ((Number) scalar.boxed()).longValue());
      return true;
    }
    return false;
  }

  public void separatorAfter(boolean last) {
    if (last && !layout.endSeparator) {
      return;
    }
    if (layout.hasDefaultPunctuation) {
      writer.sign(',');
    } else {
      writer.put(Style.PLAIN, layout.separator, layout.separatorCells);
    }
  }

  private void space(String oneOrNone) {
    if (!oneOrNone.isEmpty()) {
      writer.sign(' ');
    }
  }

  /** Writes the start of a branch, up to and including its opening bracket. */
  public void open(Node.Branch branch) {
    TypeName type = branch.type();
    if (layout.hasDefaultPunctuation
        && !qualifies
        && type.plain()
        && !type.isNone()
        && branch.kind() != Node.Branch.Kind.ARRAY
        && branch.metadata().comment() == null) {
      writer.opening(type.simple(), branch.size(), branch.kind().hasItems() ? '[' : '{');
    } else {
      generalOpen(branch);
    }
  }

  private void generalOpen(Node.Branch branch) {
    head(branch.type(), branch.size(), branch.metadata());
    if (layout.showReferences && branch.references() > 1) {
      remark("refcount " + branch.references());
      space(layout.space);
    }
    writer.sign(branch.kind().hasItems() ? '[' : '{');
  }

  public void close(Node.Branch branch) {
    writer.sign(branch.kind().hasItems() ? ']' : '}');
  }

  /** Writes the type, the size unless it is negative, and the comment, each followed by a space. */
  void head(TypeName type, int size, NodeMetadata notes) {
    if (!type.isNone()) {
      if (size < 0) {
        typeName(type);
      } else {
        sizedName(type, size);
      }
      space(layout.space);
    }
    if (notes.comment() != null) {
      remark(notes.comment());
      space(layout.space);
    }
  }

  /** Writes a name such as {@code List(3)}, or {@code int[3][]} for an array. */
  private void sizedName(TypeName type, int size) {
    String name = nameOf(type);
    int brackets = name.endsWith("]") ? name.indexOf('[') : -1;
    if (brackets < 0) {
      typeName(type);
      writer.sign(Style.TYPE, '(');
      writer.number(Style.TYPE, size);
      writer.sign(Style.TYPE, ')');
    } else {
      name(Style.TYPE, name.substring(0, brackets + 1), type.plain());
      writer.number(Style.TYPE, size);
      if (brackets == name.length() - 2) {
        writer.sign(Style.TYPE, ']');
      } else {
        name(Style.TYPE, name.substring(brackets + 1), type.plain());
      }
    }
  }

  private void typeName(TypeName type) {
    name(Style.TYPE, nameOf(type), type.plain());
  }

  private void name(Style style, String name, boolean plain) {
    if (plain) {
      writer.ascii(style, name);
    } else {
      escapes.name(writer, style, name);
    }
  }

  private String nameOf(TypeName type) {
    return qualifies && tree.ambiguous().contains(type.simple()) ? type.qualified() : type.simple();
  }

  private void remark(String comment) {
    writer.ascii(Style.COMMENT, "/* ");
    escapes.name(writer, Style.COMMENT, comment);
    writer.ascii(Style.COMMENT, " */");
  }

  public void rootLabel(Tree.Root root) {
    if (root.label() != null) {
      escapes.name(writer, Style.FIELD, root.label());
      writer.ascii(layout.space.isEmpty() ? "=" : " = ");
    }
  }

  /**
   * A fast path for plain strings, which are about half of all values. Returns false, having
   * written nothing, for any other child.
   */
  public boolean plainString(Node.Branch parent, int index) {
    String plain = layout.hasDefaultPunctuation ? parent.plainString(index) : null;
    if (plain != null) {
      writer.quoted(plain);
    }
    return plain != null;
  }

  public void field(Label.Name field) {
    if (layout.hasDefaultPunctuation && field.plain() && !field.isStatic()) {
      writer.field(field.name(), field.linePrefix());
    } else {
      generalField(field);
    }
  }

  private void generalField(Label.Name field) {
    if (field.isStatic()) {
      writer.ascii(Style.KEYWORD, "static ");
    }
    if (field.isFinal() && layout.showFinal) {
      writer.ascii(Style.KEYWORD, "final ");
    }
    name(Style.FIELD, field.name(), field.plain());
    writer.sign(':');
    space(layout.space);
  }

  public void index(int position) {
    if (layout.index) {
      writer.index(position);
    }
  }

  /** Like {@link #fits}, except that a key that is a leaf always stays on its line. */
  public boolean keyFits(Node key, int lastColumn) {
    if (key instanceof Node.Branch) {
      return fits(key, lastColumn, false);
    }
    if (key instanceof Node.Text text && strings.isBareKey(text)) {
      strings.unquoted(text, Style.FIELD);
    } else {
      leaf(key);
    }
    return true;
  }

  /** Writes a node that is not a branch, on one line. */
  public void leaf(Node node) {
    if (node instanceof Node.Text text) {
      typeBefore(text.type());
      strings.inline(text);
      commentAfter(text.metadata());
    } else if (node instanceof Node.Scalar scalar) {
      typeBefore(scalar.type());
      scalar(scalar.boxed());
      commentAfter(scalar.metadata());
    } else {
      otherLeaf(node);
    }
  }

  private void otherLeaf(Node node) {
    if (node instanceof Node.Constant constant) {
      typeName(constant.type());
      writer.sign('.');
      escapes.name(writer, Style.KEYWORD, constant.name());
    } else if (node instanceof Node.Ref ref) {
      writer.startLink(ref.target());
      writer.ascii(Style.REFERENCE, ref.cycle() ? "<cycle: " : "<same as ");
      writer.put(
          Style.REFERENCE, PathFormatter.write(tree.paths().get(ref.target()), tree, layout));
      writer.ascii(Style.REFERENCE, ">");
      writer.endLink();
    } else if (node instanceof Node.Marker marker) {
      marker(marker);
    } else if (node instanceof Node.Repeat repeat) {
      leaf(repeat.item());
      repeatCount(repeat.count());
    } else if (node instanceof Node.Gap gap) {
      escapes.name(writer, Style.COMMENT, layout.truncationMark(gap));
    } else if (node instanceof Node.Bytes bytes) {
      new HexDump(this, bytes).inline();
      return;
    }
    commentAfter(node.metadata());
  }

  /** Writes a text of several lines as a text block. */
  public void block(Node.Text text) {
    typeBefore(text.type());
    strings.block(text);
    commentAfter(text.metadata());
  }

  void repeatCount(int count) {
    space(layout.space);
    remark(count + " times");
  }

  private void commentAfter(NodeMetadata notes) {
    if (notes.comment() != null) {
      space(layout.space);
      remark(notes.comment());
    }
  }

  private void typeBefore(TypeName type) {
    if (type.isNone()) {
      return;
    }
    if (type.plain()) {
      writer.type(nameOf(type));
    } else {
      typeName(type);
      writer.sign(' ');
    }
  }

  private void scalar(@Nullable Object boxed) {
    if (boxed instanceof Integer number) {
      writer.number(Style.NUMBER, number);
    } else if (boxed instanceof Long number) {
      writer.number(Style.NUMBER, number);
      writer.sign(Style.NUMBER, 'L');
    } else if (boxed instanceof Character c) {
      writer.ascii(Style.STRING, "'");
      escapes.content(writer, Style.STRING, c.toString(), "'", true);
      writer.ascii(Style.STRING, "'");
    } else {
      writer.ascii(boxed instanceof Number ? Style.NUMBER : Style.KEYWORD, Literals.of(boxed));
    }
  }

  private void marker(Node.Marker marker) {
    if (marker.text().isEmpty()) {
      typeName(marker.type());
      return;
    }
    typeBefore(marker.type());
    Style style =
        marker.kind() == Node.Marker.Kind.REDACTED || marker.kind() == Node.Marker.Kind.THREW
            ? Style.WARNING
            : Style.COMMENT;
    writer.ascii(style, "<");
    escapes.name(writer, style, marker.text());
    writer.ascii(style, ">");
  }
}
