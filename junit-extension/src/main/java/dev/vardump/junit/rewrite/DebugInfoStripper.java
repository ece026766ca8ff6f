package dev.vardump.junit.rewrite;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * Removes the line numbers from the classes that probes run, so that a debugger's Step Into passes
 * through them and stops in the user's method.
 */
public final class DebugInfoStripper {
  private static final String PACKAGE = "dev/vardump/junit/record/";
  private static final Set<String> RUN_BY_PROBES =
      Set.of(
          "ActiveRecordings",
          "CallBudget",
          "CallNode",
          "CallProbe",
          "CallRecording",
          "CallTrimmer",
          "ProbedMethod",
          "ProbedMethod$Exit",
          "RecordedCall$Kind",
          "RecordedCall$Outcome",
          "Recorder",
          "Sizes",
          "WeakValue");

  private DebugInfoStripper() {}

  /**
   * Loads the classes now. One that was first needed while another class is being rewritten would
   * not be given to the transformer.
   */
  public static void loadClasses() {
    for (String name : RUN_BY_PROBES) {
      try {
        Class.forName((PACKAGE + name).replace('/', '.'));
      } catch (ClassNotFoundException renamed) {
        throw new IllegalStateException(renamed);
      }
    }
  }

  /** Returns null for any other class. */
  public static byte @Nullable [] strip(String internalName, byte[] classFile) {
    if (!internalName.startsWith(PACKAGE)
        || !RUN_BY_PROBES.contains(internalName.substring(PACKAGE.length()))) {
      return null;
    }
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(classFile).accept(writer, ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }
}
