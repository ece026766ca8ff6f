package dev.vardump.template;

import dev.vardump.Dumper;
import java.lang.System.Logger.Level;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Decides whether an application's templates show dumps, and with which dumper. */
public final class DumpSwitch {
  private final @Nullable Dumper dumper;
  private final AtomicBoolean warned = new AtomicBoolean();

  private final @Nullable TemplateDumperCache dumpers;

  private DumpSwitch(@Nullable Dumper dumper) {
    this.dumper = dumper;
    this.dumpers = dumper == null ? null : new TemplateDumperCache(dumper);
  }

  public static DumpSwitch on(Dumper dumper) {
    return new DumpSwitch(Objects.requireNonNull(dumper, "dumper"));
  }

  public static DumpSwitch off() {
    return new DumpSwitch(null);
  }

  /** Returns the dumper, or null if dumps are off. */
  public @Nullable Dumper dumper() {
    return dumper;
  }

  /**
   * Returns whether dumps are on. If not, it logs the location of the first dump that is skipped.
   */
  public boolean shows(String location) {
    if (dumper == null) {
      warnOnce(
          "The dump in "
              + location
              + " shows nothing, since dumps are off. Remove it, or set vardump.enabled=true where"
              + " you develop. Other dumps will be skipped without a message.");
    }
    return dumper != null;
  }

  /**
   * Starts a dump. Call this only when dumps are on.
   *
   * @throws IllegalArgumentException if an option asks for more than the application allows
   */
  public TemplateDump begin(
      EngineAdapter engine, TemplateOptions options, OutputContext context, PageDumps page) {
    return new TemplateDump(Objects.requireNonNull(dumpers), engine, options, context, page);
  }

  /** Logs why dumps show nothing, unless a reason has already been logged. */
  public void warnOnce(String message) {
    if (!warned.getAndSet(true)) {
      warn(message);
    }
  }

  public static void warn(String message) {
    System.getLogger("dev.vardump").log(Level.WARNING, message);
  }
}
