package dev.vardump.junit.rewrite;

import dev.vardump.junit.record.RecordedMethod.Trait;
import dev.vardump.junit.rewrite.RewritePlan.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ParameterNode;

/** Rewrites the methods of one class. It adds no member, so a loaded class can take the result. */
public final class ClassRewriter {
  /** A class file's major version is the Java version plus this. */
  private static final int MAJOR_VERSION_OFFSET = 44;

  /** HotSpot never compiles a method of more bytes than this. */
  private static final int MAX_COMPILED_SIZE = 8000;

  /**
   * The outcome of rewriting a class.
   *
   * @param bytes null if the class is to stay as it is
   * @param problem why some or all of its variables cannot be read, and what to change
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Result(byte @Nullable [] bytes, @Nullable String problem) {}

  /** A rewritten method, and a label that will know its size once the class is written. */
  private record Rewritten(MethodNode method, LabelNode end) {}

  private final byte[] original;
  private final ClassReader reader;
  private final @Nullable ClassLoader loader;
  private final RewritePlan plan;
  private final Map<String, List<ParameterNode>> parameters;
  private final Map<String, RecordingLevel> reducedLevels = new HashMap<>();
  private @Nullable String problem;

  private ClassRewriter(
      byte[] original,
      ClassReader reader,
      @Nullable ClassLoader loader,
      RewritePlan plan,
      ParameterNames.Table parameters) {
    this.original = original;
    this.reader = reader;
    this.loader = loader;
    this.plan = plan;
    this.parameters = parameters.byMethod();
  }

  /**
   * Adds to each method as many of the plan's probes as fit.
   *
   * @param parameters the names to give back to methods that have lost them
   */
  public static Result rewrite(
      byte[] original,
      @Nullable ClassLoader loader,
      RewritePlan plan,
      ParameterNames.Table parameters) {
    ClassReader reader;
    try {
      reader = new ClassReader(original);
    } catch (IllegalArgumentException unknownVersion) {
      int java = ((original[6] & 0xff) << 8 | (original[7] & 0xff)) - MAJOR_VERSION_OFFSET;
      return new Result(
          null,
          "it is compiled for Java " + java + ". Use an older --release, or a newer Vardump.");
    }
    ClassRewriter rewriter = new ClassRewriter(original, reader, loader, plan, parameters);
    Result result = null;
    while (result == null) {
      try {
        result = rewriter.attempt();
      } catch (MethodTooLargeException method) {
        if (!rewriter.reduceLevel(method.getMethodName(), method.getDescriptor())) {
          throw method;
        }
      }
    }
    return result;
  }

  /** Parses a class as the rewriter does, so that its instructions have the same indexes. */
  public static ClassNode parse(byte[] classFile) {
    return parse(new ClassReader(classFile));
  }

  private static ClassNode parse(ClassReader reader) {
    ClassNode type = new ClassNode();
    reader.accept(type, ClassReader.EXPAND_FRAMES);
    return type;
  }

  private RecordingLevel levelOf(String name, String descriptor) {
    RecordingLevel reduced = reducedLevels.isEmpty() ? null : reducedLevels.get(name + descriptor);
    if (reduced != null) {
      return reduced;
    }
    return plan.calls()
        ? RecordingLevel.ALL
        : plan.values() ? RecordingLevel.VALUES : RecordingLevel.LOCALS;
  }

  private boolean reduceLevel(String name, String descriptor) {
    RecordingLevel level = levelOf(name, descriptor);
    if (level == RecordingLevel.NONE) {
      return false;
    }
    // Without statement probes, the levels between the first and the last two are all the same.
    boolean skip = !plan.recordsStatements() && level == RecordingLevel.ALL;
    RecordingLevel reduced = skip ? RecordingLevel.LEAN : level.less();
    if (reduced == RecordingLevel.NONE) {
      problem = name + "() is too large to be rewritten. Split it.";
    }
    reducedLevels.put(name + descriptor, reduced);
    return true;
  }

