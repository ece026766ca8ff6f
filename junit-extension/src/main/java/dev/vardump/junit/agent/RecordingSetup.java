package dev.vardump.junit.agent;

import dev.vardump.junit.settings.ExtensionSettings;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.security.CodeSource;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Installs the transformer once for the JVM, or remembers why that was not possible. */
public final class RecordingSetup {
  private static @Nullable RecordingTransformer transformer;
  private static @Nullable String attachFailure;

  private RecordingSetup() {}

  static synchronized void enableAtStartUp(Instrumentation instrumentation) {
    if (transformer == null) {
      transformer = RecordingTransformer.install(instrumentation, true);
    }
  }

  /**
   * Returns only when the classes have been rewritten, so that no test starts in their old code.
   */
  public static synchronized void enable(TestClasses test, ExtensionSettings settings) {
    if (transformer == null && attachFailure == null) {
      try {
        transformer =
            RecordingTransformer.install(
                InstrumentationSource.instrumentation(test::warmUpRewriter), false);
      } catch (IOException | RuntimeException | LinkageError refused) {
        attachFailure = Objects.toString(refused.getMessage(), refused.getClass().getName());
      }
    }
    if (transformer != null) {
      transformer.select(test, settings);
    }
  }

  /** Returns one line that says why a report lacks the variables of these classes, if it does. */
  public static synchronized @Nullable String advice(Collection<String> classNames) {
    if (transformer == null) {
      return "No local variables: " + attachFailure + ". " + javaAgentAdvice();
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
