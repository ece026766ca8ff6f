package dev.vardump.junit.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a test's mocks got, which are the only trace that code leaves once it has
 * returned.
 *
 * @param calls in their order: all of them, unless there were thousands
 * @param total how many they got in all
 */
public record LatestCalls(List<Made> calls, int total) {
  /**
   * One call.
   *
   * @param mock as the test calls it
   * @param unanswered whether it wanted a result, and no stub had one
   * @param result {@link SubexpressionValue#NO_VALUE} unless it is known for certain
   */
  public record Made(
      String mock, MockCalls.Call call, boolean unanswered, @Nullable Object result) {}
}
