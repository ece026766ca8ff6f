package dev.vardump.junit.rewrite;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Recognises code that observes the garbage collector. */
final class WeakReferenceUsage {
  private WeakReferenceUsage() {}

  static boolean runsGarbageCollector(MethodInsnNode call) {
    return (call.name.equals("gc") && call.owner.startsWith("java/lang/"))
        || call.owner.endsWith("/GcFinalization");
  }

  /**
   * Code that uses weak references may be retried within one statement, until an object is gone.
   */
  static boolean usesWeakReferences(AbstractInsnNode[] code) {
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof MethodInsnNode call
          && (call.owner.startsWith("java/lang/ref/")
              || call.owner.contains("Weak")
              || call.desc.contains("Ljava/lang/ref/"))) {
        return true;
      }
    }
    return false;
  }
}
