package dev.vardump.print;

import dev.vardump.caller.Caller;
import dev.vardump.config.ConfigWarnings;
import dev.vardump.config.ResolvedConfig;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.Style;
import dev.vardump.render.AnsiPalette;
import dev.vardump.render.Format;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints one dump to the configured output, or to standard error if that fails. */
public final class Printer {
  /** A dump that can be written with or without colours. */
  public interface Text {
    String in(@Nullable AnsiPalette palette);
  }

  /**
   * The output that this thread is writing to. It stops an output that itself dumps from recursing.
   */
  private static final ThreadLocal<@Nullable Output> WRITING = new ThreadLocal<>();

  private final ResolvedConfig config;
  private final Settings settings;
  private final Caller caller;
  private final Text text;

  public Printer(ResolvedConfig config, Caller caller, Text text) {
    this.config = config;
    this.settings = config.settings();
    this.caller = caller;
    this.text = text;
  }

  /**
   * Prints to the consumer or, if that is null, to the destination in the {@code output} option.
   */
  public void print(@Nullable Consumer<String> consumer) {
    Output outer = WRITING.get();
    if (outer == StandardStream.ERR) {
      return;
    }
    Output output = outer == null ? Output.of(settings, consumer) : StandardStream.ERR;
    try {
      if (!tryWrite(output) && output != StandardStream.ERR) {
        tryWrite(StandardStream.ERR);
      }
    } finally {
      WRITING.set(outer);
    }
  }

  private boolean tryWrite(Output output) {
    String dump = compose(ColorChoice.paletteFor(output, settings));
    WRITING.set(output);
    boolean locked = PrintLock.acquire();
    try {
      output.write(dump);
      return true;
    } catch (Throwable failure) {
      if (output != StandardStream.ERR) {
        ConfigWarnings.report(List.of(warning(output, failure)), settings);
      }
      return false;
    } finally {
      if (locked) {
        PrintLock.release();
      }
    }
  }

  private static String warning(Output output, Throwable failure) {
    // A message from the user's code may quote the dump, which would make each warning a new one.
    boolean fromOwnIo = failure instanceof IOException && !(output instanceof Output.ToConsumer);
    String message =
        fromOwnIo ? String.valueOf(failure.getMessage()) : failure.getClass().getName();
    String reason = message.replace(output.description() + " ", "");
    return "Cannot write to "
        + output.description()
        + (reason.startsWith("(") ? " " + reason : " (" + reason + ")")
        + ", so dumps go to stderr. Fix it, or choose another output.";
  }

  private String compose(@Nullable AnsiPalette palette) {
    String dump = text.in(palette);
    String location =
        settings.get(Option.CALLER_INFO)
            ? CallerLine.of(settings.get(Option.CALLER_MESSAGE), caller)
            : "";
    if (!location.isEmpty()) {
      boolean oneLine =
          config.form() == Format.BRIEF
              || settings.get(Option.COMPRESS)
              || !settings.get(Option.MULTILINE);
      String colored = palette == null ? location : palette.paint(Style.COMMENT, location);
      dump = colored + (oneLine ? ' ' : '\n') + dump;
    }
    String prefix = settings.get(Option.PREFIX);
    return prefix.isEmpty() ? dump : prefix + dump.replace("\n", '\n' + prefix);
  }
}
