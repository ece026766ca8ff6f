package dev.vardump.junit;

import dev.vardump.junit.agent.Locals;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.assertj.CoveredTests;
import dev.vardump.junit.journal.Journal;
import dev.vardump.junit.journal.Journals;
import dev.vardump.junit.journal.Site;
import dev.vardump.junit.report.ExtensionSettings;
import dev.vardump.junit.report.MethodCall;
import dev.vardump.junit.report.PendingReport;
import dev.vardump.junit.report.TestRun;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.opentest4j.TestAbortedException;

/**
 * One run of one test. A failure is captured as soon as it is known, before tear-down changes the
 * state, and printed at the end if it still stands.
 */
final class Attempt
    implements ExtensionContext.Store.CloseableResource, AutoCloseable, Journal.Listener {
  private final ExtensionContext context;
  private final ExtensionContext owner;
  private final ExtensionSettings settings;
  private final Journal journal;
  private final Journals.Scope scope;

  private volatile @Nullable MethodCall test;

  /** The method that is running, or the last that threw. */
  private volatile @Nullable MethodCall current;

  private volatile @Nullable PendingReport draft;
  private boolean finished;

  /** A dynamic test has no class, instance or arguments of its own, but its factory's. */
  Attempt(ExtensionContext context, @Nullable MethodCall call, @Nullable Attempt factory) {
    this.context = context;
    owner = factory == null ? context : factory.owner;
    test = factory == null ? null : factory.test;
    current = call;
    settings = ExtensionSettings.of(context);
    journal = new Journal(settings.assertj(), this);
    if (factory != null) {
      factory.journal.watched().forEach(journal::watch);
    }
    if (settings.locals()) {
      Locals.enable(TestClasses.of(owner.getRequiredTestClass()), settings.packages());
    }
    if (settings.assertj()) {
      CoveredTests.adjustAssertJ();
    }
    scope = Journals.open(journal, settings.parallel());
  }

  Journals.Scope enter(MethodCall call) {
    current = call;
    if (call.isTest()) {
      test = call;
    }
    return Journals.bind(journal);
  }

  void returned(MethodCall call) {
    if (!call.isTest()) {
      current = null;
    }
  }

  /** A test's own exception waits for the handlers, which may swallow it. */
  void threw(MethodCall call, Throwable thrown) {
    if (!call.isTest() && context.getExecutionException().isEmpty()) {
      capture(thrown);
    }
  }

  @Override
  public void beforeCleanUp(Throwable thrown, Site site) {
    // From any other method, it may yet be caught.
    MethodCall call = current;
    if (call != null && call.contains(site) && draft == null) {
      capture(thrown);
    }
  }

  void noticeFailure() {
    Throwable failure = context.getExecutionException().orElse(null);
    if (failure != null) {
      capture(failure);
    }
  }

  private void capture(Throwable failure) {
    PendingReport known = draft;
    if ((known == null || !known.isOf(failure)) && !isAbort(failure)) {
      draft =
          PendingReport.of(failure, new TestRun(context, owner, test, current, journal, settings));
    }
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
          last.print();
        }
      }
    } finally {
      scope.close();
    }
  }
}
