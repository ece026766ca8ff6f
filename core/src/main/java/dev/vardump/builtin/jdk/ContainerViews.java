package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.ArrayItems;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Arrays, collections and maps. */
public final class ContainerViews implements Filter {

  private final Elements.Kind kind;

  /**
   * A collection that is neither a list nor a set may still be in hash order, as a map's values
   * are.
   */
  private final boolean list;

  /** The filter for one class. Asking each object for its interfaces would be a tenth of a dump. */
  public ContainerViews(Class<?> type) {
    list = List.class.isAssignableFrom(type);
    if (Map.class.isAssignableFrom(type)) {
      kind = Elements.Kind.MAP;
    } else if (Set.class.isAssignableFrom(type)) {
      kind = Elements.Kind.SET;
    } else {
      kind = type.isArray() ? Elements.Kind.ARRAY : Elements.Kind.LIST;
    }
  }

  @Override
  public ViewImpl view(Object value) {
    if (kind == Elements.Kind.MAP) {
      return new ViewImpl(Elements.of((Map<?, ?>) value));
    } else if (kind == Elements.Kind.ARRAY) {
      ArrayItems items = new ArrayItems(value);
      return new ViewImpl(new Elements(kind, items, items.size(), false));
    }
    return new ViewImpl(
        list && kind == Elements.Kind.LIST
            ? Elements.ofList((List<?>) value)
            : Elements.of(kind, (Collection<?>) value));
  }

  public static boolean isReadOnly(Object jdkValue) {
    String name = jdkValue.getClass().getName();
    return (jdkValue instanceof Collection || jdkValue instanceof Map)
        && name.matches(
            "java\\.util\\.(ImmutableCollections|Collections\\$(Unmodifiable|Empty|Singleton|Copies)).*");
  }
}
