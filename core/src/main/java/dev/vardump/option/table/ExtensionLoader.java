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

/** Makes the user's filters, profiles and themes: by {@link ServiceLoader}, or by class name. */
public final class ExtensionLoader {
  /** A broken class path can fail on every step, so give up in the end. */
  private static final int MOST_FAILURES = 20;

  private static final Set<String> PROBLEMS = new CopyOnWriteArraySet<>();

  private ExtensionLoader() {}

  /** What was wrong with each registered provider that had to be passed over so far. */
  public static Iterable<String> problems() {
    return PROBLEMS;
  }

  /** The registered providers that can be made. */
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
    for (int failures = 0; failures < MOST_FAILURES; ) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        S provider = providers.next();
        found.putIfAbsent(provider.getClass().getName(), provider);
      } catch (ServiceConfigurationError | LinkageError | RuntimeException broken) {
        failures++;
        String what = String.valueOf(broken.getMessage()).replace(service.getName() + ": ", "");
        Throwable cause = broken.getCause();
        passOver(service, what + (cause == null ? "" : " (" + cause.getClass().getName() + ")"));
      }
    }
  }

  /** The registered providers by their names, in any letter case. The first of a name wins. */
  public static <S> Map<String, S> byName(Class<S> service, Function<S, String> name) {
    Map<String, S> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (S provider : load(service)) {
      try {
        named.putIfAbsent(name.apply(provider).strip(), provider);
      } catch (Throwable broken) {
        passOver(service, provider.getClass().getName() + " gives no name");
      }
    }
    return named;
  }

  /** Notes that a registered provider is not used, and why. */
  public static void passOver(Class<?> service, String why) {
    PROBLEMS.add(why + ". Fix it, or take it out of META-INF/services/" + service.getName() + ".");
  }

  /**
   * An instance of the class that an option names, or null if there is no such class.
   *
   * @throws IllegalArgumentException if the class is of no use
   */
  public static <S> @Nullable S create(String option, String className, Class<S> service) {
    try {
      // Not initialised until it is known to be of the right kind: a file runs nothing else.
      Class<?> type = UserClassPath.find(className);
      if (type == null) {
        return null;
      }
      if (!service.isAssignableFrom(type)) {
        throw refusal(option, className, "It does not implement " + service.getName() + ".");
      }
      Constructor<?> constructor = type.getDeclaredConstructor();
      if (!constructor.trySetAccessible()) {
        throw refusal(option, className, "Open its package to the module dev.vardump.");
      }
      return service.cast(constructor.newInstance());
    } catch (InvocationTargetException failed) {
      String thrown = failed.getTargetException().getClass().getName();
      throw refusal(option, className, "Its constructor threw " + thrown + ".");
    } catch (ReflectiveOperationException unusable) {
      throw refusal(option, className, "Give it a public constructor that takes no arguments.");
    } catch (Error broken) {
      throw refusal(option, className, "Loading it threw " + broken.getClass().getName() + ".");
    }
  }

  /** Says that an option names something that cannot be used, and what to do about it. */
  public static IllegalArgumentException refusal(String option, String name, String fix) {
    return new IllegalArgumentException(
        "Option " + option + " cannot name " + SpellingSuggestions.quote(name) + ". " + fix);
  }
}
