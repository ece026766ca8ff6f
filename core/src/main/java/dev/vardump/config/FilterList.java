package dev.vardump.config;

import dev.vardump.builtin.Family;
import dev.vardump.filter.Filter;
import dev.vardump.option.table.Services;
import dev.vardump.option.table.Spelling;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the {@code filters} option asks for: built-in bundles, and the user's filter classes. */
record FilterList(Set<Family> families, List<Filter> filters) {
  private static final class Registered {
    static final List<Filter> FILTERS = List.copyOf(Services.load(Filter.class));
  }

  static List<Filter> registered() {
    return Registered.FILTERS;
  }

  static FilterList of(List<String> names) {
    if (names.isEmpty()) {
      return new FilterList(EnumSet.allOf(Family.class), List.of());
    }
    Set<String> wanted = new HashSet<>();
    Set<String> dropped = new HashSet<>();
    List<Filter> filters = new ArrayList<>();
    for (String name : names) {
      boolean drops = name.startsWith("-");
      String bundle = name.substring(drops ? 1 : 0).strip().toLowerCase(Locale.ROOT);
      if (Family.bundles().contains(bundle)) {
        (drops ? dropped : wanted).add(bundle);
      } else if (!drops && bundle.equals("all")) {
        wanted.addAll(Family.bundles());
      } else {
        filters.add(instantiate(name));
      }
    }
    if (wanted.isEmpty()) {
      wanted.addAll(Family.bundles());
    }
    wanted.removeAll(dropped);
    return new FilterList(Family.of(wanted), filters);
  }

  private static Filter instantiate(String name) {
    try {
      // Not initialised until it is known to be a filter: a file is data, and runs nothing else.
      Class<?> type = load(name);
      if (!Filter.class.isAssignableFrom(type)) {
        throw refusal(name, "It does not implement " + Filter.class.getName() + ".");
      }
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.trySetAccessible();
      return (Filter) constructor.newInstance();
    } catch (ClassNotFoundException missing) {
      throw refusal(
          name,
          "Use the full name of a filter class, or one of the bundles "
              + String.join(", ", Family.bundles())
              + ".");
    } catch (InvocationTargetException failed) {
      throw refusal(
          name, "Its constructor threw " + failed.getTargetException().getClass().getName() + ".");
    } catch (ReflectiveOperationException unusable) {
      throw refusal(name, "Give it a public constructor that takes no arguments.");
    } catch (LinkageError broken) {
      throw refusal(name, "It cannot be loaded: " + broken + ".");
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
    } catch (ClassNotFoundException notInContext) {
      return Class.forName(name, false, FilterList.class.getClassLoader());
    }
  }

  private static IllegalArgumentException refusal(String name, String fix) {
    return new IllegalArgumentException(
        "Option filters cannot name " + Spelling.quote(name) + ". " + fix);
  }
}
