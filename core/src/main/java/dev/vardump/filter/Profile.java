package dev.vardump.filter;

import java.util.List;
import java.util.Map;

/**
 * A named set of options and filters, selected with {@code profile = name}. To provide one,
 * implement this interface and register the class with {@link java.util.ServiceLoader}.
 */
public interface Profile {
  /** Returns the name by which the {@code profile} option selects this profile. */
  String name();

  /**
   * Returns the profile's options by name, with the values written as in a {@code .vardump} file.
   */
  default Map<String, String> options() {
    return Map.of();
  }

  /** Returns the profile's filters. The last filter in the list is asked first. */
  default List<Filter> filters() {
    return List.of();
  }
}
