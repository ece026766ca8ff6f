package dev.vardump.junit.rewrite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Everything that a recording handler depends on. Instructions with equal scopes share one handler.
 *
 * @param slots the verifier's type for each slot of the frame
 * @param handlers the method's own handlers that cover the instructions, in their order
 */
record HandlerScope(
    List<Object> slots, List<LocalVariable> variables, List<TryCatchBlockNode> handlers) {
  // These are written out, since linking a record's generated methods would slow the start of every
  // test run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HandlerScope that
        && variables.equals(that.variables)
        && handlers.equals(that.handlers)
        && slots.equals(that.slots);
  }

  @Override
  public int hashCode() {
    return variables.hashCode();
  }
}
