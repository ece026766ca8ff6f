package dev.vardump.junit.rewrite;

import dev.vardump.junit.record.FrameBuilder;
import dev.vardump.junit.record.Recorder;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions that call the {@link Recorder}, and that push its arguments. */
final class RecorderCalls {
  private static final String RECORDER = Type.getInternalName(Recorder.class);
  private static final String BUILDER = Type.getInternalName(FrameBuilder.class);
  private static final String RETURNS_BUILDER = ")L" + BUILDER + ";";
  private static final String READ = "(III" + RETURNS_BUILDER;

  /** Indexed by the distance of a load instruction from ILOAD. */
  private static final List<String> ADD =
      List.of(
          "(I" + RETURNS_BUILDER,
          "(J" + RETURNS_BUILDER,
          "(F" + RETURNS_BUILDER,
          "(D" + RETURNS_BUILDER,
          "(Ljava/lang/Object;" + RETURNS_BUILDER);

  private RecorderCalls() {}

  static AbstractInsnNode clock() {
    return new FieldInsnNode(Opcodes.GETSTATIC, RECORDER, "clock", "I");
  }

  static AbstractInsnNode statementEnded() {
    return call("statementEnded", "(I)I");
  }

  static AbstractInsnNode collected() {
    return call("collected", "(Ljava/lang/Throwable;)V");
  }

  static AbstractInsnNode collectingGarbage() {
    return call("collectingGarbage", "()V");
  }

  static AbstractInsnNode threw() {
    return callBuilder("threw", "(Ljava/lang/Throwable;I)I");
  }

  static AbstractInsnNode assertedSoftly() {
    return callBuilder("assertedSoftly", "()V");
  }

  static AbstractInsnNode didNotThrow() {
    return callBuilder("didNotThrow", "()V");
  }

  /** Replaces the instruction index on the stack with a {@link FrameBuilder} of all variables. */
  static InsnList read(int site, List<LocalVariable> variables, AddedSlots added) {
    InsnList code = new InsnList();
    code.add(push(site));
    code.add(new InsnNode(Opcodes.SWAP));
    code.add(new VarInsnNode(Opcodes.ILOAD, added.blocks));
    code.add(call("read", READ));
    for (LocalVariable variable : variables) {
      add(code, variable.type, variable.slot);
    }
    for (AddedSlots.Spare spare : added.spares) {
      add(code, spare.type(), spare.slot());
    }
    return code;
  }

  private static void add(InsnList code, Type type, int slot) {
    int load = type.getOpcode(Opcodes.ILOAD);
    code.add(new VarInsnNode(load, slot));
    code.add(callBuilder("add", ADD.get(load - Opcodes.ILOAD)));
  }

  private static AbstractInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, RECORDER, name, descriptor);
  }

  private static AbstractInsnNode callBuilder(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKEVIRTUAL, BUILDER, name, descriptor);
  }

  static AbstractInsnNode push(int number) {
    if (number >= -1 && number <= 5) {
      return new InsnNode(Opcodes.ICONST_0 + number);
    } else if (number == (byte) number) {
      return new IntInsnNode(Opcodes.BIPUSH, number);
    }
    return number == (short) number
        ? new IntInsnNode(Opcodes.SIPUSH, number)
        : new LdcInsnNode(number);
  }
}
