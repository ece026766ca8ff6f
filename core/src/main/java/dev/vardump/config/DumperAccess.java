package dev.vardump.config;

import dev.vardump.capture.CaptureRules;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives Vardump's adapters access to a dumper's effective configuration, which the public API does
 * not expose.
 */
public abstract class DumperAccess {
  private static volatile @Nullable DumperAccess granted;

  /** Called by the static initializer of {@code Dumper}, and therefore before any dumper exists. */
  public static void grant(DumperAccess access) {
    granted = access;
  }

  protected abstract ConfigCache cacheOf(Object dumper);

  public static CaptureRules rulesOf(Object dumper) {
    return Objects.requireNonNull(granted).cacheOf(dumper).inForce().rules();
  }
}
