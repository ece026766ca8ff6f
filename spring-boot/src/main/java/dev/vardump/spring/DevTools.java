package dev.vardump.spring;

import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Tells whether DevTools is at work. In a test or a packaged jar it is present and is not. */
final class DevTools {
  private static final String RESTARTER = "org.springframework.boot.devtools.restart.Restarter";

  private DevTools() {}

  static boolean isActiveIn(Environment environment) {
    // Its defaults are the plainer sign, but spring.devtools.add-properties turns them off.
    return (environment instanceof ConfigurableEnvironment configurable
            && configurable.getPropertySources().contains("devtools"))
        || watchesClasses();
  }

  private static boolean watchesClasses() {
    try {
      Class<?> restarter = ClassUtils.forName(RESTARTER, null);
      Object running = restarter.getMethod("getInstance").invoke(null);
      return restarter.getMethod("getInitialUrls").invoke(running) != null;
    } catch (ReflectiveOperationException | LinkageError absentOrNotStarted) {
      return false;
    }
  }
}
