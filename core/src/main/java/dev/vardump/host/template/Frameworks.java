package dev.vardump.host.template;

import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the variables that a web framework puts in scope from the application's own. */
final class Frameworks {
  /** Frameworks keep their state in request attributes, under names that no template can write. */
  private static final Pattern PRIVATE_NAMES =
      Pattern.compile(
          "(org\\.(springframework|apache|eclipse|thymeleaf)|jakarta|javax|io\\.(micrometer|undertow))"
              + "\\..*|thymeleaf::.*|__spring_.*|.*\\.(FILTERED|APPLIED)");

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
          "org.springframework.security.web.");

  private static final String BINDING = "org.springframework.validation.BindingResult.";
  private static final String ERRORS = "org.springframework.validation.Errors";

  private Frameworks() {}

  /** The name of the form, if the variable holds Spring's errors in binding one. */
  static @Nullable String refusedForm(String name, @Nullable Object value) {
    return name.startsWith(BINDING)
            && value != null
            && ClassFacts.is(value, ERRORS)
            && Boolean.TRUE.equals(ByName.on(value, ERRORS, "hasErrors"))
        ? name.substring(BINDING.length())
        : null;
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

  /** The type of each variable that a template can name, and a count of the others. */
  static Map<String, @Nullable Object> summarise(Map<String, @Nullable Object> variables) {
    Map<String, @Nullable Object> summary = new LinkedHashMap<>();
    variables.forEach(
        (name, value) -> {
          if (value != null && !isPrivate(name)) {
            summary.put(name, Shape.unread("").withType(value.getClass()));
          }
        });
    int others = variables.size() - summary.size();
    if (others > 0) {
      summary.put("...", Views.note(others + " more, for the framework's own use"));
    }
    return summary;
  }
}
