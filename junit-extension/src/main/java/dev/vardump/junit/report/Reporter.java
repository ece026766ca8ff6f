package dev.vardump.junit.report;

import dev.vardump.host.report.FailureReport;
import dev.vardump.host.report.Finding;
import dev.vardump.junit.agent.Locals;
import dev.vardump.junit.agent.TestClasses;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers all that a report on one failure says. */
final class Reporter {
  private static final int MOST_MEMBERS = 20;

  private final TestRun run;
  private final TestClasses testClasses;
  private final Trails trails;
  private final Comparisons comparisons;

  Reporter(TestRun run) {
    this.run = run;
    testClasses = TestClasses.of(run.testClass());
    trails = new Trails(run, testClasses);
    comparisons = new Comparisons(run.journal().renderings());
  }

  FailureReport report(Throwable thrown) {
    FailureChain failure = trails.withQuoted(FailureChain.of(thrown));
    Scene main = Scene.of(failure, trails, comparisons, testClasses);
    List<Finding> findings = new ArrayList<>(List.of(main.finding(run.heading(), List.of())));
    ReportVariables variables = new ReportVariables(run, testClasses);
    variables.addThrown(failure);
    variables.addArguments();
    variables.addFrames(main.frames(), "");
    List<FailureChain> members = failure.members();
    for (int i = 0; i < Math.min(members.size(), MOST_MEMBERS); i++) {
      Scene member = Scene.of(members.get(i), trails, comparisons, testClasses);
      findings.add(member.finding("Failure " + (i + 1) + " of " + members.size(), main.path()));
      variables.addFrames(member.frames(), " of failure " + (i + 1));
    }
    variables.addWatched();
    variables.addFields();
    int unlisted = Math.max(0, members.size() - MOST_MEMBERS);
    return new FailureReport(run.testClass(), findings, unlisted, variables.state, notes(failure));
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
      String advice = Locals.advice(classes);
      if (advice != null) {
        notes.add(advice);
      }
    }
    return notes;
  }
}
