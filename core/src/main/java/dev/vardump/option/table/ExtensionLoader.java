package dev.vardump.option.table;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Instantiates the user's filters, profiles and themes, by {@link ServiceLoader} or by class name.
 */
public final class ExtensionLoader {
  /** A broken class path can make every step of a ServiceLoader fail, without ever ending. */
  private static final int MAX_FAILURES = 20;

  private static final Set<String> PROBLEMS = new CopyOnWriteArraySet<>();

  private ExtensionLoader() {}

  /** Returns a warning for each registered provider that has been skipped so far. */
  public static Iterable<String> problems() {
    return PROBLEMS;
  }

  /** Returns the registered providers that can be instantiated. */
  public static <S> List<S> load(Class<S> service) {
    Map<String, S> found = new LinkedHashMap<>();
    for (ClassLoader loader : UserClassPath.loaders()) {
      if (!UserClassPath.lacks(loader, "META-INF/services/" + service.getName())) {
        collect(service, loader, found);
      }
    }
    return new ArrayList<>(found.values());
  }

  private static <S> void collect(Class<S> service, ClassLoader loader, Map<String, S> found) {
    Iterator<S> providers = ServiceLoader.load(service, loader).iterator();
    for (int failures = 0; failures < MAX_FAILURES; ) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        S provider = providers.next();
        found.putIfAbsent(provider.getClass().getName(), provider);
      } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
        failures++;
        String message = String.valueOf(broken.getMessage()).replace(service.getName() + ": ", "");
        Throwable cause = broken.getCause();
        skip(service, message + (cause == null ? "" : " (" + cause.getClass().getName() + ")"));
      }
    }
  }

  /**
   * Returns the registered providers by name, ignoring case. If two share a name, the first wins.
   */
  public static <S> Map<String, S> byName(Class<S> service, Function<S, String> name) {
    Map<String, S> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (S provider : load(service)) {
      try {
        named.putIfAbsent(name.apply(provider).strip(), provider);
      } catch (Throwable broken) {
        skip(service, provider.getClass().getName() + " gives no name");
      }
    }
    return named;
  }

  /** Records that a registered provider is skipped, and why. */
  public static void skip(Class<?> service, String reason) {
    PROBLEMS.add(
        reason + ". Fix it, or take it out of META-INF/services/" + service.getName() + ".");
  }

  /**
   * Returns an instance of the class that an option names, or null if there is no such class.
   *
   * @throws IllegalArgumentException if the class cannot be used
   */
  public static <S> @Nullable S create(String option, String className, Class<S> service) {
    try {
      // The class is initialised only once its type is checked, so a file cannot run other code.
      Class<?> type = UserClassPath.find(className);
      if (type == null) {
        return null;
      }
      if (!service.isAssignableFrom(type)) {
        throw unusable(option, className, "It does not implement " + service.getName() + ".");
      }
      Constructor<?> constructor = type.getDeclaredConstructor();
      if (!constructor.trySetAccessible()) {
        throw unusable(option, className, "Open its package to the module dev.vardump.");
      }
      return service.cast(constructor.newInstance());
    } catch (InvocationTargetException failed) {
      String thrown = failed.getTargetException().getClass().getName();
      throw unusable(option, className, "Its constructor threw " + thrown + ".");
    } catch (ReflectiveOperationException unusable) {
      throw unusable(option, className, "Give it a public constructor that takes no arguments.");
    } catch (Error broken) {
      throw unusable(option, className, "Loading it threw " + broken.getClass().getName() + ".");
    }
  }

  /** Returns the error for an option that names something unusable, with advice on the fix. */
  public static IllegalArgumentException unusable(String option, String name, String fix) {
    return new IllegalArgumentException(
        "Option " + option + " cannot name " + SpellingSuggestions.quote(name) + ". " + fix);
  }
}
