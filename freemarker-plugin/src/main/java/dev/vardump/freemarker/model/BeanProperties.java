package dev.vardump.freemarker.model;

import dev.vardump.freemarker.internals.FreeMarkerInternals;
import dev.vardump.template.RestrictedObjectRules;
import freemarker.ext.beans.BeansWrapper;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleObjectWrapper;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Lists the properties of a class that an object wrapper exposes, which depends on its policy and
 * version.
 */
final class BeanProperties {
  private BeanProperties() {}

  static Map<String, Member> of(Class<?> type, ObjectWrapper wrapper) {
    Map<String, Member> properties = new TreeMap<>();
    if (!(wrapper instanceof BeansWrapper beans)
        || wrapper instanceof SimpleObjectWrapper
        || isBuiltIn(type)) {
      return properties;
    }
    for (Map.Entry<?, ?> entry : FreeMarkerInternals.exposedMembers(beans, type).entrySet()) {
      if (entry.getKey() instanceof String name) {
        add(name, entry.getValue(), type, properties);
      }
    }
    return properties;
  }

  /** Templates see these types as scalars, hashes and sequences, which have no bean properties. */
  private static boolean isBuiltIn(Class<?> type) {
    return Stream.of(
            String.class,
            Number.class,
            Boolean.class,
            java.util.Date.class,
            Map.class,
            Collection.class)
        .anyMatch(builtIn -> builtIn.isAssignableFrom(type));
  }

  private static void add(
      String name, Object member, Class<?> type, Map<String, Member> properties) {
    Method getter = FreeMarkerInternals.getterOf(member);
    if (member instanceof Field field) {
      properties.put(name, field);
    } else if (member instanceof Method method) {
      // Before 2.3.33, or without its improvements, a record's component is a method.
      if (method.getParameterCount() == 0
          && RestrictedObjectRules.hasField(type, name)
          && !name.matches("is\\p{Lu}.*")) {
        properties.put(name + "()", method);
      }
    } else if (getter != null
        && getter.getDeclaringClass() != Object.class
        // Since 2.3.33, every method of a record is a property, and one that is not a component may
        // have side effects.
        && (!getter.getName().equals(name) || RestrictedObjectRules.hasField(type, name))) {
      properties.put(name, getter);
    }
  }
}
