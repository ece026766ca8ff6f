package dev.vardump.tree;

import dev.vardump.type.TypeName;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One value in a tree. */
public sealed interface Node {
  /** The type that the value is shown under, if any. */
  default TypeName type() {
    return TypeName.NONE;
  }

  default NodeMetadata metadata() {
    return NodeMetadata.NONE;
  }

  /**
   * Returns the node for a child, which a {@link BranchBuilder} stores as a node or as a plain
   * string.
   */
  static Node of(Object child) {
    return child instanceof String text
        ? new Text(
            Text.Kind.QUOTED,
            TypeName.NONE,
            text,
            "",
            TruncationWindow.whole(text.length()),
            NodeMetadata.NONE,
            true)
        : (Node) child;
  }

  /**
   * Null or a primitive.
   *
   * @param type the wrapper or stand-in that it is shown under, if any
   */
  record Scalar(TypeName type, @Nullable Object boxed, NodeMetadata metadata) implements Node {}

  /** An enum constant. */
  record Constant(TypeName type, String name, NodeMetadata metadata) implements Node {}

  /**
   * A string, or a value that is written as text.
   *
   * @param head the first part that was kept
   * @param tail the part after a truncation in the middle
   * @param plain whether it is known to be whole and {@linkplain dev.vardump.type.Ascii plain}
   */
  record Text(
      Text.Kind kind,
      TypeName type,
      String head,
      String tail,
      TruncationWindow window,
      NodeMetadata metadata,
      boolean plain)
      implements Node {
    public Text(
        Text.Kind kind,
        TypeName type,
        String head,
        String tail,
        TruncationWindow window,
        NodeMetadata metadata) {
      this(kind, type, head, tail, window, metadata, false);
    }

    /** How the text is written. */
    public enum Kind {
      QUOTED,
      VALUE,
      NUMBER
    }

    /** Returns the same text truncated to at most this many characters. */
    public Text truncateTo(int length) {
      return head.length() + tail.length() <= length
          ? this
          : new Text(kind, type, start(head, length), "", window.truncateTo(length), metadata);
    }
  }

  /** Binary data. The head and tail that were kept hold one Latin-1 character for each byte. */
  record Bytes(
      TypeName type, String head, String tail, TruncationWindow window, NodeMetadata metadata)
      implements Node {
    public Bytes truncateTo(int length) {
      return head.length() + tail.length() <= length
          ? this
          : new Bytes(type, start(head, length), "", window.truncateTo(length), metadata);
    }
  }

  private static String start(String text, int length) {
    return text.substring(0, Math.min(text.length(), length));
  }

  /** A placeholder where there is no value to show, such as {@code <redacted>}. */
  record Marker(Marker.Kind kind, TypeName type, String text, NodeMetadata metadata)
      implements Node {
    /** Why there is no value. */
    public enum Kind {
      REDACTED,
      THREW,
      /** A state, such as "empty" or "pending". */
      NOTE,
      /** There is more inside, which was not read. The text may be empty. */
      OPAQUE
    }
  }

  /** A value with children. Only the {@link BranchBuilder} that creates it can change it. */
  final class Branch implements Node {
    /** The kind of object or container. */
    public enum Kind {
      OBJECT,
      ARRAY,
      LIST,
      SET,
      MAP,
      /**
       * Only in a diff: a value as it is shown, followed by the state that the view leaves out, if
       * any.
       */
      VIEWED;

      public boolean hasItems() {
        return this == ARRAY || this == LIST || this == SET;
      }
    }

    private final int id;
    private final Kind kind;
    private final TypeName type;
    private final int size;
    int references;
    NodeMetadata notes;

    /** Usually shared with all other branches of the same class, or with all lists. */
    Label[] labels = BranchBuilder.ITEMS;

    /**
     * Nodes, except that a whole, plain string is stored as it is, since half of all values are
     * such strings.
     */
    Object[] values = BranchBuilder.NO_VALUES;

    /** Null as long as each child's position is its index. */
    int @Nullable [] positions;

    int count;

    @Nullable Branch parent;

    Branch(int id, Kind kind, TypeName type, int size, int references, NodeMetadata notes) {
      this.id = id;
      this.kind = kind;
      this.type = type;
      this.size = size;
      this.references = references;
      this.notes = notes;
    }

    /** Creates a branch to show instead of a captured one. */
    public Branch(
        int id,
        Kind kind,
        TypeName type,
        int size,
        List<Child> children,
        int references,
        NodeMetadata notes) {
      this(id, kind, type, size, references, notes);
      count = children.size();
      labels = new Label[count];
      values = new Object[count];
      positions = new int[count];
      for (int i = 0; i < count; i++) {
        Child child = children.get(i);
        labels[i] = child.label();
        values[i] = child.value();
        positions[i] = child.position();
      }
    }

    public Branch withChildren(List<Child> others) {
      return new Branch(id, kind, type, size, others, references, notes);
    }

    /** Returns the index of this branch in {@link Tree#branches}. */
    public int id() {
      return id;
    }

    public Kind kind() {
      return kind;
    }

    @Override
    public TypeName type() {
      return type;
    }

    /** Returns the size that the container reported, or a negative number if it is unknown. */
    public int size() {
      return size;
    }

    /** Returns how many times capture reached the object. */
    public int references() {
      return references;
    }

    @Override
    public NodeMetadata metadata() {
      return notes;
    }

    /** Returns the number of children. */
    public int count() {
      return count;
    }

    public Label label(int index) {
      return labels[index];
    }

    public Node value(int index) {
      return of(values[index]);
    }

    /** Returns the child if it is a plain string, which avoids creating a node for it. */
    public @Nullable String plainString(int index) {
      return values[index] instanceof String text ? text : null;
    }

    /** Returns the child if it is a branch. */
    public @Nullable Branch inner(int index) {
      return values[index] instanceof Branch branch ? branch : null;
    }

    public int position(int index) {
      return positions == null ? index : positions[index];
    }

    public Child child(int index) {
      return new Child(label(index), position(index), value(index));
    }

    public List<Child> children() {
      return new AbstractList<>() {
        @Override
        public Child get(int index) {
          return child(Objects.checkIndex(index, count));
        }

        @Override
        public int size() {
          return count;
        }
      };
    }
  }

  /** A reference to a branch that is expanded elsewhere. In a cycle, that branch is an ancestor. */
  record Ref(int target, boolean cycle) implements Node {}

  /** A run of equal items. Only renderers create these, so a captured tree has none. */
  record Repeat(Node item, int count) implements Node {}

  /** Children that were left out; a negative count means that it is unknown. */
  record Gap(Unit unit, int count) implements Node {
    /** What is counted. */
    public enum Unit {
      ITEMS,
      KEYS,
      FIELDS,
      /** The whole inside of an object that is shown by its type alone. */
      INSIDE
    }
  }
}
