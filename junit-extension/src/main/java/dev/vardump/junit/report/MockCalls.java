package dev.vardump.junit.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a failed verification or an unused stub asked of a mock, and what the mock did get.
 *
 * @param mock as the test calls it
 * @param wanted null if no call was
 * @param times as the test puts it, such as {@code times(2)}; empty for once
 */
public record MockCalls(String mock, @Nullable Call wanted, String times, List<Call> got) {
  /**
   * One call. An argument that is a matcher has no value.
   *
   * @param parameters their names, as far as they are known
   */
  public record Call(String method, List<String> parameters, List<SubexpressionValue> arguments) {}
}
