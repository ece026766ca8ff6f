package com.shop.cases;

import com.shop.stock.Shelf;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;

/** A shared helper, which is no test class, so its statements keep no values. */
final class Collector {
  private static Reference<Object> watched = new WeakReference<>(null);

  private Collector() {}

  static <T> T watch(T value) {
    watched = new WeakReference<>(value);
    return value;
  }

  static boolean hasTakenIt() {
    System.gc();
    return watched.refersTo(null);
  }

  static boolean dropsWhatItPasses() {
    return Shelf.isCollectedOnceDropped(new Object());
  }

  static void gc() {
    System.gc();
  }

  static Thread swallowing(Runnable task) {
    return new Thread(
        () -> {
          try {
            task.run();
          } catch (RuntimeException swallowed) {
            // As a pool does, for a future that no one keeps.
          }
        });
  }

  /** As Awaitility does. */
  static void retry(Runnable assertion) {
    try {
      assertion.run();
    } catch (AssertionError notYet) {
      // It gets one more chance.
    }
    assertion.run();
  }
}
