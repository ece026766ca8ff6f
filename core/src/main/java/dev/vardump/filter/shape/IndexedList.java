package dev.vardump.filter.shape;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A list that fetches each item by its index, only when the item is needed. */
public final class IndexedList extends AbstractList<@Nullable Object> implements RandomAccess {
  private final int size;
  private final IntFunction<? extends @Nullable Object> item;

  public IndexedList(int size, IntFunction<? extends @Nullable Object> item) {
    this.size = size;
    this.item = item;
  }

  public ViewImpl asItems() {
    return new ViewImpl(new Elements(Elements.Kind.LIST, this, size, false));
  }

  @Override
  public @Nullable Object get(int index) {
    return item.apply(index);
  }

  @Override
  public int size() {
    return size;
  }
}
