package dev.vardump.junit.report.collect;

import dev.vardump.Dumper;
import dev.vardump.junit.agent.RecordingSetup;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.calls.CallsCollector;
import dev.vardump.junit.calls.FailurePoint;
import dev.vardump.junit.mockito.MockActivity;
import dev.vardump.junit.mockito.MockCalls;
import dev.vardump.junit.report.CallsSection;
import dev.vardump.junit.report.Report;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.SourceRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds the report of one failed test.
 *
 * <p>To add a section, give it a record in {@link ReportSection} and a branch in each writer. Then
 * register its values with the {@link ReportCapture} here, and add a supplier that builds it.
 */
public final class ReportCollector {
  private static final int MAX_GROUPED_FAILURES = 20;

  private final FailedTest run;
  private final TestClasses testClasses;
  private final SourceCache sources;
  private final BlockedValueProbe probe;
  private final ReportCapture capture;
  private final SourceQuoter quoter;
  private final ExceptionTexts texts;
  private final StatementValues statementValues;

  /** A failure whose values are registered, and whose section can be built after the capture. */
  private static final class PendingFailure {
    final List<Supplier<ReportSection>> details = new ArrayList<>();
    Supplier<String> heading = () -> "";
    Supplier<String> message = () -> "";
    Supplier<List<SourceRow>> source = List::of;
    @Nullable ComparisonSections comparison;
    boolean verifiesMocks;

    ReportSection build() {
      List<ReportSection> sections = new ArrayList<>();
      sections.addAll(comparison == null ? List.of() : comparison.build());
      details.forEach(detail -> sections.add(detail.get()));
      return new ReportSection.Failure(heading.get(), message.get(), source.get(), sections);
    }
  }

  private ReportCollector(FailedTest run, BlockedValueProbe probe) {
    this.run = run;
    this.probe = probe;
    testClasses = TestClasses.of(run.testClass());
    sources = new SourceCache(run.testClass());
    capture = new ReportCapture(Dumper.configured(), sources, probe);
    quoter = new SourceQuoter(sources, capture);
    texts = new ExceptionTexts(capture, sources, testClasses);
    statementValues = new StatementValues(run, testClasses, sources);
  }

  /**
   * Reads the test's objects and source now.
   *
   * @param thrown what the user's code threw
   * @param outcome what the test fails with, which a handler may have put in place of that
   */
  public static Report collect(
      FailedTest run, Throwable thrown, Throwable outcome, BlockedValueProbe probe) {
    return new ReportCollector(run, probe).collect(thrown, outcome);
  }

  private Report collect(Throwable thrown, Throwable outcome) {
    ExceptionFrames frames = new ExceptionFrames(run, testClasses);
    ComparedValues compared = new ComparedValues(run.journal().renderings());
    FailureChain chain = frames.withQuoted(FailureChain.of(thrown));
    List<FailureSite> sites = new ArrayList<>();
    sites.add(FailureSite.of(chain, frames, compared, testClasses));
    chain.grouped().stream()
        .limit(MAX_GROUPED_FAILURES)
        .forEach(member -> sites.add(FailureSite.of(member, frames, compared, testClasses)));
    // What a time limit interrupts says less than the timeout that JUnit makes of it.
    Throwable shown =
        VariableSections.exceptionToShow(
            outcome instanceof TimeoutException ? List.of(outcome) : List.of(), chain);

    List<PendingFailure> failures = failures(sites, chain.grouped().size(), shown != null);
    FailureCause cause = FailureOrigin.causeOf(outcome, thrown, testClasses);
    failures.get(0).message = texts.describe(cause.thrown());
    List<Supplier<ReportSection>> sections = new ArrayList<>();
    failures.forEach(failure -> sections.add(failure::build));
    int omitted = chain.grouped().size() - (sites.size() - 1);
    if (omitted > 0) {
      sections.add(() -> new ReportSection.OmittedFailures(omitted));
    }
    sections.addAll(variables(shown, calls(chain, sites), sites, failures));
    List<StackTraceElement> testFrames =
        sites.stream()
            .flatMap(site -> site.path().stream())
            .filter(frame -> testClasses.contains(frame.getClassName()))
            .toList();
    sections.addAll(quoter.method(testFrames));
    sections.add(texts.stackTrace(cause.thrown()));
    Supplier<Report.Cause> summary = texts.cause(cause);

    capture.finish(quoter.members());
    return new Report(
        summary.get(),
        sections.stream().map(Supplier::get).toList(),
        capture.rules().settings(),
        notes(chain, sites.get(0)));
  }

  /** Registers the test's own failure, and then those that it groups. */
  private List<PendingFailure> failures(List<FailureSite> sites, int grouped, boolean hasThrown) {
    List<PendingFailure> failures = new ArrayList<>();
    failures.add(failure(run.heading(), sites.get(0), List.of(), hasThrown));
    for (int i = 1; i < sites.size(); i++) {
      String heading = "Failure " + i + " of " + grouped;
      failures.add(failure(heading, sites.get(i), sites.get(0).path(), false));
    }
    return failures;
  }

