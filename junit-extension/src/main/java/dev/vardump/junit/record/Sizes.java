package dev.vardump.junit.record;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import org.jspecify.annotations.Nullable;

/**
 * Reads the size or length of a value while a test runs, so that a report can tell that the value
 * has changed since.
 *
 * <p>Only these exact classes are read. On other collections {@code size()} can run the user's code
 * ({@code unmodifiableList}), take a lock ({@code Vector}) or throw ({@code subList}).
 */
public final class Sizes {
  /** The size of a value whose class is not safe to read. */
  public static final int UNKNOWN = -1;

  private Sizes() {}

  /** Returns the value's size or length, or {@link #UNKNOWN}. */
  public static int of(@Nullable Object value) {
    if (value == null) {
      return UNKNOWN;
    }
    Class<?> type = value.getClass();
    if (type == ArrayList.class) {
      return ((ArrayList<?>) value).size();
    } else if (type == StringBuilder.class) {
      return ((StringBuilder) value).length();
    } else if (type == HashMap.class || type == LinkedHashMap.class) {
      return ((HashMap<?, ?>) value).size();
    } else if (type == HashSet.class || type == LinkedHashSet.class) {
      return ((HashSet<?>) value).size();
    } else if (type == ArrayDeque.class) {
      return ((ArrayDeque<?>) value).size();
    }
    return type == LinkedList.class ? ((LinkedList<?>) value).size() : UNKNOWN;
  }

  /** Returns whether the value's size differs from one that {@link #of} returned earlier. */
  public static boolean hasChanged(@Nullable Object value, int earlierSize) {
    return earlierSize != UNKNOWN && value != null && of(value) != earlierSize;
  }
}
