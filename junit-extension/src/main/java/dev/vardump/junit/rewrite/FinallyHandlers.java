package dev.vardump.junit.rewrite;

import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Recognises the exception handlers that clean up and throw again. */
final class FinallyHandlers {
  private FinallyHandlers() {}

  /** Whether there is at least one handler, and each is a {@code finally} or closes a resource. */
  static boolean areAll(List<TryCatchBlockNode> handlers, MethodNode method) {
    for (TryCatchBlockNode handler : handlers) {
      if (!isOne(handler, method)) {
        return false;
      }
    }
    return !handlers.isEmpty();
  }

  static boolean isOne(TryCatchBlockNode handler, MethodNode method) {
    return handler.type == null
        || (handler.type.equals("java/lang/Throwable") && closesResources(method));
  }

  /** Java's try-with-resources and Kotlin's {@code use} are recognised by these calls. */
  private static boolean closesResources(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call
          && (call.name.equals("addSuppressed") || call.name.equals("closeFinally"))) {
        return true;
      }
    }
    return false;
  }
}
