package dev.vardump.config;

import org.jspecify.annotations.Nullable;

/**
 * Holds the JVM-wide {@link ConfigLayers}. They are read outside any lock, because they may name
 * classes whose static initializers wait for a thread that is itself about to dump.
 */
final class Configuration {
  private static volatile @Nullable ConfigLayers layers;
  private static volatile long lastCheckNanos;

  private Configuration() {}

  /** Returns the layers, or null before the first dump. */
  static @Nullable ConfigLayers loaded() {
    return layers;
  }

  /** Makes the next dump read the layers again. */
  static synchronized void forget() {
    layers = null;
  }

  /** Returns the layers, reading them on first use, and checking the file for edits if asked to. */
  static ConfigLayers load(boolean checkForEdits) {
    ConfigLayers before = layers;
    if (before != null && !checkForEdits) {
      return before;
    }
    lastCheckNanos = System.nanoTime();
    ConfigLayers read = before == null ? ConfigLayers.read() : before.refreshed();
    synchronized (Configuration.class) {
      ConfigLayers raced = layers;
      if (raced != null && raced != before) {
        return raced;
      }
      layers = read;
      return read;
    }
  }

  /**
   * Returns true to exactly one caller once this many seconds have passed since the last check for
   * edits.
   */
  static boolean claimEditCheck(int seconds) {
    long last = lastCheckNanos;
    long now = System.nanoTime();
    if (now - last < seconds * 1_000_000_000L) {
      return false;
    }
    synchronized (Configuration.class) {
      boolean first = lastCheckNanos == last;
      lastCheckNanos = now;
      return first;
    }
  }
}
