package dev.vardump.filter;

import java.util.List;
import java.util.Map;

/**
 * A named set of options and filters, chosen with {@code profile = name}. Implement it and register
 * the class with {@link java.util.ServiceLoader}.
 */
public interface Profile {
  /** Returns the name that the {@code profile} option knows this profile by. */
  String name();

  /** Returns option names and their values, as a {@code .vardump} file would give them. */
  default Map<String, String> options() {
    return Map.of();
  }

  /** Returns the profile's filters. The last is asked first. */
  default List<Filter> filters() {
    return List.of();
  }
}
