package dev.vardump.junit.rewrite;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Tells what the programmer wrote from what the compiler, mostly Kotlin's, added to the debug
 * information.
 */
public final class KotlinDebugInfo {
  private static final Set<String> GENERATED_NAMES =
      Set.of("$completion", "$continuation", "$result", "<this>");

  private KotlinDebugInfo() {}

  /** Returns a variable's name in the source, or null if the compiler generated the variable. */
  public static @Nullable String sourceName(String name) {
    if (name.startsWith("$i$")
        || name.contains("$iv")
        || name.contains("$inlined")
        || name.startsWith("this$")
        || name.endsWith("$temp")
        || GENERATED_NAMES.contains(name)) {
      return null;
    } else if (name.startsWith("$this$") || name.startsWith("$this_")) {
      return "receiver";
    }
    // A lambda's copy of a variable has a dollar sign before its name.
    return name.startsWith("$") && name.length() > 1 ? name.substring(1) : name;
  }

  /**
   * Whether an instruction belongs to the body of an inlined function, whose line numbers are made
   * up. The compiler's innermost marker variable tells an inlined function from a lambda that was
   * passed to it.
   */
  static boolean isInlined(AbstractInsnNode instruction, MethodNode method) {
    InsnList code = method.instructions;
    int index = code.indexOf(instruction);
    LocalVariableNode innermost = null;
    for (LocalVariableNode local : method.localVariables) {
      if (local.name.startsWith("$i$")
          && HandlerRanges.covers(code, local.start, local.end, index)
          && (innermost == null || code.indexOf(local.start) > code.indexOf(innermost.start))) {
        innermost = local;
      }
    }
    return innermost != null
        && !innermost.name.equals("$i$f$" + method.name)
        && (innermost.name.startsWith("$i$f$") || innermost.name.contains("$iv"));
  }

  /**
   * Returns the number of lines in the class's own source file, if the class has a source map.
   * Inlined code gets higher numbers. The map's first range reads {@code 1#1,LINES:1}.
   */
  static int lastOwnLine(@Nullable String sourceMap) {
    String firstRange = "*L\n1#1,";
    int start = sourceMap == null ? -1 : sourceMap.indexOf(firstRange);
    if (sourceMap == null || start < 0) {
      return Integer.MAX_VALUE;
    }
    return Integer.parseInt(
        sourceMap, start + firstRange.length(), sourceMap.indexOf(':', start), 10);
  }

  /** Whether a method only forwards a call: to a private member, or with default arguments. */
  static boolean isForwarder(String method) {
    return method.startsWith("access$") || method.endsWith("$default");
  }
}
