package dev.vardump.junit.report.collect;

import dev.vardump.junit.platform.JUnitInternals;
import dev.vardump.junit.platform.JUnitInternals.InvocationNumber;
import dev.vardump.junit.record.Journal;
import dev.vardump.junit.settings.ExtensionSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestInstances;

/**
 * A test at the moment of its failure, with everything that its report is collected from.
 *
 * @param owner the context that knows the class and method: for a dynamic test, its factory's
 * @param id JUnit's unique id of the test
 * @param test the call of the test method, or null if that was never called
 * @param failing the call that failed, if it was one of the user's methods
 */
public record FailedTest(
    ExtensionContext context,
    ExtensionContext owner,
    String id,
    @Nullable JUnitInvocation test,
    @Nullable JUnitInvocation failing,
    Journal journal,
    ExtensionSettings settings) {
  public Class<?> testClass() {
    return owner.getRequiredTestClass();
  }

  /**
   * Returns whether the failing method has run a {@code finally} or {@code close} since the throw.
   */
  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  public boolean hasCleanedUpAfter(Throwable thrown) {
    JUnitInvocation call = failing;
    return call != null
        && journal.exceptionTrails().stream()
            .filter(trail -> trail.thrown() == thrown)
            .flatMap(trail -> trail.frames().stream())
            .anyMatch(frame -> frame.site().cleansUp() && call.is(frame.method()));
  }

  /** Returns the test instance and its enclosing instances, innermost first. */
  public List<Object> instances() {
    List<Object> instances = new ArrayList<>();
    for (Object each :
        owner.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of())) {
      instances.add(0, each);
    }
    return instances;
  }

  /** Returns a heading such as {@code OrderTest.appliesDiscount(int) failed}. */
  public String heading() {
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
    String method = owner.getTestMethod().map(each -> "." + each.getName()).orElse("");
    String classInvocation =
        invocationNumbers(InvocationNumber::ofClass)
            .map(n -> "[" + n + "]")
            .collect(Collectors.joining());
    return className() + classInvocation + method + parameters + variant() + " failed" + step;
  }

  /** Returns a name such as {@code OrderTest.WhenEmpty.hasNoTotal}. */
  public String name() {
    return className() + owner.getTestMethod().map(method -> "." + method.getName()).orElse("");
  }

  private String className() {
    String name = testClass().getSimpleName();
    for (Class<?> outer = testClass().getEnclosingClass();
        outer != null;
        outer = outer.getEnclosingClass()) {
      name = outer.getSimpleName() + "." + name;
    }
    return name;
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
    boolean hasArguments = test != null && !test.arguments().isEmpty();
    String number = invocationNumbers(each -> !each.ofClass()).collect(Collectors.joining());
    return hasArguments || number.isEmpty() ? "" : " [" + number + "]";
  }

  /**
   * Returns the invocation numbers of a parameterized, repeated or dynamic test, or else nothing.
   */
  public String invocationNumbers() {
    return invocationNumbers(each -> true).collect(Collectors.joining("-"));
  }

  private Stream<String> invocationNumbers(Predicate<InvocationNumber> wanted) {
    return JUnitInternals.invocationNumbers(id).stream()
        .filter(wanted)
        .map(InvocationNumber::number);
  }
}
