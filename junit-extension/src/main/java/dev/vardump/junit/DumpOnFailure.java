package dev.vardump.junit;

import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.report.JUnitInvocation;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/**
 * Makes a failed test print what a debugger would have shown: the failing line, the values inside
 * it, how the two sides differ, and the arguments, local variables and fields.
 *
 * <pre>
 * &#64;ExtendWith(DumpOnFailure.class)
 * class OrderTest { ... }
 * </pre>
 *
 * <p>For a whole project, set {@code junit.jupiter.extensions.autodetection.enabled=true} instead.
 * A test that passes prints nothing, and one that fails throws what it would have thrown.
 *
 * <p>These JUnit configuration parameters adjust it:
 *
 * <ul>
 *   <li>{@code vardump.junit.locals=false} leaves local variables out, and attaches no agent
 *   <li>{@code vardump.junit.values=false} leaves out the values inside the failing statement
 *   <li>{@code vardump.junit.lines=40} is the most lines of one report on the console
 *   <li>{@code vardump.junit.packages=com.shop} shows the variables of the code under test too
 *   <li>{@code vardump.junit.assertj=false} leaves AssertJ's messages as they are
 *   <li>{@code vardump.junit.directory} says where the HTML pages go
 * </ul>
 */
public final class DumpOnFailure
    implements BeforeEachCallback,
        InvocationInterceptor,
        AfterTestExecutionCallback,
        AfterEachCallback,
        ExecutionCondition,
        BeforeAllCallback,
        AfterAllCallback {
  private static final ConditionEvaluationResult ENABLED =
      ConditionEvaluationResult.enabled("DumpOnFailure only watches");

  /** JUnit makes an extension before it runs the test class's static initializer. */
  private final AtomicReference<@Nullable PrintStream> consoleAtStart =
      new AtomicReference<>(System.out);

  /** JUnit calls this. */
  public DumpOnFailure() {}

  /**
   * Adds a value to the running test's report, and returns it.
   *
   * <pre>{@code
   * assertEquals(200, DumpOnFailure.watch("response", client.send(request)).status());
   * }</pre>
   *
   * <p>The value is read only if the test fails. A later one under the same name takes its place.
   * Outside a test that the extension covers, this does nothing.
   */
  public static <T extends @Nullable Object> T watch(String name, T value) {
    Journal journal = Journals.current();
    if (journal != null) {
      journal.watch(String.valueOf(name), value);
    }
    return value;
  }

  /** It disables nothing. This is the first call that JUnit makes, before anyone's callbacks. */
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    prepare(context);
    return ENABLED;
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    prepare(context);
    TestExecutions.startClass(context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    TestExecutions.noticeFailure(context);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    prepare(context);
    TestExecutions.startTest(context);
  }

  @Override
  public void afterTestExecution(ExtensionContext context) {
    TestExecutions.noticeFailure(context);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    TestExecutions.noticeFailure(context);
  }

  @Override
  public void interceptBeforeAllMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    TestExecutions.run(invocation, call("@BeforeAll", method), context);
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    TestExecutions.run(invocation, call("@BeforeEach", method), context);
  }

  @Override
  public void interceptTestMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    TestExecutions.run(invocation, call(null, method), context);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    TestExecutions.run(invocation, call(null, method), context);
  }

  @Override
  public <T> T interceptTestFactoryMethod(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    return TestExecutions.run(invocation, call(null, method), context);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<Void> invocation, DynamicTestInvocationContext test, ExtensionContext context)
      throws Throwable {
    TestExecutions.runDynamic(invocation, context);
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    TestExecutions.run(invocation, call("@AfterEach", method), context);
  }

  @Override
  public void interceptAfterAllMethod(
      Invocation<Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    TestExecutions.run(invocation, call("@AfterAll", method), context);
  }

  /**
   * An extension in a static field outlives the run that it was made in, and that run's console.
   */
  private void prepare(ExtensionContext context) {
    TestExecutions.prepare(
        context, Objects.requireNonNullElse(consoleAtStart.getAndSet(null), System.out));
  }

  private static JUnitInvocation call(
      @Nullable String role, ReflectiveInvocationContext<Method> method) {
    return new JUnitInvocation(role, method.getExecutable(), method.getArguments());
  }
}
