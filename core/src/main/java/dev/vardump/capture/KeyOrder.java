package dev.vardump.capture;

import dev.vardump.type.Jdk;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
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

  boolean canSort(List<@Nullable Object> elements) {
    for (Object element : elements) {
      if (rank(keyOf(element)) < 0) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object keyOf(@Nullable Object element) {
    return entries && element instanceof Map.Entry<?, ?> entry ? entry.getKey() : element;
  }

  @Override
  public int compare(@Nullable Object left, @Nullable Object right) {
    return compareKeys(keyOf(left), keyOf(right));
  }

  @SuppressWarnings("unchecked") // Every ranked class is comparable with itself.
  static int compareKeys(@Nullable Object a, @Nullable Object b) {
    if (a != null && b != null && classOf(a) == classOf(b)) {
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
