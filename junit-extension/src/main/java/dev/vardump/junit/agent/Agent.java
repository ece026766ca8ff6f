package dev.vardump.junit.agent;

import java.lang.instrument.Instrumentation;
import org.jspecify.annotations.Nullable;

/** Keeps what the JVM gives an agent. Attaching needs no other class, so it can be loaded alone. */
public final class Agent {
  private static volatile @Nullable Instrumentation instrumentation;

  private Agent() {}

  public static void premain(@Nullable String options, Instrumentation given) {
    instrumentation = given;
    try {
      RecordingSetup.enableFromTheStart(given);
    } catch (RuntimeException | LinkageError mustNotStopTheJvm) {
      // The extension tries again, and says what is wrong.
    }
  }

  public static void agentmain(@Nullable String options, Instrumentation given) {
    instrumentation = given;
  }

  public static @Nullable Instrumentation instrumentation() {
    return instrumentation;
  }
}
