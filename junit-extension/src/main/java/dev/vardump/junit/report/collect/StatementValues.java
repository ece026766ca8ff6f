package dev.vardump.junit.report.collect;

import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.expression.FailedStatement;
import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.mockito.MockCalls;
import dev.vardump.junit.mockito.Verifications;
import dev.vardump.junit.record.RecordedFrame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Chooses the statements whose values a failure shows, and reads their rows. */
public final class StatementValues {
  private static final int MAX_STATEMENTS = 3;

  /** One statement's sub-expressions in the order that they ran, or only a title. */
  public record Rows(String title, List<SubexpressionValue> rows) {}

  /** What the statements of one failure show. */
  public record Found(List<Rows> statements, List<MockCalls> mocks) {}

  private final FailedTest run;
  private final TestClasses testClasses;
  private final SourceCache sources;
  private final Set<String> names = new HashSet<>();

  public StatementValues(FailedTest run, TestClasses testClasses, SourceCache sources) {
    this.run = run;
    this.testClasses = testClasses;
    this.sources = sources;
  }

  /** Returns the variables and fields that the statements read so far use. */
  public Set<String> names() {
    return names;
  }

  /**
   * Reads the statements that one failure passed through.
   *
   * @param frames outermost first
   * @param place the line of the test's own code at which the failure is reported
   */
  public Found of(List<RecordedFrame> frames, @Nullable StackTraceElement place, Throwable thrown) {
    List<Rows> statements = new ArrayList<>();
    List<MockCalls> mocks = List.of();
    Set<StackTraceElement> lines = new HashSet<>();
    FailedStatement previous = null;
    for (RecordedFrame frame :
        run.settings().values() ? byRelevance(frames, place) : List.<RecordedFrame>of()) {
      // One level of a recursion is enough. A verification and its lambda can share a line.
      boolean isNew = lines.add(frame.place());
      boolean mayVerify = mocks.isEmpty() && lines.size() == 1 && thrown instanceof AssertionError;
      FailedStatement statement =
          statements.size() < MAX_STATEMENTS && (isNew || mayVerify) ? read(frame) : null;
      if (statement == null) {
        continue;
      }
      names.addAll(statement.names());
      List<MockCalls> verified =
          mocks.isEmpty()
              ? Verifications.in(statement, previous, thrown, run.journal())
              : List.of();
      previous = statement;
      if (!verified.isEmpty()) {
        // The wanted call shows these values, and knows which of them are matchers' placeholders.
        mocks = verified;
        statements.clear();
      } else if (isNew) {
        addRows(statement, frame, place, thrown, statements);
      }
    }
    if (!frames.isEmpty() && ExceptionFrames.saysNothingWasThrown(thrown)) {
      statements.add(0, new Rows("Nothing was thrown", List.of()));
    }
    return new Found(statements, mocks);
  }

  private @Nullable FailedStatement read(RecordedFrame frame) {
    Class<?> type = sources.classOf(frame.place());
    ClassLoader loader = type == null ? null : type.getClassLoader();
    return FailedStatement.of(frame, sources.linesOf(frame.place()), loader);
  }

  @SuppressWarnings("ReferenceEquality") // An exception's equals is the user's code.
  private static void addRows(
      FailedStatement statement,
      RecordedFrame frame,
      @Nullable StackTraceElement place,
      Throwable thrown,
      List<Rows> statements) {
    boolean atPlace = frame.place().equals(place);
    List<SubexpressionValue> earlier =
        statements.stream().flatMap(each -> each.rows.stream()).toList();
    List<SubexpressionValue> rows = new ArrayList<>(statement.rows());
    rows.removeIf(row -> row.value() == thrown || earlier.stream().anyMatch(row::repeats));
    // A future that the test waited for only holds the failure that is being reported.
    rows.removeIf(row -> !atPlace && row.value() instanceof Future);
    if (!rows.isEmpty()) {
      boolean leads = atPlace || (frame.progress().returned() && statements.isEmpty());
      statements.add(
          new Rows(leads ? "Values" : "Values at " + FailureSite.locationOf(frame.place()), rows));
    }
  }

  /**
   * Puts the reported line first, then the test's other frames from the inside out, then the rest.
   */
  private List<RecordedFrame> byRelevance(
      List<RecordedFrame> frames, @Nullable StackTraceElement place) {
    List<RecordedFrame> ordered = new ArrayList<>(frames);
    Collections.reverse(ordered);
    ordered.sort(Comparator.comparingInt(frame -> rankOf(frame, place)));
    return ordered;
  }

  private int rankOf(RecordedFrame frame, @Nullable StackTraceElement place) {
    if (frame.progress().returned() || frame.place().equals(place)) {
      return 0;
    }
    return testClasses.contains(frame.method().className()) ? 1 : 2;
  }
}
