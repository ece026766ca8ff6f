package dev.vardump.junit.agent;

import dev.vardump.junit.journal.Recorder;
import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.SoftAssertions;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Rewrites the selected classes: those that are loaded at once, and the others as they load. */
final class Transformer implements ClassFileTransformer {
  private final Instrumentation instrumentation;
  private final Selection selection = new Selection();
  private final Map<String, String> problems = new ConcurrentHashMap<>();
  private volatile boolean softAssertionsSeen;

  private Transformer(Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
  }

  static Transformer install(Instrumentation instrumentation) {
    Recorder.prepare();
    Transformer transformer = new Transformer(instrumentation);
    // Loads what choosing a class needs, which must not happen while one is being chosen.
    var unused = transformer.selection.contains(Transformer.class.getName());
    // As a retransformer it runs after coverage agents, which so see the class as it was compiled.
    instrumentation.addTransformer(transformer, true);
    return transformer;
  }

  void select(Collection<String> families, List<String> packages) {
    retransform(selection.add(families, packages));
    if (softAssertionsSeen) {
      retransform(selection.add(List.of(SoftAssertions.COLLECTOR), List.of()));
    }
  }

  /** Why a class's variables cannot be read, and what to change; null if they can. */
  @Nullable String problemWith(String className) {
    return problems.get(className);
  }

  private void retransform(Selection added) {
    if (added.isEmpty()) {
      return;
    }
    List<Class<?>> loaded = new ArrayList<>();
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      if (type.getClassLoader() != null
          && added.contains(type.getName())
          && instrumentation.isModifiableClass(type)) {
        loaded.add(type);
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
    String name = loader == null || internalName == null ? null : internalName.replace('/', '.');
    if (name == null || !selection.contains(name)) {
      return null;
    }
    try {
      if (!reachesRecorder(module, loader)) {
        return null;
      }
      ClassRewriter.Result result = ClassRewriter.rewrite(original);
      softAssertionsSeen |= result.assertsSoftly();
      if (result.problem() != null) {
        problems.put(name, result.problem());
      }
      return result.bytes();
    } catch (RuntimeException | LinkageError fault) {
      problems.put(name, "it could not be rewritten (" + fault + "). Try a newer Vardump.");
      return null;
    }
  }

  private boolean reachesRecorder(Module module, @Nullable ClassLoader loader) {
    try {
      if (Class.forName(Recorder.class.getName(), false, loader) != Recorder.class) {
        return false;
      }
    } catch (ClassNotFoundException isolated) {
      return false;
    }
    Module own = Recorder.class.getModule();
    own.addExports(Recorder.class.getPackageName(), module);
    if (!module.canRead(own)) {
      instrumentation.redefineModule(module, Set.of(own), Map.of(), Map.of(), Set.of(), Map.of());
    }
    return true;
  }
}
