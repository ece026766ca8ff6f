package dev.vardump.junit.rewrite;

import dev.vardump.junit.record.SizedValue;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Inserts the code with which each statement records its results and basic blocks, after it has
 * released the objects of the previous statement.
 */
final class StatementProbes {
  private final MethodNode method;
  private final StatementSplitter statements;
  private final ValuePlan plan;
  private final AddedSlots slots;

  /** Analyzes the statements. This must happen before any other code is inserted in the method. */
  StatementProbes(
      MethodNode method,
      StatementSplitter statements,
      ValuePlan plan,
      AddedSlots slots,
      RecordingLevel level) {
    this.method = method;
    this.statements = statements;
    this.plan = plan;
    this.slots = slots;
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      statements.at(statements.indexOf(block.handler)).mayCatch |= block.type != null;
    }
    List<Statement> all = statements.all;
    for (int i = 0; i < all.size(); i++) {
      Statement statement = all.get(i);
      int lastOpcode = inspect(statement, level);
      if (i + 1 < all.size() && !Instructions.neverFallsThrough(lastOpcode)) {
        follow(statement, all.get(i + 1));
      }
    }
    for (int[] jump : statements.jumps) {
      Statement target = statements.at(jump[1]);
      if (target.first == jump[1]) {
        follow(statements.at(jump[0]), target);
      }
    }
  }

  /** Notes whether a statement may catch an exception, and returns its last opcode. */
  private int inspect(Statement statement, RecordingLevel level) {
    int last = Opcodes.NOP;
    for (int i = statement.first; i <= statement.last; i++) {
      AbstractInsnNode instruction = statements.code[i];
      last = instruction.getOpcode() < 0 ? last : instruction.getOpcode();
      statement.mayCatch |=
          instruction instanceof InvokeDynamicInsnNode
              || (instruction instanceof MethodInsnNode && level != RecordingLevel.LEAN);
    }
    return last;
  }

  private static void follow(Statement before, Statement after) {
    after.objectsBefore = Math.max(after.objectsBefore, before.objects);
    after.mayCatchBefore |= before.mayCatch;
  }

  void insert() {
    InsnList code = method.instructions;
    for (Statement statement : statements.all) {
      AbstractInsnNode first = statements.code[statement.first];
      boolean tracked = statement.blocks > 0 && ValuePlan.isTracked(statement);
      if (first.getOpcode() != Opcodes.RETURN) {
        code.insertBefore(first, prologue(statement, tracked));
      }
      for (int i = statement.first; i <= statement.last; i++) {
        if (tracked && i > statement.first && plan.blockOf(i) != plan.blockOf(i - 1)) {
          code.insertBefore(statements.code[i], enter(plan.blockOf(i)));
        }
        int spare = plan.spareOf(i);
        if (spare >= 0) {
          InsnList copy = slots.copyTo(spare);
          if (MutableResults.mayChange(statements, i)) {
            copy.insertBefore(copy.getLast(), noteSize());
          }
          code.insert(statements.code[i], copy);
        }
      }
    }
  }

  private static AbstractInsnNode noteSize() {
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(SizedValue.class),
        "of",
        "(Ljava/lang/Object;)Ljava/lang/Object;");
  }

  private InsnList prologue(Statement statement, boolean tracked) {
    InsnList code = slots.clear(statement.objectsBefore);
    if (statement.mayCatchBefore) {
      code.add(new VarInsnNode(Opcodes.ILOAD, slots.clockSlot));
      code.add(AddedSlots.set(slots.clockSlot, RecorderCalls.statementEnded()));
    }
    if (tracked) {
      code.add(AddedSlots.set(slots.blocks, RecorderCalls.push(0)));
    }
    return code;
  }

  /** Marks a block as entered. A statement has no loop, so adding the block's bit sets it. */
  private InsnList enter(int block) {
    int bit = 1 << (block - 1);
    InsnList code = new InsnList();
    if (bit <= Short.MAX_VALUE) {
      code.add(new IincInsnNode(slots.blocks, bit));
    } else {
      code.add(new VarInsnNode(Opcodes.ILOAD, slots.blocks));
      code.add(RecorderCalls.push(bit));
      code.add(AddedSlots.set(slots.blocks, new InsnNode(Opcodes.IADD)));
    }
    return code;
  }
}
