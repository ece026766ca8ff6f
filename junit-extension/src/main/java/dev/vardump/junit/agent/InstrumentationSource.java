package dev.vardump.junit.agent;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Gets the JVM's instrumentation: from {@code -javaagent} if that was given, or by attaching. */
final class InstrumentationSource {
  private static final int ATTACH_TIMEOUT_SECONDS = 20;

  /** The class is given by name, since it cannot be linked where {@code jdk.attach} is missing. */
  private static final String ATTACHER = Agent.class.getPackageName() + ".AttachMain";

  private InstrumentationSource() {}

  /**
   * Returns the instrumentation, or throws an exception whose message says why there is none.
   *
   * @param whileWaiting is run while the second JVM attaches
   */
  static Instrumentation instrumentation(Runnable whileWaiting) throws IOException {
    Instrumentation instrumentation = loadedInstrumentation();
    if (instrumentation != null) {
      return instrumentation;
    }
    // A JVM that refuses attaching would answer the attempt with a thread dump.
    String flag = JvmFlags.CURRENT.forbiddingAttach();
    if (flag != null) {
      throw new IOException("the JVM runs with " + flag);
    }
    attach(agentJar(), whileWaiting);
    instrumentation = loadedInstrumentation();
    if (instrumentation == null) {
      throw new IOException("the JVM did not let Vardump attach");
    }
    return instrumentation;
  }

  /** An agent is loaded by the system class loader, which need not be the one that loaded this. */
  private static @Nullable Instrumentation loadedInstrumentation() {
    try {
      Class<?> agent = ClassLoader.getSystemClassLoader().loadClass(Agent.class.getName());
      return (Instrumentation) agent.getMethod("instrumentation").invoke(null);
    } catch (ReflectiveOperationException notLoaded) {
      return null;
    }
  }

  /** Vardump's own jar if it is on the class path already, since loading an agent puts it there. */
  private static Path agentJar() throws IOException {
    URL location = ProjectLocations.locationOf(Agent.class.getProtectionDomain());
    if (location != null
        && location.getPath().endsWith(".jar")
        && Agent.class.getModule() == ClassLoader.getSystemClassLoader().getUnnamedModule()) {
      try (JarFile own = new JarFile(new File(location.toURI()))) {
        Manifest manifest = own.getManifest();
        if (manifest != null
            && Agent.class.getName().equals(manifest.getMainAttributes().getValue("Agent-Class"))) {
          return Path.of(own.getName());
        }
      } catch (URISyntaxException | IllegalArgumentException notAPlainFile) {
        // A temporary jar works everywhere.
      }
    }
    return temporaryAgentJar();
  }

  /** Writes a jar of two classes, which works wherever Vardump's own were loaded from. */
  private static Path temporaryAgentJar() throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Agent-Class", Agent.class.getName());
    attributes.putValue("Can-Retransform-Classes", "true");
    Path jar = Files.createTempFile("vardump-agent", ".jar").toAbsolutePath();
    jar.toFile().deleteOnExit();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (String name : List.of(Agent.class.getName(), ATTACHER)) {
        String entry = name.replace('.', '/') + ".class";
        try (InputStream in = Agent.class.getResourceAsStream("/" + entry)) {
          out.putNextEntry(new JarEntry(entry));
          Objects.requireNonNull(in, entry).transferTo(out);
        }
      }
    }
    return jar;
  }

  private static void attach(Path jar, Runnable whileWaiting) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                new File(System.getProperty("java.home"), "bin/java").getPath(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                jar.toString(),
                ATTACHER,
                String.valueOf(ProcessHandle.current().pid()),
                jar.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    // These could make the second JVM wait for a debugger, or overwrite a coverage file.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process attacher = builder.start();
    try {
      whileWaiting.run();
      attacher.waitFor(ATTACH_TIMEOUT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } finally {
      attacher.destroyForcibly();
    }
  }
}
