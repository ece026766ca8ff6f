package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The two variables that a rewritten method gains, after all of its own. */
final class AddedSlots {
  private static final String THROWABLE = "java/lang/Throwable";

  final int lastThrown;
  final int line;
  private final MethodNode method;

  AddedSlots(MethodNode method) {
    this.method = method;
    lastThrown = method.maxLocals;
    line = method.maxLocals + 1;
  }

  /** Sets them on entry and adds them to the method's own frames. Call it after all insertions. */
  void declare() {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof FrameNode frame) {
        frame.local = extended(frame.local);
        frame.local.replaceAll(this::relabelled);
        frame.stack.replaceAll(this::relabelled);
      }
    }
    InsnList entry = new InsnList();
    entry.add(new InsnNode(Opcodes.ACONST_NULL));
    entry.add(new VarInsnNode(Opcodes.ASTORE, lastThrown));
    entry.add(new InsnNode(Opcodes.ICONST_0));
    entry.add(new VarInsnNode(Opcodes.ISTORE, line));
    method.instructions.insert(entry);
  }

  /** The frame of a handler. Unlike a frame, the list has two entries for a long or a double. */
  FrameNode handlerFrame(List<Object> slots) {
    List<Object> types = new ArrayList<>();
    for (int slot = 0; slot < slots.size(); slot += sizeOf(slots.get(slot))) {
      types.add(slots.get(slot));
    }
    Object[] all = extended(types).toArray();
    return new FrameNode(Opcodes.F_NEW, all.length, all, 1, new Object[] {THROWABLE});
  }

  private List<Object> extended(List<Object> types) {
    List<Object> all = new ArrayList<>(types);
    int used = 0;
    for (Object type : types) {
      used += sizeOf(type);
    }
    for (; used < lastThrown; used++) {
      all.add(Opcodes.TOP);
    }
    all.add(THROWABLE);
    all.add(Opcodes.INTEGER);
    return all;
  }

  private static int sizeOf(Object type) {
    return type.equals(Opcodes.LONG) || type.equals(Opcodes.DOUBLE) ? 2 : 1;
  }

  /** A new object's type is the label on its NEW, and code may have been put between the two. */
  private Object relabelled(Object type) {
    if (!(type instanceof LabelNode label)) {
      return type;
    }
    AbstractInsnNode creation = label;
    while (creation.getOpcode() != Opcodes.NEW) {
      creation = creation.getNext();
    }
    LabelNode adjacent = new LabelNode();
    method.instructions.insertBefore(creation, adjacent);
    return adjacent;
  }
}
