package dev.vardump.host.report;

/** The order in which the values of a report get room. */
public enum Rank {
  /** The values inside the failing statement, and what was thrown. */
  ANSWER,
  /** What that statement names, and what the test asked to see. */
  NAMED,
  VARIABLE,
  FIELD
}
