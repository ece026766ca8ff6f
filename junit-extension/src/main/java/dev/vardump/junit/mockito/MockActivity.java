package dev.vardump.junit.mockito;

import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.RecordedCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the stubs and calls of a test's mocks, for a failure that is not a verification's. */
public final class MockActivity {
  private static final int MAX_MISSED_STUBS = 2;
  private static final int MAX_MISSES_PER_STUB = 3;
  private static final int MAX_CALLS_PER_MOCK = 2000;

  private final Map<String, Object> mocks;
  private final Journal journal;
  private final MockitoApi mockito;

  /** The mocks are keyed by their names in the test. */
  public MockActivity(Map<String, Object> mocks, Class<?> testClass, Journal journal) {
    this.mocks = mocks;
    this.journal = journal;
    mockito = new MockitoApi(testClass.getClassLoader(), journal);
  }

  /**
   * Returns the stubs that were never used, though their method was called with arguments that no
   * stub takes. A lenient mock answers such a call with null, and the test fails somewhere else.
   */
  public List<MockCalls> missedStubs() {
    List<MockCalls> missed = new ArrayList<>();
    try {
      for (Map.Entry<String, Object> mock : mocks.entrySet()) {
        addMissedStubs(mock.getKey(), mock.getValue(), missed);
      }
    } catch (ReflectiveOperationException | RuntimeException unsupportedMockito) {
      return List.of();
    }
    return missed;
  }

  private void addMissedStubs(String name, Object mock, List<MockCalls> missed)
      throws ReflectiveOperationException {
    List<Object> unstubbed = new ArrayList<>();
    for (Object invocation : mockito.invocationsOf(mock)) {
      if (!mockito.isStubbed(invocation)) {
        unstubbed.add(invocation);
      }
    }
    for (Object stubbing : mockito.unusedStubbingsOf(mock)) {
      if (missed.size() == MAX_MISSED_STUBS) {
        return;
      }
      MockCalls.Call wanted = mockito.wantedBy(stubbing);
      List<Object> misses = new ArrayList<>();
      for (int i = 0; i < unstubbed.size() && misses.size() < MAX_MISSES_PER_STUB; i++) {
        if (mockito.methodOf(unstubbed.get(i)).getName().equals(wanted.method())) {
          misses.add(unstubbed.remove(i--));
        }
      }
      if (!misses.isEmpty()) {
        missed.add(new MockCalls(name, wanted, "", mockito.callsOf(misses)));
      }
    }
  }

  /** Returns the calls on all the mocks, in the order that they were made. */
  public CallLog calls() {
    TreeMap<Integer, CallLog.Entry> bySequence = new TreeMap<>();
    List<RecordedCall> recorded = new ArrayList<>();
    addMockCalls(mocks.isEmpty() ? List.of() : journal.calls(), recorded);
    int total = 0;
    try {
      for (Map.Entry<String, Object> mock : mocks.entrySet()) {
        List<Object> invocations = mockito.invocationsOf(mock.getValue());
        total += invocations.size();
        boolean needsStubs = mockito.answersWithDefaults(mock.getValue());
        int first = Math.max(0, invocations.size() - MAX_CALLS_PER_MOCK);
        for (Object invocation : invocations.subList(first, invocations.size())) {
          boolean unstubbed =
              needsStubs
                  && !mockito.isStubbed(invocation)
                  && mockito.methodOf(invocation).getReturnType() != void.class;
          RecordedCall same =
              recorded.stream().filter(call -> call.isOf(invocation)).findFirst().orElse(null);
          bySequence.put(
              mockito.sequenceNumberOf(invocation),
              new CallLog.Entry(mock.getKey(), mockito.callOf(invocation), unstubbed, same));
        }
      }
    } catch (ReflectiveOperationException | RuntimeException unsupportedMockito) {
      return new CallLog(List.of(), 0);
    }
    return new CallLog(List.copyOf(bySequence.values()), total);
  }

  private static void addMockCalls(List<RecordedCall> calls, List<RecordedCall> mockCalls) {
    for (RecordedCall call : calls) {
      if (call.kind() == RecordedCall.Kind.MOCK) {
        mockCalls.add(call);
      }
      addMockCalls(call.children(), mockCalls);
    }
  }
}
