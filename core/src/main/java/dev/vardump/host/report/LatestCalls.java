package dev.vardump.host.report;

import java.util.List;

/**
 * The last calls that a test's mocks got, which are the only trace that code leaves once it has
 * returned.
 *
 * @param total how many they got in all
 */
public record LatestCalls(List<Made> calls, int total) {
  /**
   * One call.
   *
   * @param mock as the test calls it
   * @param unanswered whether it wanted a result, and no stub had one
   */
  public record Made(String mock, MockCalls.Call call, boolean unanswered) {}
}
