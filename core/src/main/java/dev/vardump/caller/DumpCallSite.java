package dev.vardump.caller;

import dev.vardump.syntax.Token;
import java.util.List;

/**
 * A call of some method named {@code p} or {@code all}, as the source shows it.
 *
 * @param receiver the token before the dot, or empty if there is no dot
 * @param firstLine the first of the lines that a stack frame may give for the call
 * @param arguments none, where the call is known to be there but could not be read
 * @param maySpread whether an argument may be an array that stands for the remaining ones
 */
record DumpCallSite(
    String method,
    String receiver,
    int firstLine,
    int lastLine,
    List<List<Token>> arguments,
    boolean maySpread) {

  /**
   * Whether this call matches a stack frame's line and the method of {@code Dump} or {@code Dumper}
   * that it called.
   */
  boolean fits(int line, String calledMethod, boolean isStatic) {
    return line >= firstLine
        && line <= lastLine
        && method.equals(calledMethod)
        && (receiver.isEmpty() || receiver.equals("Dump") == isStatic);
  }
}
