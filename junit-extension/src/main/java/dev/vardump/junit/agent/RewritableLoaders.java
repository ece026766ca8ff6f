package dev.vardump.junit.agent;

import dev.vardump.junit.record.Recorder;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The class loaders whose classes may be rewritten: Vardump's own, and those of the test classes. A
 * loader that a test creates is left out, because it would notice being asked for the {@link
 * Recorder}.
 */
final class RewritableLoaders {
  private record KnownLoader(WeakReference<ClassLoader> loader, boolean seesRecorder) {}

  private final List<KnownLoader> knownLoaders = new CopyOnWriteArrayList<>();

  /** Adds a test's loader and its parents, and returns whether that changed anything. */
  boolean admit(@Nullable ClassLoader testLoader) {
    boolean added = false;
    for (ClassLoader each = testLoader;
        each != null && find(each) == null;
        each = each.getParent()) {
      boolean known = contains(each);
      knownLoaders.add(new KnownLoader(new WeakReference<>(each), known || canLoadRecorder(each)));
      added |= !known && contains(each);
    }
    return added;
  }

  boolean contains(ClassLoader loader) {
    KnownLoader known = find(loader);
    return known == null ? loader == Recorder.class.getClassLoader() : known.seesRecorder;
  }

  private @Nullable KnownLoader find(ClassLoader loader) {
    for (KnownLoader each : knownLoaders) {
      if (each.loader.refersTo(loader)) {
        return each;
      }
    }
    return null;
  }

  private static boolean canLoadRecorder(ClassLoader loader) {
    try {
      return Class.forName(Recorder.class.getName(), false, loader) == Recorder.class;
    } catch (ClassNotFoundException | LinkageError isolated) {
      return false;
    }
  }
}
