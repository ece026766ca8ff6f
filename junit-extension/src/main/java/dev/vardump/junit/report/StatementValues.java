package dev.vardump.junit.report;

import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.expression.FailedStatement;
import dev.vardump.junit.expression.Verifications;
import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.report.collect.ExceptionFrames;
import dev.vardump.junit.report.collect.FailureSite;
import dev.vardump.junit.report.collect.SourceCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Picks the statements whose values a finding shows. */
public final class StatementValues {
  private static final int MOST_STATEMENTS = 3;

  /** What the statements of one finding say. */
  public record Found(List<FailureDetails.Values> statements, List<MockCalls> mocks) {}

  private final TestRun run;
  private final TestClasses testClasses;
  private final SourceCache sources;
  private final Set<String> names = new HashSet<>();

  public StatementValues(TestRun run, TestClasses testClasses, SourceCache sources) {
    this.run = run;
    this.testClasses = testClasses;
    this.sources = sources;
  }

  /** The variables and fields that the statements so far mention. */
  public Set<String> names() {
    return names;
  }

  /**
   * Reads the statements that one failure passed through.
   *
   * @param frames outermost first
   * @param place the line of the test's own code that is most to blame
   */
  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  public Found of(List<RecordedFrame> frames, @Nullable StackTraceElement place, Throwable thrown) {
    List<FailureDetails.Values> statements = new ArrayList<>();
    List<MockCalls> mocks = new ArrayList<>();
    List<SubexpressionValue> said = new ArrayList<>();
    Set<StackTraceElement> lines = new HashSet<>();
    for (RecordedFrame frame :
        run.settings().values() ? inOrder(frames, place) : List.<RecordedFrame>of()) {
      // Of a recursion, one round is enough.
      if (statements.size() == MOST_STATEMENTS || !lines.add(frame.place())) {
        continue;
      }
      FailedStatement statement = FailedStatement.of(frame, sources.linesOf(frame.place()));
      if (statement == null) {
        continue;
      }
      names.addAll(statement.names());
      List<MockCalls> verified = mocks.isEmpty() ? Verifications.in(statement, thrown) : List.of();
      mocks.addAll(verified);
      List<SubexpressionValue> rows =
          new ArrayList<>(verified.isEmpty() ? statement.rows() : List.of());
      rows.removeIf(row -> row.value() == thrown || said.stream().anyMatch(row::repeats));
      // A future that the test waited for only holds the failure that is being reported.
      rows.removeIf(row -> !frame.place().equals(place) && row.value() instanceof Future);
      said.addAll(rows);
      if (!rows.isEmpty()) {
        boolean blamed =
            frame.place().equals(place) || (frame.progress().returned() && statements.isEmpty());
        statements.add(
            new FailureDetails.Values(
                blamed ? "Values" : "Values at " + FailureSite.where(frame.place()), rows));
      }
    }
    if (!frames.isEmpty() && ExceptionFrames.saysNothingWasThrown(thrown)) {
      statements.add(0, new FailureDetails.Values("Nothing was thrown", List.of()));
    }
    return new Found(statements, mocks);
  }

  /** The blamed line, and then the others from the inside out, those of the test first. */
  private List<RecordedFrame> inOrder(
      List<RecordedFrame> frames, @Nullable StackTraceElement place) {
    List<RecordedFrame> ordered = new ArrayList<>(frames);
    Collections.reverse(ordered);
    ordered.sort((a, b) -> Integer.compare(rankOf(a, place), rankOf(b, place)));
    return ordered;
  }

  private int rankOf(RecordedFrame frame, @Nullable StackTraceElement place) {
    if (frame.progress().returned() || frame.place().equals(place)) {
      return 0;
    }
    return testClasses.contains(frame.method().className()) ? 1 : 2;
  }
}
