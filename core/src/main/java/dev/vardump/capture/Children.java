package dev.vardump.capture;

import dev.vardump.tree.Child;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;

/** The children of one branch. Capture fills it, and no other package can change it. */
final class Children extends AbstractList<Child> implements RandomAccess {
  private static final Child[] NONE = {};

  private Child[] children = NONE;
  private int size;

  void reserve(int more) {
    if (size + more > children.length) {
      children = size == 0 ? new Child[more] : Arrays.copyOf(children, size + more);
    }
  }

  void append(Child child) {
    if (size == children.length) {
      reserve(1 + size / 8);
    }
    children[size++] = child;
  }

  void replace(int index, Child child) {
    children[index] = child;
  }

  @Override
  public Child get(int index) {
    return children[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }
}
