package dev.vardump.junit.report;

/** The order in which the values of a report get room. */
public enum Rank {
  /** The values inside the failing statement, and what was thrown. */
  ANSWER,
  /** A link in a chain of calls, which keeps to one line unless it is small. */
  STEP,
  /** What that statement names, and what the test asked to see. */
  NAMED,
  VARIABLE,
  FIELD
}
