package dev.vardump.junit.report;

import dev.vardump.junit.agent.RecordingSetup;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.expression.MockRecords;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;

/** Gathers all that a report on one failure says. */
public final class ReportCollector {
  private static final int MOST_MEMBERS = 20;

  private final TestRun run;
  private final TestClasses testClasses;
  private final ExceptionFrames trails;
  private final ComparedValues comparisons;
  private final SourceCache sources;

  public ReportCollector(TestRun run) {
    this.run = run;
    testClasses = TestClasses.of(run.testClass());
    trails = new ExceptionFrames(run, testClasses);
    comparisons = new ComparedValues(run.journal().renderings());
    sources = new SourceCache(run.testClass());
  }

  public FailureReport report(Throwable thrown, Throwable outcome, BlockedValueProbe trials) {
    FailureChain failure = trails.withQuoted(FailureChain.of(thrown));
    StatementValues values = new StatementValues(run, testClasses, sources);
    FailureSite main = FailureSite.of(failure, trails, comparisons, testClasses);
    List<FailureDetails> findings = new ArrayList<>();
    findings.add(main.finding(run.heading(), List.of(), values));
    List<FailureChain> members = failure.members();
    List<FailureSite> scenes = new ArrayList<>();
    for (int i = 0; i < Math.min(members.size(), MOST_MEMBERS); i++) {
      scenes.add(FailureSite.of(members.get(i), trails, comparisons, testClasses));
      String heading = "Failure " + (i + 1) + " of " + members.size();
      findings.add(scenes.get(i).finding(heading, main.path(), values));
    }

    ReportVariables variables = new ReportVariables(run, testClasses, values.names());
    // What a time limit interrupts says less than the timeout that JUnit makes of it.
    variables.addThrown(
        outcome instanceof TimeoutException ? List.of(outcome) : List.of(), failure);
    variables.addArguments();
    variables.addFrames(main.frames(), "");
    for (int i = 0; i < scenes.size(); i++) {
      variables.addFrames(scenes.get(i).frames(), " of failure " + (i + 1));
    }
    variables.addWatched();
    variables.addFields();
    if (run.settings().values() && findings.stream().allMatch(each -> each.mocks().isEmpty())) {
      Map<String, Object> mocks = variables.state.mocks();
      List<MockCalls> missed = MockRecords.missedStubs(mocks, run.testClass());
      findings.set(0, findings.get(0).withMissedStubs(missed));
      if (missed.isEmpty()) {
        variables.state.addCalls(MockRecords.latestCalls(mocks, run.testClass(), sources));
      }
    }

    FailureCause cause = FailureOrigin.causeOf(outcome, thrown, testClasses);
    List<StackTraceElement> own = new ArrayList<>(main.path());
    scenes.forEach(scene -> own.addAll(scene.path()));
    own.removeIf(line -> !testClasses.contains(line.getClassName()));
    return new FailureReport(
        new FailureReport.Facts(
            cause, findings, members.size() - scenes.size(), variables.state, own, notes(failure)),
        sources,
        trials);
  }

  private List<String> notes(FailureChain failure) {
    List<String> notes = new ArrayList<>(run.settings().complaints());
    if (run.settings().locals()) {
      Set<String> classes = new LinkedHashSet<>();
      for (Throwable link : failure.chain()) {
        for (StackTraceElement element : link.getStackTrace()) {
          classes.add(element.getClassName());
        }
      }
      String advice = RecordingSetup.advice(classes);
      if (advice == null) {
        advice =
            FailureOrigin.packagesAdvice(failure, testClasses, run.settings().packages(), sources);
      }
      if (advice != null) {
        notes.add(advice);
      }
    }
    return notes;
  }
}
