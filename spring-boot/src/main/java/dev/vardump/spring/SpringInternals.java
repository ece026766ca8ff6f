package dev.vardump.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/**
 * Everything that Vardump knows about Spring by name rather than through an API that it compiles
 * against. If one of these names changes, the answer is "no" or null, and Vardump shows less.
 */
final class SpringInternals {
  private static final String RESTARTER = "org.springframework.boot.devtools.restart.Restarter";
  private static final String HANDLER_MAPPING = "org.springframework.web.servlet.HandlerMapping.";

  private static final Pattern TEMPLATE_VIEW =
      Pattern.compile(
          "org\\.thymeleaf\\.spring\\d\\.view\\..*|org\\.springframework\\.web\\.servlet\\.view\\.freemarker\\..*");
  private static final Pattern WHOLE_BODY_WRITER =
      Pattern.compile(
          "org\\.springframework\\.(web\\.servlet\\.view\\.|http\\.converter\\.|web\\.util\\.ContentCaching).*");

  private SpringInternals() {}

  /** Whether DevTools is active. In a test or a packaged jar it can be present but inactive. */
  static boolean isDevToolsActive(Environment environment) {
    // Its property source is the simpler sign, but spring.devtools.add-properties turns that off.
    return (environment instanceof ConfigurableEnvironment configurable
            && configurable.getPropertySources().contains("devtools"))
        || isRestarterWatchingClasses();
  }

  private static boolean isRestarterWatchingClasses() {
    try {
      Class<?> restarter = ClassUtils.forName(RESTARTER, null);
      Object running = restarter.getMethod("getInstance").invoke(null);
      return restarter.getMethod("getInitialUrls").invoke(running) != null;
    } catch (ReflectiveOperationException | LinkageError absentOrNotStarted) {
      return false;
    }
  }

  /** Returns the path of Boot's error controller, or null if the application has replaced that. */
  static @Nullable String defaultErrorPath(BeanFactory beans, Environment environment) {
    // Boot 4 renamed the property.
    return beans.containsBean("basicErrorController")
        ? environment.resolvePlaceholders(
            "${spring.web.error.path:${server.error.path:${error.path:/error}}}")
        : null;
  }

  static @Nullable Object handlerOf(HttpServletRequest request) {
    return request.getAttribute(HANDLER_MAPPING + "bestMatchingHandler");
  }

  static @Nullable Object pathVariablesOf(HttpServletRequest request) {
    return request.getAttribute(HANDLER_MAPPING + "uriTemplateVariables");
  }

  /** Returns Spring Session's session, which the container's request does not know about. */
  static @Nullable Object springSessionOf(HttpServletRequest request) {
    return request.getAttribute("org.springframework.session.SessionRepository.CURRENT_SESSION");
  }

  /** Whether the current thread is rendering a FreeMarker or Thymeleaf view. */
  static boolean isRenderingTemplate() {
    return isCalledFrom(TEMPLATE_VIEW);
  }

  /**
   * Whether the current thread is in a view, a message converter or a caching filter, all of which
   * write a whole body.
   */
  static boolean isWritingWholeBody() {
    return isCalledFrom(WHOLE_BODY_WRITER);
  }

  private static boolean isCalledFrom(Pattern className) {
    return StackWalker.getInstance()
        .walk(
            frames -> frames.anyMatch(frame -> className.matcher(frame.getClassName()).matches()));
  }
}
