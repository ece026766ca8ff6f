package dev.vardump.junit.record;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** A reference to one of the test's objects, which is strong only while its statement runs. */
final class RetainedObject<T> {
  private final WeakReference<T> weak;

  @SuppressWarnings("unused") // Its only job is to be a strong reference.
  private volatile @Nullable T strong;

  RetainedObject(T value) {
    weak = new WeakReference<>(value);
    strong = value;
  }

  /** Returns null once the object has been garbage collected. */
  @Nullable T get() {
    return weak.get();
  }

  void setKeptAlive(boolean alive) {
    strong = alive ? weak.get() : null;
  }
}
