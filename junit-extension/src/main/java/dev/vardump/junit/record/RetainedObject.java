package dev.vardump.junit.record;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** An object of the test's, which is kept alive only while its statement lasts. */
final class RetainedObject<T> {
  private final WeakReference<T> weak;

  @SuppressWarnings("unused") // Its only job is to be a strong reference.
  private volatile @Nullable T strong;

  RetainedObject(T value) {
    weak = new WeakReference<>(value);
    strong = value;
  }

  /** Null once it has been collected. */
  @Nullable T get() {
    return weak.get();
  }

  void keep(boolean alive) {
    strong = alive ? weak.get() : null;
  }
}
