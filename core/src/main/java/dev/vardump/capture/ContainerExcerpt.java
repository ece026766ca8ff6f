package dev.vardump.capture;

import dev.vardump.filter.shape.ArrayItems;
import dev.vardump.tree.TruncationWindow;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The part of a container that is shown. The source may report a wrong size, throw, or never end.
 */
final class ContainerExcerpt {
  /**
   * Reaching the end of anything but a list means iterating, so a larger container always shows its
   * start.
   */
  private static final int MAX_SKIPPED_ELEMENTS = 1_000_000;

  private static final Class<?> SHORT_LIST = List.of(0).getClass();
  private static final Class<?> LONGER_LIST = List.of().getClass();

  /** The items or entries that were read: the window's head, then its tail. */
  @Nullable Object[] elements;

  int count;

  TruncationWindow window = TruncationWindow.whole(0);
  @Nullable Throwable failure;

  /** Whether the source went on past the limit, though it had claimed to end within it. */
  boolean goesOn;

  /** Whether the source ended before its size said it would. */
  boolean endedEarly;

  private final Iterable<?> source;
  private final boolean entries;

  private ContainerExcerpt(Iterable<?> source, boolean entries, @Nullable Object[] room) {
    this.elements = room;
    this.source = source;
    this.entries = entries;
  }

  static ContainerExcerpt read(
      Iterable<?> source, boolean entries, int size, int limit, String preserve) {
    @Nullable Object[] items = size >= 0 && size <= limit && !entries ? copyOf(source) : null;
    if (items != null) {
      ContainerExcerpt copy = new ContainerExcerpt(source, false, items);
      copy.count = Math.min(items.length, limit);
      copy.goesOn = items.length > limit;
      return copy;
    }
    ContainerExcerpt excerpt =
        new ContainerExcerpt(
            source, entries, new Object[Math.max(0, Math.min(Math.min(size, limit), 10_000))]);
    try {
      if (size > limit) {
        boolean reachable =
            excerpt.canSeek() || size <= MAX_SKIPPED_ELEMENTS || preserve.equals("none");
        excerpt.readWindow(TruncationWindow.of(size, limit, reachable ? preserve : "begin"));
      } else {
        excerpt.readAll(limit);
      }
    } catch (Throwable thrown) {
      excerpt.failure = thrown;
    }
    return excerpt;
  }

  /**
   * Copies a list whose class is known to be reliable, which is faster than iterating. Returns null
   * for any other source.
   */
  private static @Nullable Object @Nullable [] copyOf(Iterable<?> source) {
    Class<?> type = source.getClass();
    if (type == ArrayList.class) {
      return ((ArrayList<?>) source).toArray();
    } else if (source instanceof ArrayItems array) {
      return array.toArray();
    }
    return type == SHORT_LIST || type == LONGER_LIST ? ((List<?>) source).toArray() : null;
  }

  /** Applies a limit to an excerpt that holds the whole container. */
  ContainerExcerpt narrowed(int limit, String preserve) {
    return count <= limit
        ? this
        : read(Arrays.asList(elements).subList(0, count), false, count, limit, preserve);
  }

  boolean isWhole() {
    return failure == null && !goesOn && !window.isTruncated();
  }

  private void readAll(int limit) {
    Iterator<?> iterator = source.iterator();
    goesOn = take(iterator, limit) && iterator.hasNext();
  }

  private void readWindow(TruncationWindow planned) {
    window = planned;
    if (planned.head() == 0) {
      return;
    }
    Iterator<?> iterator = advance(null, 0, planned.before());
    boolean complete = take(iterator, planned.head());
    if (complete && planned.tail() > 0) {
      iterator = advance(iterator, planned.before() + planned.head(), planned.tailStart());
      complete = take(iterator, planned.tail());
    }
    endedEarly = !complete;
  }

  private boolean canSeek() {
    return source instanceof List
        && (source instanceof RandomAccess || source instanceof LinkedList);
  }

  private Iterator<?> advance(@Nullable Iterator<?> current, int from, int to) {
    if (to > 0 && canSeek()) {
      return ((List<?>) source).listIterator(to);
    }
    Iterator<?> iterator = current == null ? source.iterator() : current;
    for (int at = from; at < to && iterator.hasNext(); at++) {
      iterator.next();
    }
    return iterator;
  }

  private boolean take(Iterator<?> iterator, int wanted) {
    for (int taken = 0; taken < wanted; taken++) {
      if (!iterator.hasNext()) {
        return false;
      }
      Object element = iterator.next();
      if (count == elements.length) {
        elements = Arrays.copyOf(elements, 8 + 2 * count);
      }
      // Copy the entry at once, since some maps reuse one entry object.
      elements[count++] =
          entries ? new AbstractMap.SimpleImmutableEntry<>((Map.Entry<?, ?>) element) : element;
    }
    return true;
  }

  /** Casts an element that was read from a map. */
  static Map.Entry<?, ?> asEntry(@Nullable Object element) {
    return (AbstractMap.SimpleImmutableEntry<?, ?>) Objects.requireNonNull(element);
  }
}
