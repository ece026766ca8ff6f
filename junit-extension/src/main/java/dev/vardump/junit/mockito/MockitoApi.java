package dev.vardump.junit.mockito;

import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Sizes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calls Mockito's public API by reflection. Its invocations and stubbings are plain objects here.
 */
final class MockitoApi {
  private static final String DETAILS = "MockingDetails";
  private static final String INVOCATION = "invocation.Invocation";
  private static final String STUBBING = "stubbing.Stubbing";

  private final @Nullable ClassLoader loader;
  private final Journal journal;
  private final Map<Method, List<String>> parameterNames = new HashMap<>();

  /** The journal has the sizes that arguments had when they were passed. */
  MockitoApi(@Nullable ClassLoader loader, Journal journal) {
    this.loader = loader;
    this.journal = journal;
  }

  boolean isMock(Object value) throws ReflectiveOperationException {
    return (Boolean) call(detailsOf(value), DETAILS, "isMock");
  }

  boolean isMockedStatic(Object value) {
    try {
      return load("MockedStatic").isInstance(value);
    } catch (ClassNotFoundException olderMockito) {
      return false;
    }
  }

  List<Object> invocationsOf(Object mock) throws ReflectiveOperationException {
    return List.copyOf((Collection<?>) call(detailsOf(mock), DETAILS, "getInvocations"));
  }

  List<Object> unusedStubbingsOf(Object mock) throws ReflectiveOperationException {
    List<Object> unused = new ArrayList<>();
    for (Object stubbing : (Collection<?>) call(detailsOf(mock), DETAILS, "getStubbings")) {
      if (!(Boolean) call(stubbing, STUBBING, "wasUsed")) {
        unused.add(stubbing);
      }
    }
    return unused;
  }

  /** False for a spy or a mock with deep stubs, which has its own answer to an unstubbed call. */
  boolean answersWithDefaults(Object mock) throws ReflectiveOperationException {
    Object settings = call(detailsOf(mock), DETAILS, "getMockCreationSettings");
    return call(settings, "mock.MockCreationSettings", "getDefaultAnswer") instanceof Enum<?> answer
        && answer.name().equals("RETURNS_DEFAULTS");
  }

  boolean isStubbed(Object invocation) throws ReflectiveOperationException {
    return call(invocation, INVOCATION, "stubInfo") != null;
  }

  int sequenceNumberOf(Object invocation) throws ReflectiveOperationException {
    return (Integer) call(invocation, INVOCATION, "getSequenceNumber");
  }

  Method methodOf(Object invocation) throws ReflectiveOperationException {
    return (Method) call(invocation, INVOCATION, "getMethod");
  }

  List<MockCalls.Call> callsOf(List<Object> invocations) throws ReflectiveOperationException {
    List<MockCalls.Call> calls = new ArrayList<>();
    for (Object invocation : invocations) {
      calls.add(callOf(invocation));
    }
    return calls;
  }

  MockCalls.Call callOf(Object invocation) throws ReflectiveOperationException {
    Object[] values = (Object[]) call(invocation, INVOCATION, "getArguments");
    int[] sizes = journal.argumentSizes(invocation);
    List<SubexpressionValue> arguments = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      arguments.add(SubexpressionValue.of(values[i], sizes == null ? Sizes.UNKNOWN : sizes[i]));
    }
    return callOf(methodOf(invocation), arguments);
  }

  /** Returns the call that a stubbing answers. */
  MockCalls.Call wantedBy(Object stubbing) throws ReflectiveOperationException {
    List<SubexpressionValue> arguments = new ArrayList<>();
    for (Object matcher :
        (List<?>) call(stubbing, "invocation.MatchableInvocation", "getMatchers")) {
      // A matcher's own text would come from the user's code, and could not be masked.
      arguments.add(
          MockitoInternals.wantedValueOf(matcher)
              .map(value -> SubexpressionValue.of(value.get(0), Sizes.UNKNOWN))
              .orElse(SubexpressionValue.ofText("<matcher>")));
    }
    return callOf(methodOf(call(stubbing, STUBBING, "getInvocation")), arguments);
  }

  MockCalls.Call callOf(Method method, List<SubexpressionValue> arguments) {
    List<String> names = parameterNames.computeIfAbsent(method, DeclaredParameters::namesOf);
    return new MockCalls.Call(method.getName(), names, arguments);
  }

  private Object detailsOf(Object value) throws ReflectiveOperationException {
    return load("Mockito").getMethod("mockingDetails", Object.class).invoke(null, value);
  }

  private Object call(Object target, String type, String method)
      throws ReflectiveOperationException {
    return load(type).getMethod(method).invoke(target);
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName("org.mockito." + name, true, loader);
  }
}
