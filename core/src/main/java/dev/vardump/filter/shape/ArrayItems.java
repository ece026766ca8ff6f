package dev.vardump.filter.shape;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A read-only list view of an array of any type. */
public final class ArrayItems extends AbstractList<@Nullable Object> implements RandomAccess {
  private final Object array;
  private final int size;

  public ArrayItems(Object array) {
    this.array = array;
    this.size = Array.getLength(array);
  }

  @Override
  public @Nullable Object get(int index) {
    // Array.get is a native call, which would cost more than the rest of capturing a number.
    if (array instanceof Object[] objects) {
      return objects[index];
    } else if (array instanceof int[] ints) {
      return ints[index];
    } else if (array instanceof long[] longs) {
      return longs[index];
    } else if (array instanceof double[] doubles) {
      return doubles[index];
    } else if (array instanceof byte[] bytes) {
      return bytes[index];
    }
    return Array.get(array, index);
  }

  @Override
  public @Nullable Object[] toArray() {
    @Nullable Object[] items = new Object[size];
    for (int i = 0; i < size; i++) {
      items[i] = get(i);
    }
    return items;
  }

  @Override
  public int size() {
    return size;
  }
}
