package dev.vardump.junit.run;

import dev.vardump.junit.settings.ExtensionSettings;
import dev.vardump.render.text.TextRenderer;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

  /** By their root contexts. Each test asks several times, and JUnit's own stores are slow. */
  private static final Map<ExtensionContext, LauncherRun> OPEN = new ConcurrentHashMap<>();

  private static final AtomicBoolean BEGUN = new AtomicBoolean();

  /** Tests replace {@code System.out}, and do not always put it back. */
  private final PrintStream out;

  private final ExtensionContext root;
  private final ExtensionSettings settings;
  private final Set<Class<?>> prepared = ConcurrentHashMap.newKeySet();
  private final long start = System.currentTimeMillis();
  private final boolean first = !BEGUN.getAndSet(true);
  private final List<RunIndex.Entry> failures = new ArrayList<>();
  private final Map<String, Integer> byCause = new HashMap<>();
  private int inFull;

  private LauncherRun(ExtensionContext root, PrintStream out) {
    this.root = root;
    this.out = out;
    settings = ExtensionSettings.of(root);
  }

  /** The console is the one to report to, if this is the start of the run. */
  public static LauncherRun of(ExtensionContext context, PrintStream console) {
    LauncherRun known = OPEN.get(context.getRoot());
    return known != null ? known : begin(context.getRoot(), console);
  }

  private static synchronized LauncherRun begin(ExtensionContext root, PrintStream console) {
    LauncherRun run = OPEN.get(root);
    if (run == null) {
      run = new LauncherRun(root, console);
      root.getStore(ExtensionContext.Namespace.GLOBAL).put(LauncherRun.class, run);
      OPEN.put(root, run);
    }
    return run;
  }

  public ExtensionSettings settings() {
    return settings;
  }

  /** The test classes that have been made ready for it. */
  public Set<Class<?>> prepared() {
    return prepared;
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
    if (OPEN.remove(root) == null) {
      return;
    }
    boolean interrupted = Thread.interrupted();
    try {
      writeIndex(PageFile.folder(settings.directory()));
    } catch (IOException | RuntimeException | Error unwritable) {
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
            BuildIdentity.name(),
            first ? BuildIdentity.startOfJvm() : start,
            Math.max(start + 1, System.currentTimeMillis()),
            List.copyOf(failures));
    Path index = RunIndex.write(folder, launch);
    if (!failures.isEmpty()) {
      print(List.of(TextRenderer.visible("All failures: " + index.toUri())));
    }
  }
}
