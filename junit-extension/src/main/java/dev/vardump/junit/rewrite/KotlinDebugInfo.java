package dev.vardump.junit.rewrite;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** Tells what a Kotlin programmer wrote from what the compiler added for the debugger. */
final class KotlinDebugInfo {
  private static final Set<String> PLUMBING =
      Set.of("$completion", "$continuation", "$result", "<this>");

  private static final String OWN_LINES = "*L\n1#1,";

  private KotlinDebugInfo() {}

  /** The name that the source has for a variable, or null if it is the compiler's own. */
  static @Nullable String sourceName(String name) {
    if (name.startsWith("$i$")
        || name.contains("$iv")
        || name.contains("$inlined")
        || name.startsWith("this$")
        || PLUMBING.contains(name)) {
      return null;
    } else if (name.startsWith("$this$") || name.startsWith("$this_")) {
      return "receiver";
    }
    // A lambda's copy of a variable has a dollar sign before its name.
    return name.startsWith("$") && name.length() > 1 ? name.substring(1) : name;
  }

  /** The code of an inlined function is given lines past this one, which is the file's last. */
  static int lastRealLine(ClassNode type) {
    String map = type.sourceDebug;
    int start = map == null || !map.contains("*S Kotlin") ? -1 : map.indexOf(OWN_LINES);
    return map == null || start < 0
        ? Integer.MAX_VALUE
        : Integer.parseInt(map, start + OWN_LINES.length(), map.indexOf(':', start), 10);
  }
}
