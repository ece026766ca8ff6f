package dev.vardump.junit.mockito;

import dev.vardump.junit.expression.Operand;
import dev.vardump.junit.rewrite.ClassRewriter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Tells whether an argument registers a Mockito matcher. It reads the bytecode of helper methods,
 * because a helper's result does not show that it called {@code argThat}.
 */
final class MatcherDetector {
  /** In order of strength: one YES outweighs any number of the others. */
  enum Answer {
    NO,
    MAYBE,
    YES;

    Answer or(Answer other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private static final int MAX_METHODS = 30;

  private final @Nullable ClassLoader loader;
  private final Set<String> visited = new HashSet<>();

  private MatcherDetector(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  static Answer isMatcher(Operand argument) {
    return argument.parts().stream()
        .filter(Operand::isCall)
        .map(MatcherDetector::registersMatcher)
        .reduce(Answer.NO, Answer::or);
  }

  private static Answer registersMatcher(Operand call) {
    Method method = call.method();
    if (method == null) {
      return Answer.MAYBE;
    }
    Class<?> owner = method.getDeclaringClass();
    Answer answer =
        new MatcherDetector(owner.getClassLoader())
            .scan(Type.getInternalName(owner), method.getName(), Type.getMethodDescriptor(method));
    return Modifier.isAbstract(method.getModifiers()) ? answer.or(Answer.MAYBE) : answer;
  }

  private Answer scan(String owner, String name, String descriptor) {
    if (owner.startsWith("org/mockito/")) {
      return name.matches("get.*|mock.*|spy|when|then.*") ? Answer.NO : Answer.YES;
    } else if (owner.startsWith("java/")) {
      return owner.startsWith("java/util/function/") ? Answer.MAYBE : Answer.NO;
    } else if (!visited.add(owner + name + descriptor)) {
      return Answer.NO;
    }
    MethodNode method = visited.size() > MAX_METHODS ? null : read(owner, name, descriptor);
    if (method == null || method.instructions.size() == 0) {
      return Answer.MAYBE;
    }
    Answer answer = Answer.NO;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode call) {
        answer = answer.or(scan(call.owner, call.name, call.desc));
      }
    }
    return answer;
  }

  /** Returns null if the class cannot be read, or only inherits the method. */
  private @Nullable MethodNode read(String owner, String name, String descriptor) {
    try (InputStream in = loader == null ? null : loader.getResourceAsStream(owner + ".class")) {
      return in == null
          ? null
          : ClassRewriter.parse(in.readAllBytes()).methods.stream()
              .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
              .findFirst()
              .orElse(null);
    } catch (IOException | IllegalArgumentException unreadable) {
      return null;
    }
  }
}
