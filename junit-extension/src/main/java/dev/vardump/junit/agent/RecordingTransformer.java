package dev.vardump.junit.agent;

import dev.vardump.junit.record.Recorder;
import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.ParameterNames;
import dev.vardump.junit.rewrite.SoftAssertions;
import dev.vardump.junit.settings.ExtensionSettings;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Rewrites the selected classes: as they load where it can, and otherwise once they are loaded. */
final class RecordingTransformer implements ClassFileTransformer {
  private static final int FIRST_JDK_TO_KEEP_PARAMETERS = 21;

  private final Instrumentation instrumentation;
  private final @Nullable TestClassDetector early;
  private final RewritableLoaders loaders = new RewritableLoaders();
  private final ClassSelection selection = new ClassSelection();
  private final Map<String, String> problems = new ConcurrentHashMap<>();

  /** Whether each class that has passed through here keeps values, by its loader and name. */
  private final Map<String, Boolean> seen = new ConcurrentHashMap<>();

  private final Map<Class<?>, ParameterNames.Table> parameters = new ConcurrentHashMap<>();

  /** The part of the selection whose loaded classes are as {@link #values} asks. */
  private ClassSelection settled = new ClassSelection();

  /** Null until a launch has said. */
  private volatile @Nullable Boolean values;

  private RecordingTransformer(Instrumentation instrumentation, @Nullable TestClassDetector early) {
    this.instrumentation = instrumentation;
    this.early = early;
  }

  /**
   * Starts rewriting.
   *
   * @param early picks the classes to rewrite before any launch has named them
   */
  static RecordingTransformer install(
      Instrumentation instrumentation, @Nullable TestClassDetector early) {
    Recorder.prepare();
    RecordingTransformer transformer = new RecordingTransformer(instrumentation, early);
    transformer.selection.add(List.of(SoftAssertions.COLLECTOR), List.of());
    // Loads what choosing a class needs, which must not happen while one is being chosen.
    var unused = transformer.selection.contains(RecordingTransformer.class.getName());
    // As a retransformer it runs after coverage agents, which so see the class as it was compiled.
    instrumentation.addTransformer(transformer, true);
    return transformer;
  }

  void select(TestClasses test, ExtensionSettings settings) {
    boolean keepValues = settings.values();
    List<String> packages = settings.packages();
    List<String> families = new ArrayList<>(test.families());
    families.add(SoftAssertions.COLLECTOR);
    boolean newLoader = loaders.admit(test.loader());
    if (newLoader || !Boolean.valueOf(keepValues).equals(values)) {
      values = keepValues;
      settled = new ClassSelection();
    }
    if (settings.everywhere() && settled.isEmpty()) {
      // Listing classes is slow and replacing them stops the JVM, so it is done once for all.
      families.addAll(test.familiesBeside(instrumentation.getAllLoadedClasses()));
    }
    selection.add(families, packages);
    ClassSelection added = settled.add(families, packages);
    if (!added.isEmpty()) {
      retransform(outdated(added, keepValues));
    }
  }

  /** Why a class's variables cannot be read, and what to change; null if they can. */
  @Nullable String problemWith(String className) {
    return problems.get(className);
  }

  private List<Class<?>> outdated(ClassSelection added, boolean keepValues) {
    List<Class<?>> loaded = new ArrayList<>();
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      ClassLoader loader = type.getClassLoader();
      if (loader == null
          || !added.contains(type.getName())
          || !loaders.contains(loader)
          || !instrumentation.isModifiableClass(type)) {
        continue;
      }
      Boolean has = seen.get(keyOf(loader, type.getName()));
      if (has != null && has == keepValues) {
        continue;
      }
      if (!JvmFlags.allowDebugger()) {
        loaded.add(type);
      } else if (has == null) {
        problems.put(
            type.getName(),
            "rewriting it would clear the debugger's breakpoints. "
                + (early == null
                    ? RecordingSetup.javaAgentAdvice()
                    : "The debugger can show them."));
      }
    }
    return loaded;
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
    // All or none are taken, so after a refusal each gets its own chance.
    if (!loaded.isEmpty() && !accepts(loaded)) {
      for (Class<?> type : loaded) {
        if (!accepts(List.of(type))) {
          problems.put(type.getName(), "the JVM refused the rewritten class. Try a newer Vardump.");
        }
      }
    }
    parameters.clear();
  }

  private boolean accepts(List<Class<?>> classes) {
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
    // Vardump's own classes may be the very ones that this is waiting for.
    if (loader == null || internalName == null || internalName.startsWith("dev/vardump/junit/")) {
      return null;
    }
    String name = internalName.replace('/', '.');
    try {
      if (!isWanted(name, domain, original) || !loaders.contains(loader)) {
        return null;
      }
      Boolean asked = values;
      boolean keepValues = asked != null ? asked : early == null || early.keepValues();
      seen.put(keyOf(loader, name), keepValues);
      letReadRecorder(module);
      ParameterNames.Table names = loaded == null ? null : parameters.get(loaded);
      ClassRewriter.Result result =
          ClassRewriter.rewrite(
              original, keepValues, names == null ? ParameterNames.Table.NONE : names);
      if (result.problem() != null) {
        problems.put(name, result.problem());
      }
      return result.bytes();
    } catch (RuntimeException | LinkageError fault) {
      problems.put(name, "it could not be rewritten (" + fault + "). Try a newer Vardump.");
      return null;
    }
  }

  private boolean isWanted(String name, @Nullable ProtectionDomain domain, byte[] classFile) {
    boolean selected = selection.contains(name);
    if (early != null && early.includes(name, domain, classFile, selected)) {
      selection.add(TestClassDetector.familiesOf(name, classFile), early.packages());
      return true;
    }
    return selected;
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
