package dev.vardump.junit.expression;

/** One step of an expression with jumps: a conditional jump, or a value that it can end with. */
sealed interface Branch permits Condition.Comparison, Branch.Result {
  /** The position of the step in the bytecode. */
  int index();

  record Result(Expression value, int index) implements Branch {}
}
