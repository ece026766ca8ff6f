package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Groups the instructions that can throw into ranges with the same variables in scope, and covers
 * them with handlers. Those come last in the exception table, so they see only what leaves the
 * method. A scope is a mask of {@link MethodVariables}.
 */
final class ThrowingRanges {
  /**
   * One range.
   *
   * @param adjoins whether the code between the previous range and this one allows a handler too
   */
  private record Range(long scope, LabelNode start, LabelNode end, boolean adjoins) {}

  private final MethodNode method;
  private final List<Range> ranges = new ArrayList<>();
  private @Nullable Range open;
  private long scope;
  private boolean allowsHandler;
  private boolean adjoins;

  ThrowingRanges(MethodNode method) {
    this.method = method;
  }

  /** Describes the instructions from here on. */
  void enterScope(long newScope, boolean handlerAllowed) {
    if (newScope != scope || !handlerAllowed) {
      open = null;
    }
    scope = newScope;
    allowsHandler = handlerAllowed;
    adjoins &= handlerAllowed;
  }

  void add(AbstractInsnNode canThrow) {
    if (!allowsHandler) {
      return;
    } else if (open == null) {
      open = new Range(scope, new LabelNode(), new LabelNode(), adjoins);
      adjoins = true;
      ranges.add(open);
      method.instructions.insertBefore(canThrow, open.start);
    } else {
      method.instructions.remove(open.end);
    }
    method.instructions.insert(canThrow, open.end);
  }

  boolean isEmpty() {
    return ranges.isEmpty();
  }

  List<Long> scopes() {
    List<Long> scopes = new ArrayList<>();
    for (Range range : ranges) {
      if (!scopes.contains(range.scope)) {
        scopes.add(range.scope);
      }
    }
    return scopes;
  }

  void cover(long handledScope, LabelNode handler) {
    for (Range range : ranges) {
      if (range.scope == handledScope) {
        method.tryCatchBlocks.add(new TryCatchBlockNode(range.start, range.end, handler, null));
      }
    }
  }

  /** The handler must read no local variables. */
  void coverAll(LabelNode handler, String type) {
    TryCatchBlockNode block = null;
    for (Range range : ranges) {
      if (block == null || !range.adjoins) {
        block = new TryCatchBlockNode(range.start, range.end, handler, type);
        method.tryCatchBlocks.add(block);
      }
      block.end = range.end;
    }
  }
}
