package dev.vardump.junit.rewrite;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Rewrites AssertJ's error collector, the one internal class of AssertJ that the rewriter knows. A
 * soft assertion's error never reaches the test's own code, so the collector is made to announce
 * it, and the test records its variables after each call that could have failed.
 */
public final class SoftAssertionRewriter {
  public static final String COLLECTOR = "org.assertj.core.api.DefaultAssertionErrorCollector";

  private SoftAssertionRewriter() {}

  static boolean areUsedBy(MethodInsnNode call) {
    return call.owner.contains("SoftAssertions") || call.desc.contains("SoftAssertions");
  }

  /** Whether the call is an assertion, or a helper of the test that may make one. */
  static boolean mayFailIn(MethodInsnNode call, ClassNode caller) {
    return !call.name.equals("<init>")
        && (call.owner.contains("Assert")
            || call.owner.equals(caller.name)
            || call.desc.contains("SoftAssertions"));
  }

  private static boolean isCollector(ClassNode type) {
    return type.name.replace('/', '.').equals(COLLECTOR);
  }

  /** Adds the announcement if this class is the collector, and says whether it did. */
  static boolean instrumentCollector(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (method.name.equals("collectAssertionError")
          && method.desc.equals("(Ljava/lang/AssertionError;)V")
          && isCollector(type)) {
        InsnList announce = new InsnList();
        announce.add(new VarInsnNode(Opcodes.ALOAD, 1));
        announce.add(RecorderCalls.collected());
        method.instructions.insert(announce);
        return true;
      }
    }
    return false;
  }
}
