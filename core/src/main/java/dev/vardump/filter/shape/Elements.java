package dev.vardump.filter.shape;

import dev.vardump.type.Jdk;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.concurrent.CopyOnWriteArraySet;

/**
 * The items or entries of a container, not yet read.
 *
 * @param source the items, or a map's {@link Map.Entry} objects
 * @param size what the container claims, or {@link #UNKNOWN}
 * @param hashed whether their order is an accident of hashing
 */
public record Elements(Kind kind, Iterable<?> source, int size, boolean hashed) implements Body {
  public static final int UNKNOWN = -1;

  /** The sort of container. */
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
    Kind kind = items instanceof Set ? Kind.SET : Kind.LIST;
    return new Elements(kind, items, sizeOf(collection), isHashed(collection));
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
    return new Elements(Kind.MAP, map.entrySet(), size, isHashed(map));
  }

  private static int sizeOf(Collection<?> collection) {
    try {
      return Math.max(UNKNOWN, collection.size());
    } catch (RuntimeException | StackOverflowError mayStillIterate) {
      return UNKNOWN;
    }
  }

  private static boolean isHashed(Map<?, ?> map) {
    if (map instanceof HashMap) {
      return !(map instanceof LinkedHashMap);
    }
    if (map instanceof SortedMap || map instanceof EnumMap) {
      return false;
    }
    return Jdk.owns(map.getClass()) ? isUnordered(map.entrySet()) : isNamedForHashing(map);
  }

  private static boolean isHashed(Collection<?> items) {
    if (items instanceof List || items instanceof Queue || items instanceof SortedSet) {
      return false;
    }
    if (items instanceof HashSet) {
      return !(items instanceof LinkedHashSet);
    }
    if (items instanceof EnumSet || items instanceof CopyOnWriteArraySet) {
      return false;
    }
    return Jdk.owns(items.getClass()) ? isUnordered(items) : isNamedForHashing(items);
  }

  /** The JDK's views and wrappers report the order of the container behind them. */
  private static boolean isUnordered(Collection<?> items) {
    return !items.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }

  private static boolean isNamedForHashing(Object container) {
    for (Class<?> type = container.getClass(); type != null; type = type.getSuperclass()) {
      String name = type.getName().substring(type.getName().lastIndexOf('.') + 1);
      if (name.contains("Linked") || name.contains("Ordered")) {
        return false;
      }
      if (name.contains("Hash")) {
        return true;
      }
    }
    return false;
  }
}
