package dev.vardump.junit.mockito;

import dev.vardump.junit.expression.SubexpressionValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The call that a failed verification or an unused stub wanted of a mock, and the calls it got.
 *
 * @param mock the mock's name in the test, or the class of a static mock
 * @param wanted null if the verification names no call, as {@code verifyNoInteractions} does
 * @param times the verification mode as it is written, such as {@code times(2)}; empty for once
 */
public record MockCalls(String mock, @Nullable Call wanted, String times, List<Call> actual) {
  /**
   * One call. An argument that is a matcher has text and no value.
   *
   * @param parameters the parameters' names, or none if they are unknown
   */
  public record Call(String method, List<String> parameters, List<SubexpressionValue> arguments) {}
}
