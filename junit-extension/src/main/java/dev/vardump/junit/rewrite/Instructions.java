package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Facts about single bytecode instructions. A sort is the first letter of a descriptor. */
public final class Instructions {
  /** By opcode, the sort that is pushed; where an operand decides that, a question mark. */
  private static final String PUSHED =
      "VLIIIIIIIJJFFFDDII???IJFDL"
          + "V".repeat(20)
          + "IJFDLBCS"
          + "V".repeat(42)
          + "IJFD".repeat(6)
          + "IJ".repeat(6)
          + "VJFDIFDIJDIJFBCSIIIII"
          + "V".repeat(25)
          + "?V?V?????L[[IVLZVVV[VV";

  /** By opcode, the stack slots that are taken. The {@code DUP} family and SWAP take none. */
  private static final String POPPED =
      "0".repeat(46)
          + "22222222"
          + "12121"
          + "0".repeat(20)
          + "34343333"
          + "120000000"
          + "2424".repeat(5)
          + "1212232323242424"
          + "011122211122211142244"
          + "11111122222222"
          + "00011121210"
          + "0????????0111111110?11";

  private Instructions() {}

  /** Returns the sort of the instruction's result, or {@code V} if it has none. */
  public static char resultOf(AbstractInsnNode instruction) {
    char sort = PUSHED.charAt(instruction.getOpcode());
    return sort == '?' ? descriptorOf(instruction).charAt(0) : sort;
  }

  /**
   * Returns the descriptor of the result of a call, a field or a constant, and otherwise just the
   * sort.
   */
  public static String descriptorOf(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return call.desc.substring(call.desc.indexOf(')') + 1);
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      return call.desc.substring(call.desc.indexOf(')') + 1);
    } else if (instruction instanceof FieldInsnNode field) {
      return field.desc;
    } else if (instruction instanceof LdcInsnNode load) {
      return descriptorOfConstant(load.cst);
    }
    return String.valueOf(PUSHED.charAt(instruction.getOpcode()));
  }

  private static String descriptorOfConstant(Object constant) {
    if (constant instanceof ConstantDynamic dynamic) {
      return dynamic.getDescriptor();
    } else if (constant instanceof Long) {
      return "J";
    } else if (constant instanceof Double) {
      return "D";
    }
    return constant instanceof Integer ? "I" : constant instanceof Float ? "F" : "L";
  }

  public static int sizeOf(char sort) {
    return sort == 'V' ? 0 : sort == 'J' || sort == 'D' ? 2 : 1;
  }

  /** Returns the number of stack slots that the instruction pops. */
  public static int popped(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      return (Type.getArgumentsAndReturnSizes(call.desc) >> 2)
          - (opcode == Opcodes.INVOKESTATIC ? 1 : 0);
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      return (Type.getArgumentsAndReturnSizes(call.desc) >> 2) - 1;
    } else if (instruction instanceof FieldInsnNode field) {
      boolean puts = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
      return (puts ? sizeOf(field.desc.charAt(0)) : 0) + (opcode >= Opcodes.GETFIELD ? 1 : 0);
    }
    return instruction instanceof MultiANewArrayInsnNode array
        ? array.dims
        : POPPED.charAt(opcode) - '0';
  }

  /** Returns by how many slots the instruction grows the stack. */
  static int stackDelta(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode >= Opcodes.DUP && opcode <= Opcodes.DUP2_X2) {
      return opcode < Opcodes.DUP2 ? 1 : 2;
    }
    return sizeOf(resultOf(instruction)) - popped(instruction);
  }

  static boolean canThrow(int opcode) {
    return (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.CHECKCAST)
        || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
        || opcode == Opcodes.MULTIANEWARRAY
        || opcode == Opcodes.IDIV
        || opcode == Opcodes.LDIV
        || opcode == Opcodes.IREM
        || opcode == Opcodes.LREM;
  }

  /** Whether control never falls through from this opcode to the next instruction. */
  static boolean neverFallsThrough(int opcode) {
    return opcode == Opcodes.GOTO
        || opcode == Opcodes.ATHROW
        || (opcode >= Opcodes.TABLESWITCH && opcode <= Opcodes.RETURN);
  }

  static boolean hasLoop(MethodNode method) {
    InsnList code = method.instructions;
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof JumpInsnNode jump
          && code.indexOf(jump.label) < code.indexOf(jump)) {
        return true;
      }
    }
    return false;
  }

  static List<LabelNode> targetsOf(AbstractInsnNode instruction) {
    if (instruction instanceof JumpInsnNode jump) {
      return List.of(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      return with(table.labels, table.dflt);
    }
    return instruction instanceof LookupSwitchInsnNode lookup
        ? with(lookup.labels, lookup.dflt)
        : List.of();
  }

  private static List<LabelNode> with(List<LabelNode> cases, LabelNode otherwise) {
    List<LabelNode> all = new ArrayList<>(cases);
    all.add(otherwise);
    return all;
  }

  /** Whether the call only boxes or unboxes a primitive. */
  public static boolean boxes(MethodInsnNode call) {
    if (!call.owner.startsWith("java/lang/") || call.owner.equals("java/lang/String")) {
      return false;
    }
    return call.name.equals("valueOf")
        ? call.desc.charAt(2) == ')'
        : call.name.endsWith("Value") && call.desc.length() == "()I".length();
  }
}
