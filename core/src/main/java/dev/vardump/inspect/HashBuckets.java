package dev.vardump.inspect;

import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows how the keys of a hash map or set are distributed over its buckets. This is the only place
 * where Vardump calls the user's {@code hashCode}.
 */
final class HashBuckets {
  private static final int MAX_KEYS = 1_000_000;

  private HashBuckets() {}

  private static @Nullable Collection<?> keysOf(Object container) {
    if (container instanceof HashMap
        || container instanceof ConcurrentHashMap
        || container instanceof Hashtable) {
      return ((Map<?, ?>) container).keySet();
    }
    return container instanceof HashSet<?> set ? set : null;
  }

  /** Whether the table's length can be found, rather than estimated. */
  private static boolean isMeasurable(Object container) {
    Class<?> type = container.getClass();
    return type == HashMap.class || type == HashSet.class || type == ConcurrentHashMap.class;
  }

  /**
   * Returns the length of the hash table, or 0 if the object is empty or is not a hash container.
   */
  static int count(Object container) {
    Collection<?> keys = keysOf(container);
    if (keys == null || keys.isEmpty()) {
      return 0;
    }
    if (isMeasurable(container)) {
      // Their spliterators halve the table until one bucket is left, without touching a key.
      int buckets = 1;
      for (Spliterator<?> rest = keys.spliterator(); rest.trySplit() != null; ) {
        buckets *= 2;
      }
      return buckets;
    }
    boolean odd = container instanceof Hashtable && !(container instanceof Properties);
    int buckets = odd ? 11 : 16;
    while (keys.size() > buckets * 3L / 4 && buckets < 1 << 29) {
      buckets = 2 * buckets + (odd ? 1 : 0);
    }
    return buckets;
  }

  /** Returns null unless the object is a hash container with at least one key. */
  static @Nullable ViewImpl view(Object container) {
    Collection<?> keys = keysOf(container);
    int buckets = count(container);
    if (keys == null || buckets == 0) {
      return null;
    }
    GuardFilters guards = new GuardFilters();
    Map<Integer, Integer> sizes = new HashMap<>();
    long n = 0;
    for (Object key : keys) {
      if (++n > MAX_KEYS) {
        return ViewImpl.unread("more than " + MAX_KEYS + " keys");
      } else if (key != null && guards.view(key, ClassInfo.of(key.getClass())) != null) {
        return ViewImpl.unread("a key is a mock or a lazy proxy");
      }
      int hash = Objects.hashCode(key);
      sizes.merge(
          Integer.bitCount(buckets) == 1
              ? (hash ^ (hash >>> 16)) & (buckets - 1)
              : (hash & Integer.MAX_VALUE) % buckets,
          1,
          Integer::sum);
    }
    SortedMap<Integer, Integer> histogram = new TreeMap<>(Map.of(0, buckets - sizes.size()));
    double squares = 0;
    for (int size : sizes.values()) {
      histogram.merge(size, 1, Integer::sum);
      squares += (double) size * size;
    }
    ViewImpl rows = ViewImpl.FIELDS;
    for (Map.Entry<Integer, Integer> row : histogram.entrySet()) {
      rows = rows.withField(row.getKey() + (row.getKey() == 1 ? " key" : " keys"), row.getValue());
    }
    double quality = (n + n * (n - 1) / (2.0 * buckets)) / squares;
    ViewImpl count = ViewImpl.instead(buckets);
    return ViewImpl.FIELDS
        .withField("buckets", isMeasurable(container) ? count : count.withComment("estimated"))
        .withField("bucketsHolding", rows)
        .withField(
            "hashQuality", ViewImpl.text(String.format(Locale.ROOT, "%.1f%%", 100 * quality)));
  }
}
