package dev.vardump.junit;

import dev.vardump.junit.assertj.OptionalAssertJ;
import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.record.ProbeSite;
import dev.vardump.junit.report.JUnitInvocation;
import dev.vardump.junit.report.TestRun;
import dev.vardump.junit.run.LauncherRun;
import dev.vardump.junit.run.PendingReport;
import dev.vardump.junit.settings.ExtensionSettings;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/**
 * One run of one test, or of the methods that are for a whole class. A failure is captured as soon
 * as it is known, before tear-down changes the state, and printed at the end if it still stands.
 */
final class TestExecution
    implements ExtensionContext.Store.CloseableResource, AutoCloseable, Journal.Listener {
  /** What came out of one of the user's methods, before any handler had its say. */
  private record Escape(JUnitInvocation call, Throwable thrown) {}

  /** Each test asks several times, and JUnit's own stores are slow. */
  private static final Map<ExtensionContext, TestExecution> UNFINISHED = new ConcurrentHashMap<>();

  private final ExtensionContext context;
  private final ExtensionContext owner;
  private final ExtensionSettings settings;
  private final LauncherRun launch;
  private final Journal journal;

  /** Null where the journal is open only while one of the user's methods runs. */
  private Journals.@Nullable Scope scope;

  private volatile @Nullable JUnitInvocation test;
  private volatile @Nullable JUnitInvocation running;
  private volatile @Nullable Escape escape;
  private volatile @Nullable PendingReport draft;
  private boolean finished;

  /** A dynamic test has no class, instance or arguments of its own, but its factory's. */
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

  /** Has this thread work for it until it is finished. */
  TestExecution open() {
    scope = Journals.open(journal, settings.parallel());
    return this;
  }

  Journals.Scope enter(JUnitInvocation call) {
    // Another extension may have failed the test by now, and tear-down be about to begin.
    if (context.getExecutionException().isEmpty() || !JUnitTimeouts.applyTo(call, context)) {
      noticeFailure();
    }
    running = call;
    if (call.isTest()) {
      test = call;
    }
    return scope == null ? Journals.open(journal, settings.parallel()) : Journals.bind(journal);
  }

  /** The last statement of a method has no next one to let go of what it held. */
  void returned() {
    if (escape == null) {
      journal.keep(false);
    }
  }

  /** Nothing is read yet: a time limit may be running, and a handler may swallow it. */
  void threw(JUnitInvocation call, Throwable thrown) {
    if (escape == null && !isAbort(thrown)) {
      escape = new Escape(call, thrown);
      journal.keep(true);
    }
  }

  @Override
  public void beforeCleanUp(Throwable thrown, ProbeSite site) {
    // From any other method, it may yet be caught.
    JUnitInvocation call = running;
    if (call != null
        && call.is(site.method())
        && draft == null
        && context.getExecutionException().isEmpty()
        && !isAbort(thrown)
        && !JUnitTimeouts.applyTo(call, context)) {
      draft = PendingReport.unlessLocked(thrown, runOf(call));
    }
  }

  /** JUnit has settled what became of the methods so far. */
  void noticeFailure() {
    Throwable failure = context.getExecutionException().orElse(null);
    if (failure != null) {
      capture(failure);
    } else if (escape != null || draft != null) {
      escape = null;
      draft = null;
      journal.keep(false);
    }
  }

  private void capture(Throwable failure) {
    Escape first = escape;
    Throwable thrown = first == null ? failure : first.thrown;
    PendingReport known = draft;
    if ((known == null || !(known.isOf(thrown) || known.isOf(failure))) && !isAbort(failure)) {
      // A method that has outrun its time limit on another thread may not have ended yet.
      JUnitInvocation late = failure instanceof TimeoutException ? running : null;
      draft = PendingReport.of(thrown, failure, runOf(first == null ? late : first.call));
    }
  }

  /** Reports at once on a method whose failure is not this attempt's, and that no handler sees. */
  void reportApart(JUnitInvocation call, Throwable thrown, int number) {
    if (!isAbort(thrown)) {
      String id = context.getUniqueId() + "/" + number;
      TestRun run = new TestRun(context, owner, id, null, call, journal, settings);
      PendingReport.of(thrown, thrown, run).publish(thrown, launch);
    }
  }

  private TestRun runOf(@Nullable JUnitInvocation failing) {
    return new TestRun(context, owner, context.getUniqueId(), test, failing, journal, settings);
  }

  private static boolean isAbort(Throwable thrown) {
    for (Class<?> type = thrown.getClass(); type != null; type = type.getSuperclass()) {
      // Jupiter honours JUnit 4's assumptions too.
      if (type == TestAbortedException.class
          || type.getName().equals("org.junit.internal.AssumptionViolatedException")) {
        return true;
      }
    }
    return false;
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
      if (failure != null && !isAbort(failure)) {
        capture(failure);
        PendingReport last = draft;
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
