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

/** Tells the variables that a web framework puts in scope from the application's own. */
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
          // Its text has the session's id in it.
          "org.springframework.security.core.context.",
          "org.springframework.security.web.");

  private static final String BINDING = "org.springframework.validation.BindingResult.";
  private static final String ERRORS = "org.springframework.validation.Errors";

  private FrameworkVariables() {}

  /** The name of the form, if the variable holds Spring's errors in binding one. */
  static @Nullable String refusedForm(String name, @Nullable Object value) {
    return name.startsWith(BINDING)
            && value != null
            && ClassInfo.is(value, ERRORS)
            && Boolean.TRUE.equals(LibraryReflection.on(value, ERRORS, "hasErrors"))
        ? name.substring(BINDING.length())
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
        if (field.slot().label().equals("value")
            && SafeObjectAccess.hides(status, field.slot(), field.value(), rules)) {
          return field.value();
        }
      }
    }
    return null;
  }

  static boolean isPrivate(String name) {
    return PRIVATE_NAMES.matcher(name).matches();
  }

  static boolean own(String name, @Nullable Object value) {
    return isPrivate(name) || (value != null && own(value));
  }

  static boolean own(Object value) {
    return PACKAGES.stream().anyMatch(value.getClass().getName()::startsWith);
  }

  /** The application's own among a container's attributes, and a count of the others. */
  public static Map<String, @Nullable Object> withoutOwn(Map<String, ?> attributes) {
    Map<String, @Nullable Object> kept = new TreeMap<>(attributes);
    kept.keySet().removeIf(FrameworkVariables::isPrivate);
    kept.replaceAll((name, value) -> value != null && own(value) ? byType(value) : value);
    Map<String, @Nullable Object> shown = new LinkedHashMap<>(kept);
    countOthers(attributes.size(), shown);
    return Collections.unmodifiableMap(shown);
  }

  private static ViewImpl byType(Object value) {
    return ViewImpl.unread("").withType(value.getClass());
  }

  /** The type of each variable that a template can name, and a count of the others. */
  static Map<String, @Nullable Object> summarise(Map<String, @Nullable Object> variables) {
    Map<String, @Nullable Object> summary = new LinkedHashMap<>();
    variables.forEach(
        (name, value) -> {
          if (value != null && !isPrivate(name)) {
            summary.put(name, byType(value));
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