  /** Returns null if a method has come out too large, and is to be tried with fewer probes. */
  private @Nullable Result attempt() {
    ClassNode type = parse(reader);
    boolean changed = SoftAssertionRewriter.instrumentCollector(type);
    ClassSummary summary = new ClassSummary(type, original, loader, plan);
    restoreParameters(type);
    List<Rewritten> rewritten = new ArrayList<>();
    // Older classes have no stack map frames to take the variables' types from.
    int oldestVersion = plan.recordsStatements() ? Opcodes.V1_7 : Opcodes.V1_6;
    boolean hasFrames = (type.version & 0xffff) >= oldestVersion;
    if (!hasFrames) {
      problem = "it is compiled for Java 6 or older. Use a newer --release.";
    } else if (plan.recordsStatements() && lacksVariableNames(type)) {
      problem = "its class file has no variable names. Compile it with -g.";
    }
    for (MethodNode method : type.methods) {
      RecordingLevel level = levelOf(method.name, method.desc);
      if (hasFrames
          && level != RecordingLevel.NONE
          && StatementRewriter.hasSource(method)
          && addProbes(summary, method, level)) {
        LabelNode end = new LabelNode();
        method.instructions.add(end);
        rewritten.add(new Rewritten(method, end));
      }
    }
    // JDK 17 drops the parameters' names from a retransformed class unless they are written back.
    if (!changed && rewritten.isEmpty() && parameters.isEmpty()) {
      return new Result(null, problem);
    }
    // Sharing the reader's constants keeps their order, which makes the JVM's merge quick.
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return reduceUncompilable(rewritten) ? null : new Result(writer.toByteArray(), problem);
  }

  /** Returns whether the method was changed. */
  private boolean addProbes(ClassSummary summary, MethodNode method, RecordingLevel level) {
    if (plan.role() == Role.LIBRARY) {
      boolean changed = plan.calls() && MockitoInternals.addStubbingProbe(summary.name, method);
      return (changed
              && MockitoInternals.isHandler(summary.name, method)
              && CallProbes.addTo(summary, method, false, null, Set.of()))
          || changed;
    }
    boolean isTest = plan.role() == Role.TEST;
    Set<Trait> traits = MethodTraits.of(method, isTest);
    boolean recursive =
        plan.calls() && plan.recordsStatements() && MethodTraits.isRecursive(summary.type, method);
    boolean changed = false;
    Set<AbstractInsnNode> statementLines = null;
    int ownVariables = method.localVariables.size();
    // Statement probes take too much stack for a recursive method of the code under test.
    if (isTest || (plan.recordsStatements() && !recursive)) {
      StatementRewriter rewriter = new StatementRewriter(summary, method, level);
      statementLines = isTest && plan.calls() ? rewriter.statementLines() : null;
      changed = rewriter.rewrite();
    }
    if (plan.calls()) {
      boolean detailed = level == RecordingLevel.ALL && !(isTest && recursive);
      changed |= CallProbes.addTo(summary, method, detailed, statementLines, traits);
    }
    // The entries that the statement probes added were only for the call probes.
    method.localVariables.subList(ownVariables, method.localVariables.size()).clear();
    return changed;
  }

  /** Returns whether a method has grown too large for the JIT compiler and needs it. */
  private boolean reduceUncompilable(List<Rewritten> rewritten) {
    List<MethodNode> before = null;
    boolean reduced = false;
    for (Rewritten each : rewritten) {
      if (each.end.getLabel().getOffset() > MAX_COMPILED_SIZE) {
        before = before == null ? parse(reader).methods : before;
        for (MethodNode method : before) {
          if (method.name.equals(each.method.name)
              && method.desc.equals(each.method.desc)
              && needsSpeed(method)
              && sizeOf(method) <= MAX_COMPILED_SIZE) {
            reduced |= reduceLevel(method.name, method.desc);
          }
        }
      }
    }
    return reduced;
  }

  /** A test method or initializer without a loop runs once, and would not be compiled anyway. */
  private boolean needsSpeed(MethodNode method) {
    if (Instructions.hasLoop(method)) {
      return true;
    } else if (!plan.recordsStatements()) {
      return !method.name.equals("<clinit>");
    }
    return method.visibleAnnotations == null
        && levelOf(method.name, method.desc) != RecordingLevel.LEAN;
  }

  private int sizeOf(MethodNode method) {
    LabelNode end = new LabelNode();
    method.instructions.add(end);
    ClassWriter scratch = new ClassWriter(reader, 0);
    scratch.visit(Opcodes.V1_8, 0, reader.getClassName(), null, reader.getSuperName(), null);
    method.accept(scratch);
    return end.getLabel().getOffset();
  }

  private void restoreParameters(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (method.parameters == null && !parameters.isEmpty()) {
        method.parameters = parameters.get(method.name + method.desc);
      }
    }
  }

  private static boolean lacksVariableNames(ClassNode type) {
    boolean needsNames = false;
    for (MethodNode method : type.methods) {
      if (method.localVariables != null && !method.localVariables.isEmpty()) {
        return false;
      }
      needsNames |= method.maxLocals > 0 && (method.access & Opcodes.ACC_SYNTHETIC) == 0;
    }
    // A generated subclass, such as a mock, has no names either, and no one could add them.
    return needsNames && !type.name.contains("$");
  }
}
