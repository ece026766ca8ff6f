package dev.vardump.junit.rewrite;

import dev.vardump.junit.journal.Recorder;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions that call the {@link Recorder}, and that push its arguments. */
final class RecorderCalls {
  private static final String RECORDER = Type.getInternalName(Recorder.class);

  /** By {@link Type#getSort}. */
  private static final List<String> BOXES =
      List.of(
          "Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

  private RecorderCalls() {}

  static AbstractInsnNode thrown() {
    return call("thrown", "(Ljava/lang/Throwable;Ljava/lang/Throwable;II[Ljava/lang/Object;)V");
  }

  static AbstractInsnNode collected() {
    return call("collected", "(Ljava/lang/Throwable;)V");
  }

  static AbstractInsnNode returned() {
    return call("returned", "(II[Ljava/lang/Object;)V");
  }

  static AbstractInsnNode collectingGarbage() {
    return call("collectingGarbage", "()V");
  }

  private static AbstractInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, RECORDER, name, descriptor);
  }

  static AbstractInsnNode push(int number) {
    if (number >= 0 && number <= 5) {
      return new InsnNode(Opcodes.ICONST_0 + number);
    }
    return number <= Short.MAX_VALUE
        ? new IntInsnNode(Opcodes.SIPUSH, number)
        : new LdcInsnNode(number);
  }

  /** Pushes an array of the variables' values. */
  static InsnList push(List<LocalVariable> variables) {
    InsnList code = new InsnList();
    code.add(push(variables.size()));
    code.add(new TypeInsnNode(Opcodes.ANEWARRAY, "java/lang/Object"));
    for (int i = 0; i < variables.size(); i++) {
      Type type = variables.get(i).type;
      code.add(new InsnNode(Opcodes.DUP));
      code.add(push(i));
      code.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), variables.get(i).slot));
      if (type.getSort() < Type.ARRAY) {
        String box = "java/lang/" + BOXES.get(type.getSort());
        String descriptor = "(" + type.getDescriptor() + ")L" + box + ";";
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, box, "valueOf", descriptor));
      }
      code.add(new InsnNode(Opcodes.AASTORE));
    }
    return code;
  }
}
