package dev.vardump.junit;

import dev.vardump.junit.journal.Journals;
import dev.vardump.junit.report.MethodCall;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;

/** Finds the {@link Attempt} for each of JUnit's calls. Without one, the test just runs. */
final class Attempts {
  private static final Namespace NAMESPACE = Namespace.create(Attempts.class);

  private Attempts() {}

  /** The store closes it after every other extension has had its say on the result. */
  static void start(ExtensionContext context) {
    Attempt attempt = of(context) == null ? open(context, null) : null;
    if (attempt != null) {
      context.getStore(NAMESPACE).put(Attempt.class, attempt);
    }
  }

  static void noticeFailure(ExtensionContext context) {
    Attempt attempt = of(context);
    if (attempt != null) {
      attempt.noticeFailure();
    }
  }

  /** Runs one of the methods that make up a test, on whichever thread a timeout has put it. */
  static <T> T run(Invocation<T> invocation, MethodCall call, ExtensionContext context)
      throws Throwable {
    Attempt attempt = of(context);
    if (attempt == null) {
      return invocation.proceed();
    }
    Journals.Scope scope = attempt.enter(call);
    try {
      T result = invocation.proceed();
      attempt.returned(call);
      return result;
    } catch (Throwable thrown) {
      attempt.threw(call, thrown);
      throw thrown;
    } finally {
      scope.close();
    }
  }

  /** Runs what has no callbacks around it: a dynamic test, or a method for a whole class. */
  static void runAlone(
      Invocation<Void> invocation, @Nullable MethodCall call, ExtensionContext context)
      throws Throwable {
    // The extension may be registered twice, and then the outer one has this in hand.
    ExtensionContext.Store store = context.getStore(NAMESPACE);
    Attempt attempt = store.get(context) == null ? open(context, call) : null;
    if (attempt == null) {
      invocation.proceed();
      return;
    }
    store.put(context, true);
    Throwable failure = null;
    try {
      invocation.proceed();
    } catch (Throwable thrown) {
      failure = thrown;
      throw thrown;
    } finally {
      store.remove(context);
      attempt.finish(failure);
    }
  }

  private static @Nullable Attempt open(ExtensionContext context, @Nullable MethodCall call) {
    try {
      return new Attempt(context, call, of(context));
    } catch (RuntimeException | Error costsTheReportAndNotTheTest) {
      return null;
    }
  }

  /** A store also looks in its parents, so a dynamic test finds its factory's. */
  private static @Nullable Attempt of(ExtensionContext context) {
    return (Attempt) context.getStore(NAMESPACE).get(Attempt.class);
  }
}
