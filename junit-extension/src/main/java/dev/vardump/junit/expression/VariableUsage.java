package dev.vardump.junit.expression;

import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.KotlinDebugInfo;
import dev.vardump.junit.rewrite.Statement;
import dev.vardump.junit.rewrite.StatementSplitter;
import java.util.LinkedHashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The names of the local variables and fields that the statements on one line read and assign. A
 * variable that a lambda captures counts as read. A field counts whichever object it belongs to.
 */
public record VariableUsage(Set<String> reads, Set<String> assigns) {
  /**
   * Collects the names in each statement of a method that has code on the line. A statement that
   * spans several lines counts whole. Overloads of the method need no descriptor to tell them
   * apart, because the line does.
   */
  public static VariableUsage at(byte[] classFile, String methodName, int line) {
    VariableUsage usage = new VariableUsage(new LinkedHashSet<>(), new LinkedHashSet<>());
    ClassNode type = ClassRewriter.parse(classFile);
    for (MethodNode method : type.methods) {
      if (method.name.equals(methodName) && method.instructions.size() > 0) {
        StatementSplitter statements =
            new StatementSplitter(method, StatementSplitter.isKotlin(type.sourceFile));
        for (Statement statement : statementsOn(line, statements)) {
          for (int i = statement.first; i <= statement.last; i++) {
            usage.add(statements, i);
          }
        }
      }
    }
    return usage;
  }

  private static Set<Statement> statementsOn(int line, StatementSplitter statements) {
    Set<Statement> found = new LinkedHashSet<>();
    int current = 0;
    for (int i = 0; i < statements.code.length; i++) {
      if (statements.code[i] instanceof LineNumberNode number) {
        current = number.line;
      } else if (current == line && statements.isWritten(i)) {
        found.add(statements.at(i));
      }
    }
    return found;
  }

  private void add(StatementSplitter statements, int index) {
    AbstractInsnNode instruction = statements.code[index];
    int opcode = instruction.getOpcode();
    if (instruction instanceof FieldInsnNode field) {
      boolean writes = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
      addName(writes ? assigns : reads, field.name.replaceFirst("^val\\$", ""));
    } else if (instruction instanceof IincInsnNode increment) {
      addLocal(reads, statements, increment.var, index);
      addLocal(assigns, statements, increment.var, index);
    } else if (instruction instanceof VarInsnNode variable && opcode < Opcodes.ISTORE) {
      addLocal(reads, statements, variable.var, index);
    } else if (instruction instanceof VarInsnNode variable) {
      // A new variable's scope starts after the store that initializes it.
      addLocal(assigns, statements, variable.var, index);
      addLocal(assigns, statements, variable.var, statements.instructionFrom(index + 1));
    }
  }

  private static void addLocal(
      Set<String> names, StatementSplitter statements, int slot, int index) {
    LocalVariableNode local = statements.variable(slot, index);
    if (local != null) {
      addName(names, local.name);
    }
  }

  private static void addName(Set<String> names, String compiledName) {
    String name = KotlinDebugInfo.sourceName(compiledName);
    if (name != null && !name.equals("this")) {
      names.add(name);
    }
  }
}
