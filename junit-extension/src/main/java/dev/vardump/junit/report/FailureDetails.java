package dev.vardump.junit.report;

import java.util.List;

/** What is read back from a failing statement, before any of it is captured. */
public final class FailureDetails {
  private FailureDetails() {}

  /** The sub-expressions of one statement, in the order that they ran; or just a title. */
  public record Values(String title, List<SubexpressionValue> rows) {}
}
