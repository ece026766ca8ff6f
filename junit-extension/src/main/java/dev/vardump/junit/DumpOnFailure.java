package dev.vardump.junit;

import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.report.collect.JUnitInvocation;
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
import org.junit.jupiter.api.extension.TestWatcher;

/**
 * Makes a failed test print what a debugger would have shown: the failing line, the values inside
 * it, how the two sides differ, and the arguments, local variables and fields.
 *
 * <pre>
 * &#64;ExtendWith(DumpOnFailure.class)
 * class OrderTest { ... }
 * </pre>
 *
 * <p>To cover a whole project, set {@code junit.jupiter.extensions.autodetection.enabled=true} in
 * {@code junit-platform.properties} instead.
 *
 * <p>A test that passes prints nothing. A test that fails throws the same exception as it would
 * without this extension, and its report goes to standard output and to an HTML page. Under Gradle,
 * in parallel runs and on CI servers, the report is also added to that exception as a suppressed
 * exception. {@code index.html} and {@code failures.md}, beside the pages, list a build's failures.
 *
 * <p>These JUnit configuration parameters change the defaults:
 *
 * <ul>
 *   <li>{@code vardump.junit.locals=false} leaves out local variables, and attaches no agent
 *   <li>{@code vardump.junit.values=false} leaves out the values inside the failing statement
 *   <li>{@code vardump.junit.calls=false} does not record calls into the project's own classes
 *   <li>{@code vardump.junit.lines=60} sets the maximum length of a console report, which is
 *       otherwise 40 lines
 *   <li>{@code vardump.junit.packages=com.shop} also shows the local variables of that package's
 *       code
 *   <li>{@code vardump.junit.assertj=false} leaves AssertJ's messages unchanged
 *   <li>{@code vardump.junit.in-exception=false} never adds the suppressed exception, and {@code
 *       true} always does
 *   <li>{@code vardump.junit.directory} sets the directory for the pages, which is otherwise {@code
 *       target/vardump} or {@code build/vardump}
 * </ul>
 */
public final class DumpOnFailure
    implements BeforeEachCallback,
        InvocationInterceptor,
        AfterTestExecutionCallback,
        AfterEachCallback,
        ExecutionCondition,
        BeforeAllCallback,
        AfterAllCallback,
        TestWatcher {
  private static final ConditionEvaluationResult ENABLED =
      ConditionEvaluationResult.enabled("DumpOnFailure only watches");

  /** JUnit creates an extension before the test class's static initializer can replace this. */
  private final AtomicReference<@Nullable PrintStream> consoleAtStart =
      new AtomicReference<>(System.out);

  /** Creates the extension. JUnit normally does this. */
  public DumpOnFailure() {}

  /**
   * Adds a value to the running test's report, and returns it.
   *
   * <pre>{@code
   * assertEquals(200, DumpOnFailure.watch("response", client.send(request)).status());
   * }</pre>
   *
   * <p>The value is read only if the test fails. A later value with the same name replaces it.
   * Outside a test that the extension covers, this method only returns the value.
   */
  public static <T extends @Nullable Object> T watch(String name, T value) {
    Journal journal = Journals.current();
    if (journal != null) {
      journal.watch(String.valueOf(name), value);
    }
    return value;
  }

  /**
   * Never disables a test. The extension starts here, because JUnit calls this before any callback.
   */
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
    // JUnit skips beforeAll if an earlier extension's beforeAll has failed.
    TestExecutions.startClass(context);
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
  public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
    prepare(context);
    TestExecutions.reportIfMissed(context, cause);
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
   * Uses the remembered console only once, because an extension in a static field outlives its run.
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
