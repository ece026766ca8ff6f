package dev.vardump.filter.shape;

import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.WrappedCollections;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Spliterator;

/**
 * Recognises the containers whose order depends on hash codes. Other containers are shown in their
 * own order.
 */
final class HashOrder {
  private static final List<String> HASHED_NAME_SUFFIXES =
      List.of(
          "HashMap",
          "HashSet",
          "Hashtable",
          "HashTable",
          "HashedMap",
          "HashBag",
          "HashMultiset",
          "HashBiMap");

  /**
   * The hashed JDK classes whose names do not say so: {@code Set.of}, {@code Map.of}, their key
   * sets and serial form, and the views of a {@code Properties}.
   */
  private static final List<String> HASHED_JDK_PREFIXES =
      List.of(
          "java.util.ImmutableCollections$Set",
          "java.util.ImmutableCollections$Map",
          "java.util.AbstractMap$1",
          "java.util.CollSer",
          "java.util.Properties",
          "java.util.Collections$SetFromMap");

  private static final ClassCache<Boolean> HASHED =
      new ClassCache<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return isHashed(type);
        }
      };

  private HashOrder() {}

  static boolean isOf(Object container) {
    Class<?> type = container.getClass();
    if (type == HashMap.class || type == HashSet.class) {
      return true;
    }
    boolean wraps = JdkClasses.isWrapper(type);
    if (!wraps && !HASHED.get(type)) {
      return false;
    }
    Collection<?> elements =
        !JdkClasses.owns(type)
            ? null
            : container instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) container;
    if (elements != null
        && (elements.size() < 2
            || elements.spliterator().hasCharacteristics(Spliterator.ORDERED))) {
      return false;
    }
    Object inside = wraps ? WrappedCollections.inside(container) : container;
    return inside != null && HASHED.get(inside.getClass());
  }

  /** Judges a container, or a view of one, by the name of its class or of a superclass. */
  private static boolean isHashed(Class<?> type) {
    for (String start : HASHED_JDK_PREFIXES) {
      if (type.getName().startsWith(start)) {
        return true;
      }
    }
    if (List.class.isAssignableFrom(type)
        || Queue.class.isAssignableFrom(type)
        || SortedSet.class.isAssignableFrom(type)
        || SortedMap.class.isAssignableFrom(type)) {
      return false;
    }
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      String name = each.getName().substring(each.getName().lastIndexOf('.') + 1) + "$";
      if (name.contains("Linked") || name.contains("Ordered")) {
        return false;
      }
      for (String ending : HASHED_NAME_SUFFIXES) {
        if (name.contains(ending + "$")) {
          return true;
        }
      }
    }
    return false;
  }
}
