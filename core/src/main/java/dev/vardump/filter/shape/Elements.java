package dev.vardump.filter.shape;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The items or entries of a container, which have not been read yet.
 *
 * @param source the items, or a map's {@link Map.Entry} objects
 * @param size the size that the container reports, or {@link #UNKNOWN}
 * @param hashed whether the order depends on hash codes
 * @param heap whether the order is a priority queue's, which a dump shows and a diff ignores
 */
public record Elements(Kind kind, Iterable<?> source, int size, boolean hashed, boolean heap)
    implements ViewBody {
  public static final int UNKNOWN = -1;

  public Elements(Kind kind, Iterable<?> source, int size, boolean hashed) {
    this(kind, source, size, hashed, false);
  }

  public Elements asHeap() {
    return new Elements(kind, source, size, hashed, true);
  }

  /** The kind of container. */
  public enum Kind {
    ARRAY,
    LIST,
    SET,
    MAP
  }

  public static Elements of(Iterable<?> items) {
    if (!(items instanceof Collection<?> collection)) {
      return new Elements(Kind.LIST, items, UNKNOWN, false);
    }
    return of(items instanceof Set ? Kind.SET : Kind.LIST, collection);
  }

  public static Elements of(Kind kind, Collection<?> items) {
    return new Elements(kind, items, sizeOf(items), HashOrder.isOf(items));
  }

  public static Elements ofList(List<?> list) {
    return new Elements(Kind.LIST, list, sizeOf(list), false);
  }

  public static Elements of(Map<?, ?> map) {
    int size;
    try {
      size = Math.max(UNKNOWN, map.size());
    } catch (RuntimeException | StackOverflowError mayStillIterate) {
      size = UNKNOWN;
    }
    return new Elements(Kind.MAP, map.entrySet(), size, HashOrder.isOf(map));
  }

  private static int sizeOf(Collection<?> collection) {
    try {
      return Math.max(UNKNOWN, collection.size());
    } catch (RuntimeException | StackOverflowError mayStillIterate) {
      return UNKNOWN;
    }
  }
}
