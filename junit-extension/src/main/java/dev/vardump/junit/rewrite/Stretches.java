package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Divides the instructions of a method that can throw into runs with the same {@link Scope}. */
final class Stretches {
  /**
   * An instruction that can throw.
   *
   * @param startsLine whether it may be the first such to run on its line
   */
  record Step(AbstractInsnNode instruction, int line, boolean startsLine) {}

  record Stretch(Scope scope, List<Step> steps) {}

  private Stretches() {}

  static List<Stretch> of(ClassNode type, MethodNode method) {
    AnalyzerAdapter verifier =
        new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
    List<Stretch> stretches = new ArrayList<>();
    Stretch open = null;
    int line = 0;
    int lineOfLastStep = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number
          && !KotlinDebugInfo.isInlined(number, method)) {
        line = number.line;
      } else if (instruction instanceof FrameNode) {
        lineOfLastStep = 0;
      } else if (open != null
          && instruction.getOpcode() >= 0
          && !open.scope.slots().equals(verifier.locals)) {
        open = null;
      }
      // Code without lines was generated, and is of no interest to a reader.
      if (line > 0 && canThrow(instruction.getOpcode())) {
        Scope scope = scopeAt(instruction, method, verifier.locals);
        if (scope == null) {
          open = null;
        } else {
          if (open == null || !open.scope.equals(scope)) {
            open = new Stretch(scope, new ArrayList<>());
            stretches.add(open);
          }
          open.steps.add(new Step(instruction, line, line != lineOfLastStep));
          lineOfLastStep = line;
        }
      }
      instruction.accept(verifier);
    }
    return stretches;
  }

  private static boolean canThrow(int opcode) {
    return (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.CHECKCAST)
        || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)
        || opcode == Opcodes.MULTIANEWARRAY
        || opcode == Opcodes.IDIV
        || opcode == Opcodes.LDIV
        || opcode == Opcodes.IREM
        || opcode == Opcodes.LREM;
  }

  /** Null in dead code, and where a slot holds an object whose constructor has yet to run. */
  private static @Nullable Scope scopeAt(
      AbstractInsnNode instruction, MethodNode method, @Nullable List<Object> slots) {
    if (slots == null) {
      return null;
    }
    for (Object held : slots) {
      if (held instanceof Label || held.equals(Opcodes.UNINITIALIZED_THIS)) {
        return null;
      }
    }
    InsnList code = method.instructions;
    int index = code.indexOf(instruction);
    List<Variable> variables = new ArrayList<>();
    for (LocalVariableNode local : method.localVariables) {
      String name =
          covers(code, local.start, local.end, index)
              ? KotlinDebugInfo.sourceName(local.name)
              : null;
      Variable variable =
          name == null ? null : new Variable(name, local.index, Type.getType(local.desc));
      if (variable != null && variable.isSetIn(slots)) {
        variables.add(variable);
      }
    }
    variables.sort(Comparator.comparingInt(Variable::slot));
    List<TryCatchBlockNode> handlers = new ArrayList<>();
    for (TryCatchBlockNode handler : method.tryCatchBlocks) {
      if (covers(code, handler.start, handler.end, index)) {
        handlers.add(handler);
      }
    }
    return new Scope(new ArrayList<>(slots), variables, handlers);
  }

  static boolean covers(InsnList code, LabelNode start, LabelNode end, int index) {
    return code.indexOf(start) <= index && index < code.indexOf(end);
  }
}
