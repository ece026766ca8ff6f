package dev.vardump.junit.run;

import dev.vardump.host.report.FailureReport;
import dev.vardump.host.report.LaunchRecord;
import dev.vardump.host.report.PageFile;
import dev.vardump.host.report.RunIndex;
import dev.vardump.junit.settings.ExtensionSettings;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One run of the launcher. {@link RunListener} starts it, or else the first covered test. */
public final class LauncherRun {
  private static final int MOST_OF_ONE_CAUSE = 3;
  private static final int MOST_IN_FULL = 50;

  /** The test or container that the listener has seen start on a thread. */
  record Started(LauncherRun run, String id, @Nullable Started outer) {}

  static final ThreadLocal<@Nullable Started> STARTED = new ThreadLocal<>();

  private static final AtomicInteger BEGUN = new AtomicInteger();
  private static final AtomicInteger OPEN = new AtomicInteger();

  /** Ends a run that no listener has started, when JUnit closes its store. */
  private record Ending(LauncherRun run)
      implements ExtensionContext.Store.CloseableResource, AutoCloseable {
    @Override
    public void close() {
      run.end();
    }
  }

  /** Tests replace it, and do not always put it back. */
  private final PrintStream out = System.out;

  private final long start = System.currentTimeMillis();
  private final boolean first = BEGUN.getAndIncrement() == 0;
  private final boolean nested = OPEN.getAndIncrement() > 0;
  private final List<RunIndex.Entry> failures = new ArrayList<>();
  private final Map<String, Integer> byCause = new HashMap<>();
  private final Map<String, Function<String, Consumer<@Nullable Throwable>>> invocationWatchers =
      new ConcurrentHashMap<>();

  /** Null until a covered test has run. */
  private volatile @Nullable ExtensionSettings settings;

  private int inFull;
  private boolean ended;

  LauncherRun() {}

  public static LauncherRun of(ExtensionContext context) {
    ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    LauncherRun known = (LauncherRun) store.get(LauncherRun.class);
    return known != null ? known : find(context, store);
  }

  private static synchronized LauncherRun find(
      ExtensionContext context, ExtensionContext.Store store) {
    LauncherRun run = (LauncherRun) store.get(LauncherRun.class);
    if (run == null) {
      Started started = STARTED.get();
      if (started != null && started.id.equals(context.getUniqueId())) {
        run = started.run;
      } else {
        run = new LauncherRun();
        store.put(Ending.class, new Ending(run));
      }
      run.settings = ExtensionSettings.of(context);
      store.put(LauncherRun.class, run);
    }
    return run;
  }

  /**
   * Asks to hear of each invocation of a parameterized class, which no extension is told of.
   *
   * @param watcher takes the invocation's id, and returns what takes its failure or null
   */
  public void watchInvocations(
      String classId, @Nullable Function<String, Consumer<@Nullable Throwable>> watcher) {
    if (watcher == null) {
      invocationWatchers.remove(classId);
    } else {
      invocationWatchers.put(classId, watcher);
    }
  }

  @Nullable Function<String, Consumer<@Nullable Throwable>> watcherOf(String classId) {
    return invocationWatchers.get(classId);
  }

  /** Notes a failure that has a page, and returns whether it still deserves a whole report. */
  public synchronized boolean admits(RunIndex.Entry failure, boolean hasPage) {
    if (hasPage) {
      failures.add(failure);
    }
    return byCause.merge(failure.cause(), 1, Integer::sum) <= MOST_OF_ONE_CAUSE
        && ++inFull <= MOST_IN_FULL;
  }

  /** Standard output is what Surefire puts both on the console and in its XML. */
  public void print(List<String> lines) {
    String lineBreak = System.lineSeparator();
    // One call, so that the reports of parallel tests do not mix.
    out.print(lineBreak + String.join(lineBreak, lines) + lineBreak);
    out.flush();
  }

  synchronized void end() {
    ExtensionSettings used = settings;
    if (ended) {
      return;
    }
    ended = true;
    OPEN.decrementAndGet();
    boolean interrupted = Thread.interrupted();
    try {
      if (used != null) {
        writeIndex(PageFile.folder(used.directory()));
      }
    } catch (IOException | RuntimeException unwritable) {
      // Each report has said so already, of its page.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void writeIndex(Path folder) throws IOException {
    if (failures.isEmpty() && !RunIndex.isIn(folder)) {
      return;
    }
    LaunchRecord launch =
        new LaunchRecord(
            nested ? "" : Builds.name(),
            first ? Builds.startOfJvm() : start,
            Math.max(start + 1, System.currentTimeMillis()),
            List.copyOf(failures));
    Path index = RunIndex.write(folder, launch);
    if (!failures.isEmpty()) {
      print(List.of(FailureReport.visible("All failures: " + index.toUri())));
    }
  }
}
