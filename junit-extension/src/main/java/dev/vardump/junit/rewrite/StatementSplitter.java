package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Divides a method's bytecode into statements. A statement ends where the operand stack is empty,
 * except at a jump inside an expression such as {@code a && b}.
 */
public final class StatementSplitter {
  private static final int PROBE_LENGTH = 4;

  /** The method's original instructions, whose indexes stay valid while it is rewritten. */
  public final AbstractInsnNode[] code;

  final List<Statement> all = new ArrayList<>();

  /** The source and target index of each jump. */
  final List<int[]> jumps = new ArrayList<>();

  private final MethodNode method;
  private final boolean kotlin;
  private final BitSet coverageProbes = new BitSet();
  private final BitSet starts = new BitSet();
  private final BitSet asserts = new BitSet();
  private final Statement[] byIndex;

  public StatementSplitter(MethodNode method, boolean kotlin) {
    this.method = method;
    this.kotlin = kotlin;
    code = method.instructions.toArray();
    byIndex = new Statement[code.length];
    markCoverageProbes();
    markEnds();
    while (splitAtJumps()) {
      // Each split may turn a jump inside a statement into a jump between two statements.
    }
    for (int first = starts.nextSetBit(0); first >= 0 && first < code.length; ) {
      int next = starts.nextSetBit(first + 1);
      Statement statement = new Statement(first, Math.min(next, code.length) - 1);
      all.add(statement);
      for (int i = first; i <= statement.last; i++) {
        byIndex[i] = statement;
      }
      first = next;
    }
  }

  public static boolean isKotlin(@Nullable String file) {
    return file != null && (file.endsWith(".kt") || file.endsWith(".kts"));
  }

  public Statement at(int index) {
    return byIndex[index];
  }

  /** Whether an index holds a real instruction that no coverage agent has added. */
  public boolean isFromSource(int index) {
    return code[index].getOpcode() >= 0 && !coverageProbes.get(index);
  }

  /** Returns the index of the first instruction after a label. */
  public int indexOf(LabelNode label) {
    return instructionFrom(method.instructions.indexOf(label));
  }

  public int instructionFrom(int index) {
    int next = index;
    while (next < code.length && code[next].getOpcode() < 0) {
      next++;
    }
    return next;
  }

  /** As {@link #instructionFrom}, but also skips the instructions of a coverage agent. */
  public int writtenFrom(int index) {
    int next = index;
    while (next < code.length && !isFromSource(next)) {
      next++;
    }
    return next;
  }

  /** Returns the local variable that a slot holds at an instruction, or null if it has no name. */
  public @Nullable LocalVariableNode variable(int slot, int index) {
    for (LocalVariableNode local : method.localVariables) {
      if (local.index == slot
          && HandlerRanges.covers(method.instructions, local.start, local.end, index)) {
        return local;
      }
    }
    return null;
  }

  /** JaCoCo fetches an array on entry, and sets an element of it on each branch. */
  private void markCoverageProbes() {
    int slot = -1;
    for (int i = instructionFrom(0); i < code.length && slot < 0; i++) {
      if (code[i] instanceof VarInsnNode store && !coverageProbes.isEmpty()) {
        slot = store.var;
      } else if (coverageProbes.isEmpty() && !fetchesProbes(code[i])) {
        return;
      }
      coverageProbes.set(i);
    }
    for (int i = 0; i < code.length; i++) {
      if (code[i] instanceof VarInsnNode load && load.var == slot && !coverageProbes.get(i)) {
        coverageProbes.set(i, i + PROBE_LENGTH);
      }
    }
  }

  private static boolean fetchesProbes(AbstractInsnNode instruction) {
    return (instruction instanceof MethodInsnNode call && call.name.startsWith("$jacoco"))
        || (instruction instanceof LdcInsnNode load
            && load.cst instanceof ConstantDynamic constant
            && constant.getName().startsWith("$jacoco"));
  }

