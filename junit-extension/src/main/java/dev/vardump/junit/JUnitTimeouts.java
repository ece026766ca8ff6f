package dev.vardump.junit;

import dev.vardump.junit.report.collect.JUnitInvocation;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Tells whether a method runs under a JUnit timeout, which capturing a report must not use up. */
final class JUnitTimeouts {
  private static final List<String> TEST_METHOD_KINDS =
      List.of("testable.method.", "test.method.", "testtemplate.method.", "testfactory.method.");

  private JUnitTimeouts() {}

  static boolean applyTo(JUnitInvocation call, ExtensionContext context) {
    String role = call.role();
    if (areDisabled(context)) {
      return false;
    } else if (AnnotationSupport.isAnnotated(call.method(), Timeout.class)
        || hasDefault("", context)) {
      return true;
    } else if (role != null) {
      return hasDefault("lifecycle.method.", context)
          || hasDefault(role.substring(1).toLowerCase(Locale.ROOT) + ".method.", context);
    }
    for (ExtensionContext each = context; each != null; each = each.getParent().orElse(null)) {
      if (AnnotationSupport.isAnnotated(each.getElement(), Timeout.class)) {
        return true;
      }
    }
    return TEST_METHOD_KINDS.stream().anyMatch(kind -> hasDefault(kind, context));
  }

  private static boolean areDisabled(ExtensionContext context) {
    return context
        .getConfigurationParameter("junit.jupiter.execution.timeout.mode")
        .filter("disabled"::equalsIgnoreCase)
        .isPresent();
  }

  private static boolean hasDefault(String kind, ExtensionContext context) {
    return context
        .getConfigurationParameter("junit.jupiter.execution.timeout." + kind + "default")
        .isPresent();
  }
}
