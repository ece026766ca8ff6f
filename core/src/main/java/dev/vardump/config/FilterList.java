package dev.vardump.config;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.ExtensionLoader;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The value of the {@code filters} option: the enabled built-in filters, and the user's filter
 * classes.
 */
record FilterList(Set<BuiltinFilter> builtinFilters, List<Filter> filters) {
  static final FilterList DEFAULT = new FilterList(EnumSet.allOf(BuiltinFilter.class), List.of());

  /**
   * Not initialized statically, because no class initialization lock may be held while the user's
   * constructors run.
   */
  private static volatile @Nullable List<Filter> registered;

  /** Returns the filters that {@code ServiceLoader} finds. They are loaded at the first dump. */
  static List<Filter> registered() {
    List<Filter> known = registered;
    if (known == null) {
      known = new ArrayList<>();
      for (Filter filter : ExtensionLoader.load(Filter.class)) {
        if (hasType(filter)) {
          known.add(filter);
        } else {
          ExtensionLoader.skip(Filter.class, filter.getClass().getName() + " gives no type");
        }
      }
      registered = known;
    }
    return known;
  }

  static void forgetRegistered() {
    registered = null;
  }

  /** Loads the named bundles and filter classes, and throws if a name is neither. */
  static FilterList of(List<String> names) {
    Set<String> wanted = new HashSet<>();
    Set<String> dropped = new HashSet<>();
    List<Filter> filters = new ArrayList<>();
    for (String name : names) {
      boolean drops = name.startsWith("-");
      String bundle = name.substring(drops ? 1 : 0).strip().toLowerCase(Locale.ROOT);
      if (BuiltinFilter.bundles().contains(bundle)) {
        (drops ? dropped : wanted).add(bundle);
      } else if (!drops && bundle.equals("all")) {
        wanted.addAll(BuiltinFilter.bundles());
      } else {
        filters.add(instantiate(name));
      }
    }
    if (wanted.isEmpty()) {
      wanted.addAll(BuiltinFilter.bundles());
    }
    wanted.removeAll(dropped);
    return new FilterList(BuiltinFilter.of(wanted), filters);
  }

  private static Filter instantiate(String name) {
    Filter filter = ExtensionLoader.create("filters", name, Filter.class);
    if (filter == null) {
      String bundles = String.join(", ", BuiltinFilter.bundles());
      throw ExtensionLoader.unusable(
          "filters",
          name,
          "Use the full name of a filter class, or one of the bundles " + bundles + ".");
    }
    if (!hasType(filter)) {
      throw ExtensionLoader.unusable("filters", name, "Its type() must return a class.");
    }
    return filter;
  }

  /**
   * Returns whether the filter has a type. Every value is tested against it, so a filter without
   * one would break every dump.
   */
  static boolean hasType(Filter filter) {
    try {
      return filter.type() != null;
    } catch (Throwable broken) {
      return false;
    }
  }
}
