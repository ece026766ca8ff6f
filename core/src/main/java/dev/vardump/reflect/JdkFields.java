package dev.vardump.reflect;

import dev.vardump.type.JdkClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The instance fields of a class and its superclasses. The JDK's can be listed, though not read.
 */
public final class JdkFields {
  private JdkFields() {}

  /**
   * Whether part of an object is in this class. The abstract collections have only transient
   * caches.
   */
  public static boolean holdState(Class<?> jdkClass) {
    if (jdkClass == Object.class || jdkClass == Record.class) {
      return false;
    }
    boolean concrete = !Modifier.isAbstract(jdkClass.getModifiers());
    return of(jdkClass).stream()
        .anyMatch(field -> concrete || !Modifier.isTransient(field.getModifiers()));
  }

  /** Those that the JDK's own classes declare, a superclass's first. */
  public static List<Field> of(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> each = JdkClasses.ancestorOf(type); each != null; each = each.getSuperclass()) {
      fields.addAll(
          0,
          Arrays.stream(each.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .toList());
    }
    return fields;
  }
}
