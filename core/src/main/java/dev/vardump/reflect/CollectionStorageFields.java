package dev.vardump.reflect;

import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the fields in which a hand-written collection or map stores its elements. Such a field has
 * a type that could hold elements, and is read by methods such as {@code get} and {@code iterator}.
 * A list of errors beside the items has the same type, but those methods do not read it.
 */
public final class CollectionStorageFields {
  private static final List<String> READING_METHODS =
      List.of(
          "size",
          "get",
          "iterator",
          "listIterator",
          "entrySet",
          "hasNext",
          "next",
          "getKey",
          "getValue",
          "getSize",
          "getEntries");

  private static final ClassCache<Set<String>> FIELDS_READ =
      new ClassCache<>() {
        @Override
        protected Set<String> compute(Class<?> type) {
          return fieldsRead(type);
        }
      };

  private CollectionStorageFields() {}

  public static boolean includes(Class<?> container, FieldReader field) {
    Class<?> type = field.type();
    boolean holds =
        type.isArray()
            || type == Object.class
            || type.isMemberClass()
            || Iterable.class.isAssignableFrom(type)
            || Map.class.isAssignableFrom(type);
    return isNodeType(type)
        || (holds && !type.isEnum() && FIELDS_READ.get(container).contains(field.info().name()));
  }

  /**
   * Returns whether the type is a node of a linked list, tree or hash table, or an array of nodes.
   */
  private static boolean isNodeType(Class<?> type) {
    if (type.isArray()) {
      return isNodeType(type.getComponentType());
    }
    return type.isMemberClass()
        && ClassInfo.of(type).layout().instance.stream()
            .anyMatch(field -> field.type() == type || field.type().getComponentType() == type);
  }

  /**
   * Returns the fields that the reading methods use, following calls within the class, its
   * superclasses and their nested iterators.
   */
  private static Set<String> fieldsRead(Class<?> container) {
    List<Class<?>> hierarchy = new ArrayList<>();
    for (Class<?> each = container;
        each != null && !JdkClasses.owns(each);
        each = each.getSuperclass()) {
      hierarchy.add(each);
    }
    Map<String, List<ClassFile.Use>> code = new HashMap<>();
    for (Class<?> each : hierarchy) {
      ClassFile.usesIn(each, code);
    }
    Set<String> fields = new HashSet<>();
    Set<String> followed = new HashSet<>();
    Deque<String> methods = new ArrayDeque<>(READING_METHODS);
    while (!methods.isEmpty()) {
      String method = methods.remove();
      for (ClassFile.Use use :
          followed.add(method)
              ? List.copyOf(code.getOrDefault(method, List.of()))
              : List.<ClassFile.Use>of()) {
        if (use.isField()) {
          fields.add(use.name());
        } else if (hierarchy.stream().anyMatch(each -> each.getName().equals(use.owner()))) {
          methods.add(use.name());
        } else if (hierarchy.stream().anyMatch(each -> use.owner().startsWith(each.getName() + "$"))
            && followed.add(use.owner())) {
          Class<?> nested = LibraryReflection.load(use.owner(), container.getClassLoader());
          if (nested != null) {
            ClassFile.usesIn(nested, code);
            READING_METHODS.forEach(followed::remove);
            methods.addAll(READING_METHODS);
          }
        }
      }
    }
    return fields;
  }
}
