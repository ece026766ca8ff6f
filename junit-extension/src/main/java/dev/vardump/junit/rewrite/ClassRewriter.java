package dev.vardump.junit.rewrite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ParameterNode;

/** Rewrites the methods of one class. It adds no member, so a loaded class can take the result. */
public final class ClassRewriter {
  /** Java 1.0 is major version 44. */
  private static final int FIRST_MAJOR = 44;

  /** HotSpot only ever interprets a method of more bytes than this. */
  private static final int LARGEST_COMPILED = 8000;

  /**
   * What came of a class.
   *
   * @param bytes null if it is to stay as it is
   * @param problem why some or all of its variables cannot be read, and what to change
   */
  @SuppressWarnings("ArrayRecordComponent") // It is handed on, and never compared.
  public record Result(byte @Nullable [] bytes, @Nullable String problem) {}

  /** A rewritten method, and a label that will know its size once the class is written. */
  private record Grown(MethodNode method, LabelNode end, boolean loops) {}

  private final byte[] original;
  private final ClassReader reader;
  private final RecordingLevel most;
  private final Map<String, List<ParameterNode>> parameters;
  private final Map<String, RecordingLevel> lessened = new HashMap<>();
  private @Nullable String problem;

  private ClassRewriter(
      byte[] original, ClassReader reader, RecordingLevel most, ParameterNames.Table parameters) {
    this.original = original;
    this.reader = reader;
    this.most = most;
    this.parameters = parameters.byMethod();
  }

  /**
   * Rewrites as much as fits in each method.
   *
   * @param values whether statements are to keep the values in them
   * @param parameters the names to give back to methods that have lost them
   */
  public static Result rewrite(byte[] original, boolean values, ParameterNames.Table parameters) {
    ClassReader reader;
    try {
      reader = new ClassReader(original);
    } catch (IllegalArgumentException unknownVersion) {
      int java = ((original[6] & 0xff) << 8 | (original[7] & 0xff)) - FIRST_MAJOR;
      return new Result(
          null,
          "it is compiled for Java " + java + ". Use an older --release, or a newer Vardump.");
    }
    ClassRewriter rewriter =
        new ClassRewriter(
            original, reader, values ? RecordingLevel.VALUES : RecordingLevel.LOCALS, parameters);
    Result result = null;
    while (result == null) {
      try {
        result = rewriter.attempt();
      } catch (MethodTooLargeException method) {
        if (!rewriter.lessen(method.getMethodName(), method.getDescriptor())) {
          throw method;
        }
      }
    }
    return result;
  }

  /** A class as rewriting sees it, so that its instructions have the same indexes. */
  public static ClassNode parse(byte[] classFile) {
    return parse(new ClassReader(classFile));
  }

  private static ClassNode parse(ClassReader reader) {
    ClassNode type = new ClassNode();
    reader.accept(type, ClassReader.EXPAND_FRAMES);
    return type;
  }

  private RecordingLevel detailOf(String name, String descriptor) {
    return lessened.isEmpty() ? most : lessened.getOrDefault(name + descriptor, most);
  }

  private boolean lessen(String name, String descriptor) {
    RecordingLevel detail = detailOf(name, descriptor);
    if (detail == RecordingLevel.NONE) {
      return false;
    } else if (detail.less() == RecordingLevel.NONE) {
      problem = name + "() is too large to be rewritten. Split it.";
    }
    lessened.put(name + descriptor, detail.less());
    return true;
  }

  /** Null if a method has come out too large, and is to be tried with less. */
  private @Nullable Result attempt() {
    ClassNode type = parse(reader);
    boolean changed = SoftAssertions.reportErrorsOf(type);
    changed |= restoreParameters(type);
    ClassSummary survey = new ClassSummary(type, original);
    Map<String, Grown> grown = new HashMap<>();
    // Older classes have no stack map frames to take the variables' types from.
    boolean hasFrames = (type.version & 0xffff) >= Opcodes.V1_7;
    if (!hasFrames) {
      problem = "it is compiled for Java 6 or older. Use a newer --release.";
    } else if (lacksNames(type)) {
      problem = "its class file has no variable names. Compile it with -g.";
    }
    for (MethodNode method : type.methods) {
      RecordingLevel detail = detailOf(method.name, method.desc);
      if (hasFrames
          && detail != RecordingLevel.NONE
          && MethodRewriter.hasSource(method)
          && !SoftAssertions.isCollector(type)) {
        MethodRewriter rewriter = new MethodRewriter(survey, method, detail);
        if (rewriter.rewrite()) {
          LabelNode end = new LabelNode();
          method.instructions.add(end);
          grown.put(method.name + method.desc, new Grown(method, end, rewriter.loops()));
        }
      }
    }
    if (!changed && grown.isEmpty()) {
      return new Result(null, problem);
    }
    // Sharing the reader's constants keeps their order, which makes the JVM's merge quick.
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return lessenUncompilable(grown) ? null : new Result(writer.toByteArray(), problem);
  }

  private boolean lessenUncompilable(Map<String, Grown> grown) {
    Set<String> large = new HashSet<>();
    for (Map.Entry<String, Grown> each : grown.entrySet()) {
      if (each.getValue().end.getLabel().getOffset() > LARGEST_COMPILED
          && needsSpeed(each.getValue())) {
        large.add(each.getKey());
      }
    }
    if (large.isEmpty()) {
      return false;
    }
    ClassNode before = parse(reader);
    boolean any = false;
    for (MethodNode method : before.methods) {
      if (large.contains(method.name + method.desc) && sizeOf(method) <= LARGEST_COMPILED) {
        any |= lessen(method.name, method.desc);
      }
    }
    return any;
  }

  /** A test without a loop runs through once, and would not be compiled anyway. */
  private boolean needsSpeed(Grown grown) {
    MethodNode method = grown.method;
    boolean lean = detailOf(method.name, method.desc) == RecordingLevel.LEAN;
    return grown.loops || (!lean && method.visibleAnnotations == null);
  }

  private int sizeOf(MethodNode method) {
    LabelNode end = new LabelNode();
    method.instructions.add(end);
    ClassWriter scratch = new ClassWriter(reader, 0);
    scratch.visit(Opcodes.V1_8, 0, reader.getClassName(), null, reader.getSuperName(), null);
    method.accept(scratch);
    return end.getLabel().getOffset();
  }

  private boolean restoreParameters(ClassNode type) {
    boolean restored = false;
    for (MethodNode method : type.methods) {
      if (method.parameters == null && !parameters.isEmpty()) {
        method.parameters = parameters.get(method.name + method.desc);
        restored |= method.parameters != null;
      }
    }
    return restored;
  }

  private static boolean lacksNames(ClassNode type) {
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
