package dev.vardump.junit;

import static dev.vardump.junit.platform.JUnitInternals.isAbort;

import dev.vardump.junit.assertj.OptionalAssertJ;
import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.record.ProbeSite;
import dev.vardump.junit.report.collect.FailedTest;
import dev.vardump.junit.report.collect.JUnitInvocation;
import dev.vardump.junit.run.LauncherRun;
import dev.vardump.junit.run.PendingReport;
import dev.vardump.junit.settings.ExtensionSettings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor.Invocation;

/**
 * One execution of a test, or of a class's {@code @BeforeAll} and {@code @AfterAll} methods. A
 * failure is captured as soon as it is known, before tear-down changes the state. It is published
 * at the end, unless an extension has swallowed it.
 */
final class TestExecution
    implements ExtensionContext.Store.CloseableResource, AutoCloseable, Journal.Listener {
  /** What one of the user's methods threw, before any exception handler could replace it. */
  private record ThrownByMethod(JUnitInvocation call, Throwable thrown) {}

  /** Each test looks its execution up several times, and JUnit's stores are slow. */
  private static final Map<ExtensionContext, TestExecution> UNFINISHED = new ConcurrentHashMap<>();

  private final ExtensionContext context;
  private final ExtensionContext owner;
  private final ExtensionSettings settings;
  private final LauncherRun launch;
  private final Journal journal;

  /** Null if the journal is open only while one of the user's methods runs. */
  private Journals.@Nullable Scope scope;

  private volatile @Nullable JUnitInvocation test;
  private volatile @Nullable JUnitInvocation running;
  private volatile @Nullable ThrownByMethod firstThrown;
  private volatile @Nullable PendingReport pendingReport;
  private boolean finished;

  /** A dynamic test takes its class, instance and arguments from its factory. */
  TestExecution(ExtensionContext context, @Nullable TestExecution factory) {
    this.context = context;
    owner = factory == null ? context : factory.owner;
    test = factory == null ? null : factory.test;
    launch = LauncherRun.of(context, System.out);
    settings = launch.settings();
    journal = new Journal(settings.assertj(), this);
    if (factory != null) {
      factory.journal.watched().forEach(journal::watch);
    }
    if (settings.assertj()) {
      OptionalAssertJ.adjustAssertJ();
    }
    UNFINISHED.put(context, this);
  }

  static @Nullable TestExecution of(ExtensionContext context) {
    return UNFINISHED.get(context);
  }

  /** Binds the current thread to this test until the test is finished. */
  TestExecution open() {
    scope = Journals.open(journal, settings.parallel());
    return this;
  }

  Journals.Scope enter(JUnitInvocation call) {
    // Another extension may have failed the test by now, and tear-down may be about to begin.
    if (context.getExecutionException().isEmpty() || !JUnitTimeouts.applyTo(call, context)) {
      syncWithJUnitResult();
    }
    running = call;
    if (call.isTest()) {
      test = call;
    }
    return scope == null ? Journals.open(journal, settings.parallel()) : Journals.bind(journal);
  }

  /** Runs one of the user's methods, and records the calls that it makes on this thread. */
  <T> T proceed(Invocation<T> invocation) throws Throwable {
    if (!settings.calls()) {
      return invocation.proceed();
    }
    Journals.Scope recording = journal.recordCalls();
    try {
      return invocation.proceed();
    } finally {
      recording.close();
    }
  }

  /** Releases the values of the method's last statement. Normally the next statement does this. */
  void returned() {
    if (firstThrown == null) {
      journal.setKeptAlive(false);
    }
  }

  /** Reads nothing yet, because a timeout may be running and a handler may swallow the failure. */
  void threw(JUnitInvocation call, Throwable thrown) {
    if (firstThrown == null && !isAbort(thrown)) {
      firstThrown = new ThrownByMethod(call, thrown);
      journal.setKeptAlive(true);
    }
  }

  @Override
  public void beforeCleanUp(Throwable thrown, ProbeSite site) {
    // An exception in any method but the one that JUnit called may still be caught.
    JUnitInvocation call = running;
    if (call != null
        && call.is(site.method())
        && pendingReport == null
        && context.getExecutionException().isEmpty()
        && !isAbort(thrown)
        && !JUnitTimeouts.applyTo(call, context)) {
      pendingReport = PendingReport.unlessLocked(thrown, runOf(call));
    }
  }

  /** Captures or forgets a failure, once JUnit has settled the result of the methods so far. */
  void syncWithJUnitResult() {
    Throwable failure = context.getExecutionException().orElse(null);
    if (failure != null) {
      capture(failure);
    } else if (firstThrown != null || pendingReport != null) {
      firstThrown = null;
      pendingReport = null;
      journal.setKeptAlive(false);
    }
  }

  private void capture(Throwable failure) {
    ThrownByMethod first = firstThrown;
    Throwable thrown = first == null ? failure : first.thrown;
    PendingReport known = pendingReport;
    if ((known == null || !(known.isOf(thrown) || known.isOf(failure))) && !isAbort(failure)) {
      // A method that timed out on another thread may still be running.
      JUnitInvocation late = failure instanceof TimeoutException ? running : null;
      pendingReport = PendingReport.of(thrown, failure, runOf(first == null ? late : first.call));
    }
  }

  /** Reports at once on a failure that is not this execution's result, and that no handler sees. */
  void reportSeparately(JUnitInvocation call, Throwable thrown, int number) {
    if (!isAbort(thrown)) {
      String id = context.getUniqueId() + "/" + number;
      FailedTest run = new FailedTest(context, owner, id, null, call, journal, settings);
      PendingReport.of(thrown, thrown, run).publish(thrown, launch);
    }
  }

  private FailedTest runOf(@Nullable JUnitInvocation failing) {
    return new FailedTest(context, owner, context.getUniqueId(), test, failing, journal, settings);
  }

  @Override
  public void close() {
    finish(context.getExecutionException().orElse(null));
  }

  void finish(@Nullable Throwable failure) {
    if (finished) {
      return;
    }
    finished = true;
    try {
      if (failure == null) {
        launch.passed(context);
      } else if (!isAbort(failure)) {
        launch.failed(context);
        capture(failure);
        PendingReport last = pendingReport;
        if (last != null) {
          last.publish(failure, launch);
        }
      }
    } finally {
      if (scope != null) {
        scope.close();
      }
      journal.close();
      UNFINISHED.remove(context);
    }
  }
}
