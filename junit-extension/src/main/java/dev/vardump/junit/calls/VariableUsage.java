package dev.vardump.junit.calls;

import dev.vardump.junit.record.RecordedMethod;
import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.KotlinDebugInfo;
import dev.vardump.junit.rewrite.Statement;
import dev.vardump.junit.rewrite.StatementSplitter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The local variables and fields that the statements on a range of lines read and assign. A
 * variable that a lambda captures counts as read, and a field counts whichever object it is in.
 */
record VariableUsage(
    int firstLine,
    int lastLine,
    Set<String> reads,
    Set<String> assigns,
    Set<String> methodsCalled) {
  /** Reads a method's statements from its class file, in line order. Empty if there is no file. */
  static List<VariableUsage> of(RecordedMethod recorded) {
    ClassNode type = classFileOf(recorded);
    return type == null ? List.of() : of(type, recorded.name(), recorded.descriptor());
  }

  static List<VariableUsage> of(ClassNode type, String name, String descriptor) {
    List<VariableUsage> usages = new ArrayList<>();
    for (MethodNode method : type.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        usages.addAll(
            read(new StatementSplitter(method, StatementSplitter.isKotlin(type.sourceFile))));
      }
    }
    usages.sort(Comparator.comparingInt(VariableUsage::firstLine));
    return mergeOverlapping(usages);
  }

  /** Returns the usage that covers a line, or an empty one for that line alone. */
  static VariableUsage at(int line, List<VariableUsage> usages) {
    return usages.stream()
        .filter(usage -> usage.covers(line))
        .findFirst()
        .orElseGet(() -> new VariableUsage(line, line, Set.of(), Set.of(), Set.of()));
  }

  /** Whether the statement is an assertion or a verification. */
  boolean asserts() {
    return methodsCalled.stream()
        .anyMatch(name -> name.startsWith("assert") || name.startsWith("verify"));
  }

  boolean covers(int line) {
    return firstLine <= line && line <= lastLine;
  }

  private static @Nullable ClassNode classFileOf(RecordedMethod method) {
    ClassLoader loader = method.loader();
    String resource = method.className().replace('.', '/') + ".class";
    try (InputStream in = loader == null ? null : loader.getResourceAsStream(resource)) {
      return in == null ? null : ClassRewriter.parse(in.readAllBytes());
    } catch (IOException | IllegalArgumentException unreadable) {
      return null;
    }
  }

  private static List<VariableUsage> read(StatementSplitter code) {
    Map<Statement, VariableUsage> usages = new LinkedHashMap<>();
    int line = 0;
    for (int i = 0; i < code.code.length; i++) {
      if (code.code[i] instanceof LineNumberNode number) {
        line = number.line;
      } else if (code.isFromSource(i)) {
        VariableUsage usage =
            new VariableUsage(line, line, new HashSet<>(), new HashSet<>(), new HashSet<>());
        usage.addInstruction(code, i);
        usages.merge(code.at(i), usage, VariableUsage::union);
      }
    }
    return List.copyOf(usages.values());
  }

  private static List<VariableUsage> mergeOverlapping(List<VariableUsage> sorted) {
    List<VariableUsage> merged = new ArrayList<>();
    for (VariableUsage usage : sorted) {
      int last = merged.size() - 1;
      if (last >= 0 && merged.get(last).covers(usage.firstLine)) {
        merged.set(last, merged.get(last).union(usage));
      } else {
        merged.add(usage);
      }
    }
    return merged;
  }

  private VariableUsage union(VariableUsage other) {
    reads.addAll(other.reads);
    assigns.addAll(other.assigns);
    methodsCalled.addAll(other.methodsCalled);
    return new VariableUsage(
        Math.min(firstLine, other.firstLine),
        Math.max(lastLine, other.lastLine),
        reads,
        assigns,
        methodsCalled);
  }

  private void addInstruction(StatementSplitter code, int index) {
    AbstractInsnNode instruction = code.code[index];
    int opcode = instruction.getOpcode();
    if (instruction instanceof FieldInsnNode field) {
      boolean writes = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
      addName(writes ? assigns : reads, field.name.replaceFirst("^val\\$", ""));
    } else if (instruction instanceof MethodInsnNode method) {
      methodsCalled.add(method.name);
    } else if (instruction instanceof IincInsnNode increment) {
      addLocal(reads, code.variable(increment.var, index));
      addLocal(assigns, code.variable(increment.var, index));
    } else if (instruction instanceof VarInsnNode variable && opcode < Opcodes.ISTORE) {
      addLocal(reads, code.variable(variable.var, index));
    } else if (instruction instanceof VarInsnNode variable) {
      // A new variable's scope starts after the store that initializes it.
      addLocal(assigns, code.variable(variable.var, index));
      addLocal(assigns, code.variable(variable.var, code.instructionFrom(index + 1)));
    }
  }

  private static void addLocal(Set<String> names, @Nullable LocalVariableNode local) {
    if (local != null) {
      addName(names, local.name);
    }
  }

  private static void addName(Set<String> names, String compiledName) {
    String name = KotlinDebugInfo.sourceName(compiledName);
    if (name != null && !name.equals("this") && !name.startsWith("this$")) {
      names.add(name);
    }
  }
}
