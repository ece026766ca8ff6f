package dev.vardump.reflect;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The names of a class and of all its supertypes, for recognising types without loading them. */
public final class Ancestry {
  public static final String ARRAY = "[]";
  public static final String LAMBDA = "lambda";

  private final Map<String, Class<?>> types = new HashMap<>();

  Ancestry(Class<?> type) {
    add(type);
    if (type.isArray()) {
      types.put(ARRAY, type);
    }
    if (type.isSynthetic() && type.getName().contains("$$Lambda")) {
      types.put(LAMBDA, type);
    }
  }

  private void add(@Nullable Class<?> type) {
    if (type != null && types.put(type.getTypeName(), type) == null) {
      add(type.getSuperclass());
      for (Class<?> implemented : type.getInterfaces()) {
        add(implemented);
      }
    }
  }

  Class<?> get(String name) {
    return Objects.requireNonNull(types.get(name), name);
  }

  /** Whether one has this name, or starts with it if it ends in {@code *}. */
  public boolean has(String name) {
    if (!name.endsWith("*")) {
      return types.containsKey(name);
    }
    for (String each : types.keySet()) {
      if (each.regionMatches(0, name, 0, name.length() - 1)) {
        return true;
      }
    }
    return false;
  }
}
