package dev.vardump.junit.run;

import dev.vardump.junit.agent.Locals;
import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.settings.ExtensionSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Acts before any of the user's code has run: notes the console, and has the covered classes
 * rewritten, all at once. JUnit finds it on the class path. Where it does not, as on the module
 * path, the extension does the same at its first chance.
 */
public final class RunListener implements TestExecutionListener {
  private static final String INVOCATION = "class-template-invocation";

  private final Map<String, Consumer<@Nullable Throwable>> invocations = new ConcurrentHashMap<>();
  private volatile @Nullable LauncherRun run;

  /** JUnit calls this. */
  public RunListener() {}

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    run = new LauncherRun();
    try {
      ExtensionSettings settings = ExtensionSettings.read(plan.getConfigurationParameters()::get);
      List<TestClasses> covered = new ArrayList<>();
      if (settings.locals()) {
        for (Class<?> test : Coverage.classesIn(plan)) {
          covered.add(TestClasses.of(test));
        }
      }
      if (!covered.isEmpty()) {
        Locals.enable(covered, settings);
      }
    } catch (RuntimeException | LinkageError leftToTheExtension) {
      // It asks again for each class that it covers.
    }
  }

  @Override
  public void executionStarted(TestIdentifier node) {
    LauncherRun current = run;
    if (current == null) {
      return;
    }
    String id = node.getUniqueId();
    LauncherRun.STARTED.set(new LauncherRun.Started(current, id, LauncherRun.STARTED.get()));
    if (node.getUniqueIdObject().getLastSegment().getType().equals(INVOCATION)) {
      Function<String, Consumer<@Nullable Throwable>> watcher =
          current.watcherOf(node.getParentId().orElse(""));
      if (watcher != null) {
        invocations.put(id, watcher.apply(id));
      }
    }
  }

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    LauncherRun.Started started = LauncherRun.STARTED.get();
    if (started == null || !started.id().equals(node.getUniqueId())) {
      return;
    } else if (started.outer() == null) {
      LauncherRun.STARTED.remove();
    } else {
      LauncherRun.STARTED.set(started.outer());
    }
    Consumer<@Nullable Throwable> watcher = invocations.remove(started.id());
    if (watcher != null) {
      watcher.accept(result.getThrowable().orElse(null));
    }
  }

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    LauncherRun current = run;
    run = null;
    if (current != null) {
      current.end();
    }
  }
}
