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
 * Decides which instructions' results a method copies into added local variables, called spares,
 * and numbers the basic blocks of each statement. The plan is computed once to rewrite the method,
 * and again from the same bytes to read a failure.
 */
public final class ValuePlan {
  /**
   * The first letters of the spares' type descriptors, in the order that the spares are laid out.
   */
  static final String SORTS = "LIJFD";

  private static final int MAX_BLOCKS = 31;
  private static final int MAX_VALUES = 48;
  private static final int NONE = -1;

  /** The number of spares of each sort. */
  final int[] counts = new int[SORTS.length()];

  private final StatementSplitter statements;
  private final int[] ordinals;
  private final int[] blocks;

  /** Creates a plan that copies nothing. */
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
      if (statement.blocks <= MAX_BLOCKS) {
        plan.assign(statement, keepsLastCall);
      }
    }
    return plan;
  }

  /** Returns the number of the spare that holds an instruction's result, or -1 if none does. */
  public int spareOf(int index) {
    int spare = ordinals[index];
    for (int sort = spare == NONE ? 0 : sortAt(index); sort > 0; sort--) {
      spare += counts[sort - 1];
    }
    return spare;
  }

  /** Returns the number of an instruction's basic block in its statement. Block 0 always runs. */
  public int blockOf(int index) {
    return blocks[index];
  }

  public static boolean isTracked(Statement statement) {
    return statement.blocks <= MAX_BLOCKS;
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
    // A result after the last instruction that can throw is never read.
    int end = statement.last;
    while (end >= statement.first
        && !(statements.isFromSource(end) && Instructions.canThrow(code(end).getOpcode()))) {
      end--;
    }
    int[] used = new int[SORTS.length()];
    int total = 0;
    Deque<TypeInsnNode> uninitialized = new ArrayDeque<>();
    int openWeakReferences = 0;
    for (int i = statement.first; i < end + (keepsLastCall ? 1 : 0); i++) {
      boolean wanted;
      if (code(i).getOpcode() == Opcodes.NEW && code(i) instanceof TypeInsnNode created) {
        uninitialized.push(created);
        openWeakReferences += isReference(created.desc) ? 1 : 0;
        continue;
      } else if (code(i) instanceof MethodInsnNode call && call.name.equals("<init>")) {
        TypeInsnNode created = uninitialized.poll();
        openWeakReferences -= created != null && isReference(created.desc) ? 1 : 0;
        wanted =
            created != null
                && created.getNext().getOpcode() == Opcodes.DUP
                && !isAssertionObject("L" + created.desc + ";");
      } else {
        wanted = statements.isFromSource(i) && isWorthCopying(code(i));
      }
      if (wanted && openWeakReferences == 0 && total++ < MAX_VALUES) {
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
    // A constructor returns void, and leaves its object on the stack.
    return sort == 'V' || sort == '[' ? 0 : "ZCBS".indexOf(sort) >= 0 ? 1 : SORTS.indexOf(sort);
  }

  private static boolean isWorthCopying(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      String result = Instructions.descriptorOf(call);
      // Holding a weak reference's referent would keep the reference from being cleared.
      return !result.equals("V")
          && !Instructions.boxes(call)
          && !isAssertionObject(result)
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

  /** Reports never show assertion objects or matchers, so copying them would be wasted code. */
  private static boolean isAssertionObject(String descriptor) {
    return descriptor.startsWith("Lorg/assertj/core/api/")
        || descriptor.startsWith("Lorg/hamcrest/");
  }

  /**
   * Whether a type is a weak, soft or phantom reference. This goes by name, because no class may be
   * loaded while one is being rewritten.
   */
  static boolean isReference(String type) {
    String name = type.substring(Math.max(type.lastIndexOf('/'), type.lastIndexOf('$')) + 1);
    return type.startsWith("java/lang/ref/")
        || (name.contains("Ref")
            && (name.contains("Weak") || name.contains("Soft") || name.contains("Phantom")));
  }
}
