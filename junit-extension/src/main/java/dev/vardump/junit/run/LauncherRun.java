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
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One run of the launcher, from the first call of the extension. A listener would hear of it
 * sooner, but one in this jar stops any launcher on the class path from starting if the jar is a
 * module.
 */
public final class LauncherRun implements ExtensionContext.Store.CloseableResource, AutoCloseable {
  private static final int MOST_OF_ONE_CAUSE = 3;
  private static final int MOST_IN_FULL = 50;

  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  /** Tests replace {@code System.out}, and do not always put it back. */
  private final PrintStream out;

  private final ExtensionSettings settings;
  private final long start = System.currentTimeMillis();
  private final boolean first = !BEGUN.getAndSet(true);
  private final List<RunIndex.Entry> failures = new ArrayList<>();
  private final Map<String, Integer> byCause = new HashMap<>();
  private int inFull;
  private boolean ended;

  private LauncherRun(PrintStream out, ExtensionSettings settings) {
    this.out = out;
    this.settings = settings;
  }

  /** The console is the one to report to, if this is the start of the run. */
  public static LauncherRun of(ExtensionContext context, PrintStream console) {
    ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
    LauncherRun known = (LauncherRun) store.get(LauncherRun.class);
    return known != null ? known : begin(store, console, ExtensionSettings.of(context));
  }

  private static synchronized LauncherRun begin(
      ExtensionContext.Store store, PrintStream console, ExtensionSettings settings) {
    LauncherRun run = (LauncherRun) store.get(LauncherRun.class);
    if (run == null) {
      run = new LauncherRun(console, settings);
      store.put(LauncherRun.class, run);
    }
    return run;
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

  @Override
  public synchronized void close() {
    if (ended) {
      return;
    }
    ended = true;
    boolean interrupted = Thread.interrupted();
    try {
      writeIndex(PageFile.folder(settings.directory()));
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
            Builds.name(),
            first ? Builds.startOfJvm() : start,
            Math.max(start + 1, System.currentTimeMillis()),
            List.copyOf(failures));
    Path index = RunIndex.write(folder, launch);
    if (!failures.isEmpty()) {
      print(List.of(FailureReport.visible("All failures: " + index.toUri())));
    }
  }
}
