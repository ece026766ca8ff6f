package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedCall;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the rows of the console's Calls section. Everything that could be shown is tried in order
 * of usefulness, and is kept if the section still has room for it.
 */
final class CallOutline {
  private static final int MAX_STATEMENTS = 3;

  /** Something that can be shown, which takes one row. */
  sealed interface Item {}

  record Heading(TestStatement statement) implements Item {}

  record Invocation(TracedCall node) implements Item {}

  record Line(TracedCall node, int number) implements Item {}

  /** The variables that the call's quoted lines name. */
  record Variables(TracedCall node) implements Item {}

  record Swallowed(TracedCall node, RecordedCall.Caught caught) implements Item {}

  /** Says that the calls from {@code first} to {@code last} repeat until the stack overflows. */
  record Recursion(TracedCall first, TracedCall last) implements Item {}

  /** A statement, with the path of calls that explains it. */
  private record Explained(
      TestStatement statement, List<TracedCall> path, @Nullable Recursion recursion) {
    TracedCall end() {
      return path.get(path.size() - 1);
    }
  }

  private final int maxRows;
  private final FailurePoint failure;
  private final CallSources sources;
  private final CallPath paths;
  private final boolean failedByException;
  private final Set<Item> items = new LinkedHashSet<>();

  CallOutline(StatementSelector selector, int maxRows, FailurePoint failure, CallSources sources) {
    this.maxRows = maxRows;
    this.failure = failure;
    this.sources = sources;
    paths = new CallPath(failure, selector.propertiesRead(), sources);
    List<Explained> statements =
        selector.statements().stream().limit(MAX_STATEMENTS).map(this::explain).toList();
    failedByException = !statements.isEmpty() && !statements.get(0).end().returned();
    if (!statements.isEmpty()) {
      fill(statements.get(0), statements.subList(1, statements.size()));
    }
  }

  Set<Item> items() {
    return items;
  }

  private void fill(Explained first, List<Explained> others) {
    addStart(first);
    addEnd(first);
    addSwallowed(first);
    addMocksAndSetter(first);
    addMiddle(first, first.end().returned() ? 1 : maxRows);
    if (!others.isEmpty()) {
      addStart(others.get(0));
      addSwallowed(others.get(0));
      addMocksAndSetter(others.get(0));
    }
    addNearbyCalls(first, 3);
    others.stream().limit(1).filter(each -> !each.end().isTestCode()).forEach(this::addEnd);
    addExitLines(first);
    others.forEach(this::addStart);
    for (Explained each : Stream.concat(Stream.of(first), others.stream()).toList()) {
      addMiddle(each, maxRows);
      addNearbyCalls(each, maxRows);
      addSwallowed(each);
      if (!each.end().isTestCode()) {
        addEnd(each);
      }
    }
  }

  private Explained explain(TestStatement statement) {
    List<TracedCall> path = paths.of(statement);
    if (failure.exceptions().stream().anyMatch(StackOverflowError.class::isInstance)) {
      List<String> methods = path.stream().map(TracedCall::methodKey).toList();
      // A method that recurs only near the start of the path is not part of the endless cycle.
      List<String> deepHalf = methods.subList(methods.size() / 2, methods.size());
      for (int i = 0; i < path.size(); i++) {
        int first = methods.indexOf(methods.get(i));
        if (first < i && deepHalf.contains(methods.get(i)) && !path.get(i).returned()) {
          return new Explained(
              statement, path.subList(0, i + 1), new Recursion(path.get(first), path.get(i)));
        }
      }
    }
    return new Explained(statement, path, null);
  }

  /** Adds a call's row with these details. Adds nothing if they do not all fit. */
  private void add(Explained explained, TracedCall node, List<? extends Item> details) {
    Set<Item> added = new LinkedHashSet<>(details);
    added.add(new Invocation(node));
    added.removeAll(items);
    boolean underHeading =
        added.contains(new Heading(explained.statement))
            || items.contains(new Heading(explained.statement));
    if (underHeading && items.size() + added.size() <= maxRows) {
      items.addAll(added);
    }
  }

  private void addStart(Explained explained) {
    TracedCall start =
        explained.path.stream().filter(TracedCall::needsRow).findFirst().orElse(explained.end());
    add(explained, start, List.of(new Heading(explained.statement)));
  }

