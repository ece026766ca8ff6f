package dev.vardump.junit.report.collect;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.assertion.EqualityComparison;
import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.MockCalls;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.SubexpressionValue;
import dev.vardump.junit.report.Value;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.session.CaptureSession;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sets the call that a verification or a stub wanted beside the calls that the mock got. */
final class CallComparison {
  private static final int MAX_CALLS_SHOWN = 8;
  private static final int MAX_CALLS_COMPARED = 50;

  private final MockCalls calls;
  private final ReportCapture capture;
  private final List<MockCalls.Call> candidates = new ArrayList<>();
  private MockCalls.@Nullable Call nearest;

  /** Collects the secrets among the arguments of all the calls, including those not shown. */
  CallComparison(MockCalls calls, ReportCapture capture) {
    this.calls = calls;
    this.capture = capture;
    MockCalls.Call wanted = calls.wanted();
    if (wanted != null) {
      collectSecrets(wanted);
    }
    for (MockCalls.Call call : calls.got()) {
      collectSecrets(call);
      if (hasWantedMethod(call) && candidates.size() < MAX_CALLS_COMPARED) {
        candidates.add(call);
      }
    }
  }

  private boolean hasWantedMethod(MockCalls.Call call) {
    MockCalls.Call wanted = calls.wanted();
    return wanted != null && wanted.method().equals(call.method());
  }

  private void collectSecrets(MockCalls.Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Object value = call.arguments().get(i).value();
      Secrecy secrecy = secrecyOf(call, i);
      if (secrecy != Secrecy.ALL) {
        capture.redactor().add(value, secrecy);
      } else if (hasWantedMethod(call)) {
        // Mockito's message spells these arguments out.
        capture.session().addEvaluated(value);
      } else {
        capture.session().addSecret(value);
      }
    }
  }

  /** Returns {@code NONE} unless the argument is to be masked. */
  private Secrecy secrecyOf(MockCalls.Call call, int index) {
    SecretExpressions expressions = capture.secretExpressions();
    SecretPolicy policy = capture.rules().secrets();
    SubexpressionValue argument = call.arguments().get(index);
    MockCalls.Call wanted = hasWantedMethod(call) ? calls.wanted() : null;
    Secrecy secrecy = policy.ofKey(parameterName(call, index));
    if (wanted != null
        && index < wanted.arguments().size()
        && expressions.isSecret(wanted.arguments().get(index))) {
      secrecy = Secrecy.ALL;
    } else if (index > 0) {
      secrecy = secrecy.or(expressions.secrecyOfKey(call.arguments().get(index - 1)));
    } else if (call.arguments().size() == 1) {
      secrecy = secrecy.or(policy.ofKey(call.method()));
    }
    return argument.hasValue() && secrecy.hides(argument.value()) ? secrecy : Secrecy.NONE;
  }

  private static String parameterName(MockCalls.Call call, int index) {
    List<String> names = call.parameters();
    if (names.isEmpty()) {
      return "argument" + (index + 1);
    }
    int last = names.size() - 1;
    boolean varargs = index >= last && call.arguments().size() != names.size();
    return varargs ? names.get(last) + (index - last + 1) : names.get(index);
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
    int total = calls.got().size();
    String count = shown.size() == total ? "" : " (" + shown.size() + " of " + total + ")";
    sections.add(section(title + count, shown));
    return sections;
  }

  /** Returns the sections for a stub that was never used. */
  List<Supplier<ReportSection>> ofUnusedStub() {
    return List.of(
        section("Stubbed, and never called", List.of(Objects.requireNonNull(calls.wanted()))),
        section("Called instead", calls.got()));
  }

  /** Returns null if there is no such call, or if one has the wanted values. */
  private MockCalls.@Nullable Call nearestTo(MockCalls.Call wanted) {
    MockCalls.Call best = null;
    int fewest = Integer.MAX_VALUE;
    for (MockCalls.Call call : candidates) {
      if (!capture.canRead(calls.mock(), List.of(viewOf(wanted, wanted), viewOf(call, wanted)))) {
        continue;
      }
      // These comparisons are only counted, so they stay out of the report's session.
      EqualityComparison equality = compare(wanted, call, new CaptureSession(capture.rules()));
      if (equality.holds()) {
        // Then a matcher refused the call, or it came too often, too seldom or out of turn.
        return null;
      } else if (equality.comparison().changes().size() < fewest) {
        fewest = equality.comparison().changes().size();
        best = call;
      }
    }
    return best;
  }

  private EqualityComparison compare(
      MockCalls.Call wanted, MockCalls.Call call, CaptureSession session) {
    return new EqualityComparison(viewOf(wanted, wanted), viewOf(call, wanted), session);
  }

  /** Returns the arguments as fields, without those that the wanted call has matchers for. */
  private ViewImpl viewOf(MockCalls.Call call, MockCalls.Call wanted) {
    List<FieldValue> fields = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (i >= wanted.arguments().size() || wanted.arguments().get(i).hasValue()) {
        fields.add(field(parameterName(call, i), secrecyOf(call, i), valueOf(call, i)));
      }
    }
    // A difference's path then starts with the method.
    return ViewImpl.FIELDS.with(
        field(call.method(), Secrecy.NONE, ViewImpl.FIELDS.withFields(fields)));
  }

  private static FieldValue field(String name, Secrecy secrecy, @Nullable Object value) {
    return new FieldValue(new FieldInfo(name, name, TypeName.NONE, secrecy, false, false), value);
  }

  /** A matcher has no value, and is shown by its source. */
  private @Nullable Object valueOf(MockCalls.Call call, int index) {
    SubexpressionValue argument = call.arguments().get(index);
    return argument.hasValue()
        ? argument.value()
        : ViewImpl.text(capture.redactor().maskSource(argument.text(), false));
  }

  /** Calls of other methods give way first, and later calls before earlier ones. */
  private List<MockCalls.Call> callsToShow() {
    List<MockCalls.Call> shown = new ArrayList<>(calls.got());
    for (int pass = 0; pass < 2; pass++) {
      for (int i = shown.size() - 1; i >= 0 && shown.size() > MAX_CALLS_SHOWN; i--) {
        if (!isNearest(shown.get(i)) && (pass > 0 || !hasWantedMethod(shown.get(i)))) {
          shown.remove(i);
        }
      }
    }
    return shown;
  }

  /** The title gives the number of calls where that may be what is wrong. */
  private String titleOf(MockCalls.Call wanted) {
    long count = calls.got().stream().filter(this::hasWantedMethod).count();
    if (calls.times().isEmpty() && (nearest != null || count == 1 || calls.got().isEmpty())) {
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
          register(call, null, isNearest(call) && candidates.size() > 1 ? "nearest" : null));
    }
    return () ->
        new ReportSection.MockCallList(
            title, pending.stream().map(Supplier::get).toList(), Priority.ANSWER);
  }

  /** Registers one call's arguments. */
  Supplier<Call> register(
      MockCalls.Call call, @Nullable Supplier<Value> result, @Nullable String remark) {
    List<Supplier<Value>> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Object value = secrecyOf(call, i) == Secrecy.NONE ? valueOf(call, i) : ViewImpl.SECRET;
      arguments.add(capture.value(parameterName(call, i), value));
    }
    return () ->
        new Call(
            calls.mock() + "." + call.method(),
            arguments.stream().map(Supplier::get).toList(),
            result == null ? Call.Outcome.UNKNOWN : Call.Outcome.RETURNED,
            result == null ? null : result.get(),
            remark,
            List.of());
  }
}
