package dev.vardump.junit.rewrite;

import static dev.vardump.junit.rewrite.RecorderCalls.push;

import dev.vardump.junit.record.CallNode;
import dev.vardump.junit.record.CallProbe;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions that invoke {@link CallProbe}. Their arguments must be on the stack. */
final class CallProbeCode {
  static final String NODE = Type.getInternalName(CallNode.class);

  private static final String PROBE = Type.getInternalName(CallProbe.class);
  private static final String NODE_TYPE = "L" + NODE + ";";
  private static final String THROWABLE_AND_NODE = "(Ljava/lang/Throwable;" + NODE_TYPE;

  static final String ENTER = "(II)" + NODE_TYPE;
  static final String ENTER_MOCK =
      "(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/reflect/Method;"
          + "[Ljava/lang/Object;[Ljava/lang/Object;I)"
          + NODE_TYPE;
  static final String RETURNED = "(" + NODE_TYPE + "II)" + NODE_TYPE;
  static final String THREW = THROWABLE_AND_NODE + "III)" + NODE_TYPE;
  static final String THROWING = THROWABLE_AND_NODE + "II)" + NODE_TYPE;
  static final String CAUGHT = THROWABLE_AND_NODE + "I)V";
  static final String REACHED = "(" + NODE_TYPE + "II)V";

  /** Indexed by the distance of a load instruction from ILOAD. */
  private static final String[] ADD = {
    addOf("I"), addOf("J"), addOf("F"), addOf("D"), addOf("Ljava/lang/Object;")
  };

  private CallProbeCode() {}

  private static String addOf(String value) {
    return "(" + NODE_TYPE + value + ")" + NODE_TYPE;
  }

  static AbstractInsnNode invoke(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, PROBE, name, descriptor);
  }

  /** Adds a variable to the node on the stack. */
  static void addVariable(InsnList code, Type type, int slot) {
    code.add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot));
    code.add(add(type));
  }

  /** Adds a copy of the value that is under the node on the stack. */
  static void addValueBelow(InsnList code, Type type) {
    if (type.getSize() == 2) {
      code.add(new InsnNode(Opcodes.DUP_X2));
      code.add(new InsnNode(Opcodes.POP));
      code.add(new InsnNode(Opcodes.DUP2_X1));
    } else {
      code.add(new InsnNode(Opcodes.SWAP));
      code.add(new InsnNode(Opcodes.DUP_X1));
    }
    code.add(add(type));
  }

  private static AbstractInsnNode add(Type type) {
    return invoke("add", ADD[type.getOpcode(Opcodes.ILOAD) - Opcodes.ILOAD]);
  }

  static void jumpIfMuted(InsnList code, int methodId, LabelNode target) {
    code.add(new FieldInsnNode(Opcodes.GETSTATIC, PROBE, "MUTED", "[Z"));
    code.add(push(CallProbe.muteIndexOf(methodId)));
    code.add(new InsnNode(Opcodes.BALOAD));
    code.add(new JumpInsnNode(Opcodes.IFNE, target));
  }
}
