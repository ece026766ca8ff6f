package dev.vardump.junit.mockito;

import dev.vardump.junit.expression.FailedStatement;
import dev.vardump.junit.expression.Operand;
import dev.vardump.junit.record.Journal;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Explains a failed Mockito verification. The wanted call comes from the failing statement, and the
 * actual calls from Mockito's own records.
 */
public final class Verifications {
  private final MockitoApi mockito;

  private Verifications(MockitoApi mockito) {
    this.mockito = mockito;
  }

  /**
   * Returns an entry for each mock that a statement verifies, or none if the error is not
   * Mockito's.
   *
   * @param inner the statement that the error passed through before this one, if there is one
   */
  public static List<MockCalls> in(
      FailedStatement statement,
      @Nullable FailedStatement inner,
      Throwable error,
      Journal journal) {
    Operand call = statement.failedCall();
    if (call == null
        || !(error instanceof AssertionError)
        || !error.getClass().getName().startsWith("org.mockito.")) {
      return List.of();
    }
    try {
      MockitoApi mockito = new MockitoApi(error.getClass().getClassLoader(), journal);
      return new Verifications(mockito).explain(call, inner == null ? null : inner.failedCall());
    } catch (ReflectiveOperationException | RuntimeException unsupportedMockito) {
      return List.of();
    }
  }

  private List<MockCalls> explain(Operand call, @Nullable Operand innerCall)
      throws ReflectiveOperationException {
    Operand receiver = call.receiver();
    Object verified = receiver == null ? null : objectOf(receiver);
    if (receiver != null && verified != null && mockito.isMock(verified)) {
      // Mockito refuses a matcher that is made before verify(), so none can be in a variable then.
      MockCalls.Call wanted = wanted(call, receiver.isCall());
      return List.of(new MockCalls(nameOf(receiver), wanted, timesOf(receiver), callsOn(verified)));
    } else if (!call.owner().startsWith("org.mockito.")) {
      return List.of();
    }
    // These are calls such as verifyNoMoreInteractions(a, b) and mockedStatic.verify(() -> ...).
    List<MockCalls> all = new ArrayList<>();
    for (Operand part : call.parts()) {
      Object value = objectOf(part);
      if (value != null && mockito.isMockedStatic(value)) {
        staticMock(value, call, innerCall).ifPresent(all::add);
      } else if (value != null && mockito.isMock(value)) {
        all.add(new MockCalls(part.value().text(), null, "", callsOn(value)));
      }
    }
    return all;
  }

  /** The wanted call is the one that threw inside the lambda. A method reference has no frame. */
  private Optional<MockCalls> staticMock(Object mocked, Operand call, @Nullable Operand innerCall)
      throws ReflectiveOperationException {
    MockitoInternals.StaticMock mock = MockitoInternals.staticMockOf(mocked).orElse(null);
    if (mock == null) {
      return Optional.empty();
    }
    MockCalls.Call wanted = null;
    if (innerCall != null && innerCall.owner().equals(mock.type().getName())) {
      wanted = wanted(innerCall, true);
    }
    return Optional.of(
        new MockCalls(
            mock.type().getSimpleName(),
            wanted,
            timesOf(call),
            mockito.callsOf(mock.invocations())));
  }

  private List<MockCalls.Call> callsOn(Object mock) throws ReflectiveOperationException {
    return mockito.callsOf(mockito.invocationsOf(mock));
  }

  private MockCalls.@Nullable Call wanted(Operand call, boolean variablesAreValues) {
    Method method = call.method();
    return method == null
        ? null
        : mockito.callOf(method, WantedArguments.of(call, method, variablesAreValues));
  }

  /** Returns the label of the mock in {@code verify(store, never())} or {@code then(store)}. */
  private static String nameOf(Operand verification) {
    return verification.parts().stream()
        .filter(part -> objectOf(part) == objectOf(verification))
        .findFirst()
        .orElse(verification)
        .value()
        .text();
  }

  private static String timesOf(Operand verification) {
    return verification.arguments().stream()
        .filter(argument -> argument.type().startsWith("Lorg/mockito/verification/"))
        .map(mode -> mode.value().text())
        .findFirst()
        .orElse("");
  }

  /** Returns null if the value is unknown, or is a class, which Mockito may call a mock. */
  private static @Nullable Object objectOf(Operand operand) {
    Object value = operand.value().value();
    return operand.value().hasValue() && !(value instanceof Class) ? value : null;
  }
}
