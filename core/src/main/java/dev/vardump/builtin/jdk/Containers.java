package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Indexed;
import dev.vardump.filter.shape.Shape;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Arrays, collections and maps. */
public final class Containers implements Filter {

  /**
   * The filter for one class. Asking each list which interfaces it has would be a tenth of a dump.
   */
  public static Filter forClass(Class<?> type) {
    return List.class.isAssignableFrom(type)
            && !Set.class.isAssignableFrom(type)
            && !Map.class.isAssignableFrom(type)
        ? new Lists()
        : new Containers();
  }

  private static final class Lists implements Filter {
    @Override
    public Shape view(Object value) {
      return new Shape(Elements.ofList((List<?>) value));
    }
  }

  @Override
  public Shape view(Object value) {
    if (value instanceof Map<?, ?> map) {
      return new Shape(Elements.of(map));
    }
    if (value instanceof Collection<?> collection) {
      return new Shape(Elements.of(collection));
    }
    List<?> items = value instanceof Object[] objects ? Arrays.asList(objects) : primitives(value);
    return new Shape(new Elements(Elements.Kind.ARRAY, items, items.size(), false));
  }

  private static List<?> primitives(Object array) {
    return new Indexed(Array.getLength(array), index -> Array.get(array, index));
  }

  public static boolean isReadOnly(Object jdkValue) {
    String name = jdkValue.getClass().getName();
    return (jdkValue instanceof Collection || jdkValue instanceof Map)
        && name.matches(
            "java\\.util\\.(ImmutableCollections|Collections\\$(Unmodifiable|Empty|Singleton|Copies)).*");
  }
}
