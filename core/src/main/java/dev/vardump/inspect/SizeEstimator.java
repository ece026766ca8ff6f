package dev.vardump.inspect;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldLayout;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.JdkFields;
import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the memory that objects take, from the layout of a 64-bit HotSpot JVM. The insides of
 * the JDK's strings and collections are closed, so they are worked out from their sizes.
 */
public final class SizeEstimator {
  private static final int MAX_REFERENCES = 1_000_000;

  private static final int HEADER = 12;
  private static final int REFERENCE =
      System.getProperty("java.vm.compressedOopsMode") == null ? 8 : 4;

  private static final ClassCache<Long> INSTANCE_SIZES =
      new ClassCache<>() {
        @Override
        protected Long compute(Class<?> type) {
          FieldLayout layout = ClassInfo.of(type).layout();
          Stream<Class<?>> own =
              Stream.concat(layout.instance.stream(), layout.synthetic.stream())
                  .filter(field -> !field.info().isStatic())
                  .map(FieldReader::type);
          return aligned(
              HEADER
                  + Stream.concat(JdkFields.of(type).stream().map(Field::getType), own)
                      .mapToLong(SizeEstimator::width)
                      .sum());
        }
      };

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();
  private final GuardFilters guards = new GuardFilters();
  private int steps;

  private SizeEstimator() {}

  /**
   * Returns the size of everything that the value holds, such as {@code 1.2 KB} or {@code over 40.0
   * MB}.
   */
  public static String deep(Object value, Settings settings) {
    SizeEstimator sizes = new SizeEstimator();
    sizes.enqueue(value);
    long total = 0;
    while (!sizes.waiting.isEmpty()) {
      Object next = sizes.waiting.remove();
      total += shallow(next) + sizes.visit(next);
    }
    return (sizes.steps > MAX_REFERENCES ? "over " : "") + write(total, settings);
  }

  static String write(long bytes, Settings settings) {
    String unit = settings.get(Option.MEMSIZE_UNIT);
    if (unit.equals("b") || (unit.equals("auto") && bytes < 1024)) {
      return bytes + " B";
    }
    boolean kilo = unit.equals("k") || (unit.equals("auto") && bytes < 1024 * 1024);
    double size = bytes / (kilo ? 1024.0 : 1024.0 * 1024);
    return String.format(Locale.ROOT, size < 1 ? "%.3g %s" : "%.1f %s", size, kilo ? "KB" : "MB");
  }

  static long shallow(Object value) {
    Class<?> type = value.getClass();
    return type.isArray()
        ? array(Array.getLength(value), width(type.getComponentType()))
        : INSTANCE_SIZES.get(type);
  }

  private static long array(long length, long width) {
    return aligned(HEADER + Integer.BYTES + length * width);
  }

  private static long aligned(long bytes) {
    return (bytes + 7) & ~7;
  }

  private static long width(Class<?> type) {
    return switch (type.isPrimitive() ? type.getName() : "") {
      case "long", "double" -> 8;
      case "int", "float" -> 4;
      case "char", "short" -> 2;
      case "byte", "boolean" -> 1;
      default -> REFERENCE;
    };
  }

  private boolean enqueue(@Nullable Object value) {
    if (value != null
        && !(value instanceof Class)
        && !(value instanceof ViewImpl)
        && seen.add(value)) {
      waiting.add(value);
    }
    return ++steps <= MAX_REFERENCES;
  }

  /**
   * Queues the objects that a value refers to, and returns the size of its inaccessible JDK
   * internals.
   */
  private long visit(Object value) {
    ClassInfo info = ClassInfo.of(value.getClass());
    try {
      if (steps > MAX_REFERENCES
          || guards.view(value, info) != null
          || BuiltinFilter.applyingTo(info.type()).contains(BuiltinFilter.INFRASTRUCTURE)) {
        return 0;
      }
      for (FieldReader field : info.layout().instance) {
        enqueue(field.type().isPrimitive() ? null : field.value(value));
      }
      return jdkInternalSize(value);
    } catch (RuntimeException | LinkageError | StackOverflowError unreadable) {
      return 0;
    }
  }

  private long jdkInternalSize(Object value) {
    boolean storesInJdk =
        !Modifier.isAbstract(JdkClasses.ancestorOf(value.getClass()).getModifiers())
            && JdkClasses.ancestorOf(value.getClass()) != Object.class;
    if (value instanceof String text) {
      return array(text.length(), isLatin1(text) ? 1 : 2);
    } else if (value instanceof StringBuilder builder) {
      return array(builder.capacity(), 1);
    } else if (value instanceof BigInteger number) {
      return array((number.bitLength() + 31) / 32, Integer.BYTES);
    } else if (value instanceof Enum<?> constant) {
      enqueue(constant.name());
    } else if (value instanceof Optional<?> optional) {
      enqueue(optional.orElse(null));
    } else if (value instanceof Object[] items) {
      enqueueAll(Arrays.asList(items));
    } else if (storesInJdk && value instanceof Map<?, ?> map) {
      enqueueAll(map.keySet());
      enqueueAll(map.values());
      return storage(value, map.size());
    } else if (storesInJdk && value instanceof Collection<?> items) {
      enqueueAll(items);
      return storage(value, items.size());
    }
    return 0;
  }

  static boolean isLatin1(String text) {
    return text.chars().allMatch(c -> c <= 0xff);
  }

  private void enqueueAll(Iterable<?> items) {
    for (Object item : items) {
      if (!enqueue(item)) {
        return;
      }
    }
  }

  /**
   * Returns the size of a container's nodes and table, from the number of references in each node.
   */
  private static long storage(Object container, long size) {
    if (container instanceof LinkedList) {
      return size * aligned(HEADER + 3L * REFERENCE);
    } else if (container instanceof SortedMap || container instanceof SortedSet) {
      return size * aligned(HEADER + 5L * REFERENCE + 1);
    }
    int buckets = HashBuckets.count(container);
    if (buckets == 0) {
      return array(container instanceof Map ? 2 * size : size, REFERENCE);
    }
    boolean linked = container instanceof LinkedHashMap || container instanceof LinkedHashSet;
    long inner = container instanceof Set ? INSTANCE_SIZES.get(HashMap.class) : 0;
    return inner
        + array(buckets, REFERENCE)
        + size * aligned(HEADER + Integer.BYTES + (linked ? 5L : 3L) * REFERENCE);
  }
}
