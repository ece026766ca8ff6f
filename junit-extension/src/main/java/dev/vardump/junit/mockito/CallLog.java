package dev.vardump.junit.mockito;

import dev.vardump.junit.record.RecordedCall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a test's mocks got, in order.
 *
 * @param entries all the calls, or the last few thousand
 * @param total the number of calls, including those that have no entry
 */
public record CallLog(List<Entry> entries, int total) {
  /**
   * One call.
   *
   * @param mock the mock's name in the test
   * @param unstubbed whether the method returns a value, and Mockito answered with a default
   * @param recorded the same call in the test's recording, which has its outcome
   */
  public record Entry(
      String mock, MockCalls.Call call, boolean unstubbed, @Nullable RecordedCall recorded) {}
}
