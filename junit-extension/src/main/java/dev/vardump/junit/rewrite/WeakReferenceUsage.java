package dev.vardump.junit.rewrite;

import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Recognises code that looks at what the garbage collector does. */
final class WeakReferenceUsage {
  private WeakReferenceUsage() {}

  static boolean isCollectedBy(MethodInsnNode call) {
    return (call.name.equals("gc") && call.owner.startsWith("java/lang/"))
        || call.owner.endsWith("/GcFinalization");
  }

  /** Such code may be tried again and again within one statement, until an object is gone. */
  static boolean isMindedBy(AbstractInsnNode[] code) {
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