  private void addEnd(Explained explained) {
    TracedCall end = explained.end();
    Recursion recursion = explained.recursion;
    if (recursion != null) {
      add(explained, end, List.of(recursion));
      List<TracedCall> path = explained.path;
      path.subList(path.indexOf(recursion.first), path.size() - 1)
          .forEach(node -> add(explained, node, exitLines(node)));
    } else if (!end.isMock()) {
      List<Item> details = new ArrayList<>(List.of(new Variables(end)));
      QuotedLines.ending(end.call, sources.textOf(end))
          .forEach(line -> details.add(new Line(end, line)));
      boolean repeats =
          items.stream()
              .anyMatch(
                  item ->
                      item instanceof Variables other
                          && other.node.behaviour().equals(end.behaviour()));
      add(explained, end, repeats ? List.of() : details);
    }
  }

  /** Adds the calls between the start and the end of the path, the deepest first. */
  private void addMiddle(Explained explained, int max) {
    List<TracedCall> path = explained.path;
    for (int i = path.size() - 2; i >= Math.max(0, path.size() - 1 - max); i--) {
      if (path.get(i).needsRow()) {
        add(explained, path.get(i), List.of());
      }
    }
  }

  /** Quotes each line on the path that turned a callee's result into a different one. */
  private void addExitLines(Explained explained) {
    for (int i = 0; i < explained.path.size() - 1; i++) {
      TracedCall node = explained.path.get(i);
      boolean passedOn = LiveObjects.same(node.product(), explained.path.get(i + 1).product());
      if (!passedOn && node.returned() && !node.method().returnsVoid() && node.needsRow()) {
        add(explained, node, exitLines(node).stream().filter(line -> !isQuoted(line)).toList());
      }
    }
  }

  /** Whether another call of the same method, as in a recursion, has quoted the line. */
  private boolean isQuoted(Line line) {
    return items.stream()
        .anyMatch(
            item ->
                item instanceof Line other
                    && other.number == line.number
                    && other.node.methodKey().equals(line.node.methodKey()));
  }

  private List<Line> exitLines(TracedCall node) {
    return QuotedLines.statementAt(node.call.exitLine(), sources.textOf(node)).stream()
        .map(line -> new Line(node, line))
        .toList();
  }

  /**
   * Adds the latest exception that the project's code caught and did not pass on, and the call that
   * threw it. Where the project's code threw, only those close to the path are likely to matter.
   */
  private void addSwallowed(Explained explained) {
    Predicate<TracedCall> swallows = node -> node.swallowed() != null;
    TracedCall catcher = TracedCall.last(explained.path, swallows);
    boolean failedElsewhere = failedByException && explained.end().returned();
    if (catcher == null && !failedElsewhere) {
      TracedCall end = explained.end();
      List<TracedCall> near =
          end.returned() || end.parent == null
              ? explained.statement.allCalls()
              : end.parent.subtree();
      catcher = TracedCall.last(near, swallows.and(explained.statement.allCalls()::contains));
    }
    RecordedCall.Caught caught = catcher == null ? null : catcher.swallowed();
    if (catcher != null && caught != null) {
      List<Item> details = new ArrayList<>(List.of(new Swallowed(catcher, caught)));
      catcher.children.stream()
          .filter(call -> call.threw() && LiveObjects.same(call.product(), caught.exception()))
          .limit(1)
          .forEach(thrower -> details.add(new Invocation(thrower)));
      add(explained, catcher, details);
    }
  }

  /**
   * Adds the inputs that the test does not show: what mocks answered, and what a setter was given.
   */
  private void addMocksAndSetter(Explained explained) {
    List<TracedCall> calls = new ArrayList<>(explained.statement.allCalls());
    calls.removeIf(call -> !call.isMock() || explained.statement.calls().contains(call));
    Collections.reverse(calls);
    Set<String> methods = new HashSet<>();
    Stream.concat(
            Stream.ofNullable(paths.lastSetter(explained.statement)),
            calls.stream().filter(call -> methods.add(call.methodKey())).limit(3))
        .forEach(call -> add(explained, call, List.of()));
  }

  private void addNearbyCalls(Explained explained, int max) {
    if (explained.recursion == null) {
      NearbyCalls.of(explained.statement, explained.path).stream()
          .filter(call -> !items.contains(new Invocation(call)))
          .limit(max)
          .forEach(call -> add(explained, call, List.of()));
    }
  }
}
