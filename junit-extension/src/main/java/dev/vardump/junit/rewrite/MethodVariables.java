package dev.vardump.junit.rewrite;

import dev.vardump.junit.record.ProbedMethod.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Follows a method's instructions in order, and knows which variables a probe can load at each.
 *
 * <p>The debug table alone is not trusted, because a wrong entry would cause a {@link VerifyError}.
 * The type of each slot is taken from the method's own stack map frames and store instructions.
 */
final class MethodVariables {
  /** A set of variables is a mask with a bit for each. */
  private static final int MAX_VARIABLES = Long.SIZE;

  private static final String OBJECT = "java/lang/Object";
  private static final Object[] STORED_TYPES = {
    Opcodes.INTEGER, Opcodes.LONG, Opcodes.FLOAT, Opcodes.DOUBLE, OBJECT
  };

  /** The receiver, a parameter, or one entry of the debug table with its range of indexes. */
  record Variable(Slot description, int slot, Type type, int start, int end) {}

  /** The receiver if there is one, then the parameters, then the local variables. */
  private final List<Variable> all = new ArrayList<>();

  private final String owner;
  private final MethodNode method;
  private final boolean compiledByJavac;
  private final int shift;
  private final int receivers;
  private final int parameterCount;

  /** The verifier's type of each slot, as far as it is known. */
  private final @Nullable Object[] types;

  /** Objects that have been created, and whose constructor has not been called yet. */
  private int uninitialized;

  MethodVariables(ClassNode type, MethodNode method, AbstractInsnNode[] code, MethodBody body) {
    this.method = method;
    owner = type.name;
    compiledByJavac = type.sourceFile != null && type.sourceFile.endsWith(".java");
    shift = body.slotShift();
    types = new Object[method.maxLocals + shift + 1];
    boolean[] assigned = assignedSlots(code, body);
    receivers = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    if (receivers == 1) {
      Slot receiver = new Slot("this", 'L', Slot.RECEIVER);
      all.add(new Variable(receiver, shift, Type.getObjectType(owner), 0, code.length));
      types[0] = method.name.equals("<init>") ? Opcodes.UNINITIALIZED_THIS : owner;
    }
    Type[] parameters = Type.getArgumentTypes(method.desc);
    parameterCount = parameters.length;
    int slot = receivers;
    for (int i = 0; i < parameters.length; i++) {
      Type declared = parameters[i];
      Slot parameter =
          new Slot(
              parameterName(i, slot + shift),
              sortOf(declared),
              assigned[slot + shift] ? Slot.VARIABLE : i);
      all.add(new Variable(parameter, slot + shift, declared, 0, code.length));
      types[slot] = frameTypeOf(declared);
      slot += declared.getSize();
    }
    addLocals(slot + shift);
  }

  private boolean[] assignedSlots(AbstractInsnNode[] code, MethodBody body) {
    boolean[] assigned = new boolean[types.length];
    for (int i = body.start(); i < body.end(); i++) {
      AbstractInsnNode instruction = code[i];
      if (instruction instanceof VarInsnNode access && isStore(access.getOpcode())) {
        assigned[access.var] = true;
      } else if (instruction instanceof IincInsnNode increment) {
        assigned[increment.var] = true;
      }
    }
    return assigned;
  }

  private String parameterName(int index, int slot) {
    String name = null;
    if (method.parameters != null && method.parameters.size() == parameterCount) {
      name = method.parameters.get(index).name;
    }
    for (LocalVariableNode local : method.localVariables) {
      if (local.index == slot) {
        name = local.name;
        break;
      }
    }
    name = name == null ? null : KotlinDebugInfo.sourceName(name);
    return name == null ? "" : name;
  }

  /** Adds them by slot, which is the order of their declarations. */
  private void addLocals(int firstSlot) {
    for (LocalVariableNode local : method.localVariables) {
      String name = local.index < firstSlot ? null : KotlinDebugInfo.sourceName(local.name);
      if (name != null && all.size() < MAX_VARIABLES && local.index < method.maxLocals) {
        int position = all.size();
        while (position > 0 && all.get(position - 1).slot > local.index) {
          position--;
        }
        Type type = Type.getType(local.desc);
        Slot description = new Slot(name, sortOf(type), Slot.VARIABLE);
        int start = method.instructions.indexOf(local.start);
        int end = method.instructions.indexOf(local.end);
        all.add(position, new Variable(description, local.index, type, start, end));
      }
    }
  }

  List<Variable> parameters() {
    return all.subList(receivers, receivers + parameterCount);
  }

  /** What the entry probe passes. A constructor cannot pass its receiver yet. */
  List<Variable> entryValues() {
    return method.name.equals("<init>") ? parameters() : all.subList(0, receivers + parameterCount);
  }

  /** The locals of the method's first frame, in the form of a {@link FrameNode}. */
  List<Object> initialFrame() {
    List<Object> frame = handlerFrame(0);
    if (method.name.equals("<init>")) {
      frame.set(0, Opcodes.UNINITIALIZED_THIS);
    }
    return frame;
  }

