package dev.vardump.junit.agent;

import dev.vardump.junit.record.Recorder;
import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.DebugInfoStripper;
import dev.vardump.junit.rewrite.MockitoInternals;
import dev.vardump.junit.rewrite.ParameterNames;
import dev.vardump.junit.rewrite.RewritePlan;
import dev.vardump.junit.settings.ExtensionSettings;
import dev.vardump.junit.thread.OffThread;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Rewrites the selected classes: as they load where it can, and otherwise once they are loaded. */
final class RecordingTransformer implements ClassFileTransformer {
  private static final int FIRST_JDK_TO_KEEP_PARAMETERS = 21;

  private final Instrumentation instrumentation;
  private final RewritableLoaders loaders = new RewritableLoaders();
  private final ClassSelection selection = new ClassSelection();
  private final @Nullable TestClassDetector detector;
  private final Map<String, String> problems = new ConcurrentHashMap<>();

  /** How each class was last rewritten, by its loader and name. */
  private final Map<String, RewritePlan> appliedPlans = new ConcurrentHashMap<>();

  /** The parameter names of the classes that are being retransformed. */
  private final Map<Class<?>, ParameterNames.Table> parameters = new ConcurrentHashMap<>();

  /** The test families whose loaded classes are known to be rewritten as the selection asks. */
  private final Set<String> upToDateFamilies = new HashSet<>();

  private volatile boolean staticMocksPossible;

  private RecordingTransformer(Instrumentation instrumentation, boolean atStartUp) {
    this.instrumentation = instrumentation;
    detector = atStartUp ? new TestClassDetector(selection) : null;
  }

  /**
   * Starts rewriting.
   *
   * @param atStartUp whether the JVM has not loaded any of the project's classes yet
   */
  static RecordingTransformer install(Instrumentation instrumentation, boolean atStartUp) {
    RecordingTransformer transformer = new RecordingTransformer(instrumentation, atStartUp);
    // As a retransformer it runs after coverage agents, so they see the class as it was compiled.
    instrumentation.addTransformer(transformer, true);
    DebugInfoStripper.loadClasses();
    Recorder.prepare();
    return transformer;
  }

  /** Selects a test's classes, and replaces the loaded classes that the selection has changed. */
  void select(TestClasses test, ExtensionSettings settings) {
    boolean newLoader = loaders.admit(test.loader());
    if (selection.apply(settings) || newLoader) {
      upToDateFamilies.clear();
    }
    if (upToDateFamilies.containsAll(test.families())) {
      return;
    }
    Class<?>[] loaded = instrumentation.getAllLoadedClasses();
    Set<String> families = new HashSet<>(test.families());
    if (upToDateFamilies.isEmpty() && (settings.autoDetected() || settings.calls())) {
      // Listing classes is slow and replacing them stops the JVM, so it is done once for all.
      families.addAll(test.otherTestFamilies(loaded));
    }
    selection.addTestFamilies(families);
    retransform(outdated(loaded, upToDateFamilies.isEmpty() ? null : families));
    upToDateFamilies.addAll(families);
  }

  /** Why a class's variables cannot be read, and what to change; null if they can. */
  @Nullable String problemWith(String className) {
    return problems.get(className);
  }

  /** Looks only at the classes of some families, if they are given. */
  private List<Class<?>> outdated(Class<?>[] loaded, @Nullable Set<String> families) {
    List<Class<?>> outdated = new ArrayList<>();
    for (Class<?> type : loaded) {
      ClassLoader loader = type.getClassLoader();
      if (loader == null
          || (families != null && !families.contains(TestClasses.familyOf(type.getName())))
          || !loaders.contains(loader)) {
        continue;
      }
      noteLoaded(type.getName());
      RewritePlan plan = selection.planFor(type.getName(), type.getProtectionDomain());
      if (plan == null || !instrumentation.isModifiableClass(type)) {
        continue;
      }
      RewritePlan applied = appliedPlans.get(keyOf(loader, type.getName()));
      if (applied != null && applied.matches(plan)) {
        continue;
      }
      if (!JvmFlags.CURRENT.allowDebugger()) {
        outdated.add(type);
      } else if (applied == null || !applied.recordsStatements()) {
        problems.put(
            type.getName(),
            "rewriting it would clear the debugger's breakpoints. "
                + (detector == null
                    ? RecordingSetup.javaAgentAdvice()
                    : "The debugger can show them."));
      }
    }
    return outdated;
  }

