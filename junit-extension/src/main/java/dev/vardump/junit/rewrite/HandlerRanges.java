package dev.vardump.junit.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Groups the instructions of a method that can throw into ranges with the same {@link
 * HandlerScope}.
 */
final class HandlerRanges {
  record ThrowingInstruction(int index, int line) {}

  record Range(HandlerScope scope, List<ThrowingInstruction> instructions) {}

  private HandlerRanges() {}

  static List<Range> of(ClassNode type, MethodNode method, StatementSplitter statements) {
    AnalyzerAdapter verifier =
        new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
    List<LocalVariable> variables = LocalVariable.allOf(method);
    boolean mayInline = variables.size() < method.localVariables.size();
    List<Range> ranges = new ArrayList<>();
    Range open = null;
    boolean labelPassed = false;
    int line = 0;
    for (int index = 0; index < statements.code.length; index++) {
      AbstractInsnNode instruction = statements.code[index];
      if (instruction instanceof LabelNode) {
        labelPassed = true;
      } else if (instruction instanceof LineNumberNode number) {
        line = mayInline && KotlinDebugInfo.isInlined(number, method) ? line : number.line;
      } else if (open != null
          && instruction.getOpcode() >= 0
          && !open.scope.slots().equals(verifier.locals)) {
        open = null;
      }
      // Code without lines was generated, and is of no interest to a reader.
      if (line > 0
          && statements.isFromSource(index)
          && Instructions.canThrow(instruction.getOpcode())) {
        // The scope of a variable or a handler starts and ends only at a label.
        if (open == null || labelPassed) {
          HandlerScope scope = scopeAt(instruction, method, variables, verifier.locals);
          if (scope == null) {
            open = null;
          } else if (open == null || !open.scope.equals(scope)) {
            open = new Range(scope, new ArrayList<>());
            ranges.add(open);
          }
          labelPassed = false;
        }
        if (open != null) {
          open.instructions.add(new ThrowingInstruction(index, line));
        }
      }
      instruction.accept(verifier);
    }
    return ranges;
  }

  /**
   * Returns null in dead code, and where a slot holds an object whose constructor has not run yet.
   */
  private static @Nullable HandlerScope scopeAt(
      AbstractInsnNode instruction,
      MethodNode method,
      List<LocalVariable> all,
      @Nullable List<Object> slots) {
    if (slots == null) {
      return null;
    }
    for (Object slotType : slots) {
      if (slotType instanceof Label || slotType.equals(Opcodes.UNINITIALIZED_THIS)) {
        return null;
      }
    }
    InsnList code = method.instructions;
    int index = code.indexOf(instruction);
    List<LocalVariable> variables = new ArrayList<>();
    for (LocalVariable variable : all) {
      if (variable.canBeLoaded(index, slots)) {
        variables.add(variable);
      }
    }
    List<TryCatchBlockNode> handlers = new ArrayList<>();
    for (TryCatchBlockNode handler : method.tryCatchBlocks) {
      if (covers(code, handler.start, handler.end, index)) {
        handlers.add(handler);
      }
    }
    return new HandlerScope(new ArrayList<>(slots), variables, handlers);
  }

  static boolean covers(InsnList code, LabelNode start, LabelNode end, int index) {
    return code.indexOf(start) <= index && index < code.indexOf(end);
  }
}