  /**
   * The locals of a handler that loads these variables. The receiver and the parameters have their
   * declared types, because Mockito's agent refuses a class in which any frame says otherwise.
   */
  List<Object> handlerFrame(long variables) {
    List<Object> frame = new ArrayList<>();
    int slot = 0;
    for (Variable declared : all.subList(0, receivers + parameterCount)) {
      frame.add(frameTypeOf(declared.type));
      slot += declared.type.getSize();
    }
    for (Variable variable : select(variables)) {
      if (variable.slot >= slot) {
        for (; slot < variable.slot; slot++) {
          frame.add(Opcodes.TOP);
        }
        frame.add(variable.type.getSort() >= Type.ARRAY ? OBJECT : frameTypeOf(variable.type));
        slot += variable.type.getSize();
      }
    }
    return frame;
  }

  /** Whether a handler with a {@link #handlerFrame} may cover the next instruction. */
  boolean allowsHandler() {
    for (int i = 0; i < receivers + parameterCount; i++) {
      Variable variable = all.get(i);
      if (!frameTypeOf(variable.type).equals(types[variable.slot - shift])) {
        return false;
      }
    }
    return true;
  }

  /** The variables that are in scope and can be loaded at the next instruction. */
  long loadableAt(int index) {
    long variables = 0;
    int freeSlot = 0;
    for (int i = 0; i < all.size() && i < MAX_VARIABLES; i++) {
      Variable variable = all.get(i);
      if (variable.start <= index
          && index < variable.end
          && variable.slot >= freeSlot
          && canLoad(variable)) {
        variables |= 1L << i;
        freeSlot = variable.slot + variable.type.getSize();
      }
    }
    return variables;
  }

  private boolean canLoad(Variable variable) {
    Object held = types[variable.slot];
    return variable.type.getSort() >= Type.ARRAY
        ? held instanceof String || Opcodes.NULL.equals(held)
        : frameTypeOf(variable.type).equals(held);
  }

  List<Variable> select(long variables) {
    List<Variable> selected = new ArrayList<>();
    for (int i = 0; i < all.size() && i < MAX_VARIABLES; i++) {
      if ((variables & 1L << i) != 0) {
        selected.add(all.get(i));
      }
    }
    return selected;
  }

  /** Moves past an instruction, and returns whether the loadable variables may have changed. */
  boolean advance(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof FrameNode frame) {
      reset(frame);
    } else if (isStore(opcode)) {
      store(((VarInsnNode) instruction).var, opcode);
    } else if (opcode == Opcodes.NEW) {
      uninitialized++;
      return false;
    } else if (opcode == Opcodes.INVOKESPECIAL
        && ((MethodInsnNode) instruction).name.equals("<init>")) {
      if (uninitialized-- > 0) {
        return false;
      }
      uninitialized = 0;
      types[0] = Opcodes.UNINITIALIZED_THIS.equals(types[0]) ? owner : types[0];
    } else {
      return instruction instanceof LabelNode;
    }
    return true;
  }

  private void reset(FrameNode frame) {
    List<Object> created = new ArrayList<>();
    int slot = 0;
    for (Object type : frame.local) {
      types[slot++] = type;
      if (AddedSlots.sizeOf(type) == 2) {
        types[slot++] = null;
      }
      addIfUninitialized(type, created);
    }
    while (slot < types.length) {
      types[slot++] = null;
    }
    for (Object type : frame.stack) {
      addIfUninitialized(type, created);
    }
    uninitialized = created.size();
  }

  private static void addIfUninitialized(Object type, List<Object> created) {
    if (type instanceof LabelNode && !created.contains(type)) {
      created.add(type);
    }
  }

  private void store(int slot, int opcode) {
    Object type = STORED_TYPES[opcode - Opcodes.ISTORE];
    if (opcode == Opcodes.ASTORE && compiledByJavac) {
      // javac never reuses a parameter's slot, so the value has the parameter's type.
      for (Variable parameter : parameters()) {
        if (shift == 0 && parameter.slot == slot && parameter.type.getSort() >= Type.ARRAY) {
          type = parameter.description.name().isEmpty() ? type : frameTypeOf(parameter.type);
        }
      }
    }
    types[slot] = type;
    if (AddedSlots.sizeOf(type) == 2) {
      types[slot + 1] = null;
    }
    Object below = slot == 0 ? null : types[slot - 1];
    if (below != null && AddedSlots.sizeOf(below) == 2) {
      types[slot - 1] = null;
    }
  }

  private static boolean isStore(int opcode) {
    return opcode >= Opcodes.ISTORE && opcode <= Opcodes.ASTORE;
  }

  private static char sortOf(Type type) {
    return type.getSort() >= Type.ARRAY ? 'L' : type.getDescriptor().charAt(0);
  }

  private static Object frameTypeOf(Type type) {
    return type.getSort() >= Type.ARRAY
        ? type.getInternalName()
        : STORED_TYPES[type.getOpcode(Opcodes.ISTORE) - Opcodes.ISTORE];
  }
}
