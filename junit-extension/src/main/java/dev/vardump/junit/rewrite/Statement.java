package dev.vardump.junit.rewrite;

/**
 * The range of instructions of one statement, or of a statement's condition. Jumps from outside go
 * only to its first instruction.
 */
public final class Statement {
  public final int first;
  public final int last;

  /** The number of basic blocks after the first. */
  int blocks;

  /** The number of spares that the statement fills with objects. */
  int objects;

  /** Whether an exception may be caught while the statement runs. */
  boolean mayCatch;

  /** The number of object spares that a preceding statement may have left filled. */
  int objectsBefore;

  boolean mayCatchBefore;

  Statement(int first, int last) {
    this.first = first;
    this.last = last;
  }
}
