package dev.vardump.compare;

import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The part of its array or string that a slice or a growable list uses, as its offset and length
 * fields give it. What is outside the window, and where the window lies, is not state.
 */
final class StorageWindow {
  private static final Pattern START = Pattern.compile("(?i).*(offset|start|begin)_?");
  private static final Pattern END = Pattern.compile("(?i).*(end|limit)_?");
  private static final Pattern LENGTH = Pattern.compile("(?i)_?(length|size|count|cardinality)_?");

  /** A position is the start if there is also an end, and is the end otherwise. */
  private static final Pattern POSITION = Pattern.compile("_?pos");

  private static final int ABSENT = -1;

  private final Node.Branch owner;
  private final Set<String> bounds = new HashSet<>();
  private final int start;
  private final int end;

  private StorageWindow(Node.Branch owner) {
    this.owner = owner;
    int position = bound(POSITION);
    int last = bound(END);
    int length = bound(LENGTH);
    start = Math.max(0, last == ABSENT ? bound(START) : Math.max(bound(START), position));
    end = last != ABSENT ? last : length != ABSENT ? start + length : position;
  }

  /** Returns the storage fields of two objects whose windows are equal, with their bounds. */
  static Set<String> equalFields(Tree expected, Node.Branch a, Tree actual, Node.Branch b) {
    StorageWindow left = new StorageWindow(a);
    StorageWindow right = new StorageWindow(b);
    Set<String> fields = new HashSet<>();
    for (int i = 0; !left.bounds.isEmpty() && i < Math.min(a.count(), b.count()); i++) {
      if (a.label(i) instanceof Label.Name field
          && left.isEqual(expected.shown(a.value(i)), right, actual.shown(b.value(i)))) {
        fields.add(field.name());
        fields.addAll(left.bounds);
      }
    }
    return fields;
  }

  private int bound(Pattern name) {
    for (int i = 0; i < owner.count(); i++) {
      if (owner.label(i) instanceof Label.Name field
          && owner.value(i) instanceof Node.Scalar scalar
          && scalar.boxed() instanceof Integer value
          && name.matcher(field.name()).matches()) {
        bounds.add(field.name());
        return value;
      }
    }
    return ABSENT;
  }

  private boolean isEqual(Node storage, StorageWindow other, Node otherStorage) {
    int length = lengthIn(storage);
    if (length <= 0 || length != other.lengthIn(otherStorage)) {
      return false;
    } else if (storage instanceof Node.Bytes x && otherStorage instanceof Node.Bytes y) {
      return x.head().regionMatches(start, y.head(), other.start, length);
    } else if (storage instanceof Node.Text x && otherStorage instanceof Node.Text y) {
      // A string is rarely storage, so it must be a different one, at a different offset.
      return start != other.start
          && !x.head().equals(y.head())
          && x.head().regionMatches(start, y.head(), other.start, length);
    }
    return storage instanceof Node.Branch x
        && otherStorage instanceof Node.Branch y
        && IntStream.range(0, length)
            .allMatch(i -> Nodes.areEqualLeaves(x.value(start + i), y.value(other.start + i)));
  }

  /** Returns the length of the window, which is negative if it does not fit this node. */
  private int lengthIn(Node storage) {
    int capacity = ABSENT;
    if (storage instanceof Node.Bytes bytes) {
      capacity = bytes.head().length();
    } else if (storage instanceof Node.Text text) {
      capacity = text.head().length();
    } else if (storage instanceof Node.Branch array && array.kind() == Node.Branch.Kind.ARRAY) {
      capacity = array.count();
    }
    return end > capacity ? ABSENT : (end == ABSENT ? capacity : end) - start;
  }
}
