package dev.vardump.junit;

import dev.vardump.junit.agent.RecordingSetup;
import dev.vardump.junit.agent.StackTracePreloader;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.report.JUnitInvocation;
import dev.vardump.junit.run.LauncherRun;
import dev.vardump.junit.settings.ExtensionSettings;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.TestInstances;

/** Finds the {@link TestExecution} for each of JUnit's calls. Without one, the test just runs. */
final class TestExecutions {
  private static final Namespace NAMESPACE = Namespace.create(TestExecutions.class);

  private TestExecutions() {}

  /**
   * Notes the console and has the test's classes rewritten, unless that has been done.
   *
   * @param console as it was before any of the test's code had run, as far as that is known
   */
  static void prepare(ExtensionContext context, PrintStream console) {
    try {
      LauncherRun launch = LauncherRun.of(context, console);
      ExtensionSettings settings = launch.settings();
      Class<?> test = context.getTestClass().orElse(null);
      if (settings.locals() && test != null && !launch.prepared().contains(test)) {
        StackTracePreloader.resolve(
            test, context.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of()));
        RecordingSetup.enable(TestClasses.of(test), settings);
        launch.prepared().add(test);
      }
    } catch (RuntimeException | Error costsTheVariablesAndNotTheTest) {
      // The report does without.
    }
  }

  /** The store closes it after every other extension has had its say on the result. */
  static void startTest(ExtensionContext context) {
    TestExecution attempt = TestExecution.of(context) == null ? create(context, null) : null;
    if (attempt != null) {
      context.getStore(NAMESPACE).put(context, attempt.open());
    }
  }

  static void startClass(ExtensionContext context) {
    TestExecution attempt = TestExecution.of(context) == null ? create(context, null) : null;
    if (attempt == null) {
      return;
    }
    ExtensionContext.Store store = context.getStore(NAMESPACE);
    store.put(context, attempt);
    if (context.getUniqueId().contains("class-template:")) {
      List<JUnitInvocation> steps = ClassInvocations.stepsOf(context.getRequiredTestClass());
      store.put(attempt, new ClassInvocations(attempt, steps));
    }
  }

  static void noticeFailure(ExtensionContext context) {
    TestExecution attempt = TestExecution.of(context);
    if (attempt != null) {
      attempt.noticeFailure();
    }
  }

  /** Runs one of the user's methods, on whichever thread a timeout has put it. */
  static <T> T run(Invocation<T> invocation, JUnitInvocation call, ExtensionContext context)
      throws Throwable {
    TestExecution attempt = TestExecution.of(context);
    if (attempt == null) {
      return invocation.proceed();
    }
    Journals.Scope scope = attempt.enter(call);
    try {
      T result = invocation.proceed();
      attempt.returned();
      return result;
    } catch (Throwable thrown) {
      attempt.threw(call, thrown);
      throw thrown;
    } finally {
      scope.close();
    }
  }

  /** A dynamic test has no callbacks around it. */
  static void runDynamic(Invocation<Void> invocation, ExtensionContext context) throws Throwable {
    // The extension may be registered twice, and then the outer one has this in hand.
    TestExecution attempt =
        TestExecution.of(context) == null ? create(context, factoryOf(context)) : null;
    if (attempt == null) {
      invocation.proceed();
      return;
    }
    attempt.open();
    Throwable failure = null;
    try {
      invocation.proceed();
    } catch (Throwable thrown) {
      failure = thrown;
      throw thrown;
    } finally {
      attempt.finish(failure);
    }
  }

  private static @Nullable TestExecution create(
      ExtensionContext context, @Nullable TestExecution factory) {
    try {
      return new TestExecution(context, factory);
    } catch (RuntimeException | Error costsTheReportAndNotTheTest) {
      return null;
    }
  }

  private static @Nullable TestExecution factoryOf(ExtensionContext dynamic) {
    ExtensionContext parent = dynamic.getParent().orElse(null);
    TestExecution attempt = parent == null ? null : TestExecution.of(parent);
    return attempt != null || parent == null ? attempt : factoryOf(parent);
  }
}
