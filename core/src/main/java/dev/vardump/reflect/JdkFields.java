package dev.vardump.reflect;

import dev.vardump.type.JdkClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists the instance fields that JDK classes declare. They can be listed, but not read. */
public final class JdkFields {
  private JdkFields() {}

  /**
   * Returns whether a JDK class has state of its own. The abstract collections have only transient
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

  /**
   * Returns the fields that the type's JDK superclasses declare, starting with the topmost class.
   */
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
