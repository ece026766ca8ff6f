package dev.vardump.junit.report.collect;

import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.LatestCalls;
import dev.vardump.junit.report.MockCalls;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.SubexpressionValue;
import dev.vardump.junit.report.Value;
import dev.vardump.secret.Secrecy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects the last calls on a test's mocks. Nothing verified them, so they get their room last.
 */
final class CallHistory {
  private static final int MAX_CALLS_SHOWN = 6;

  private CallHistory() {}

  static List<Supplier<ReportSection>> of(LatestCalls latest, ReportCapture capture) {
    List<LatestCalls.Made> all = latest.calls();
    // Saying that one call is left out is no shorter than showing it.
    int first = all.size() > MAX_CALLS_SHOWN + 1 ? all.size() - MAX_CALLS_SHOWN : 0;
    List<Supplier<Call>> calls = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      // A secret in a call that is not shown may turn up again, under a name that does not say so.
      LatestCalls.Made made = all.get(i);
      CallComparison arguments =
          new CallComparison(new MockCalls(made.mock(), null, "", List.of(made.call())), capture);
      boolean secret = collectSecretResult(made, capture);
      if (i >= first) {
        Object value = secret ? ViewImpl.SECRET : resultOf(made, all.subList(first, i));
        Supplier<Value> result =
            value == SubexpressionValue.NO_VALUE ? null : capture.value("returned", value);
        calls.add(
            arguments.register(made.call(), result, made.unanswered() ? "not stubbed" : null));
      }
    }
    String count =
        calls.size() == latest.total()
            ? ""
            : " (the last " + calls.size() + " of " + latest.total() + ")";
    Supplier<ReportSection> section =
        () ->
            new ReportSection.MockCallList(
                "Calls on mocks" + count,
                calls.stream().map(Supplier::get).toList(),
                Priority.BACKGROUND);
    return calls.isEmpty() ? List.of() : List.of(section);
  }

  /** A stub's result is secret if the method's name or a key among its arguments says so. */
  private static boolean collectSecretResult(LatestCalls.Made made, ReportCapture capture) {
    Secrecy secrecy = capture.rules().secrets().ofLabel(made.call().method());
    for (SubexpressionValue argument : made.call().arguments()) {
      secrecy = secrecy.or(capture.secretExpressions().secrecyOfKey(argument));
    }
    if (made.result() == SubexpressionValue.NO_VALUE || !secrecy.hides(made.result())) {
      return false;
    } else if (secrecy == Secrecy.ALL) {
      capture.session().addSecret(made.result());
    } else {
      capture.redactor().add(made.result(), secrecy);
    }
    return true;
  }

  private static @Nullable Object resultOf(LatestCalls.Made made, List<LatestCalls.Made> earlier) {
    Object result = made.result();
    if (result == null || result == SubexpressionValue.NO_VALUE || result instanceof Comparable) {
      return result;
    }
    for (int i = earlier.size() - 1; i >= 0; i--) {
      LatestCalls.Made before = earlier.get(i);
      if (before.mock().equals(made.mock())
          && before.call().method().equals(made.call().method())) {
        return before.result() == result ? ViewImpl.note("same as last time") : result;
      }
    }
    return result;
  }
}
