package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.ArrayItems;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Views of arrays, collections and maps. */
public final class ContainerViews implements Filter {

  private final Elements.Kind kind;

  /**
   * False for other collections of the kind LIST, which may be in hash order, as a map's values
   * are.
   */
  private final boolean list;

  private final boolean priorityQueue;

  /**
   * Creates the filter for one class. Testing each object's interfaces would take a tenth of a
   * dump's time.
   */
  public ContainerViews(Class<?> type) {
    list = List.class.isAssignableFrom(type);
    priorityQueue = Queue.class.isAssignableFrom(type) && isPriorityQueue(ClassInfo.of(type));
    if (Map.class.isAssignableFrom(type)) {
      kind = Elements.Kind.MAP;
    } else if (Set.class.isAssignableFrom(type)) {
      kind = Elements.Kind.SET;
    } else {
      kind = type.isArray() ? Elements.Kind.ARRAY : Elements.Kind.LIST;
    }
  }

  private static boolean isPriorityQueue(ClassInfo queue) {
    return queue.hasNameEndingIn(List.of("PriorityQueue", "PriorityBlockingQueue", ".DelayQueue"));
  }

  @Override
  public ViewImpl view(Object value) {
    return priorityQueue
        ? priorityQueue(elements(value), ((Queue<?>) value)::peek)
        : ViewImpl.complete(elements(value), null);
  }

  private Elements elements(Object value) {
    if (kind == Elements.Kind.MAP) {
      return Elements.of((Map<?, ?>) value);
    } else if (kind == Elements.Kind.ARRAY) {
      ArrayItems items = new ArrayItems(value);
      return new Elements(kind, items, items.size(), false);
    }
    return list && kind == Elements.Kind.LIST
        ? Elements.ofList((List<?>) value)
        : Elements.of(kind, (Collection<?>) value);
  }

  /**
   * Returns the view of a priority queue. The order of its heap depends on how it was filled, so a
   * diff ignores that. Comparators cannot be compared, so the head stands in for the ordering.
   */
  public static ViewImpl priorityQueue(Elements elements, Supplier<@Nullable Object> head) {
    return new ViewImpl(elements.asHeap())
        .completeWith(() -> ViewImpl.FIELDS.withField("peek()", head.get()));
  }

  public static boolean isReadOnly(Object jdkValue) {
    String name = jdkValue.getClass().getName();
    return (jdkValue instanceof Collection || jdkValue instanceof Map)
        && name.matches(
            "java\\.util\\.(ImmutableCollections|Collections\\$(Unmodifiable|Empty|Singleton|Copies)).*");
  }
}
