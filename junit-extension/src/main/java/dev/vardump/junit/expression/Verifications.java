package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.report.MockCalls;
import dev.vardump.junit.report.SubexpressionValue;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Explains a failed Mockito {@code verify}. The wanted call is read from the statement, and those
 * that were made from Mockito's own records, so no mock is called.
 */
public final class Verifications {
  private final FailedStatement statement;
  private final @Nullable ClassLoader mockitos;

  private Verifications(FailedStatement statement, @Nullable ClassLoader mockitos) {
    this.statement = statement;
    this.mockitos = mockitos;
  }

  /** One for each mock that the statement verifies, if the error is Mockito's. */
  public static List<MockCalls> in(FailedStatement statement, Throwable error) {
    Expression call = statement.failedCall();
    if (call == null
        || !(error instanceof AssertionError)
        || !error.getClass().getName().startsWith("org.mockito.")) {
      return List.of();
    }
    try {
      return new Verifications(statement, error.getClass().getClassLoader()).explain(call);
    } catch (ReflectiveOperationException anotherMockito) {
      return List.of();
    }
  }

  private List<MockCalls> explain(Expression call) throws ReflectiveOperationException {
    Expression receiver = call.receiver();
    MockRecords records = receiver == null ? null : recordsOf(receiver);
    if (receiver != null && records != null && receiver.kind == Kind.CALL) {
      String name = nameOf(receiver);
      return List.of(
          new MockCalls(name, wanted(call, receiver), timesOf(receiver), records.calls()));
    }
    // As in verifyNoMoreInteractions(a, b) and then(a).shouldHaveNoInteractions().
    List<Expression> inside = new ArrayList<>();
    call.addTo(inside);
    List<MockCalls> all = new ArrayList<>();
    for (Expression part : call.owner.startsWith("org/mockito/") ? inside : List.<Expression>of()) {
      MockRecords its = recordsOf(part);
      if (its != null) {
        all.add(new MockCalls(statement.termOf(part).text(), null, "", its.calls()));
      }
    }
    return all;
  }

  /** What {@code verify(store, never())} and {@code then(store).should()} call the mock. */
  private String nameOf(Expression verifying) {
    List<Expression> inside = new ArrayList<>();
    verifying.addTo(inside);
    Expression mock =
        inside.stream().filter(part -> part.value == verifying.value).findFirst().orElse(verifying);
    return statement.termOf(mock).text();
  }

  private String timesOf(Expression verifying) {
    return verifying.arguments().stream()
        .filter(argument -> argument.type.startsWith("Lorg/mockito/verification/"))
        .map(mode -> statement.termOf(mode).text())
        .findFirst()
        .orElse("");
  }

  private MockCalls.Call wanted(Expression call, Expression receiver) {
    Method method = methodOf(call, receiver.value);
    List<SubexpressionValue> arguments = new ArrayList<>();
    List<Expression> written = call.arguments();
    for (int i = 0; i < written.size(); i++) {
      Expression argument = written.get(i);
      boolean spread =
          argument.kind == Kind.ARRAY
              && i == written.size() - 1
              && method != null
              && method.isVarArgs();
      for (Expression each : spread ? argument.operands : List.of(argument)) {
        arguments.add(argumentOf(each));
      }
    }
    return new MockCalls.Call(call.name, MockRecords.parametersOf(method), arguments);
  }

  /** A matcher has text and no value, unless it stands for one. */
  private SubexpressionValue argumentOf(Expression argument) {
    SubexpressionValue term = statement.termOf(argument);
    if (argument.kind == Kind.ARRAY) {
      List<SubexpressionValue> items = term.operands();
      return items.stream().allMatch(SubexpressionValue::hasValue)
          ? term.withValue(items.stream().map(SubexpressionValue::value).toArray())
          : term;
    } else if (argument.kind != Kind.CALL || !isMatcher(argument)) {
      return term;
    }
    return argument.name.matches("eq|same|refEq|aryEq|cmpEq") && !argument.arguments().isEmpty()
        ? argumentOf(argument.arguments().get(0))
        : term.withValue(SubexpressionValue.NO_VALUE);
  }

  private static boolean isMatcher(Expression call) {
    return call.owner.startsWith("org/mockito/") && !call.name.startsWith("get");
  }

  private static @Nullable Method methodOf(Expression call, @Nullable Object mock) {
    try {
      ClassLoader loader = mock == null ? null : mock.getClass().getClassLoader();
      Class<?> owner = Class.forName(call.owner.replace('/', '.'), false, loader);
      List<Method> methods = new ArrayList<>(List.of(owner.getDeclaredMethods()));
      methods.addAll(List.of(owner.getMethods()));
      return methods.stream()
          .filter(each -> each.getName().equals(call.name))
          .filter(each -> Type.getMethodDescriptor(each).equals(call.signature))
          .findFirst()
          .orElse(null);
    } catch (ClassNotFoundException | LinkageError unknowable) {
      return null;
    }
  }

  /** Null unless its value is a mock. */
  private @Nullable MockRecords recordsOf(Expression part) throws ReflectiveOperationException {
    return part.value == null || !part.isKnown() ? null : MockRecords.of(part.value, mockitos);
  }
}
