package dev.vardump.junit.rewrite;

import dev.vardump.junit.record.ProbedMethod;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What the rewriting of one method needs to know about its whole class. */
final class ClassSummary {
  final ClassNode type;
  final String name;
  final byte[] classFile;
  final boolean assertsSoftly;
  final ProbedMethod.Owner probedOwner;
  private final int lastOwnLine;
  private final Set<String> expectedToThrow = new HashSet<>();

  ClassSummary(ClassNode type, byte[] classFile, @Nullable ClassLoader loader, RewritePlan plan) {
    this.type = type;
    this.classFile = classFile;
    name = type.name.replace('/', '.');
    probedOwner = new ProbedMethod.Owner(name, type.sourceFile, new WeakReference<>(loader));
    lastOwnLine = KotlinDebugInfo.lastOwnLine(type.sourceDebug);
    assertsSoftly = plan.recordsStatements() && scanCalls();
  }

  /** Finds the lambdas that are expected to throw, and returns whether soft assertions are used. */
  private boolean scanCalls() {
    boolean soft = false;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode at = method.instructions.getFirst(); at != null; at = at.getNext()) {
        if (at instanceof MethodInsnNode call) {
          soft |= SoftAssertionRewriter.areUsedBy(call);
        } else if (at instanceof InvokeDynamicInsnNode lambda
            && lambda.bsmArgs.length > 1
            && lambda.bsmArgs[1] instanceof Handle body
            && isPassedToExpectation(lambda)) {
          expectedToThrow.add(body.getName() + body.getDesc());
        }
      }
    }
    return soft;
  }

  /** Whether a line number is a real one, and not one that Kotlin made up for inlined code. */
  boolean isOwnLine(int line) {
    return line > 0 && line <= lastOwnLine;
  }

  /**
   * Whether the method is the lambda of {@code assertThrows}, {@code isThrownBy} or a similar
   * assertion.
   */
  boolean isExpectedToThrow(MethodNode method) {
    return !expectedToThrow.isEmpty() && expectedToThrow.contains(method.name + method.desc);
  }

  private static boolean isPassedToExpectation(InvokeDynamicInsnNode lambda) {
    String kind = Instructions.descriptorOf(lambda);
    if (!kind.endsWith("/function/Executable;") && !kind.endsWith("$ThrowingCallable;")) {
      return false;
    }
    for (AbstractInsnNode next = lambda; next != null; next = next.getNext()) {
      if (next instanceof MethodInsnNode call && call.desc.contains(kind)) {
        return !call.name.equals("assertDoesNotThrow") && !call.name.equals("assertAll");
      }
    }
    return false;
  }
}
