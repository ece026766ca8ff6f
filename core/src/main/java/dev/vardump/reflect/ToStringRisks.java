package dev.vardump.reflect;

import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.BaseStream;

/** Judges from a class's declaration whether calling its {@code toString} could do harm. */
public final class ToStringRisks {
  private static final Set<String> ELEMENT_SOURCES =
      Set.of("Iterable", "Iterator", "Enumeration", "Spliterator", "Stream");
  private static final List<String> FUNCTION_TYPES =
      List.of("Function", "Supplier", "Predicate", "Transformer");

  private static final ClassCache<Boolean> HAS_OPEN_ENDED_FIELD =
      new ClassCache<>() {
        @Override
        protected Boolean compute(Class<?> type) {
          return declaresOpenEndedField(type);
        }
      };

  private ToStringRisks() {}

  /**
   * Returns whether {@code toString} may iterate over elements that are computed lazily, or never
   * end.
   */
  public static boolean isLazyView(Object value, ClassInfo classInfo) {
    Class<?> type = classInfo.type();
    boolean finite = Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    boolean cursor =
        Iterator.class.isAssignableFrom(type) || BaseStream.class.isAssignableFrom(type);
    if (!(finite || cursor || Iterable.class.isAssignableFrom(type))
        || !classInfo.overridesToString()) {
      return false;
    }
    if (!finite && (cursor || type.isAnonymousClass())) {
      return true;
    }
    for (FieldReader field : classInfo.layout().instance) {
      String name = field.type().isInterface() ? field.type().getSimpleName() : "";
      boolean computes =
          (!finite && ELEMENT_SOURCES.contains(name))
              || FUNCTION_TYPES.stream().anyMatch(name::contains);
      if (computes && field.value(value) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a class with unreadable fields has a field that could hold any object. */
  public static boolean mayHideAnything(Class<?> closed) {
    return HAS_OPEN_ENDED_FIELD.get(closed);
  }

  private static boolean declaresOpenEndedField(Class<?> closed) {
    boolean jdk = JdkClasses.owns(closed);
    for (Class<?> each = closed;
        each != null && JdkClasses.owns(each) == jdk;
        each = each.getSuperclass()) {
      for (Field field : each.getDeclaredFields()) {
        Class<?> type = field.getType();
        // A collection inside a JDK class, such as a formatter, holds only JDK objects.
        boolean holder =
            type == Object.class
                || type == Callable.class
                || type == Runnable.class
                || (!jdk
                    && (type == Object[].class
                        || Iterable.class.isAssignableFrom(type)
                        || Map.class.isAssignableFrom(type)));
        if (holder && !Modifier.isStatic(field.getModifiers())) {
          return true;
        }
      }
    }
    return false;
  }
}
