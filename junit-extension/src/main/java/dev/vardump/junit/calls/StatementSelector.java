package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedMethod.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the statements of a test that can explain its failure, by following the data that the
 * failing statement reads backwards through the test, its helpers and its set-up methods.
 */
final class StatementSelector {
  /** How a statement is connected to the failure, from the closest connection to the loosest. */
  private enum Relation {
    FAILED,
    /** It assigned a variable that the failing statement reads, or used an object in one. */
    DIRECT,
    /**
     * It assigned a variable that a related statement reads, used that statement's receiver, or
     * called an object that holds something related.
     */
    INDIRECT,
    /** It used a related object in an assertion that passed, which rarely changes the object. */
    CHECKED,
    /** It only ran the constructor of an object whose getter the failing statement called. */
    CONSTRUCTED
  }

  private record Candidate(TestStatement statement, Relation relation) {}

  private final FailurePoint failure;
  private final Map<String, Relation> variables = new HashMap<>();
  private final IdentityHashMap<@Nullable Object, Relation> objects = new IdentityHashMap<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final Set<String> propertiesRead = new HashSet<>();

  StatementSelector(List<TracedCall> roots, FailurePoint failure) {
    this.failure = failure;
    TracedCall root = walkStack(failure.frameIn(roots));
    for (int i = roots.indexOf(root) - 1; i >= 0; i--) {
      TracedCall setUp = roots.get(i);
      walkBackwards(TestStatement.upTo(setUp.call.exitLine(), setUp, setUp.children));
    }
  }

