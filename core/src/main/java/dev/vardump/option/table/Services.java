package dev.vardump.option.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds the filters, profiles and themes that users register with {@link ServiceLoader}. */
public final class Services {
  /** A broken class path can fail on every step, so give up in the end. */
  private static final int MOST_FAILURES = 20;

  private Services() {}

  public static <S> List<S> load(Class<S> service) {
    return load(service, new ArrayList<>());
  }

  /** The providers that can be made. What is wrong with each of the others is added to problems. */
  public static <S> List<S> load(Class<S> service, List<String> problems) {
    List<S> found = new ArrayList<>();
    Iterator<S> providers = ServiceLoader.load(service).iterator();
    for (int failures = 0; failures < MOST_FAILURES; ) {
      try {
        if (!providers.hasNext()) {
          break;
        }
        found.add(providers.next());
      } catch (ServiceConfigurationError | LinkageError broken) {
        failures++;
        problems.add(broken.getMessage() + ". Fix or remove its entry in META-INF/services.");
      }
    }
    return found;
  }
}
