package dev.vardump.builtin;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of a class and of all its supertypes, for recognising types without loading them. */
final class Ancestry {
  static final String ARRAY = "[]";
  static final String LAMBDA = "lambda";

  private final Set<String> names = new HashSet<>();

  Ancestry(Class<?> type) {
    add(type);
    if (type.isArray()) {
      names.add(ARRAY);
    }
    if (type.isSynthetic() && type.getName().contains("$$Lambda")) {
      names.add(LAMBDA);
    }
  }

  private void add(@Nullable Class<?> type) {
    if (type != null && names.add(type.getTypeName())) {
      add(type.getSuperclass());
      for (Class<?> implemented : type.getInterfaces()) {
        add(implemented);
      }
    }
  }

  /** Whether one has this name, or starts with it if it ends in {@code *}. */
  boolean has(String name) {
    if (!name.endsWith("*")) {
      return names.contains(name);
    }
    for (String each : names) {
      if (each.regionMatches(0, name, 0, name.length() - 1)) {
        return true;
      }
    }
    return false;
  }
}
