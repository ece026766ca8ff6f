package dev.vardump.junit.agent;

import dev.vardump.junit.settings.ExtensionSettings;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.security.CodeSource;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the local variables of tests readable, once for the JVM, or knows why they are not. */
public final class RecordingSetup {
  private static @Nullable RecordingTransformer transformer;
  private static @Nullable String refusal;

  private RecordingSetup() {}

  static synchronized void enableFromTheStart(Instrumentation instrumentation) {
    if (transformer == null) {
      transformer = RecordingTransformer.install(instrumentation, true);
    }
  }

  /** Returns when the classes are rewritten, so that no test starts in their old code. */
  public static synchronized void enable(TestClasses test, ExtensionSettings settings) {
    if (transformer == null && refusal == null) {
      try {
        transformer =
            RecordingTransformer.install(
                InstrumentationSource.instrumentation(test::rehearseRewriting), false);
      } catch (IOException | RuntimeException | LinkageError refused) {
        refusal = Objects.toString(refused.getMessage(), refused.getClass().getName());
      }
    }
    if (transformer != null) {
      transformer.select(test, settings);
    }
  }

  /** One line on what keeps the variables of these classes from a report, if anything does. */
  public static synchronized @Nullable String advice(Collection<String> classNames) {
    if (transformer == null) {
      return "No local variables: " + refusal + ". " + javaAgentAdvice();
    }
    for (String name : classNames) {
      String problem = transformer.problemWith(name);
      if (problem != null) {
        return "Local variables of " + name + " are missing: " + problem;
      }
    }
    return null;
  }

  static String javaAgentAdvice() {
    return "Run the tests with -javaagent:" + jar();
  }

  private static String jar() {
    CodeSource source = RecordingSetup.class.getProtectionDomain().getCodeSource();
    String path =
        source == null || source.getLocation() == null ? "" : source.getLocation().getPath();
    return path.endsWith(".jar") && !path.contains("%") ? path : "path/to/vardump-junit.jar";
  }
}
