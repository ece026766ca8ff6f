package dev.vardump.junit.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One execution of a statement in test code.
 *
 * @param frame the test method, set-up method, helper or lambda that the statement is in
 * @param calls the recorded calls that it made, which may be none
 */
record TestStatement(TracedCall frame, VariableUsage usage, List<TracedCall> calls) {
  /**
   * Lists the statements that a frame ran up to and including the one at a line, in the order that
   * they ran. Statements that made no recorded call are placed by their line numbers.
   *
   * @param children the frame's calls up to that point
   */
  static List<TestStatement> upTo(int line, TracedCall frame, List<TracedCall> children) {
    List<VariableUsage> usages = VariableUsage.of(frame.method());
    List<TestStatement> statements = new ArrayList<>();
    for (TracedCall child : children) {
      advanceTo(child.callerLine(), frame, usages, statements);
      TestStatement current = statements.get(statements.size() - 1);
      if (!current.calls.isEmpty()
          && current.calls.get(0).callSite.statement() != child.callSite.statement()) {
        current = new TestStatement(frame, current.usage, new ArrayList<>());
        statements.add(current);
      }
      current.calls.add(child);
    }
    advanceTo(line, frame, usages, statements);
    return statements;
  }

  /**
   * Appends the statements that ran after the last one in the list, ending with the one at a line.
   */
  private static void advanceTo(
      int line, TracedCall frame, List<VariableUsage> usages, List<TestStatement> statements) {
    VariableUsage previous =
        statements.isEmpty() ? null : statements.get(statements.size() - 1).usage;
    if (previous != null && previous.covers(line)) {
      return;
    }
    List<Integer> ran = frame.call.lines();
    for (VariableUsage usage : usages) {
      if ((previous == null || usage.firstLine() > previous.lastLine())
          && usage.lastLine() < line
          && (ran.isEmpty() || ran.contains(usage.firstLine()))) {
        statements.add(new TestStatement(frame, usage, new ArrayList<>()));
      }
    }
    statements.add(new TestStatement(frame, VariableUsage.at(line, usages), new ArrayList<>()));
  }

  /** The line to quote for the statement: the first that made a call. */
  int line() {
    return calls.stream().mapToInt(TracedCall::callerLine).min().orElse(usage.firstLine());
  }

  /**
   * Leaves out trivial calls, the test's own calls on mocks, and what an assertion library called
   * to write its message.
   */
  List<TracedCall> callsWorthShowing() {
    List<TracedCall> shown = TracedCall.withoutTrivial(calls);
    shown.removeIf(
        call ->
            call.isStubbed()
                || (isMadeByAssertion(call) && call.method().name().matches("toString|hashCode")));
    return shown;
  }

  /** Whether the statement is an assertion that does not itself name the call's method. */
  boolean isMadeByAssertion(TracedCall call) {
    return usage.asserts() && !usage.methodsCalled().contains(call.method().name());
  }

  /** Returns what its calls did, in the form of {@link TracedCall#behaviour}. */
  Set<String> behaviour() {
    return calls.stream().flatMap(call -> call.behaviour().stream()).collect(Collectors.toSet());
  }

  /** Returns the statement's calls and all calls under them, in the order that they started. */
  List<TracedCall> allCalls() {
    return calls.stream().flatMap(call -> call.subtree().stream()).toList();
  }
}
