package dev.vardump.junit.run;

import dev.vardump.junit.assertj.OptionalAssertJ;
import dev.vardump.junit.index.BuildIdentity;
import dev.vardump.junit.index.BuildTools;
import dev.vardump.junit.index.IndexFiles;
import dev.vardump.junit.platform.JUnitInternals;
import dev.vardump.junit.settings.ExtensionSettings;
import dev.vardump.junit.thread.OffThread;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One run of JUnit's launcher, from the first call of the extension. A {@code
 * TestExecutionListener} would hear of the run sooner, but declaring one in this jar stops a
 * launcher on the class path from starting when the jar is on the module path.
 */
public final class LauncherRun implements ExtensionContext.Store.CloseableResource, AutoCloseable {
  /**
   * Keyed by root context. Each test looks its run up several times, and JUnit's stores are slow.
   */
  private static final Map<ExtensionContext, LauncherRun> OPEN = new ConcurrentHashMap<>();

  private static final AtomicBoolean ANY_STARTED = new AtomicBoolean();

  /** Kept from the start, because tests replace {@code System.out} and do not always restore it. */
  private final PrintStream console;

  private final ExtensionContext root;
  private final ExtensionSettings settings;
  private final Set<Class<?>> preparedClasses = ConcurrentHashMap.newKeySet();
  private final long start = System.currentTimeMillis();
  private final boolean firstInJvm = !ANY_STARTED.getAndSet(true);
  private final Set<String> failedTestIds = ConcurrentHashMap.newKeySet();

  /** Decided at the start, because one of this run's own tests may later start a launcher. */
  private final boolean insideATest = JUnitInternals.isLaunchInsideATest();

  /** False if a test started this run, and the index in its directory is the enclosing run's. */
  private final boolean ownsIndex;

  /** Null until it is needed, so that a passing run loads none of its classes. */
  private volatile @Nullable ReportPublisher publisher;

  /** Null unless this run may be a rerun of failed tests. */
  private final @Nullable Set<String> passedTestIds;

  private LauncherRun(ExtensionContext root, PrintStream console) {
    this.root = root;
    this.console = console;
    settings = ExtensionSettings.of(root);
    String directory = settings.directory();
    ownsIndex =
        !insideATest
            || OPEN.values().stream()
                .noneMatch(outer -> Objects.equals(outer.settings.directory(), directory));
    if (settings.assertj()) {
      // The first call initializes AssertJ, which reads files, so it must be off the test's thread.
      OptionalAssertJ.adjustAssertJ();
    }
    passedTestIds = loadIndex() ? ConcurrentHashMap.newKeySet() : null;
  }

  /** Returns the context's run. If the run starts here, it will print to the given console. */
  public static LauncherRun of(ExtensionContext context, PrintStream console) {
    ExtensionContext root = context.getRoot();
    LauncherRun run = OPEN.get(root);
    return run != null ? run : OffThread.get(() -> start(root, console));
  }

  private static synchronized LauncherRun start(ExtensionContext root, PrintStream console) {
    LauncherRun run = OPEN.get(root);
    if (run == null) {
      run = new LauncherRun(root, console);
      root.getStore(ExtensionContext.Namespace.GLOBAL).put(LauncherRun.class, run);
      OPEN.put(root, run);
    }
    return run;
  }

  /** This is done first, so that an earlier build's failures are gone even if the JVM crashes. */
  private boolean loadIndex() {
    try {
      return IndexFiles.mayListFailures(ReportDirectory.of(settings)) && publisher().loadIndex();
    } catch (IOException | RuntimeException | LinkageError unusable) {
      // A passing run prints nothing, and a failing one warns when it cannot write.
      return false;
    }
  }

  public ExtensionSettings settings() {
    return settings;
  }

  /** Returns the modifiable set of test classes for which recording has been set up. */
  public Set<Class<?>> preparedClasses() {
    return preparedClasses;
  }

  /** Notes that a test passed, which marks it as flaky if it failed earlier in the build. */
  public void passed(ExtensionContext test) {
    if (passedTestIds != null) {
      passedTestIds.add(test.getUniqueId());
    }
  }

  public void failed(ExtensionContext test) {
    failedTestIds.add(test.getUniqueId());
  }

  public boolean hasFailed(ExtensionContext test) {
    return failedTestIds.contains(test.getUniqueId());
  }

  synchronized ReportPublisher publisher() {
    ReportPublisher current = publisher;
    if (current == null) {
      current = new ReportPublisher(settings, isStartedByBuildTool(), ownsIndex ? build() : null);
      publisher = current;
    }
    return current;
  }

  private boolean isStartedByBuildTool() {
    return !insideATest && BuildTools.startedThisJvm();
  }

  private BuildIdentity build() {
    return isStartedByBuildTool()
        ? BuildTools.currentBuild()
        : BuildTools.unknownBuild(firstInJvm ? BuildTools.jvmStart() : start);
  }

  /** Must be called on the test's thread, by which Surefire and JUnit assign output to a test. */
  void print(List<String> lines) {
    if (!lines.isEmpty()) {
      String lineBreak = System.lineSeparator();
      // A single call keeps the reports of parallel tests from interleaving.
      console.print(lineBreak + String.join(lineBreak, lines) + lineBreak);
      console.flush();
    }
  }

  @Override
  public void close() {
    ReportPublisher used = publisher;
    if (OPEN.remove(root) != null && used != null) {
      try {
        print(OffThread.get(() -> used.finish(passedTestIds == null ? Set.of() : passedTestIds)));
      } catch (RuntimeException | Error ignored) {
        // An exception from here would fail the run. Each report has been printed already.
      }
    }
  }
}
