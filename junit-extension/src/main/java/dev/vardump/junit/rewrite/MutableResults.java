package dev.vardump.junit.rewrite;

import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Finds the results that a later call in the same statement could change, such as the queue in
 * {@code queues.get("a").poll()}. Only these have their size noted, so that most statements cost
 * nothing more. It goes by names, because no class may be loaded while one is being rewritten.
 */
final class MutableResults {
  private static final Set<String> JAVA_LANG_TYPES =
      Set.of(
          "Ljava/lang/Object;",
          "Ljava/lang/Iterable;",
          "Ljava/lang/CharSequence;",
          "Ljava/lang/StringBuilder;");

  private static final Set<String> READ_ONLY_JDK_METHODS =
      Set.of(
          "get",
          "size",
          "length",
          "isEmpty",
          "contains",
          "containsKey",
          "equals",
          "toString",
          "of",
          "asList",
          "stream",
          "keySet",
          "values",
          "<init>");

  private MutableResults() {}

  static boolean mayChange(StatementSplitter statements, int index) {
    if (!mayBeContainer(statements, index)) {
      return false;
    }
    for (int i = index + 1; i <= statements.at(index).last; i++) {
      if (statements.code[i] instanceof MethodInsnNode call && mayMutate(call)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayBeContainer(StatementSplitter statements, int index) {
    AbstractInsnNode instruction = statements.code[index];
    String type = Instructions.descriptorOf(instruction);
    if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
      type = call.desc.equals("()V") ? "" : "L" + call.owner + ";";
    } else if (instruction instanceof FieldInsnNode
        && statements.code[index - 1] instanceof VarInsnNode receiver
        && instruction.getOpcode() == Opcodes.GETFIELD
        && receiver.var == 0) {
      // The test's own fields have no rows.
      return false;
    } else if (statements.code[index + 1] instanceof TypeInsnNode cast
        && cast.getOpcode() == Opcodes.CHECKCAST) {
      type = "L" + cast.desc + ";";
    }
    return type.equals("L")
        || JAVA_LANG_TYPES.contains(type)
        || (type.startsWith("Ljava/util/") && type.lastIndexOf('/') == "Ljava/util".length());
  }

  private static boolean mayMutate(MethodInsnNode call) {
    if (call.owner.startsWith("java/")) {
      return !READ_ONLY_JDK_METHODS.contains(call.name)
          && !call.owner.equals("java/lang/String")
          && !Instructions.boxes(call);
    }
    return !call.owner.startsWith("org/junit/")
        && !call.owner.startsWith("org/assertj/")
        && !call.owner.startsWith("org/hamcrest/");
  }
}
