package dev.vardump.junit.report.collect;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.assertion.EqualityComparison;
import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.mockito.MockCalls;
import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.secret.Secrecy;
import dev.vardump.session.CaptureSession;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the sections that compare a wanted call with the calls that a mock really got. */
final class MockCallComparison {
  private static final int MAX_CALLS_SHOWN = 8;
  private static final int MAX_CALLS_COMPARED = 50;

  private final MockCalls calls;
  private final ReportCapture capture;
  private final MockCallCapture arguments;

  /** The actual calls of the wanted method. */
  private final List<MockCalls.Call> candidates;

  private MockCalls.@Nullable Call nearest;

  MockCallComparison(MockCalls calls, ReportCapture capture) {
    this.calls = calls;
    this.capture = capture;
    arguments = new MockCallCapture(calls, capture);
    candidates = calls.actual().stream().filter(arguments::hasWantedMethod).toList();
  }

  /** Returns the sections for a failed verification, led by how the nearest call differs. */
  List<Supplier<ReportSection>> ofVerification(boolean withDifferences) {
    List<Supplier<ReportSection>> sections = new ArrayList<>();
    MockCalls.Call wanted = calls.wanted();
    if (wanted != null) {
      nearest = withDifferences ? nearestTo(wanted) : null;
      if (nearest != null) {
        EqualityComparison equality = compare(wanted, nearest, capture.session());
        sections.add(() -> new ReportSection.Differences(equality.explainedByEquals()));
      }
      sections.add(section(titleOf(wanted), List.of(wanted)));
    }
    List<MockCalls.Call> shown = callsToShow();
    String title = (shown.isEmpty() ? "No calls on " : "Calls on ") + calls.mock();
    int total = calls.actual().size();
    String count = shown.size() == total ? "" : " (" + shown.size() + " of " + total + ")";
    sections.add(section(title + count, shown));
    return sections;
  }

  /** Returns the sections for a stub that was never used. */
  List<Supplier<ReportSection>> ofUnusedStub() {
    return List.of(
        section("Stubbed, and never called", List.of(Objects.requireNonNull(calls.wanted()))),
        section("Called instead", calls.actual()));
  }

  /** Returns null if the method was not called, or if a call may have had the wanted arguments. */
  private MockCalls.@Nullable Call nearestTo(MockCalls.Call wanted) {
    MockCalls.Call best = null;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < candidates.size(); i++) {
      MockCalls.Call call = candidates.get(i);
      boolean isCompared = i < MAX_CALLS_COMPARED;
      if (isCompared && !capture.canRead(calls.mock(), List.of(valuesOf(wanted), valuesOf(call)))) {
        continue;
      } else if (differingPositions(wanted, call).isEmpty()) {
        // Then a matcher refused the call, or it came too often, too seldom or out of turn.
        return null;
      } else if (!isCompared) {
        continue;
      }
      // These comparisons are only counted, so they stay out of the report's session.
      EqualityComparison equality = compare(wanted, call, new CaptureSession(capture.rules()));
      if (equality.comparison().changes().size() < fewest) {
        fewest = equality.comparison().changes().size();
        best = call;
      }
    }
    return best;
  }

  private static List<@Nullable Object> valuesOf(MockCalls.Call call) {
    return call.arguments().stream().<@Nullable Object>map(SubexpressionValue::value).toList();
  }

  /**
   * Returns the positions of the arguments that Mockito found unequal. It leaves out those that a
   * matcher decides, and those that have changed since the call.
   */
  private static List<Integer> differingPositions(MockCalls.Call wanted, MockCalls.Call call) {
    List<SubexpressionValue> expected = wanted.arguments();
    List<SubexpressionValue> actual = call.arguments();
    // One matcher can take any number of varargs.
    boolean endsWithMatcher = !expected.isEmpty() && !expected.get(expected.size() - 1).hasValue();
    List<Integer> positions = new ArrayList<>();
    for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
      boolean differs;
      if (i >= expected.size()) {
        differs = !endsWithMatcher;
      } else if (!expected.get(i).hasValue()) {
        differs = false;
      } else {
        differs = i >= actual.size() || isUnequal(expected.get(i), actual.get(i));
      }
      if (differs) {
        positions.add(i);
      }
    }
    return positions;
  }

  /** Mockito has compared these with {@code equals}, which may ignore fields that differ. */
  private static boolean isUnequal(SubexpressionValue expected, SubexpressionValue actual) {
    try {
      return !actual.hasChanged() && !Objects.deepEquals(expected.value(), actual.value());
    } catch (RuntimeException | StackOverflowError brokenEquals) {
      return true;
    }
  }

  private EqualityComparison compare(
      MockCalls.Call wanted, MockCalls.Call call, CaptureSession session) {
    List<Integer> positions = differingPositions(wanted, call);
    return new EqualityComparison(viewOf(wanted, positions), viewOf(call, positions), session);
  }

  /** Returns some of a call's arguments as the fields of an object. */
  private ViewImpl viewOf(MockCalls.Call call, List<Integer> positions) {
    List<FieldValue> fields = new ArrayList<>();
    for (int i : positions) {
      if (i < call.arguments().size()) {
        String name = MockCallCapture.parameterName(call, i);
        fields.add(field(name, arguments.secrecyOf(call, i), arguments.valueOf(call, i)));
      }
    }
    // A difference's path then starts with the method.
    return ViewImpl.FIELDS.with(
        field(call.method(), Secrecy.NONE, ViewImpl.FIELDS.withFields(fields)));
  }

  private static FieldValue field(String name, Secrecy secrecy, @Nullable Object value) {
    return new FieldValue(new FieldInfo(name, name, TypeName.NONE, secrecy, false, false), value);
  }

  /** Calls of other methods give way first, and later calls before earlier ones. */
  private List<MockCalls.Call> callsToShow() {
    List<MockCalls.Call> shown = new ArrayList<>(calls.actual());
    for (int pass = 0; pass < 2; pass++) {
      for (int i = shown.size() - 1; i >= 0 && shown.size() > MAX_CALLS_SHOWN; i--) {
        if (!isNearest(shown.get(i)) && (pass > 0 || !arguments.hasWantedMethod(shown.get(i)))) {
          shown.remove(i);
        }
      }
    }
    return shown;
  }

  /** The title gives the number of calls where that may be what is wrong. */
  private String titleOf(MockCalls.Call wanted) {
    int count = candidates.size();
    if (calls.times().isEmpty() && (nearest != null || count == 1 || calls.actual().isEmpty())) {
      return "Wanted";
    }
    return "Wanted "
        + (calls.times().isEmpty() ? "once" : calls.times())
        + ", and "
        + wanted.method()
        + " was called "
        + (count == 1 ? "once" : count + " times");
  }

  @SuppressWarnings("ReferenceEquality") // A call's equals would run those of its arguments.
  private boolean isNearest(MockCalls.Call call) {
    return call == nearest;
  }

  private Supplier<ReportSection> section(String title, List<MockCalls.Call> shown) {
    List<Supplier<Call>> pending = new ArrayList<>();
    for (MockCalls.Call call : shown) {
      pending.add(
          arguments.register(
              call,
              Call.Outcome.UNKNOWN,
              null,
              isNearest(call) && candidates.size() > 1 ? "nearest" : null));
    }
    return () ->
        new ReportSection.MockCallList(
            title, pending.stream().map(Supplier::get).toList(), Priority.ANSWER);
  }
}
