package dev.vardump.junit.rewrite;

/** The instructions of one statement, or of the condition of one. It is entered only at the top. */
public final class Statement {
  public final int first;
  public final int last;

  /** The number of its branches, if the values in it depend on which were taken. */
  int blocks;

  /** How many spare variables it fills with objects. */
  int objects;

  /** Whether an exception may have been caught by the time it ends. */
  boolean mayCatch;

  /** What the statements that can come before it leave to be done. */
  int objectsBefore;

  boolean mayCatchBefore;

  Statement(int first, int last) {
    this.first = first;
    this.last = last;
  }
}
