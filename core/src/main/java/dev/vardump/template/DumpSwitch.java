package dev.vardump.template;

import dev.vardump.Dumper;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Whether an application's templates show dumps, and with which dumper. */
public final class DumpSwitch {
  private final @Nullable Dumper dumper;
  private final AtomicBoolean hinted = new AtomicBoolean();

  private final @Nullable TemplateDumperCache prepared;

  private DumpSwitch(@Nullable Dumper dumper) {
    this.dumper = dumper;
    this.prepared = dumper == null ? null : new TemplateDumperCache(dumper);
  }

  public static DumpSwitch on(Dumper dumper) {
    return new DumpSwitch(Objects.requireNonNull(dumper, "dumper"));
  }

  public static DumpSwitch off() {
    return new DumpSwitch(null);
  }

  /** Null if dumps are off. */
  public @Nullable Dumper dumper() {
    return dumper;
  }

  /** Whether a dump at this place is to be shown. The first that is not is logged. */
  public boolean shows(String place) {
    if (dumper == null) {
      warnOnce(
          "The dump in "
              + place
              + " shows nothing, since dumps are off. Remove it, or set vardump.enabled=true where"
              + " you develop. Other dumps will be skipped without a message.");
    }
    return dumper != null;
  }

  /**
   * Begins a dump that is to be shown.
   *
   * @throws IllegalArgumentException if an option asks for more than the application allows
   */
  public TemplateDump begin(
      EngineAdapter engine, TemplateOptions options, OutputContext context, PageDumps page) {
    return new TemplateDump(Objects.requireNonNull(prepared), engine, options, context, page);
  }

  /** Logs why dumps show nothing, unless a reason has already been logged. */
  public void warnOnce(String message) {
    if (!hinted.getAndSet(true)) {
      warn(message);
    }
  }

  public static void warn(String message) {
    System.getLogger("dev.vardump").log(Level.WARNING, message);
  }
}
