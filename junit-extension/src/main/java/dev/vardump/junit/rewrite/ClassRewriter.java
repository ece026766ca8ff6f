package dev.vardump.junit.rewrite;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Rewrites the methods of one class. It adds no member, so a loaded class can take the result. */
public final class ClassRewriter {
  /** Java 1.0 is major version 44. */
  private static final int FIRST_MAJOR = 44;

  /**
   * What came of a class.
   *
   * @param bytes null if it is to stay as it is
   * @param problem why some or all of its variables cannot be read, and what to change
   * @param assertsSoftly whether it uses AssertJ's soft assertions
   */
  @SuppressWarnings("ArrayRecordComponent") // It is handed on, and never compared.
  public record Result(byte @Nullable [] bytes, @Nullable String problem, boolean assertsSoftly) {}

  private ClassRewriter() {}

  public static Result rewrite(byte[] original) {
    ClassReader reader;
    try {
      reader = new ClassReader(original);
    } catch (IllegalArgumentException unknownVersion) {
      int java = ((original[6] & 0xff) << 8 | (original[7] & 0xff)) - FIRST_MAJOR;
      String problem =
          "it is compiled for Java " + java + ". Use an older --release, or a newer Vardump.";
      return new Result(null, problem, false);
    }
    Set<String> tooLarge = new HashSet<>();
    String problem = null;
    while (true) {
      try {
        return rewrite(reader, tooLarge, problem);
      } catch (MethodTooLargeException method) {
        if (!tooLarge.add(method.getMethodName() + method.getDescriptor())) {
          throw method;
        }
        problem = method.getMethodName() + "() is too large to be rewritten. Split it.";
      }
    }
  }

  private static Result rewrite(
      ClassReader reader, Set<String> leftAlone, @Nullable String problem) {
    ClassNode type = new ClassNode();
    reader.accept(type, ClassReader.EXPAND_FRAMES);
    // Older classes have no stack map frames to take the variables' types from.
    if ((type.version & 0xffff) < Opcodes.V1_7) {
      return new Result(null, "it is compiled for Java 6 or older. Use a newer --release.", false);
    }
    boolean soft = SoftAssertions.areUsedBy(type);
    boolean changed = SoftAssertions.reportErrorsOf(type);
    boolean named = false;
    boolean needsNames = false;
    for (MethodNode method : type.methods) {
      named |= method.localVariables != null && !method.localVariables.isEmpty();
      needsNames |= method.maxLocals > 0 && (method.access & Opcodes.ACC_SYNTHETIC) == 0;
      if (!SoftAssertions.isCollector(type) && !leftAlone.contains(method.name + method.desc)) {
        changed |= new MethodRewriter(type, method, soft).rewrite();
      }
    }
    // A generated subclass, such as a mock, has no names either, and no one could add them.
    boolean compiled = !type.name.contains("$");
    if (compiled && needsNames && !named) {
      problem = "its class file has no variable names. Compile it with -g.";
    }
    if (!changed) {
      return new Result(null, problem, soft);
    }
    // Sharing the reader's constants keeps their order, which makes the JVM's merge quick.
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return new Result(writer.toByteArray(), problem, soft);
  }
}
