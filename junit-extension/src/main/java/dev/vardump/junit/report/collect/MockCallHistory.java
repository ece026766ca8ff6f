package dev.vardump.junit.report.collect;

import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.mockito.CallLog;
import dev.vardump.junit.mockito.MockCalls;
import dev.vardump.junit.record.RecordedCall;
import dev.vardump.junit.record.RecordedValue;
import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.Value;
import dev.vardump.secret.Secrecy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the "Calls on mocks" section, which lists the last calls that a test's mocks got. */
final class MockCallHistory {
  private static final int MAX_CALLS_SHOWN = 6;

  private MockCallHistory() {}

  static List<Supplier<ReportSection>> of(CallLog log, ReportCapture capture) {
    List<CallLog.Entry> all = log.entries();
    // Saying that one call is left out is no shorter than showing it.
    int first = all.size() > MAX_CALLS_SHOWN + 1 ? all.size() - MAX_CALLS_SHOWN : 0;
    List<Supplier<Call>> calls = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      CallLog.Entry entry = all.get(i);
      // A secret in a call that is not shown may turn up again, under a name that does not say so.
      MockCalls one = new MockCalls(entry.mock(), null, "", List.of(entry.call()));
      MockCallCapture mock = new MockCallCapture(one, capture);
      boolean secret = collectSecretResult(entry, capture);
      if (i >= first) {
        Supplier<Value> result = registerResult(entry, secret, all.subList(first, i), capture);
        String remark = entry.unstubbed() ? "not stubbed" : null;
        calls.add(mock.register(entry.call(), outcomeOf(entry), result, remark));
      }
    }
    String count =
        calls.size() == log.total()
            ? ""
            : " (the last " + calls.size() + " of " + log.total() + ")";
    Supplier<ReportSection> section =
        () ->
            new ReportSection.MockCallList(
                "Calls on mocks" + count,
                calls.stream().map(Supplier::get).toList(),
                Priority.BACKGROUND);
    return calls.isEmpty() ? List.of() : List.of(section);
  }

  /** Returns the returned value or the exception, or null if neither was recorded. */
  private static @Nullable SubexpressionValue resultOf(CallLog.Entry entry) {
    RecordedCall recorded = entry.recorded();
    RecordedValue result = recorded == null ? RecordedValue.NOT_RECORDED : recorded.result();
    return result.isPresent() ? SubexpressionValue.of(result.value(), result.sizeThen()) : null;
  }

  private static Call.Outcome outcomeOf(CallLog.Entry entry) {
    RecordedCall recorded = entry.recorded();
    if (recorded == null || !recorded.result().isPresent()) {
      return Call.Outcome.UNKNOWN;
    }
    return recorded.outcome() == RecordedCall.Outcome.THREW
        ? Call.Outcome.THREW
        : Call.Outcome.RETURNED;
  }

  private static @Nullable Supplier<Value> registerResult(
      CallLog.Entry entry, boolean secret, List<CallLog.Entry> earlier, ReportCapture capture) {
    SubexpressionValue result = resultOf(entry);
    if (result == null) {
      return null;
    } else if (secret) {
      return capture.value("result", ViewImpl.SECRET);
    }
    return repeatsResult(entry, result, earlier)
        ? capture.value("result", ViewImpl.note("same as last time"))
        : capture.value("result", result.value(), result.remark());
  }

  /** A result is secret if the method's name or a key among its arguments says so. */
  private static boolean collectSecretResult(CallLog.Entry entry, ReportCapture capture) {
    SubexpressionValue recorded = resultOf(entry);
    if (recorded == null) {
      return false;
    }
    Object result = recorded.value();
    MockCalls.Call call = entry.call();
    Secrecy secrecy = capture.rules().secretPolicy().ofLabel(call.method());
    for (SubexpressionValue argument : call.arguments()) {
      secrecy = secrecy.or(capture.secretExpressions().secrecyOfKey(argument));
    }
    if (result instanceof Throwable || !secrecy.masks(result)) {
      return false;
    } else if (secrecy == Secrecy.ALL) {
      capture.session().addSecret(result);
    } else {
      capture.redactor().add(result, secrecy);
    }
    return true;
  }

  /** Whether the previous call of the same method gave the same object, in the same size. */
  private static boolean repeatsResult(
      CallLog.Entry entry, SubexpressionValue result, List<CallLog.Entry> earlier) {
    if (result.value() == null || result.value() instanceof Comparable) {
      return false;
    }
    for (int i = earlier.size() - 1; i >= 0; i--) {
      CallLog.Entry before = earlier.get(i);
      if (before.mock().equals(entry.mock())
          && before.call().method().equals(entry.call().method())) {
        SubexpressionValue previous = resultOf(before);
        return previous != null && result.repeats(previous);
      }
    }
    return false;
  }
}
