package dev.vardump.junit.report;

import dev.vardump.junit.journal.Journal;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstances;

/**
 * A test at the moment it fails.
 *
 * @param owner the context that knows the class and method: for a dynamic test, its factory's
 * @param test the call of the test method, if it came to that
 * @param failing the call that failed, if it was one of the user's methods
 */
public record TestRun(
    ExtensionContext context,
    ExtensionContext owner,
    @Nullable MethodCall test,
    @Nullable MethodCall failing,
    Journal journal,
    ExtensionSettings settings) {

  Class<?> testClass() {
    return owner.getRequiredTestClass();
  }

  /** The test's instance and those around it, innermost first. */
  List<Object> instances() {
    List<Object> instances = new ArrayList<>();
    for (Object each :
        owner.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of())) {
      instances.add(0, each);
    }
    return instances;
  }

  /** As in {@code OrderTest.appliesDiscount(int) failed}. */
  String heading() {
    String parameters =
        owner
            .getTestMethod()
            .map(
                method ->
                    Arrays.stream(method.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")")))
            .orElse("");
    String step =
        failing == null || failing.isTest()
            ? ""
            : " in " + failing.role() + " " + failing.method().getName() + "()";
    return name() + parameters + variant() + " failed" + step;
  }

  /** As in {@code OrderTest.WhenEmpty.hasNoTotal}. */
  String name() {
    String name = testClass().getSimpleName();
    for (Class<?> outer = testClass().getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      name = outer.getSimpleName() + "." + name;
    }
    return name + owner.getTestMethod().map(Method::getName).map(method -> "." + method).orElse("");
  }

  /** A parameterized test's display name spells out its arguments unmasked, so it is not used. */
  private String variant() {
    if (!context.equals(owner)) {
      String path = "";
      for (ExtensionContext each = context;
          !each.equals(owner);
          each = each.getParent().orElse(owner)) {
        path = " > " + each.getDisplayName() + path;
      }
      return path;
    }
    boolean toldByArguments = test != null && !test.arguments().isEmpty();
    return toldByArguments || invocation().isEmpty() ? "" : " [" + invocation() + "]";
  }

  /** The number of a parameterized, repeated or dynamic test among its like; otherwise empty. */
  String invocation() {
    return context.getUniqueId().replaceFirst("(?s)^.*:#(\\d+)]$|^.*$", "$1");
  }
}