  private PendingFailure failure(
      String heading, FailureSite site, List<StackTraceElement> alreadyQuoted, boolean hasThrown) {
    PendingFailure failure = new PendingFailure();
    StackTraceElement place = site.place();
    String location = place == null ? "" : " at " + FailureSite.locationOf(place);
    failure.heading = () -> maskDisplayNames(heading) + location;
    failure.source =
        quoter.rows(
            site.path().stream()
                .filter(frame -> frame.equals(place) || !alreadyQuoted.contains(frame))
                .toList());
    Sides sides = site.sides();
    failure.comparison =
        sides == null ? null : ComparisonSections.of(sides, wasRethrown(site.blamed()), capture);
    StatementValues.Found found = statementValues.of(site.frames(), place, site.blamed());
    failure.verifiesMocks = !found.mocks().isEmpty();
    for (MockCalls calls : found.mocks()) {
      boolean mayDiff = failure.comparison == null && failure.details.isEmpty();
      failure.details.addAll(new MockCallComparison(calls, capture).ofVerification(mayDiff));
    }
    failure.details.addAll(
        new StatementSections(capture, failure.comparison == null ? null : sides)
            .of(found.statements(), hasThrown || failure.verifiesMocks));
    return failure;
  }

  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  private boolean wasRethrown(Throwable thrown) {
    return run.journal().exceptionTrails().stream()
        .anyMatch(trail -> trail.thrown() == thrown && trail.wasRethrown());
  }

  /** Of grouped failures, the calls explain the first, and leave room for the others. */
  private @Nullable Supplier<CallsSection> calls(FailureChain failure, List<FailureSite> sites) {
    FailureChain chain = failure.grouped().isEmpty() ? failure : failure.grouped().get(0);
    FailureSite site = sites.get(failure.grouped().isEmpty() ? 0 : 1);
    return CallsCollector.collect(
        run.journal().calls(),
        FailurePoint.of(site, chain),
        run.settings().lines() / (failure.grouped().size() > 1 ? 2 : 1),
        sources,
        capture);
  }

  /** A dynamic test's heading ends with display names, which may have been made from a secret. */
  private String maskDisplayNames(String heading) {
    int start = heading.indexOf(" > ");
    return start < 0
        ? heading
        : heading.substring(0, start) + capture.redactor().maskValue(heading.substring(start));
  }

  private List<Supplier<ReportSection>> variables(
      @Nullable Throwable thrown,
      @Nullable Supplier<CallsSection> calls,
      List<FailureSite> sites,
      List<PendingFailure> failures) {
    Set<String> related = new HashSet<>(statementValues.names());
    related.addAll(quoter.variables());
    VariableSections variables = new VariableSections(run, testClasses, capture, related);
    List<Supplier<ReportSection>> sections = new ArrayList<>();
    sections.addAll(thrown == null ? List.of() : variables.thrown(thrown));
    if (calls != null) {
      sections.add(calls::get);
    }
    sections.addAll(variables.arguments());
    for (int i = 0; i < sites.size(); i++) {
      sections.addAll(variables.locals(sites.get(i).frames(), i == 0 ? "" : " of failure " + i));
    }
    sections.addAll(variables.watched());
    List<Supplier<ReportSection>> fields = variables.fields();
    if (run.settings().values() && failures.stream().noneMatch(each -> each.verifiesMocks)) {
      MockActivity mocks = new MockActivity(variables.mocks(), run.testClass(), run.journal());
      List<MockCalls> missed = mocks.missedStubs();
      for (MockCalls stub : missed) {
        failures.get(0).details.addAll(new MockCallComparison(stub, capture).ofUnusedStub());
      }
      if (missed.isEmpty()) {
        sections.addAll(MockCallHistory.of(mocks.calls(), capture));
      }
    }
    sections.addAll(fields);
    return sections;
  }

  private List<String> notes(FailureChain failure, FailureSite site) {
    List<String> notes = new ArrayList<>();
    probe.notes().forEach(note -> notes.add(capture.redactor().maskSource(note, false)));
    notes.addAll(run.settings().warnings());
    StackTraceElement place = site.place();
    String aboutSource = place == null ? null : sources.problemWith(place);
    if (aboutSource != null) {
      notes.add(aboutSource);
    }
    String advice = run.settings().locals() ? recordingAdvice(failure) : null;
    if (advice != null) {
      notes.add(advice);
    }
    return notes;
  }

  private @Nullable String recordingAdvice(FailureChain failure) {
    Set<String> classes = new LinkedHashSet<>();
    for (Throwable link : failure.chain()) {
      for (StackTraceElement element : link.getStackTrace()) {
        classes.add(element.getClassName());
      }
    }
    String advice = RecordingSetup.advice(classes);
    // With calls recorded, the Calls section already has the variables of the frame that threw.
    return advice != null
            || run.settings().calls()
            || FailureSite.isFailedVerification(failure.chain().get(0))
        ? advice
        : FailureOrigin.packagesAdvice(failure, testClasses, run.settings().packages(), sources);
  }
}
