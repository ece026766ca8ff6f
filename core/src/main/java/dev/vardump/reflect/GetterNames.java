package dev.vardump.reflect;

import dev.vardump.type.JdkClasses;
import org.jspecify.annotations.Nullable;

/** Finds the name of a field's getter. It reads class files, so no other class gets loaded. */
public final class GetterNames {
  private GetterNames() {}

  /**
   * Returns {@code getName}, {@code isName} or, as in a record, {@code name}; null if none exists.
   */
  public static @Nullable String of(Class<?> type, String field) {
    String capitalized = Character.toUpperCase(field.charAt(0)) + field.substring(1);
    String[] candidates = {"get".concat(capitalized), "is".concat(capitalized), field};
    for (String candidate : candidates) {
      if (hasGetter(type, candidate)) {
        return candidate;
      }
    }
    return null;
  }

  private static boolean hasGetter(Class<?> type, String name) {
    for (Class<?> each = type;
        each != null && !JdkClasses.owns(each);
        each = each.getSuperclass()) {
      ClassFile file = ClassInfo.of(each).file();
      for (int i = 0; file != null && i < file.methods.size(); i++) {
        String method = file.methods.get(i);
        if (method.startsWith(name)
            && method.startsWith("()", name.length())
            && !method.endsWith(")V")) {
          return true;
        }
      }
    }
    return false;
  }
}
