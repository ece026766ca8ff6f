package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Indexed;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.FieldReader;
import dev.vardump.type.Jdk;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Arrays, collections and maps. */
public final class Containers implements Filter {
  /** The fields of these libraries' collections are only how they store their elements. */
  private static final List<String> LIBRARIES =
      List.of(
          "com.google.",
          "kotlin.",
          "kotlinx.",
          "scala.",
          "groovy.",
          "org.codehaus.groovy.",
          "clojure.",
          "io.vavr.",
          "org.apache.",
          "org.eclipse.",
          "org.hibernate.",
          "org.springframework.",
          "org.thymeleaf.",
          "org.jsoup.",
          "it.unimi.",
          "com.fasterxml.",
          "tools.jackson.",
          "com.github.benmanes.",
          "io.netty.",
          "freemarker.");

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

  public static boolean mayHaveOwnFields(Object container) {
    String name = container.getClass().getName();
    for (String library : LIBRARIES) {
      if (name.startsWith(library)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The fields of a collection that are not its storage. A subclass of {@code ArrayList} has its
   * storage in the JDK; in a collection written from scratch, whatever could hold elements is taken
   * to.
   */
  public static List<FieldReader> besideElements(Object container, List<FieldReader> fields) {
    Class<?> base = Jdk.ancestorOf(container.getClass());
    if (base != Object.class && !Modifier.isAbstract(base.getModifiers())) {
      return fields;
    }
    List<FieldReader> beside = new ArrayList<>();
    for (FieldReader field : fields) {
      Class<?> type = field.type();
      boolean stores =
          type.isArray()
              || type == Object.class
              || Iterable.class.isAssignableFrom(type)
              || Map.class.isAssignableFrom(type)
              || Map.Entry.class.isAssignableFrom(type)
              || type.getName().startsWith(container.getClass().getName() + "$");
      if (!stores) {
        beside.add(field);
      }
    }
    return beside;
  }
}
