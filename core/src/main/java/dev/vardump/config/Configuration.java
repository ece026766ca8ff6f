package dev.vardump.config;

import org.jspecify.annotations.Nullable;

/**
 * The file and system properties that this JVM follows. They are read outside any lock, since they
 * may name classes whose initialisers wait for a thread that is itself about to dump.
 */
final class Configuration {
  private static volatile @Nullable ConfigLayers layers;
  private static volatile long lastLook;

  private Configuration() {}

  /** Null before the first dump. */
  static @Nullable ConfigLayers loaded() {
    return layers;
  }

  /** Has the next dump read the layers anew. */
  static synchronized void forget() {
    layers = null;
  }

  /** Reads the layers if that has not been done yet, or if the file is to be looked at again. */
  static ConfigLayers load(boolean lookAgain) {
    ConfigLayers before = layers;
    if (before != null && !lookAgain) {
      return before;
    }
    lastLook = System.nanoTime();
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

  /** True for one caller, once so many seconds have passed since the last look. */
  static boolean takeTurnToLook(int seconds) {
    long last = lastLook;
    long now = System.nanoTime();
    if (now - last < seconds * 1_000_000_000L) {
      return false;
    }
    synchronized (Configuration.class) {
      boolean first = lastLook == last;
      lastLook = now;
      return first;
    }
  }
}
