package dev.vardump.capture;

import dev.vardump.type.JdkClasses;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Orders keys whose comparison runs none of the user's code: strings, numbers and the like. */
final class KeyOrder implements Comparator<@Nullable Object> {
  static final KeyOrder ITEMS = new KeyOrder(false);
  static final KeyOrder ENTRIES = new KeyOrder(true);

  private final boolean entries;

  private KeyOrder(boolean entries) {
    this.entries = entries;
  }

  boolean canSort(@Nullable Object[] elements, int count) {
    for (int i = 0; i < count; i++) {
      if (rank(keyOf(elements[i])) < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the smallest elements in order, in one pass that copies no others. Returns null if the
   * elements cannot be sorted or read, or if there are not {@code size} of them.
   */
  @Nullable List<@Nullable Object> smallest(Iterable<?> source, int size, int count) {
    List<@Nullable Object> smallest = new ArrayList<>(count + 1);
    Object bound = null;
    int read = 0;
    try {
      for (Iterator<?> each = source.iterator(); read <= size && each.hasNext(); read++) {
        Object element = each.next();
        Object key = entries ? ((Map.Entry<?, ?>) element).getKey() : element;
        if (rank(key) < 0) {
          return null;
        }
        if (smallest.size() < count || compareKeys(key, bound) < 0) {
          Object kept =
              entries ? new AbstractMap.SimpleImmutableEntry<>((Map.Entry<?, ?>) element) : element;
          int found = Collections.binarySearch(smallest, kept, this);
          smallest.add(found < 0 ? -found - 1 : found + 1, kept);
          smallest.subList(Math.min(count, smallest.size()), smallest.size()).clear();
          bound = keyOf(smallest.get(smallest.size() - 1));
        }
      }
    } catch (Throwable reportedByTheNextRead) {
      return null;
    }
    return read == size ? smallest : null;
  }

  private @Nullable Object keyOf(@Nullable Object element) {
    return entries && element instanceof AbstractMap.SimpleImmutableEntry<?, ?> entry
        ? entry.getKey()
        : element;
  }

  @Override
  public int compare(@Nullable Object left, @Nullable Object right) {
    return compareKeys(keyOf(left), keyOf(right));
  }

  @SuppressWarnings("unchecked") // Every ranked class is comparable with itself.
  static int compareKeys(@Nullable Object a, @Nullable Object b) {
    if (a instanceof String x && b instanceof String y) {
      return x.compareTo(y);
    } else if (a != null && b != null && classOf(a) == classOf(b)) {
      return ((Comparable<Object>) a).compareTo(b);
    }
    int byRank = Integer.compare(rank(a), rank(b));
    if (byRank != 0 || a == null || b == null) {
      return byRank;
    }
    return classOf(a).getName().compareTo(classOf(b).getName());
  }

  private static Class<?> classOf(Object key) {
    return key instanceof Enum<?> constant ? constant.getDeclaringClass() : key.getClass();
  }

  private static int rank(@Nullable Object key) {
    if (key == null) {
      return 0;
    } else if (key instanceof String) {
      return 2;
    } else if (JdkClasses.isBoxed(key.getClass())) {
      return 1;
    } else if (key instanceof Enum) {
      return 3;
    }
    Class<?> type = key.getClass();
    boolean value =
        type == UUID.class
            || type == BigDecimal.class
            || type == BigInteger.class
            || (key instanceof Comparable && type.getPackageName().equals("java.time"));
    return value ? 4 : -1;
  }
}
