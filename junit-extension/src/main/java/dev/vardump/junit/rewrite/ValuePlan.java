package dev.vardump.junit.rewrite;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Which results a method copies into spare variables, and into which. It is worked out once to
 * rewrite the method, and again from the same bytes to read a failure.
 */
public final class ValuePlan {
  /** The sorts of spare variable, in the order they are laid out. */
  static final String SORTS = "LIJFD";

  private static final int MOST_BLOCKS = 31;
  private static final int MOST_VALUES = 48;
  private static final int NONE = -1;

  /** How many variables there are of each sort. */
  final int[] counts = new int[SORTS.length()];

  private final StatementSplitter statements;
  private final int[] ordinals;
  private final int[] blocks;

  /** A plan to copy nothing. */
  ValuePlan(StatementSplitter statements) {
    this.statements = statements;
    ordinals = new int[statements.code.length];
    blocks = new int[statements.code.length];
    Arrays.fill(ordinals, NONE);
  }

  public static ValuePlan of(StatementSplitter statements, boolean keepsLastCall) {
    ValuePlan plan = new ValuePlan(statements);
    for (int[] jump : statements.jumps) {
      Statement statement = statements.at(jump[0]);
      plan.markBlock(statement, statements.instructionFrom(jump[0] + 1));
      plan.markBlock(statement, jump[1]);
    }
    for (Statement statement : statements.all) {
      plan.numberBlocks(statement);
      if (statement.blocks <= MOST_BLOCKS) {
        plan.assign(statement, keepsLastCall);
      }
    }
    return plan;
  }

  /** The place of an instruction's result among the spare variables, or -1. */
  public int spareOf(int index) {
    int spare = ordinals[index];
    for (int sort = spare == NONE ? 0 : sortAt(index); sort > 0; sort--) {
      spare += counts[sort - 1];
    }
    return spare;
  }

  /** The branch of its statement that an instruction is in. The first, 0, always runs. */
  public int blockOf(int index) {
    return blocks[index];
  }

  public static boolean isTracked(Statement statement) {
    return statement.blocks <= MOST_BLOCKS;
  }

  private void markBlock(Statement statement, int start) {
    if (start > statement.first && start <= statement.last) {
      blocks[start] = 1;
    }
  }

  private void numberBlocks(Statement statement) {
    for (int i = statement.first; i <= statement.last; i++) {
      statement.blocks += blocks[i];
      blocks[i] = statement.blocks;
    }
  }

  private void assign(Statement statement, boolean keepsLastCall) {
    // What nothing can fail after is never asked for.
    int end = statement.last;
    while (end >= statement.first
        && !(statements.isWritten(end) && Instructions.canThrow(code(end).getOpcode()))) {
      end--;
    }
    int[] used = new int[SORTS.length()];
    int total = 0;
    Deque<TypeInsnNode> unbuilt = new ArrayDeque<>();
    int references = 0;
    for (int i = statement.first; i < end + (keepsLastCall ? 1 : 0); i++) {
      boolean wanted;
      if (code(i).getOpcode() == Opcodes.NEW && code(i) instanceof TypeInsnNode created) {
        unbuilt.push(created);
        references += isReference(created.desc) ? 1 : 0;
        continue;
      } else if (code(i) instanceof MethodInsnNode call && call.name.equals("<init>")) {
        TypeInsnNode created = unbuilt.poll();
        references -= created != null && isReference(created.desc) ? 1 : 0;
        wanted =
            created != null
                && created.getNext().getOpcode() == Opcodes.DUP
                && !isPlumbing("L" + created.desc + ";");
      } else {
        wanted = statements.isWritten(i) && isWanted(code(i));
      }
      if (wanted && references == 0 && total++ < MOST_VALUES) {
        int sort = sortAt(i);
        ordinals[i] = used[sort]++;
        counts[sort] = Math.max(counts[sort], used[sort]);
      }
    }
    statement.objects = used[0];
  }

  private AbstractInsnNode code(int index) {
    return statements.code[index];
  }

  private int sortAt(int index) {
    char sort = Instructions.resultOf(code(index));
    // A constructor gives nothing, and leaves its object on the stack.
    return sort == 'V' || sort == '[' ? 0 : "ZCBS".indexOf(sort) >= 0 ? 1 : SORTS.indexOf(sort);
  }

  private static boolean isWanted(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      String result = Instructions.descriptorOf(call);
      // Holding what a weak reference gave would keep it from being cleared.
      return !result.equals("V")
          && !Instructions.boxes(call)
          && !isPlumbing(result)
          && !(call.name.equals("append") && call.owner.equals("java/lang/StringBuilder"))
          && !(isReference(call.owner) && result.length() > 1);
    } else if (instruction instanceof FieldInsnNode field) {
      return (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC)
          && !StatementSplitter.enablesAssertions(field);
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      return call.name.startsWith("makeConcat");
    }
    return (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
        || (opcode >= Opcodes.IADD && opcode <= Opcodes.LXOR)
        || narrows(opcode)
        || opcode == Opcodes.ARRAYLENGTH
        || opcode == Opcodes.INSTANCEOF;
  }

  public static boolean narrows(int opcode) {
    return opcode == Opcodes.L2I
        || opcode == Opcodes.F2I
        || opcode == Opcodes.F2L
        || (opcode >= Opcodes.D2I && opcode <= Opcodes.I2S);
  }

  /** Saves the code for the commonest of the values that a report would leave out. */
  private static boolean isPlumbing(String descriptor) {
    return descriptor.startsWith("Lorg/assertj/core/api/")
        || descriptor.startsWith("Lorg/hamcrest/");
  }

  /** It goes by name, since no class may be loaded while one is being rewritten. */
  static boolean isReference(String type) {
    String name = type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
    return type.startsWith("java/lang/ref/")
        || (name.contains("Ref")
            && (name.contains("Weak") || name.contains("Soft") || name.contains("Phantom")));
  }
}