  /**
   * Returns the related statements that made calls worth showing, the most relevant first. Among
   * equally close ones, those that only did what a later one did too come last.
   */
  List<TestStatement> statements() {
    List<Candidate> sorted = new ArrayList<>(candidates);
    sorted.sort(Comparator.comparing(Candidate::relation));
    Set<String> seen = new HashSet<>();
    Set<Candidate> repeats = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Candidate each : sorted) {
      if (!seen.addAll(each.statement.behaviour())) {
        repeats.add(each);
      }
    }
    sorted.sort(Comparator.comparing(Candidate::relation).thenComparing(repeats::contains));
    return sorted.stream()
        .filter(each -> each.relation != Relation.CONSTRUCTED || each.equals(sorted.get(0)))
        .map(Candidate::statement)
        .toList();
  }

  /** Returns the properties whose getters the failing statement called. */
  Set<String> propertiesRead() {
    return propertiesRead;
  }

  /** Walks the failing frame and then each test frame that called it. Returns the outermost. */
  private TracedCall walkStack(TracedCall failed) {
    int line = failure.lineIn(failed);
    List<TestStatement> statements = TestStatement.upTo(line, failed, callsUpTo(line, failed));
    TestStatement failing = statements.remove(statements.size() - 1);
    failing.calls().stream()
        .filter(call -> call.method().is(Trait.TRIVIAL_GETTER))
        .forEach(getter -> propertiesRead.add(getter.property()));
    relate(failing, Relation.FAILED);
    // The earlier rounds of a loop checked other values.
    statements.removeIf(each -> each.usage().covers(line) && each.usage().asserts());
    walkBackwards(statements);

    TracedCall callee = failed;
    for (TracedCall frame = failed.parent; frame != null; callee = frame, frame = frame.parent) {
      if (frame.method().is(Trait.IN_TEST_CLASS) && !frame.isMock()) {
        List<TracedCall> before = frame.children.subList(0, frame.children.indexOf(callee));
        statements = TestStatement.upTo(callee.callerLine(), frame, before);
        TestStatement calling = statements.remove(statements.size() - 1);
        relateArguments(calling, callee);
        // The earlier rounds of a loop called the same helper with other values, and passed.
        statements.removeIf(each -> each.usage().covers(calling.usage().firstLine()));
        walkBackwards(statements);
      }
    }
    return callee;
  }

  /**
   * Leaves out the calls that came after a soft assertion, or in {@code finally} or {@code close}.
   */
  private List<TracedCall> callsUpTo(int line, TracedCall frame) {
    VariableUsage failing = VariableUsage.at(line, VariableUsage.of(frame.method()));
    TracedCall last = TracedCall.last(frame.children, failure::threwTheFailure);
    if (last == null) {
      last = TracedCall.last(frame.children, call -> failing.covers(call.callerLine()));
    }
    if (last == null) {
      last = TracedCall.last(frame.children, call -> call.callerLine() < failing.firstLine());
    }
    return frame.children.subList(0, frame.children.indexOf(last) + 1);
  }

  /** Follows the parameters of a helper or lambda into the statement that called it. */
  private void relateArguments(TestStatement calling, TracedCall callee) {
    List<String> parameters = new ArrayList<>(callee.method().parameterNames());
    List<TracedCall> calls = new ArrayList<>(calling.calls());
    // In a loop, a round that made no call before the helper must not inherit the previous round's.
    calls.removeIf(call -> call.callSite.statement() != callee.callSite.statement());
    if (callee.method().is(Trait.LAMBDA)) {
      // A captured variable has the same name outside the lambda, so it is followed already.
      parameters.removeAll(calling.usage().reads());
      // The other lambdas, as in assertAll or forEach, are other checks that passed.
      calls.removeIf(call -> call.isTestCode() && call.method().returnsVoid());
    }
    Relation relation = closest(parameters.stream().map(variables::remove));
    if (relation != null) {
      relate(new TestStatement(calling.frame(), calling.usage(), calls), relation);
    }
  }

  private void walkBackwards(List<TestStatement> statements) {
    // In a loop, the earlier rounds of an assignment made values that were overwritten.
    Set<VariableUsage> assignments = new HashSet<>();
    for (int i = statements.size() - 1; i >= 0; i--) {
      TestStatement statement = statements.get(i);
      Relation assigned = closest(statement.usage().assigns().stream().map(variables::remove));
      Relation used =
          assigned != null || assignments.contains(statement.usage())
              ? null
              : relationByObjects(statement);
      if (assigned != null) {
        assignments.add(statement.usage());
        relate(statement, assigned);
      } else if (used != null && !statement.callsWorthShowing().isEmpty()) {
        candidates.add(
            new Candidate(statement, statement.usage().asserts() ? Relation.CHECKED : used));
      }
      if (used == Relation.DIRECT && !statement.usage().asserts()) {
        // What was put into the object, as in results.add(parser.next()), matters too.
        statement.usage().reads().forEach(name -> variables.putIfAbsent(name, Relation.INDIRECT));
      }
    }
  }

  /** Adds a statement whose result matters, and starts following what it reads. */
  private void relate(TestStatement statement, Relation relation) {
    List<TracedCall> calls = statement.callsWorthShowing();
    boolean shown = !calls.isEmpty();
    if (shown) {
      // The equals that assertEquals calls is less often wrong than the code that made its values.
      boolean onlyCompares =
          calls.stream()
              .allMatch(
                  call ->
                      call.method().name().equals("equals") && statement.isMadeByAssertion(call));
      candidates.add(new Candidate(statement, onlyCompares ? Relation.CHECKED : relation));
    } else if (relation != Relation.INDIRECT
        && !propertiesRead.isEmpty()
        && endsWithWrittenConstructor(statement)) {
      candidates.add(new Candidate(statement, Relation.CONSTRUCTED));
    }
    // A statement with nothing to show only passes values on, so its inputs are as close as it is.
    boolean direct = relation == Relation.FAILED || (relation == Relation.DIRECT && !shown);
    Relation inputs = direct ? Relation.DIRECT : Relation.INDIRECT;
    for (String name : statement.usage().reads()) {
      Object value = failure.variable(statement.frame(), name);
      if (LiveObjects.isScalar(value) || !LiveObjects.same(value, failure.expected().value())) {
        variables.merge(name, inputs, StatementSelector::closer);
        follow(direct ? value : null, inputs);
      }
    }
    for (TracedCall call : statement.calls()) {
      follow(call.isTestCode() ? null : call.call.receiver().value(), inputs);
    }
  }

  /** A record's generated constructor has one line, and cannot be wrong. */
  private static boolean endsWithWrittenConstructor(TestStatement statement) {
    TracedCall last =
        TracedCall.last(statement.calls(), call -> call.method().is(Trait.CONSTRUCTOR));
    return last != null && !last.call.arguments().isEmpty() && last.call.lines().size() > 1;
  }

  private void follow(@Nullable Object value, Relation relation) {
    if (!LiveObjects.isScalar(value)) {
      objects.merge(value, relation, StatementSelector::closer);
    }
  }

  /**
   * Returns the relation of a statement that called a followed object or passed it on, at any
   * depth.
   */
  private @Nullable Relation relationByObjects(TestStatement statement) {
    Stream<@Nullable Object> read =
        statement.usage().reads().stream().map(name -> failure.variable(statement.frame(), name));
    Stream<Object> operands = statement.allCalls().stream().flatMap(TracedCall::operands);
    Relation relation = closest(Stream.concat(read, operands).map(objects::get));
    if (relation != null) {
      return relation;
    }
    return statement.calls().stream()
            .filter(call -> !call.isTestCode())
            .anyMatch(call -> LiveObjects.holdsAny(call.call.receiver().value(), objects.keySet()))
        ? Relation.INDIRECT
        : null;
  }

  private static @Nullable Relation closest(Stream<@Nullable Relation> relations) {
    return relations.filter(Objects::nonNull).reduce(StatementSelector::closer).orElse(null);
  }

  private static Relation closer(Relation a, Relation b) {
    return a.compareTo(b) <= 0 ? a : b;
  }
}
