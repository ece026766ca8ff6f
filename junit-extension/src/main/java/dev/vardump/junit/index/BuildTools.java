package dev.vardump.junit.index;

import dev.vardump.junit.settings.Environment;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Works out which Maven or Gradle build this JVM belongs to. Neither tool tells its test JVMs, so
 * this class reads their internals. If those change, the build has no name: the index may then miss
 * another JVM's failures, but it does not list an earlier build's.
 */
public final class BuildTools {
  private static final String THIS_JVM = ProcessHandle.current().pid() + "-" + System.nanoTime();
  private static final Pattern JAVA_COMMAND = Pattern.compile("(?i)javaw?(\\.exe)?$");

  /** The Maven daemon and the Maven shell run many builds in one process. */
  private static final Pattern LONG_LIVED_MAVEN = Pattern.compile("-Dmvnd\\.|MavenShellCling");

  /** Gradle versions that build one project share this lock, so its place and format are stable. */
  private static final String GRADLE_LOCK = ".gradle/buildOutputCleanup/buildOutputCleanup.lock";

  /** The lock's owner is described from here on. Windows forbids reading the bytes before. */
  private static final int GRADLE_LOCK_OWNER_OFFSET = 17;

  private static final int MAX_OWNER_BYTES = 64;

  private BuildTools() {}

  /** Returns whether Gradle, Surefire or Failsafe runs the tests in this JVM. */
  public static boolean startedThisJvm() {
    return Environment.isGradle() || isSurefireFork() || Environment.isSurefire();
  }

  /** Identifies the build, when {@link #startedThisJvm} is true. */
  public static BuildIdentity currentBuild() {
    if (Environment.isGradle()) {
      // Each test task has its own temporary directory, and a rerun gets a new JVM.
      String task = System.getProperty("org.gradle.internal.worker.tmpdir", THIS_JVM);
      String owner = gradleLockOwner();
      return new BuildIdentity(owner, owner.isEmpty() ? jvmStart() : 0, task);
    }
    // Surefire and Failsafe rerun a test in the JVM in which it failed.
    return mavenProcess()
        .filter(maven -> !LONG_LIVED_MAVEN.matcher(maven.info().commandLine().orElse("")).find())
        .map(maven -> new BuildIdentity("maven-" + maven.pid(), startOf(maven), THIS_JVM))
        .orElseGet(() -> unknownBuild(jvmStart()));
  }

  public static BuildIdentity unknownBuild(long launchStart) {
    return new BuildIdentity("", launchStart, THIS_JVM);
  }

  public static long jvmStart() {
    return ManagementFactory.getRuntimeMXBean().getStartTime();
  }

  private static boolean isSurefireFork() {
    return System.getProperty("sun.java.command", "").contains("-jvmRun");
  }

  /**
   * There is usually a shell between Maven and its fork. With {@code forkCount=0}, tests run in
   * Maven's own JVM.
   */
  private static Optional<ProcessHandle> mavenProcess() {
    Optional<ProcessHandle> process = Optional.of(ProcessHandle.current());
    if (isSurefireFork()) {
      do {
        process = process.get().parent();
      } while (process.isPresent() && !isJava(process.get()));
    }
    return process;
  }

  private static boolean isJava(ProcessHandle process) {
    return JAVA_COMMAND.matcher(process.info().command().orElse("")).find();
  }

  private static long startOf(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli).orElseGet(BuildTools::jvmStart);
  }

  /**
   * The daemon outlives a build, so its process does not identify one. However, each build takes a
   * lock in the root project, writes a new random number into it, and erases that when it ends.
   */
  private static String gradleLockOwner() {
    StringBuilder owners = new StringBuilder();
    File project = new File(System.getProperty("user.dir", ""));
    for (File directory = project; directory != null; directory = directory.getParentFile()) {
      try (RandomAccessFile lock = new RandomAccessFile(new File(directory, GRADLE_LOCK), "r")) {
        byte[] owner = new byte[MAX_OWNER_BYTES];
        lock.seek(GRADLE_LOCK_OWNER_OFFSET);
        owners.append(HexFormat.of().formatHex(owner, 0, Math.max(0, lock.read(owner))));
      } catch (IOException notARootProject) {
        // Try the parent.
      }
    }
    return owners.toString();
  }
}
