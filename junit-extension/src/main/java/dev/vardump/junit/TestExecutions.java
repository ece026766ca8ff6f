package dev.vardump.junit;

import dev.vardump.junit.agent.RecordingSetup;
import dev.vardump.junit.agent.StackTracePreloader;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.platform.JUnitInternals;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.report.collect.JUnitInvocation;
import dev.vardump.junit.run.LauncherRun;
import dev.vardump.junit.settings.ExtensionSettings;
import dev.vardump.junit.thread.OffThread;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.TestInstances;

/**
 * Routes each of JUnit's callbacks to the test's {@link TestExecution}. If that could not be
 * created, the test runs without a report.
 */
final class TestExecutions {
  private static final Namespace NAMESPACE = Namespace.create(TestExecutions.class);

  private TestExecutions() {}

  /**
   * Starts the run and has the test's classes rewritten, unless that has been done.
   *
   * @param console {@code System.out} from before the test's code could replace it
   */
  static void prepare(ExtensionContext context, PrintStream console) {
    try {
      LauncherRun launch = LauncherRun.of(context, console);
      ExtensionSettings settings = launch.settings();
      Class<?> test = context.getTestClass().orElse(null);
      if (settings.locals() && test != null && !launch.preparedClasses().contains(test)) {
        List<Object> instances =
            context.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of());
        OffThread.run(
            () -> {
              StackTracePreloader.resolve(test, instances);
              RecordingSetup.enable(TestClasses.of(test), settings);
              // Attaching adds a jar to the class path. The next failed lookup opens it with Files,
              // and that must not happen on the test's thread.
              var unused = ClassLoader.getSystemResource("dev/vardump/no-such-resource");
            });
        launch.preparedClasses().add(test);
      }
    } catch (RuntimeException | Error ignored) {
      // The test still runs, and its report has no local variables.
    }
  }

  /** JUnit's store closes the execution after every extension's callbacks have run. */
  static void startTest(ExtensionContext context) {
    TestExecution execution = TestExecution.of(context) == null ? create(context, null) : null;
    if (execution != null) {
      context.getStore(NAMESPACE).put(context, execution.open());
    }
  }

  static void startClass(ExtensionContext context) {
    TestExecution execution = TestExecution.of(context) == null ? create(context, null) : null;
    if (execution == null) {
      return;
    }
    ExtensionContext.Store store = context.getStore(NAMESPACE);
    store.put(context, execution);
    if (JUnitInternals.isInParameterizedClass(context.getUniqueId())) {
      store.put(
          execution, new ParameterizedClassFailures(execution, context.getRequiredTestClass()));
    }
  }

  static void noticeFailure(ExtensionContext context) {
    TestExecution execution = TestExecution.of(context);
    if (execution != null) {
      execution.syncWithJUnitResult();
    }
  }

  /**
   * Reports a failure that came before the test's execution started or after it was closed: in a
   * constructor, in an earlier extension, or while JUnit closed another extension's resource.
   */
  static void reportIfMissed(ExtensionContext context, @Nullable Throwable failure) {
    if (failure != null && !LauncherRun.of(context, System.out).hasFailed(context)) {
      TestExecution execution = create(context, null);
      if (execution != null) {
        execution.finish(failure);
      }
    }
  }

  /** Runs one of the user's methods, on the thread that JUnit chose for it. */
  static <T> T run(Invocation<T> invocation, JUnitInvocation call, ExtensionContext context)
      throws Throwable {
    TestExecution execution = TestExecution.of(context);
    if (execution == null) {
      return invocation.proceed();
    }
    Journals.Scope scope = execution.enter(call);
    try {
      T result = execution.proceed(invocation);
      execution.returned();
      return result;
    } catch (Throwable thrown) {
      execution.threw(call, thrown);
      throw thrown;
    } finally {
      scope.close();
    }
  }

  /** JUnit calls no callbacks around a dynamic test, so it is started and finished here. */
  static void runDynamic(Invocation<Void> invocation, ExtensionContext context) throws Throwable {
    // The extension may be registered twice, and then the outer one has created the execution.
    TestExecution execution =
        TestExecution.of(context) == null ? create(context, factoryOf(context)) : null;
    if (execution == null) {
      invocation.proceed();
      return;
    }
    execution.open();
    Throwable failure = null;
    try {
      execution.proceed(invocation);
    } catch (Throwable thrown) {
      failure = thrown;
      throw thrown;
    } finally {
      execution.finish(failure);
    }
  }

  private static @Nullable TestExecution create(
      ExtensionContext context, @Nullable TestExecution factory) {
    try {
      return new TestExecution(context, factory);
    } catch (RuntimeException | Error ignored) {
      return null;
    }
  }

  private static @Nullable TestExecution factoryOf(ExtensionContext dynamic) {
    ExtensionContext parent = dynamic.getParent().orElse(null);
    TestExecution execution = parent == null ? null : TestExecution.of(parent);
    return execution != null || parent == null ? execution : factoryOf(parent);
  }
}
