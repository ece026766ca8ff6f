package dev.vardump.junit;

import dev.vardump.junit.agent.EarlyTraces;
import dev.vardump.junit.agent.Locals;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.report.MethodCall;
import dev.vardump.junit.run.LauncherRun;
import dev.vardump.junit.settings.ExtensionSettings;
import java.io.PrintStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;
import org.junit.jupiter.api.extension.TestInstances;

/** Finds the {@link Attempt} for each of JUnit's calls. Without one, the test just runs. */
final class Attempts {
  private static final Namespace NAMESPACE = Namespace.create(Attempts.class);

  private Attempts() {}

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
        EarlyTraces.resolve(
            test, context.getTestInstances().map(TestInstances::getAllInstances).orElse(List.of()));
        Locals.enable(TestClasses.of(test), settings);
        launch.prepared().add(test);
      }
    } catch (RuntimeException | Error costsTheVariablesAndNotTheTest) {
      // The report does without.
    }
  }

  /** The store closes it after every other extension has had its say on the result. */
  static void startTest(ExtensionContext context) {
    Attempt attempt = Attempt.of(context) == null ? create(context, null) : null;
    if (attempt != null) {
      context.getStore(NAMESPACE).put(context, attempt.open());
    }
  }

  static void startClass(ExtensionContext context) {
    Attempt attempt = Attempt.of(context) == null ? create(context, null) : null;
    if (attempt == null) {
      return;
    }
    ExtensionContext.Store store = context.getStore(NAMESPACE);
    store.put(context, attempt);
    if (context.getUniqueId().contains("class-template:")) {
      List<MethodCall> steps = ClassInvocations.stepsOf(context.getRequiredTestClass());
      store.put(attempt, new ClassInvocations(attempt, steps));
    }
  }

  static void noticeFailure(ExtensionContext context) {
    Attempt attempt = Attempt.of(context);
    if (attempt != null) {
      attempt.noticeFailure();
    }
  }

  /** Runs one of the user's methods, on whichever thread a timeout has put it. */
  static <T> T run(Invocation<T> invocation, MethodCall call, ExtensionContext context)
      throws Throwable {
    Attempt attempt = Attempt.of(context);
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
    Attempt attempt = Attempt.of(context) == null ? create(context, factoryOf(context)) : null;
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

  private static @Nullable Attempt create(ExtensionContext context, @Nullable Attempt factory) {
    try {
      return new Attempt(context, factory);
    } catch (RuntimeException | Error costsTheReportAndNotTheTest) {
      return null;
    }
  }

  private static @Nullable Attempt factoryOf(ExtensionContext dynamic) {
    ExtensionContext parent = dynamic.getParent().orElse(null);
    Attempt attempt = parent == null ? null : Attempt.of(parent);
    return attempt != null || parent == null ? attempt : factoryOf(parent);
  }
}