  private void retransform(List<Class<?>> loaded) {
    if (Runtime.version().feature() < FIRST_JDK_TO_KEEP_PARAMETERS) {
      for (Class<?> type : List.copyOf(loaded)) {
        try {
          parameters.put(type, ParameterNames.tableOf(type));
        } catch (LinkageError | RuntimeException unlinkable) {
          loaded.remove(type);
          problems.put(
              type.getName(), "it could not be linked. " + RecordingSetup.javaAgentAdvice());
        }
      }
    }
    // The JVM takes all or none, so after a refusal each class gets its own chance.
    if (!loaded.isEmpty() && !tryRetransform(loaded)) {
      for (Class<?> type : loaded) {
        if (!tryRetransform(List.of(type))) {
          problems.put(type.getName(), "the JVM refused the rewritten class. Try a newer Vardump.");
        }
      }
    }
    parameters.clear();
  }

  private boolean tryRetransform(List<Class<?>> classes) {
    try {
      instrumentation.retransformClasses(classes.toArray(new Class<?>[0]));
      return true;
    } catch (UnmodifiableClassException | RuntimeException | LinkageError | InternalError refused) {
      return false;
    }
  }

  @Override
  public byte @Nullable [] transform(
      Module module,
      @Nullable ClassLoader loader,
      @Nullable String internalName,
      @Nullable Class<?> loaded,
      @Nullable ProtectionDomain domain,
      byte[] original) {
    if (loader == null || internalName == null) {
      return null;
    } else if (internalName.startsWith("dev/vardump/junit/")) {
      // The code below may be waiting for this very class.
      return internalName.startsWith("dev/vardump/junit/record/")
          ? DebugInfoStripper.strip(internalName, original)
          : null;
    }
    String name = internalName.replace('/', '.');
    try {
      noteLoaded(name);
      if (detector != null && loaded == null) {
        detector.inspect(name, domain, original);
      }
      RewritePlan plan = selection.planFor(name, domain);
      if (plan == null || !loaders.contains(loader)) {
        return null;
      }
      appliedPlans.put(keyOf(loader, name), plan);
      ParameterNames.Table names = loaded == null ? null : parameters.get(loaded);
      ClassRewriter.Result result =
          staticMocksPossible
              ? OffThread.get(() -> rewrite(module, loader, original, plan, names))
              : rewrite(module, loader, original, plan, names);
      if (result.problem() != null) {
        problems.put(name, result.problem());
      }
      return result.bytes();
    } catch (RuntimeException | LinkageError fault) {
      problems.put(name, "it could not be rewritten (" + fault + "). Try a newer Vardump.");
      return null;
    }
  }

  /**
   * A static mock would see the rewriter's calls of the JDK, so from then on another thread does
   * the rewriting. That needs a loader that can load Vardump's classes while this thread waits.
   */
  private void noteLoaded(String className) {
    if (MockitoInternals.enablesStaticMocks(className)) {
      ClassLoader own = Recorder.class.getClassLoader();
      staticMocksPossible = own == null || own.isRegisteredAsParallelCapable();
    }
  }

  private ClassRewriter.Result rewrite(
      Module module,
      ClassLoader loader,
      byte[] original,
      RewritePlan plan,
      ParameterNames.@Nullable Table names) {
    letReadRecorder(module);
    return ClassRewriter.rewrite(
        original, loader, plan, names == null ? ParameterNames.Table.NONE : names);
  }

  private static String keyOf(ClassLoader loader, String className) {
    return System.identityHashCode(loader) + className;
  }

  private void letReadRecorder(Module module) {
    Module own = Recorder.class.getModule();
    own.addExports(Recorder.class.getPackageName(), module);
    if (!module.canRead(own)) {
      instrumentation.redefineModule(module, Set.of(own), Map.of(), Map.of(), Set.of(), Map.of());
    }
  }
}
