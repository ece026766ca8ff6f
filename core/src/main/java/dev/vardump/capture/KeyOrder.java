package dev.vardump.capture;

import dev.vardump.type.Jdk;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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

  boolean canSort(List<@Nullable Object> elements) {
    for (Object element : elements) {
      if (rank(keyOf(element)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Brings the first few into order at the start, and leaves the others in none. */
  void sortFirst(List<@Nullable Object> elements, int few) {
    int sorted = elements.size() / 4 > few ? few : elements.size();
    List<@Nullable Object> first =
        sorted == elements.size() ? elements : elements.subList(0, sorted);
    first.sort(this);
    for (int i = sorted; i < elements.size(); i++) {
      Object next = elements.get(i);
      if (compare(next, first.get(sorted - 1)) < 0) {
        elements.set(i, first.get(sorted - 1));
        int found = Collections.binarySearch(first, next, this);
        int at = sorted - 1;
        for (; at > (found < 0 ? -found - 1 : found); at--) {
          first.set(at, first.get(at - 1));
        }
        first.set(at, next);
      }
    }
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
    } else if (Jdk.isBoxed(key.getClass())) {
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
