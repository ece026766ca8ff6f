package dev.vardump.junit.report.collect;

import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.mockito.MockCalls;
import dev.vardump.junit.report.Call;
import dev.vardump.junit.report.Value;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Registers the calls on one mock with a report's capture, and masks their secret arguments. */
final class MockCallCapture {
  private final MockCalls calls;
  private final ReportCapture capture;

  /** Collects the secrets among the arguments of all the calls, including those not shown. */
  MockCallCapture(MockCalls calls, ReportCapture capture) {
    this.calls = calls;
    this.capture = capture;
    MockCalls.Call wanted = calls.wanted();
    if (wanted != null) {
      collectSecrets(wanted);
    }
    calls.actual().forEach(this::collectSecrets);
  }

  boolean hasWantedMethod(MockCalls.Call call) {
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
  Secrecy secrecyOf(MockCalls.Call call, int index) {
    SecretExpressions expressions = capture.secretExpressions();
    SecretPolicy policy = capture.rules().secretPolicy();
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
    return argument.hasValue() && secrecy.masks(argument.value()) ? secrecy : Secrecy.NONE;
  }

  static String parameterName(MockCalls.Call call, int index) {
    List<String> names = call.parameters();
    if (names.isEmpty()) {
      return "argument" + (index + 1);
    }
    int last = names.size() - 1;
    boolean varargs = index >= last && call.arguments().size() != names.size();
    return varargs ? names.get(last) + (index - last + 1) : names.get(index);
  }

  /** A matcher has no value, and is shown by its source. */
  @Nullable Object valueOf(MockCalls.Call call, int index) {
    SubexpressionValue argument = call.arguments().get(index);
    return argument.hasValue()
        ? argument.value()
        : ViewImpl.text(capture.redactor().maskSource(argument.text(), false));
  }

  /** Registers one call's arguments. */
  Supplier<Call> register(
      MockCalls.Call call,
      Call.Outcome outcome,
      @Nullable Supplier<Value> result,
      @Nullable String remark) {
    List<Supplier<Value>> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Object value = secrecyOf(call, i) == Secrecy.NONE ? valueOf(call, i) : ViewImpl.SECRET;
      arguments.add(capture.value(parameterName(call, i), value, call.arguments().get(i).remark()));
    }
    return () ->
        new Call(
            calls.mock() + "." + call.method(),
            arguments.stream().map(Supplier::get).toList(),
            outcome,
            result == null ? null : result.get(),
            remark,
            List.of());
  }
}
