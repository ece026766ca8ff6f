package dev.vardump.junit.agent;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/**
 * The Java agent's entry points, which store the JVM's {@link Instrumentation}. Attaching needs no
 * other class, so this one can be loaded alone.
 */
public final class Agent {
  private static volatile @Nullable Instrumentation instrumentation;

  private Agent() {}

  public static void premain(@Nullable String options, Instrumentation given) {
    instrumentation = given;
    try {
      RecordingSetup.enableAtStartUp(given);
    } catch (RuntimeException | LinkageError ignored) {
      // The JVM must still start. The extension tries again, and its report says what is wrong.
    }
  }

  public static void agentmain(@Nullable String options, Instrumentation given) {
    instrumentation = given;
  }

  public static @Nullable Instrumentation instrumentation() {
    return instrumentation;
  }
}
