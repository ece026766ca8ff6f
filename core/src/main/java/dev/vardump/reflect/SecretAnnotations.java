package dev.vardump.reflect;

import dev.vardump.type.JdkClasses;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Records which members of a class and its supertypes are annotated as secret. */
public final class SecretAnnotations {
  private static final Set<String> ANNOTATIONS =
      Set.of("Secret", "Sensitive", "Redacted", "ToStringExclude");

  private boolean onClass;
  private final Set<String> members = new HashSet<>();

  SecretAnnotations(Collection<Class<?>> ancestry) {
    for (Class<?> type : ancestry) {
      if (!type.isArray() && !JdkClasses.owns(type)) {
        add(type);
      }
    }
  }

  private void add(Class<?> type) {
    ClassFile file = ClassInfo.of(type).file();
    if (file != null) {
      onClass |= file.secretClass;
      members.addAll(file.secretMembers);
      return;
    }
    try {
      onClass |= isMarked(type);
      for (Field field : type.getDeclaredFields()) {
        if (isMarked(field)) {
          members.add(field.getName());
        }
      }
      for (Method method : type.getDeclaredMethods()) {
        if (isMarked(method)) {
          members.add(method.getName());
        }
      }
    } catch (LinkageError aMemberNamesAMissingType) {
      // The fields of such a class cannot be shown either.
    }
  }

  private static boolean isMarked(AnnotatedElement element) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      if (isSecretAnnotation(annotation.annotationType().getName())) {
        return true;
      }
    }
    return false;
  }

  static boolean isSecretAnnotation(String annotation) {
    int start =
        Math.max(annotation.lastIndexOf('$'), annotation.replace('/', '.').lastIndexOf('.'));
    return ANNOTATIONS.contains(annotation.substring(start + 1));
  }

  /** Returns whether the class itself is annotated, which makes all of its fields secret. */
  public boolean isOnClass() {
    return onClass;
  }

  /**
   * An annotation counts if it is on the class, the field, its accessor or getter, or a Kotlin
   * property.
   */
  boolean isMarked(String field, String property) {
    if (onClass || members.isEmpty()) {
      return onClass;
    }
    String getter = "get" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
    return !Collections.disjoint(
        members, List.of(field, property, getter, getter + "$annotations"));
  }
}
