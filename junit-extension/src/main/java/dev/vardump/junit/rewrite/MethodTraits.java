package dev.vardump.junit.rewrite;

import dev.vardump.junit.record.RecordedMethod.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Recognises kinds of methods, before they are rewritten. */
final class MethodTraits {
  private MethodTraits() {}

  static Set<Trait> of(MethodNode method, boolean inTestClass) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if ((method.access & Opcodes.ACC_STATIC) != 0) {
      traits.add(Trait.STATIC);
    }
    if (method.name.equals("<init>")) {
      traits.add(Trait.CONSTRUCTOR);
      if ((method.access & Opcodes.ACC_SYNTHETIC) != 0) {
        traits.add(Trait.SYNTHETIC);
      }
    } else if (method.name.startsWith("lambda$") || method.name.contains("$lambda")) {
      traits.add(Trait.LAMBDA);
    } else if ((method.access & Opcodes.ACC_SYNTHETIC) != 0) {
      traits.add(Trait.SYNTHETIC);
    } else if (isGetter(method)) {
      traits.add(Trait.TRIVIAL_GETTER);
    }
    if (inTestClass) {
      traits.add(Trait.IN_TEST_CLASS);
    }
    return traits;
  }

  /** It reads one field and does nothing else, apart from setting JaCoCo's probes. */
  private static boolean isGetter(MethodNode method) {
    if (!method.desc.startsWith("()") || method.desc.endsWith("V")) {
      return false;
    }
    AbstractInsnNode[] code = method.instructions.toArray();
    MethodBody body = MockitoInternals.bodyOf(method, code);
    int reads = 0;
    for (int i = body == null ? code.length : body.start(); body != null && i < body.end(); i++) {
      int opcode = code[i].getOpcode();
      if (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC) {
        reads++;
      } else if (!mayBeInGetter(code[i])) {
        return false;
      }
    }
    return reads == 1;
  }

  private static boolean mayBeInGetter(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return opcode <= Opcodes.ALOAD
        || (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN)
        || opcode == Opcodes.GOTO
        || opcode == Opcodes.ASTORE
        || opcode == Opcodes.BASTORE
        || opcode == Opcodes.CHECKCAST
        || (instruction instanceof MethodInsnNode call && call.name.startsWith("$jacoco"));
  }

  /** Whether it calls itself, directly or through other methods and lambdas of its class. */
  static boolean mayRecurse(ClassNode type, MethodNode method) {
    List<MethodNode> reached = new ArrayList<>(List.of(method));
    for (int i = 0; i < reached.size(); i++) {
      for (AbstractInsnNode instruction : reached.get(i).instructions) {
        MethodNode callee = calleeIn(type, instruction);
        if (method.equals(callee)) {
          return true;
        } else if (callee != null && !reached.contains(callee)) {
          reached.add(callee);
        }
      }
    }
    return false;
  }

  /** The owner is ignored, since the call may go through a supertype. */
  private static @Nullable MethodNode calleeIn(ClassNode type, AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return find(type, call.name, call.desc);
    }
    return instruction instanceof InvokeDynamicInsnNode lambda
            && lambda.bsmArgs.length > 1
            && lambda.bsmArgs[1] instanceof Handle body
        ? find(type, body.getName(), body.getDesc())
        : null;
  }

  private static @Nullable MethodNode find(ClassNode type, String name, String descriptor) {
    for (MethodNode method : type.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return method;
      }
    }
    return null;
  }

  /** Whether it calls itself directly. */
  static boolean isRecursive(ClassNode type, MethodNode method) {
    for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
      if (at instanceof MethodInsnNode call
          && call.owner.equals(type.name)
          && call.name.equals(method.name)
          && call.desc.equals(method.desc)) {
        return true;
      }
    }
    return false;
  }
}
