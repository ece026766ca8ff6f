package dev.vardump.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;

/** Recognises the fields that may be caches of computed values. */
final class CacheFields {
  private CacheFields() {}

  /**
   * Returns false in a class without {@code equals}, which has not said that any field does not
   * count.
   */
  static boolean mayBeCache(Field field, ClassInfo holder) {
    int modifiers = field.getModifiers();
    boolean suspect =
        Modifier.isTransient(modifiers)
            || isGenerated(field)
            || (!Modifier.isFinal(modifiers)
                && hasCacheName(field.getName())
                && ClassOwnership.isLibrary(field.getDeclaringClass(), List.of()));
    return suspect && !Modifier.isStatic(modifiers) && holder.hasOwnEquals();
  }

  /**
   * Recognises the fields of Kotlin, Scala and Lombok, of AutoValue's memoizer, and of Lombok's
   * lazy getters.
   */
  private static boolean isGenerated(Field field) {
    if (field.getName().indexOf('$') >= 0) {
      return true;
    }
    if (Modifier.isVolatile(field.getModifiers())) {
      return field.getDeclaringClass().getName().contains("AutoValue_");
    }
    return field.getType() == AtomicReference.class
        && field.getGenericType() instanceof ParameterizedType generic
        && generic.getActualTypeArguments()[0] == Object.class
        && hasUnwrappingGetter(field);
  }

  private static boolean hasUnwrappingGetter(Field field) {
    ClassFile file = ClassInfo.of(field.getDeclaringClass()).file();
    String getter = "(?i)(get|is)" + field.getName() + "\\(\\)(?!.*AtomicReference).*";
    return file != null && file.methods.stream().anyMatch(method -> method.matches(getter));
  }

  private static boolean hasCacheName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return List.of("h", "hash", "hashcode", "hashvalue").contains(lower.replace("_", ""))
        || lower.contains("cached")
        || lower.endsWith("cache")
        || lower.startsWith("memoi")
        || lower.startsWith("lazy");
  }
}
