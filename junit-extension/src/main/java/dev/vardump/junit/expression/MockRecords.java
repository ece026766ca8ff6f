package dev.vardump.junit.expression;

import dev.vardump.junit.report.LatestCalls;
import dev.vardump.junit.report.MockCalls;
import dev.vardump.junit.report.SubexpressionValue;
import dev.vardump.junit.report.collect.SourceCache;
import dev.vardump.junit.rewrite.ParameterNames;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What Mockito has recorded of one mock. Reading it calls neither the mock nor a matcher. */
public final class MockRecords {
  private static final int MOST_MISSED_STUBS = 2;
  private static final int MOST_MISSES = 3;
  private static final int MOST_READ = 2000;
  private static final String INVOCATION = "invocation.Invocation";

  private final @Nullable ClassLoader mockitos;
  private final Map<Method, List<String>> parameters = new HashMap<>();
  private final Object details;

  private MockRecords(Object mock, @Nullable ClassLoader mockitos)
      throws ReflectiveOperationException {
    this.mockitos = mockitos;
    details = load("Mockito").getMethod("mockingDetails", Object.class).invoke(null, mock);
  }

  /** Null unless the value is a mock. */
  static @Nullable MockRecords of(Object value, @Nullable ClassLoader mockitos)
      throws ReflectiveOperationException {
    MockRecords records = new MockRecords(value, mockitos);
    return (Boolean) records.ask(records.details, "MockingDetails", "isMock") ? records : null;
  }

  /**
   * The stubs that were never used, though their method was called with arguments that no stub
   * takes. A lenient mock answers such a call with null, and the test fails somewhere else.
   */
  public static List<MockCalls> missedStubs(Map<String, Object> mocks, Class<?> test) {
    List<MockCalls> missed = new ArrayList<>();
    try {
      for (Map.Entry<String, Object> mock : mocks.entrySet()) {
        new MockRecords(mock.getValue(), test.getClassLoader())
            .addMissedStubs(mock.getKey(), missed);
      }
    } catch (ReflectiveOperationException | RuntimeException anotherMockito) {
      return List.of();
    }
    return missed;
  }

  /** The last calls on any of the mocks, in the order that they were made. */
  public static LatestCalls latestCalls(
      Map<String, Object> mocks, Class<?> test, SourceCache sources) {
    TreeMap<Integer, LatestCalls.Made> latest = new TreeMap<>();
    StubResults stubs = new StubResults(sources);
    int total = 0;
    try {
      for (Map.Entry<String, Object> mock : mocks.entrySet()) {
        MockRecords records = new MockRecords(mock.getValue(), test.getClassLoader());
        List<?> all = List.copyOf(records.all("getInvocations"));
        total += all.size();
        IdentityHashMap<Object, @Nullable Object> results = records.resultsByPlace(stubs);
        boolean needsStubs = records.answersWithDefaults();
        for (Object call : all.subList(Math.max(0, all.size() - MOST_READ), all.size())) {
          latest.put(
              (Integer) records.ask(call, INVOCATION, "getSequenceNumber"),
              records.made(mock.getKey(), call, results, needsStubs));
        }
      }
    } catch (ReflectiveOperationException | RuntimeException anotherMockito) {
      return new LatestCalls(List.of(), 0);
    }
    return new LatestCalls(List.copyOf(latest.values()), total);
  }

  /** What each stub that was used returns, by the place that its calls know it by. */
  private IdentityHashMap<Object, @Nullable Object> resultsByPlace(StubResults known)
      throws ReflectiveOperationException {
    IdentityHashMap<Object, @Nullable Object> results = new IdentityHashMap<>();
    for (Object stub : all("getStubbings")) {
      if ((Boolean) ask(stub, "stubbing.Stubbing", "wasUsed")) {
        Object place = ask(stub, "invocation.DescribedInvocation", "getLocation");
        results.put(place, known.of(stub, place.toString()));
      }
    }
    return results;
  }

