package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The local variables that statement probes add to a method, after all of its own. */
final class AddedSlots {
  private static final String THROWABLE = "java/lang/Throwable";
  private static final int COUNTERS = 4;

  /** This list and the next two are in the order of {@link ValuePlan#SORTS}. */
  private static final List<Type> TYPES =
      List.of(
          Type.getObjectType("java/lang/Object"),
          Type.INT_TYPE,
          Type.LONG_TYPE,
          Type.FLOAT_TYPE,
          Type.DOUBLE_TYPE);

  private static final List<Object> FRAME_TYPES =
      List.of("java/lang/Object", Opcodes.INTEGER, Opcodes.LONG, Opcodes.FLOAT, Opcodes.DOUBLE);

  private static final int[] ZEROS = {
    Opcodes.ACONST_NULL, Opcodes.ICONST_0, Opcodes.LCONST_0, Opcodes.FCONST_0, Opcodes.DCONST_0
  };

  /** A variable that holds one intermediate result of the current statement. */
  record Spare(int slot, int sort) {
    Type type() {
      return TYPES.get(sort);
    }
  }

  /**
   * The index of the instruction that is running. A recording handler keeps its exception here, as
   * each further slot would cost recursion some depth.
   */
  final int at;

  /** A bit for each branch of the current statement that was entered. */
  final int blocks;

  /** The recorder's clock when the last statement ended. */
  final int clockSlot;

  /** The number of the last exception that this call has seen. */
  final int lastThrown;

  /** The variables for objects come first. */
  final List<Spare> spares = new ArrayList<>();

  private final MethodNode method;
  private final int end;

  AddedSlots(MethodNode method, ValuePlan plan) {
    this.method = method;
    at = method.maxLocals;
    blocks = at + 1;
    clockSlot = at + 2;
    lastThrown = at + 3;
    int next = at + COUNTERS;
    for (int sort = 0; sort < TYPES.size(); sort++) {
      for (int i = 0; i < plan.counts[sort]; i++) {
        spares.add(new Spare(next, sort));
        next += TYPES.get(sort).getSize();
      }
    }
    end = next;
  }

  /** Copies the value on top of the stack. */
  InsnList copyTo(int spare) {
    Type type = spares.get(spare).type();
    InsnList code = new InsnList();
    code.add(new InsnNode(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP));
    code.add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), spares.get(spare).slot));
    return code;
  }

  /** Sets the first few result variables to null or zero. */
  InsnList clear(int count) {
    InsnList code = new InsnList();
    for (int i = 0; i < count; i++) {
      Spare spare = spares.get(i);
      code.add(new InsnNode(ZEROS[spare.sort]));
      code.add(new VarInsnNode(spare.type().getOpcode(Opcodes.ISTORE), spare.slot));
    }
    return code;
  }

  static InsnList set(int slot, AbstractInsnNode value) {
    InsnList code = new InsnList();
    code.add(value);
    code.add(new VarInsnNode(Opcodes.ISTORE, slot));
    return code;
  }

  /**
   * Initializes the variables on entry and adds them to the method's own frames. Call it after all
   * insertions.
   */
  void declare(AbstractInsnNode[] original) {
    for (AbstractInsnNode instruction : original) {
      if (instruction instanceof FrameNode frame) {
        frame.local = extended(frame.local);
        relabel(method, frame.local);
        relabel(method, frame.stack);
      }
    }
    method.maxLocals = end;
    InsnList entry = clear(spares.size());
    entry.add(set(at, RecorderCalls.push(-1)));
    entry.add(set(blocks, RecorderCalls.push(0)));
    entry.add(set(lastThrown, RecorderCalls.push(0)));
    entry.add(set(clockSlot, RecorderCalls.clock()));
    if (startsWithPlainLine(original)) {
      // On the first line, so that a debugger that steps in finds a line and the parameters.
      method.instructions.insert(original[1], entry);
    } else {
      method.instructions.insert(entry);
    }
  }

  /**
   * Whether the method starts with a label and a line, at which neither a loop nor a {@code try}
   * begins.
   */
  private boolean startsWithPlainLine(AbstractInsnNode[] original) {
    for (TryCatchBlockNode block : method.tryCatchBlocks) {
      if (block.start.equals(original[0])) {
        return false;
      }
    }
    return original[1].getType() == AbstractInsnNode.LINE && original[2].getOpcode() >= 0;
  }

  /**
   * Returns the frame of a recording handler. Unlike a frame, the given list has two entries for a
   * long or a double.
   */
  FrameNode handlerFrame(List<Object> slots, boolean holdsThrowable, boolean onStack) {
    List<Object> types = new ArrayList<>();
    for (int slot = 0; slot < slots.size(); slot += sizeOf(slots.get(slot))) {
      types.add(slots.get(slot));
    }
    List<Object> all = extended(types);
    if (holdsThrowable) {
      all.set(all.size() - spares.size() - COUNTERS, THROWABLE);
    }
    return new FrameNode(
        Opcodes.F_NEW, all.size(), all.toArray(), onStack ? 1 : 0, new Object[] {THROWABLE});
  }

  /** Returns a copy of a frame's locals that is filled up to a number of slots. */
  static List<Object> padded(List<Object> types, int slots) {
    List<Object> all = new ArrayList<>(types);
    int used = 0;
    for (Object type : types) {
      used += sizeOf(type);
    }
    for (; used < slots; used++) {
      all.add(Opcodes.TOP);
    }
    return all;
  }

  private List<Object> extended(List<Object> types) {
    List<Object> all = padded(types, at);
    for (int i = 0; i < COUNTERS; i++) {
      all.add(Opcodes.INTEGER);
    }
    for (Spare spare : spares) {
      all.add(FRAME_TYPES.get(spare.sort));
    }
    return all;
  }

  static int sizeOf(Object type) {
    return type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE) ? 2 : 1;
  }

  /**
   * A frame identifies an uninitialized object by the label on its NEW instruction. A probe may
   * have come between the two, so each gets a new label.
   */
  static void relabel(MethodNode method, List<Object> types) {
    for (int i = 0; i < types.size(); i++) {
      if (types.get(i) instanceof LabelNode label) {
        AbstractInsnNode creation = label;
        while (creation.getOpcode() != Opcodes.NEW) {
          creation = creation.getNext();
        }
        LabelNode adjacent = new LabelNode();
        method.instructions.insertBefore(creation, adjacent);
        types.set(i, adjacent);
      }
    }
  }
}
