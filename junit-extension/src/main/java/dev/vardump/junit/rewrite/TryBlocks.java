package dev.vardump.junit.rewrite;

import java.util.BitSet;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** What a method's own exception table says about each instruction, by index. */
final class TryBlocks {
  private final BitSet catchStarts = new BitSet();
  private final BitSet beforeFinally = new BitSet();
  private final BitSet coveredByItself = new BitSet();

  TryBlocks(MethodNode method) {
    InsnList code = method.instructions;
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      int start = code.indexOf(block.start);
      int end = code.indexOf(block.end);
      int handler = code.indexOf(block.handler);
      if (FinallyHandlers.isOne(block, method)) {
        beforeFinally.set(start, end);
      } else {
        catchStarts.set(handler);
      }
      if (start <= handler && handler < end) {
        coveredByItself.set(handler, end);
      }
    }
  }

  /** Whether it is the label of a {@code catch} that the programmer wrote. */
  boolean startsCatch(int index) {
    return catchStarts.get(index);
  }

  /** Whether an exception here runs a {@code finally} or closes a resource. */
  boolean isBeforeFinally(int index) {
    return beforeFinally.get(index);
  }

  /** Whether it is in a handler that also handles its own exceptions, as when it frees a lock. */
  boolean isCoveredByItself(int index) {
    return coveredByItself.get(index);
  }
}
