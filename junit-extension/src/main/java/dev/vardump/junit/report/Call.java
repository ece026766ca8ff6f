package dev.vardump.junit.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call of a method, whether Mockito or the recorder saw it.
 *
 * @param method with its receiver or class, such as {@code store.save} or {@code Cart.subtotal}
 * @param arguments each labelled with the name of its parameter
 * @param result the returned value or the exception; null if there is none, or it is not known
 * @param remark such as {@code nearest} or {@code not stubbed}
 * @param children the calls that this one made
 */
public record Call(
    String method,
    List<Value> arguments,
    Outcome outcome,
    @Nullable Value result,
    @Nullable String remark,
    List<Call> children) {
  /** How a call ended. */
  public enum Outcome {
    RETURNED,
    THREW,
    /** The call was only wanted, had not ended, or ended in a way that nothing recorded. */
    UNKNOWN
  }

  public Call {
    arguments = List.copyOf(arguments);
    children = List.copyOf(children);
  }
}
