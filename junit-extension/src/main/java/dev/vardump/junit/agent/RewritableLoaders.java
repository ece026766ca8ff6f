package dev.vardump.junit.agent;

import dev.vardump.junit.record.Recorder;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The class loaders whose classes may be rewritten: Vardump's own, and those of the test classes. A
 * loader that a test makes is not among them, since it would be asked for the {@link Recorder}.
 */
final class RewritableLoaders {
  private record Asked(WeakReference<ClassLoader> loader, boolean reaches) {}

  private final List<Asked> asked = new CopyOnWriteArrayList<>();

  /** Adds a test's loader and its parents, and returns whether that changed anything. */
  boolean admit(@Nullable ClassLoader test) {
    boolean added = false;
    for (ClassLoader each = test; each != null && find(each) == null; each = each.getParent()) {
      boolean known = contains(each);
      asked.add(new Asked(new WeakReference<>(each), known || reachesRecorder(each)));
      added |= !known && contains(each);
    }
    return added;
  }

  boolean contains(ClassLoader loader) {
    Asked known = find(loader);
    return known == null ? loader == Recorder.class.getClassLoader() : known.reaches;
  }

  private @Nullable Asked find(ClassLoader loader) {
    for (Asked each : asked) {
      if (each.loader.refersTo(loader)) {
        return each;
      }
    }
    return null;
  }

  private static boolean reachesRecorder(ClassLoader loader) {
    try {
      return Class.forName(Recorder.class.getName(), false, loader) == Recorder.class;
    } catch (ClassNotFoundException | LinkageError isolated) {
      return false;
    }
  }
}
