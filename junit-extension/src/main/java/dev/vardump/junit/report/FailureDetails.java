package dev.vardump.junit.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that went wrong in a test.
 *
 * @param heading such as {@code OrderTest.appliesDiscount(int) failed at OrderTest.java:31}
 * @param path the lines of code on the way to it, outermost first
 * @param sides what was compared, if it is a failed equality assertion
 * @param statements the failing one first, and then those that called it
 * @param mocks those that it verified, if it is a failed verification
 * @param missedStubs each wanted by a stub that was never used, beside the calls that just missed
 *     it
 */
public record FailureDetails(
    String heading,
    List<StackTraceElement> path,
    @Nullable Sides sides,
    List<Values> statements,
    List<MockCalls> mocks,
    List<MockCalls> missedStubs) {
  public FailureDetails withMissedStubs(List<MockCalls> missed) {
    return new FailureDetails(heading, path, sides, statements, mocks, missed);
  }

  /**
   * The two values of an equality assertion.
   *
   * @param written what its message has for each, if that came from {@code toString}
   * @param byIdentity whether they had to be one object
   */
  public record Sides(
      @Nullable Object expected,
      @Nullable Object actual,
      List<String> written,
      boolean byIdentity) {}

  /** The sub-expressions of one statement, in the order that they ran; or just a title. */
  public record Values(String title, List<SubexpressionValue> rows) {}
}
