package dev.vardump.capture;

import dev.vardump.filter.shape.ArrayItems;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises long arrays and lists of primitives, boxed or not. A diff reads their items in place,
 * because a node for each would take many times the memory of the original.
 */
final class NumberSequences {
  private static final int MIN_LENGTH = 10_000;

  /** Fewer bytes than this are copied into one leaf, which a diff shows as a hex dump. */
  private static final long MIN_BYTES = Runtime.getRuntime().maxMemory() / 16;

  /** These store every item, so a copy of their references is no larger than they are. */
  private static final Set<String> STORING_LISTS =
      Set.of(
          "java.util.ArrayList",
          "java.util.Arrays$ArrayList",
          "java.util.ImmutableCollections$ListN",
          "java.util.LinkedList",
          "java.util.ArrayDeque",
          "java.util.Vector");

  private NumberSequences() {}

  /** Returns the items, or null if the value is not such a sequence or a filter has a say. */
  static @Nullable List<?> itemsOf(Object value, ViewImpl view, CaptureRules rules) {
    boolean isLong =
        view.body() instanceof Elements elements
            ? elements.size() >= MIN_LENGTH
            : view.body() instanceof ViewBody.Bytes bytes && bytes.bytes().remaining() >= MIN_BYTES;
    Class<?> type = value.getClass();
    if (!isLong || !(type.isArray() || STORING_LISTS.contains(type.getName()))) {
      return null;
    }
    List<?> items = new ArrayItems(type.isArray() ? value : snapshot((Collection<?>) value));
    boolean oneType = type.isArray() && type.getComponentType().isPrimitive();
    return !items.isEmpty() && areUnfilteredPrimitives(oneType ? items.subList(0, 1) : items, rules)
        ? items
        : null;
  }

  private static Object[] snapshot(Collection<?> items) {
    try {
      return items.toArray();
    } catch (RuntimeException changedByAnotherThread) {
      return new Object[0];
    }
  }

  private static boolean areUnfilteredPrimitives(List<?> items, CaptureRules rules) {
    Class<?> checked = null;
    for (Object item : items) {
      if (item != null && item.getClass() != checked) {
        checked = item.getClass();
        if (!JdkClasses.isBoxed(checked) || !ClassPlan.of(checked, rules).hasNoFilters) {
          return false;
        }
      }
    }
    return true;
  }
}
