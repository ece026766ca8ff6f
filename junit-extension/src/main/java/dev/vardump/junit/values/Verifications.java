package dev.vardump.junit.values;

import dev.vardump.host.report.MockCalls;
import dev.vardump.host.report.Sources;
import dev.vardump.host.report.Term;
import dev.vardump.junit.rewrite.ParameterNames;
import dev.vardump.junit.values.Expression.Kind;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    Object details = receiver == null ? null : detailsOf(receiver);
    if (receiver != null && details != null && receiver.kind == Kind.CALL) {
      String name = nameOf(receiver);
      return List.of(
          new MockCalls(name, wanted(call, receiver), timesOf(receiver), callsOn(details)));
    }
    // As in verifyNoMoreInteractions(a, b) and then(a).shouldHaveNoInteractions().
    List<Expression> inside = new ArrayList<>();
    call.addTo(inside);
    List<MockCalls> all = new ArrayList<>();
    for (Expression part : call.owner.startsWith("org/mockito/") ? inside : List.<Expression>of()) {
      Object its = detailsOf(part);
      if (its != null) {
        all.add(new MockCalls(statement.termOf(part).text(), null, "", callsOn(its)));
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
    List<Term> arguments = new ArrayList<>();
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
    return new MockCalls.Call(call.name, namesOf(method), arguments);
  }

  /** A matcher has text and no value, unless it stands for one. */
  private Term argumentOf(Expression argument) {
    Term term = statement.termOf(argument);
    if (argument.kind == Kind.ARRAY) {
      List<Term> items = term.operands();
      return items.stream().allMatch(Term::hasValue)
          ? term.withValue(items.stream().map(Term::value).toArray())
          : term;
    } else if (argument.kind != Kind.CALL || !isMatcher(argument)) {
      return term;
    }
    return argument.name.matches("eq|same|refEq|aryEq|cmpEq") && !argument.arguments().isEmpty()
        ? argumentOf(argument.arguments().get(0))
        : term.withValue(Term.NO_VALUE);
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

  private static List<String> namesOf(@Nullable Method method) {
    List<String> names = method == null ? List.of() : ParameterNames.of(method);
    return method != null && names.contains("arg0") ? Sources.parametersOf(method) : names;
  }

  private List<MockCalls.Call> callsOn(Object details) throws ReflectiveOperationException {
    List<MockCalls.Call> calls = new ArrayList<>();
    Map<Method, List<String>> names = new HashMap<>();
    for (Object invocation : (Collection<?>) ask(details, "MockingDetails", "getInvocations")) {
      Method method = (Method) ask(invocation, "invocation.Invocation", "getMethod");
      Object[] arguments = (Object[]) ask(invocation, "invocation.Invocation", "getArguments");
      calls.add(
          new MockCalls.Call(
              method.getName(),
              names.computeIfAbsent(method, Verifications::namesOf),
              Arrays.stream(arguments).map(Term::of).toList()));
    }
    return calls;
  }

  /** Null unless its value is a mock. */
  private @Nullable Object detailsOf(Expression part) throws ReflectiveOperationException {
    if (part.value == null || !part.isKnown()) {
      return null;
    }
    Object details =
        load("Mockito").getMethod("mockingDetails", Object.class).invoke(null, part.value);
    return (Boolean) ask(details, "MockingDetails", "isMock") ? details : null;
  }

  private Object ask(Object of, String type, String method) throws ReflectiveOperationException {
    return load(type).getMethod(method).invoke(of);
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName("org.mockito." + name, true, mockitos);
  }
}
