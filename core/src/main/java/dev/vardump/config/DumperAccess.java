package dev.vardump.config;

import dev.vardump.capture.CaptureRules;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lets the hosts ask a dumper what is in force, which its public API does not say. */
public abstract class DumperAccess {
  private static volatile @Nullable DumperAccess granted;

  /** The dumper's class grants access as it is initialised, so before it has any instance. */
  public static void grant(DumperAccess access) {
    granted = access;
  }

  protected abstract ConfigCache cacheOf(Object dumper);

  public static CaptureRules rulesOf(Object dumper) {
    return Objects.requireNonNull(granted).cacheOf(dumper).inForce().rules();
  }
}