  private void markEnds() {
    starts.set(instructionFrom(0));
    starts.set(code.length);
    BitSet otherArms = new BitSet();
    int depth = 0;
    for (int i = 0; i < code.length; i++) {
      AbstractInsnNode instruction = code[i];
      if (instruction instanceof FrameNode frame) {
        depth = 0;
        for (Object type : frame.stack) {
          depth += AddedSlots.sizeOf(type);
        }
      } else if (isFromSource(i)) {
        depth += Instructions.stackDelta(instruction);
        for (LabelNode target : Instructions.targetsOf(instruction)) {
          jumps.add(new int[] {i, indexOf(target)});
        }
        if (instruction instanceof FieldInsnNode field && enablesAssertions(field)) {
          asserts.set(i);
        }
        if (endsStatement(i, depth)) {
          starts.set(instructionFrom(i + 1));
        } else if (depth > 0 && instruction.getOpcode() == Opcodes.GOTO) {
          otherArms.set(instructionFrom(i + 1));
        }
      }
    }
    // A condition that chooses a value is one expression, even if a pattern in it sets a variable.
    for (int[] jump : jumps) {
      if (jump[1] > jump[0] && otherArms.get(jump[1]) && code[jump[0]] instanceof JumpInsnNode) {
        starts.clear(jump[0] + 1, jump[1] + 1);
      }
    }
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      starts.set(indexOf(block.handler));
    }
  }

  public static boolean enablesAssertions(FieldInsnNode field) {
    return field.name.equals("$assertionsDisabled") || field.owner.equals("kotlin/_Assertions");
  }

  private boolean endsStatement(int index, int depth) {
    AbstractInsnNode instruction = code[index];
    int opcode = instruction.getOpcode();
    if (instruction instanceof JumpInsnNode || opcode == Opcodes.NOP || isPrefixIncrement(index)) {
      return false;
    }
    return Instructions.neverFallsThrough(opcode)
        || (depth == 0
            && !(kotlin ? continuesKotlinExpression(index) : storesPatternSubject(index)));
  }

  /** {@code ++i} changes the variable before it pushes anything. */
  private boolean isPrefixIncrement(int index) {
    return code[index] instanceof IincInsnNode increment
        && code[index + 1] instanceof VarInsnNode load
        && load.getOpcode() == Opcodes.ILOAD
        && load.var == increment.var;
  }

  /** For {@code find() instanceof Order order}, javac first stores the result in a temporary. */
  private boolean storesPatternSubject(int index) {
    return index + 2 < code.length
        && code[index] instanceof VarInsnNode store
        && code[index + 1] instanceof VarInsnNode load
        && store.var == load.var
        && code[index + 2].getOpcode() == Opcodes.INSTANCEOF;
  }

  /** Kotlin checks for null and stores temporaries in the middle of an expression. */
  private boolean continuesKotlinExpression(int index) {
    if (code[index] instanceof VarInsnNode store) {
      // A variable's scope starts after its store.
      return variable(store.var, index) == null
          && variable(store.var, instructionFrom(index + 1)) == null;
    }
    return (code[index] instanceof MethodInsnNode call && call.name.startsWith("checkNotNull"))
        || (code[index].getOpcode() == Opcodes.POP && code[index - 1] instanceof FrameNode)
        || code[index - 1].getOpcode() == Opcodes.IFNONNULL;
  }

  private boolean splitAtJumps() {
    int before = starts.cardinality();
    for (int[] jump : jumps) {
      int end = starts.nextSetBit(jump[0] + 1);
      if (jump[1] <= jump[0] || jump[1] >= end) {
        starts.set(jump[1]);
        // The condition of an assert belongs with the throw that follows it.
        int assertion = asserts.previousSetBit(end - 1);
        if (assertion < starts.previousSetBit(jump[0])
            || (assertion > jump[0] && !kotlin)
            || jump[1] <= jump[0]) {
          starts.set(instructionFrom(jump[0] + 1));
        }
      }
    }
    return starts.cardinality() > before;
  }
}
