package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Condition.Comparison;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Follows the jumps inside a statement. Where paths meet with different values on the stack, it
 * replaces those values with one expression that chooses between them.
 */
final class BranchReconstructor {
  /**
   * A path that has left the current instruction, or has just arrived at it.
   *
   * @param exits the outcomes of earlier tests that lead onto the path
   */
  private record Path(int from, int to, List<DecisionGraph.Exit> exits, List<Expression> stack) {}

  /** A conditional jump, and the outcomes of earlier tests that lead to it. */
  private record Test(Comparison jump, DecisionGraph.Node node, List<DecisionGraph.Exit> entries) {}

  private final OperandStack stack;
  private final List<Expression> roots;
  private final List<Test> tests = new ArrayList<>();
  private final List<Path> pending = new ArrayList<>();
  private List<DecisionGraph.Exit> current = List.of();
  private boolean reachable = true;

  /**
   * Creates a reconstructor for one statement.
   *
   * @param roots receives the expressions that end up in no other expression
   */
  BranchReconstructor(OperandStack stack, List<Expression> roots) {
    this.stack = stack;
    this.roots = roots;
  }

  void jumpIf(Comparison jump, int target) {
    DecisionGraph.Node node = DecisionGraph.test(jump);
    current.forEach(exit -> exit.leadTo(node));
    tests.add(new Test(jump, node, current));
    pending.add(new Path(jump.index(), target, List.of(node.exit(true)), stack.snapshot()));
    current = List.of(node.exit(false));
  }

  void jump(int index, int target) {
    pending.add(new Path(index, target, current, stack.snapshot()));
    current = List.of();
    reachable = false;
  }

  boolean isJumpTarget(int index) {
    return pending.stream().anyMatch(path -> path.to == index);
  }

  /**
   * Merges the paths that lead to an instruction.
   *
   * @param discardsTop whether the instruction pops a value, as it does after Kotlin's {@code ?.}
   */
  void arriveAt(int index, boolean discardsTop) {
    List<Path> paths = new ArrayList<>(pending.stream().filter(path -> path.to == index).toList());
    if (paths.isEmpty()) {
      return;
    }
    pending.removeIf(path -> path.to == index);
    if (reachable) {
      paths.add(new Path(index, index, current, stack.snapshot()));
    }
    reachable = true;
    List<Expression> lastStack = paths.get(paths.size() - 1).stack;
    stack.restore(lastStack);
    current = paths.stream().flatMap(path -> path.exits.stream()).toList();
    List<Test> finished = takeFinishedTests();
    if (discardsTop || paths.stream().allMatch(path -> path.stack.equals(lastStack))) {
      paths.forEach(path -> roots.addAll(path.stack));
      finished.forEach(this::discard);
      return;
    }
    List<Branch.Result> results = new ArrayList<>();
    for (Path path : paths) {
      stack.restore(path.stack);
      results.add(resultOf(path.exits, stack.pop(), path.from));
    }
    stack.push(combine(finished, results));
  }

  /** Removes the tests since the last pending jump. No path from them is still open. */
  private List<Test> takeFinishedTests() {
    int lastPending = pending.stream().mapToInt(Path::from).max().orElse(-1);
    List<Test> finished = tests.stream().filter(test -> test.jump.index() > lastPending).toList();
    tests.subList(tests.size() - finished.size(), tests.size()).clear();
    if (!finished.isEmpty()) {
      current = finished.get(0).entries;
    }
    return finished;
  }

  /**
   * Deals with the jumps that leave the statement.
   *
   * @param isAssert whether the statement is an assertion, which jumps over its throw
   */
  void finish(boolean isAssert, int index) {
    pending.forEach(path -> roots.addAll(path.stack));
    if (!isAssert || tests.isEmpty()) {
      tests.forEach(this::discard);
      return;
    }
    List<DecisionGraph.Exit> passes =
        pending.stream().flatMap(path -> path.exits.stream()).toList();
    Branch.Result passed = resultOf(passes, Constants.of(1, "I", index), index);
    Branch.Result failed = resultOf(current, Constants.of(0, "I", index + 1), index + 1);
    roots.add(combine(tests, List.of(passed, failed)));
  }

  private void discard(Test test) {
    roots.add(test.jump.left());
    roots.add(test.jump.right());
  }

  private static Branch.Result resultOf(
      List<DecisionGraph.Exit> exits, Expression value, int index) {
    DecisionGraph.Node node = DecisionGraph.value(value, index);
    exits.forEach(exit -> exit.leadTo(node));
    return new Branch.Result(value, index);
  }

  private static Expression combine(List<Test> tests, List<Branch.Result> results) {
    List<Branch> branches = new ArrayList<>(results);
    tests.forEach(test -> branches.add(test.jump));
    branches.sort(Comparator.comparingInt(Branch::index));
    Expression combined = DecisionGraph.reduce(tests.stream().map(Test::node).toList());
    if (combined == null) {
      List<Expression> operands = new ArrayList<>();
      tests.forEach(test -> operands.addAll(List.of(test.jump.left(), test.jump.right())));
      results.forEach(result -> operands.add(result.value()));
      Expression last = operands.get(operands.size() - 1);
      combined = Expression.unknown(operands, last.index, last.type);
    }
    combined.branches = branches;
    return combined;
  }
}
