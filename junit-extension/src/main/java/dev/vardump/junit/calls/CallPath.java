package dev.vardump.junit.calls;

import dev.vardump.junit.record.Sizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows a statement down through the calls that produced its value or its exception. */
final class CallPath {
  /** A call with at most this many calls in its subtree can be a mere conversion. */
  private static final int MAX_CONVERSION_CALLS = 3;

  private final FailurePoint failure;
  private final Set<String> propertiesRead;
  private final CallSources sources;

  /**
   * Creates a finder of paths.
   *
   * @param propertiesRead the properties whose getters the failing statement called
   */
  CallPath(FailurePoint failure, Set<String> propertiesRead, CallSources sources) {
    this.failure = failure;
    this.propertiesRead = propertiesRead;
    this.sources = sources;
  }

  /** Returns the path from one of the statement's calls to the call that explains it best. */
  List<TracedCall> of(TestStatement statement) {
    List<TracedCall> path = new ArrayList<>();
    TracedCall main = mainCall(statement);
    TracedCall setter = main.returned() ? lastSetter(statement) : null;
    if (setter != null) {
      for (TracedCall node = setter;
          node != null && node != statement.frame();
          node = node.parent) {
        path.add(0, node);
      }
      // Where the project's code called the setter, that code chose the value.
      return path.size() == 1 ? path : path.subList(0, path.size() - 1);
    }
    for (TracedCall node = main; node != null; node = next(node)) {
      path.add(node);
    }
    return path;
  }

  /** Finds the last call under a statement that set a property that the failing statement read. */
  @Nullable TracedCall lastSetter(TestStatement statement) {
    return TracedCall.last(
        statement.allCalls(),
        call ->
            call.isSetter()
                && propertiesRead.contains(call.property())
                && (!failure.actual().isPresent()
                    || LiveObjects.same(call.call.arguments().get(0), failure.actual())));
  }

  private TracedCall mainCall(TestStatement statement) {
    List<TracedCall> calls = statement.callsWorthShowing();
    if (calls.isEmpty()) {
      calls = statement.calls();
    }
    Predicate<TracedCall> isActual = call -> LiveObjects.same(call.product(), failure.actual());
    List<Predicate<TracedCall>> preferences =
        List.of(
            call -> !call.returned(),
            isActual,
            call -> !LiveObjects.same(call.product(), failure.expected()));
    for (Predicate<TracedCall> preference : preferences) {
      TracedCall call = TracedCall.last(calls, preference);
      if (call != null) {
        return call.returned() && !isActual.test(call) ? call.oddOneOut() : call;
      }
    }
    return calls.get(calls.size() - 1);
  }

  private @Nullable TracedCall next(TracedCall node) {
    List<TracedCall> calls = TracedCall.withoutTrivial(node.children);
    // A stubbed call has no code to show, so the path ends at the code that used its answer.
    calls.removeIf(TracedCall::isStubbed);
    if (!node.returned()) {
      return TracedCall.last(calls, call -> !call.returned() && causedExceptionOf(node, call));
    }
    if (node.isMock() || (node.isTestCode() && node.method().returnsVoid())) {
      // An answer, a helper or a lambda as in assertThrows only leads to the code under test.
      return TracedCall.last(calls, call -> true);
    }
    if (!node.call.caught().isEmpty()) {
      return null;
    }
    calls.removeIf(call -> !call.returned() || call.isValidation());
    if (node.method().returnsVoid() || LiveObjects.same(node.product(), node.call.receiver())) {
      return calls.size() == 1 ? calls.get(0) : null;
    }
    TracedCall producer = TracedCall.last(calls, call -> feedsResult(node, call));
    if (producer == null || onlyHandsOver(node, producer)) {
      return TracedCall.last(calls, call -> fillsResult(node, call));
    }
    return LiveObjects.same(producer.product(), node.product()) ? producer : producer.oddOneOut();
  }

  /**
   * Whether the caller passed the callee's exception on, wrapped it, or threw after catching it.
   */
  private static boolean causedExceptionOf(TracedCall caller, TracedCall callee) {
    List<TracedCall> later =
        caller.children.subList(caller.children.indexOf(callee) + 1, caller.children.size());
    return later.stream()
            .allMatch(call -> call.product().value() instanceof Throwable && call.returned())
        || caller.threwBecauseOf(callee.product());
  }

  /** Whether the callee returned nothing, but was given the container that the caller returned. */
  private static boolean fillsResult(TracedCall caller, TracedCall callee) {
    return callee.method().returnsVoid()
        && caller.product().sizeThen() != Sizes.UNKNOWN
        && callee.call.arguments().stream()
            .anyMatch(each -> LiveObjects.same(each, caller.product()));
  }

  /** Whether the callee gave the caller's result, or a value that its return statement uses. */
  private boolean feedsResult(TracedCall caller, TracedCall callee) {
    SourceText source = sources.textOf(caller);
    boolean sameResult = LiveObjects.same(callee.product(), caller.product());
    // Equal numbers and booleans are often a coincidence, so they count only without source.
    if (sameResult && (source.lines.isEmpty() || !LiveObjects.isScalar(caller.product().value()))) {
      return true;
    }
    SourceText.Span exit = source.statementAt(caller.call.exitLine());
    int line = sources.callerLineOf(callee);
    return !callee.method().returnsVoid()
        && (exit.contains(line)
            || (sameResult
                && source.assignsAny(source.statementAt(line), source.variablesIn(exit))));
  }

  /**
   * Whether a callee has the result without having done the work: it created an object that the
   * caller went on to fill, or it converted a builder or a collection that the caller had filled.
   */
  private static boolean onlyHandsOver(TracedCall caller, TracedCall callee) {
    int callsAfter =
        caller.children.stream()
            .skip(caller.children.indexOf(callee) + 1L)
            .mapToInt(call -> call.size)
            .sum();
    boolean convertsLocal =
        callee.size <= MAX_CONVERSION_CALLS
            && callee.call.arguments().stream()
                .filter(argument -> argument.sizeThen() != Sizes.UNKNOWN)
                .anyMatch(
                    argument ->
                        caller.call.arguments().stream()
                            .noneMatch(own -> LiveObjects.same(own, argument)));
    return convertsLocal
        || (callsAfter > callee.size && !LiveObjects.isScalar(callee.product().value()));
  }
}
