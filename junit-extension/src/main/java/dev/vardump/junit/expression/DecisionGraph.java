package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reduces a graph of conditional jumps to {@code &&}, {@code ||} and {@code ?:} operators. */
final class DecisionGraph {
  /** A test with two successors, or a value. Nodes are compared by identity. */
  static final class Node {
    private final int index;
    private @Nullable Condition condition;
    private @Nullable Expression value;
    private @Nullable Node whenTrue;
    private @Nullable Node whenFalse;

    private Node(int index) {
      this.index = index;
    }

    Exit exit(boolean outcome) {
      return new Exit(this, outcome);
    }

    private Node successor(boolean outcome) {
      return Objects.requireNonNull(outcome ? whenTrue : whenFalse);
    }

    private boolean leadsTo(Node other) {
      return other.equals(whenTrue) || other.equals(whenFalse);
    }

    private Condition conditionFor(Node successor) {
      Condition test = Objects.requireNonNull(condition);
      return successor.equals(whenTrue) ? test : test.negated();
    }

    private Node otherThan(Node successor) {
      return successor(!successor.equals(whenTrue));
    }

    private void become(Condition test, Node ifTrue, Node ifFalse) {
      condition = test;
      whenTrue = ifTrue;
      whenFalse = ifFalse;
    }

    private void clear() {
      condition = null;
      whenTrue = null;
      whenFalse = null;
    }
  }

  /** One of a test's two outcomes. */
  record Exit(Node test, boolean outcome) {
    void leadTo(Node successor) {
      if (outcome) {
        test.whenTrue = successor;
      } else {
        test.whenFalse = successor;
      }
    }
  }

  private final List<Node> tests;

  private DecisionGraph(List<Node> tests) {
    this.tests = new ArrayList<>(tests);
  }

  static Node test(Condition.Comparison comparison) {
    Node node = new Node(comparison.index());
    node.condition = comparison;
    return node;
  }

  static Node value(Expression value, int index) {
    Node node = new Node(index);
    node.value = value;
    return node;
  }

  /** Returns the expression that starts at the first test, or null if no operators can form it. */
  static @Nullable Expression reduce(List<Node> tests) {
    DecisionGraph graph = new DecisionGraph(tests);
    // Starting again from the first test makes the operators left-associative.
    for (int i = 0; i < tests.size(); ) {
      i = graph.merge(tests.get(i)) ? 0 : i + 1;
    }
    return tests.isEmpty() ? null : tests.get(0).value;
  }

  /** Merges a test with its successors, and returns whether it could. */
  private boolean merge(Node test) {
    if (test.whenTrue == null || test.whenFalse == null || test.whenTrue.equals(test.whenFalse)) {
      return false;
    }
    Node first = test.successor(test.whenTrue.index < test.whenFalse.index);
    Node second = test.otherThan(first);
    if (!hasOnePredecessor(first)) {
      return false;
    }
    Condition toFirst = test.conditionFor(first);
    if (first.leadsTo(second)) {
      Node onward = first.otherThan(second);
      test.become(
          new Condition.Junction(toFirst, true, first.conditionFor(onward)), onward, second);
      first.clear();
    } else if (!hasOnePredecessor(second)) {
      return false;
    } else if (first.value != null && second.value != null) {
      test.value = choice(toFirst, first.value, second.value);
      test.clear();
    } else if (first.condition != null
        && second.leadsTo(first.successor(true))
        && second.leadsTo(first.successor(false))) {
      Node target = first.successor(true);
      Condition ternary =
          new Condition.Ternary(toFirst, first.conditionFor(target), second.conditionFor(target));
      test.become(ternary, target, first.successor(false));
      first.clear();
      second.clear();
    } else {
      return false;
    }
    return true;
  }

  private boolean hasOnePredecessor(Node node) {
    return tests.stream().filter(test -> test.leadsTo(node)).count() == 1;
  }

  private static Expression choice(Condition test, Expression whenTrue, Expression whenFalse) {
    if (whenTrue.isConstant(1) && whenFalse.isConstant(0) && whenTrue.sort() == 'I') {
      // This is how any condition becomes a value. Its use may yet show that it is a number.
      PrimitiveTypes.coerce(whenTrue, 'Z');
    }
    PrimitiveTypes.unify(whenTrue, whenFalse);
    Expression choice =
        new Expression(
            Kind.CHOICE,
            "?",
            List.of(test.toExpression(), whenTrue, whenFalse),
            Math.max(whenTrue.index, whenFalse.index),
            PrimitiveTypes.commonType(whenTrue, whenFalse));
    Expression chosen = Condition.choose(test.holds(), whenTrue, whenFalse);
    if (chosen != null) {
      Object value = chosen.value();
      choice.setValue(value instanceof Boolean flag && choice.sort() == 'Z' ? toInt(flag) : value);
    }
    return choice;
  }

  private static Object toInt(boolean flag) {
    return flag ? 1 : 0;
  }
}