  private LatestCalls.Made made(
      String mock,
      Object invocation,
      IdentityHashMap<Object, @Nullable Object> results,
      boolean needsStubs)
      throws ReflectiveOperationException {
    Object stub = ask(invocation, INVOCATION, "stubInfo");
    boolean unanswered =
        methodOf(invocation).getReturnType() != void.class && stub == null && needsStubs;
    Object result =
        stub == null
            ? SubexpressionValue.NO_VALUE
            : results.getOrDefault(
                ask(stub, "invocation.StubInfo", "stubbedAt"), SubexpressionValue.NO_VALUE);
    return new LatestCalls.Made(mock, callOf(invocation), unanswered, result);
  }

  /** A spy, or a mock with deep stubs, has an answer of its own for a call without a stub. */
  private boolean answersWithDefaults() throws ReflectiveOperationException {
    Object settings = ask(details, "MockingDetails", "getMockCreationSettings");
    return ask(settings, "mock.MockCreationSettings", "getDefaultAnswer") instanceof Enum<?> answer
        && answer.name().equals("RETURNS_DEFAULTS");
  }

  private void addMissedStubs(String mock, List<MockCalls> missed)
      throws ReflectiveOperationException {
    List<Object> unanswered = new ArrayList<>();
    for (Object invocation : all("getInvocations")) {
      if (ask(invocation, INVOCATION, "stubInfo") == null) {
        unanswered.add(invocation);
      }
    }
    for (Object stub : all("getStubbings")) {
      if (missed.size() == MOST_MISSED_STUBS
          || (Boolean) ask(stub, "stubbing.Stubbing", "wasUsed")) {
        continue;
      }
      Method method = methodOf(ask(stub, "stubbing.Stubbing", "getInvocation"));
      List<MockCalls.Call> misses = new ArrayList<>();
      for (int i = 0; i < unanswered.size() && misses.size() < MOST_MISSES; i++) {
        if (methodOf(unanswered.get(i)).getName().equals(method.getName())) {
          misses.add(callOf(unanswered.remove(i--)));
        }
      }
      if (!misses.isEmpty()) {
        missed.add(new MockCalls(mock, callOf(method, argumentsOf(stub)), "", misses));
      }
    }
  }

  private List<SubexpressionValue> argumentsOf(Object stub) throws ReflectiveOperationException {
    Class<?> equals = load("internal.matchers.Equals");
    Field wanted = equals.getDeclaredField("wanted");
    List<SubexpressionValue> arguments = new ArrayList<>();
    for (Object matcher : (List<?>) ask(stub, "invocation.MatchableInvocation", "getMatchers")) {
      // A matcher's own text would come from the user's code, and is not masked.
      arguments.add(
          equals.isInstance(matcher) && wanted.trySetAccessible()
              ? SubexpressionValue.of(wanted.get(matcher))
              : new SubexpressionValue(
                  "<matcher>",
                  "",
                  SubexpressionValue.NO_VALUE,
                  List.of(),
                  SubexpressionValue.Form.OTHER));
    }
    return arguments;
  }

  List<MockCalls.Call> calls() throws ReflectiveOperationException {
    List<MockCalls.Call> calls = new ArrayList<>();
    for (Object invocation : all("getInvocations")) {
      calls.add(callOf(invocation));
    }
    return calls;
  }

  private MockCalls.Call callOf(Object invocation) throws ReflectiveOperationException {
    Object[] arguments = (Object[]) ask(invocation, INVOCATION, "getArguments");
    return callOf(
        methodOf(invocation), Arrays.stream(arguments).map(SubexpressionValue::of).toList());
  }

  private MockCalls.Call callOf(Method method, List<SubexpressionValue> arguments) {
    return new MockCalls.Call(
        method.getName(), parameters.computeIfAbsent(method, MockRecords::parametersOf), arguments);
  }

  static List<String> parametersOf(@Nullable Method method) {
    List<String> names = method == null ? List.of() : ParameterNames.of(method);
    return method != null && names.contains("arg0") ? SourceCache.parametersOf(method) : names;
  }

  private Method methodOf(Object invocation) throws ReflectiveOperationException {
    return (Method) ask(invocation, INVOCATION, "getMethod");
  }

  private Collection<?> all(String getter) throws ReflectiveOperationException {
    return (Collection<?>) ask(details, "MockingDetails", getter);
  }

  private Object ask(Object of, String type, String method) throws ReflectiveOperationException {
    return load(type).getMethod(method).invoke(of);
  }

  private Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName("org.mockito." + name, true, mockitos);
  }
}
