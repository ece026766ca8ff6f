package dev.vardump.host.template;

import dev.vardump.Dumper;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Whether an application's templates show dumps, and with which dumper. */
public final class DumpSwitch {
  private final @Nullable Dumper dumper;
  private final AtomicBoolean hinted = new AtomicBoolean();

  private DumpSwitch(@Nullable Dumper dumper) {
    this.dumper = dumper;
  }

  public static DumpSwitch on(Dumper dumper) {
    return new DumpSwitch(Objects.requireNonNull(dumper, "dumper"));
  }

  public static DumpSwitch off() {
    return new DumpSwitch(null);
  }

  /** The dumper for a dump at this place, or null if dumps are off, which is logged once. */
  public @Nullable Dumper dumperFor(String place) {
    if (dumper == null && !hinted.getAndSet(true)) {
      warn(
          "The dump in "
              + place
              + " shows nothing, since dumps are off. Remove it, or set vardump.enabled=true where"
              + " you develop. Other dumps will be skipped without a message.");
    }
    return dumper;
  }

  public static void warn(String message) {
    System.getLogger("dev.vardump").log(Level.WARNING, message);
  }
}
