package dev.vardump.template;

import dev.vardump.builtin.library.SpringBindingViews;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.SafeObjectAccess;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Separates the variables that a web framework puts in scope from the application's own. */
public final class FrameworkVariables {
  /** Frameworks keep their state in request attributes, under names that no template can write. */
  private static final Pattern PRIVATE_NAMES =
      Pattern.compile(
          "(org\\.(springframework|apache|eclipse|thymeleaf)|jakarta|javax|io\\.(micrometer|undertow))"
              + "\\..*|.*::.*|__spring_.*|\\.freemarker\\..*|.*\\.(FILTERED|APPLIED)");

  private static final List<String> PACKAGES =
      List.of(
          "freemarker.ext.servlet.",
          "freemarker.ext.jsp.",
          "freemarker.ext.jakarta.",
          "org.thymeleaf.spring",
          "org.thymeleaf.web.",
          "org.springframework.context.",
          "org.springframework.web.context.",
          "org.springframework.web.reactive.",
          "org.springframework.web.server.",
          "org.springframework.web.servlet.",
          // A security context's toString contains the session id.
          "org.springframework.security.core.context.",
          "org.springframework.security.web.");

  private static final String BINDING_RESULT_PREFIX =
      "org.springframework.validation.BindingResult.";
  private static final String ERRORS_INTERFACE = "org.springframework.validation.Errors";

  private FrameworkVariables() {}

  /**
   * Returns the form's name if the variable is a Spring binding result with errors, or else null.
   */
  static @Nullable String formWithErrors(String name, @Nullable Object value) {
    return name.startsWith(BINDING_RESULT_PREFIX)
            && value != null
            && ClassInfo.is(value, ERRORS_INTERFACE)
            && Boolean.TRUE.equals(LibraryReflection.call(value, ERRORS_INTERFACE, "hasErrors"))
        ? name.substring(BINDING_RESULT_PREFIX.length())
        : null;
  }

  /**
   * Returns the value that a Spring {@code BindStatus} holds, if a dump masks that form field.
   * Returns null for any other field or object.
   */
  public static @Nullable Object secretFormValue(Object status, CaptureRules rules) {
    if (status.getClass().getName().matches("org\\.springframework\\..*\\.BindStatus")
        && new SpringBindingViews().view(status) instanceof ViewImpl view) {
      for (FieldValue field : view.fields()) {
        if (field.info().label().equals("value")
            && SafeObjectAccess.hides(status, field.info(), field.value(), rules)) {
          return field.value();
        }
      }
    }
    return null;
  }

  static boolean isPrivate(String name) {
    return PRIVATE_NAMES.matcher(name).matches();
  }

  static boolean belongsToFramework(String name, @Nullable Object value) {
    return isPrivate(name) || (value != null && belongsToFramework(value));
  }

  static boolean belongsToFramework(Object value) {
    return PACKAGES.stream().anyMatch(value.getClass().getName()::startsWith);
  }

  /** Returns a container's attributes, with the framework's reduced to their types or a count. */
  public static Map<String, @Nullable Object> applicationAttributes(Map<String, ?> attributes) {
    Map<String, @Nullable Object> kept = new TreeMap<>(attributes);
    kept.keySet().removeIf(FrameworkVariables::isPrivate);
    kept.replaceAll(
        (name, value) -> value != null && belongsToFramework(value) ? typeOnly(value) : value);
    Map<String, @Nullable Object> shown = new LinkedHashMap<>(kept);
    countOthers(attributes.size(), shown);
    return Collections.unmodifiableMap(shown);
  }

  private static ViewImpl typeOnly(Object value) {
    return ViewImpl.unread("").withType(value.getClass());
  }

  /** Returns the type of each variable that a template can name, and a count of the others. */
  static Map<String, @Nullable Object> summarise(Map<String, @Nullable Object> variables) {
    Map<String, @Nullable Object> summary = new LinkedHashMap<>();
    variables.forEach(
        (name, value) -> {
          if (value != null && !isPrivate(name)) {
            summary.put(name, typeOnly(value));
          }
        });
    countOthers(variables.size(), summary);
    return summary;
  }

  private static void countOthers(int all, Map<String, @Nullable Object> shown) {
    if (all > shown.size()) {
      shown.put(
          "...", TemplateViews.note((all - shown.size()) + " more, for the framework's own use"));
    }
  }
}
