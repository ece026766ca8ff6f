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

/** Prints one dump to the output in force, or to standard error if that fails. */
public final class Printer {
  /** A dump that can be written with or without colours. */
  public interface Text {
    String in(@Nullable AnsiPalette palette);
  }

  /** The output that this thread is writing to. One that dumps would call itself for ever. */
  private static final ThreadLocal<@Nullable Output> WRITING = new ThreadLocal<>();

  private final ResolvedConfig setup;
  private final Settings settings;
  private final Caller caller;
  private final Text text;

  public Printer(ResolvedConfig setup, Caller caller, Text text) {
    this.setup = setup;
    this.settings = setup.settings();
    this.caller = caller;
    this.text = text;
  }

  /** Prints to the consumer or, without one, to where the {@code output} option says. */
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
    boolean taken = PrintLock.take();
    try {
      output.write(dump);
      return true;
    } catch (Throwable failure) {
      if (output != StandardStream.ERR) {
        ConfigWarnings.report(List.of(warning(output, failure)), settings);
      }
      return false;
    } finally {
      if (taken) {
        PrintLock.end();
      }
    }
  }

  private static String warning(Output output, Throwable failure) {
    // What the user's code throws may quote the dump, and would then be a new warning each time.
    boolean ours = failure instanceof IOException && !(output instanceof Output.ToConsumer);
    String message = ours ? String.valueOf(failure.getMessage()) : failure.getClass().getName();
    String reason = message.replace(output.description() + " ", "");
    return "Cannot write to "
        + output.description()
        + (reason.startsWith("(") ? " " + reason : " (" + reason + ")")
        + ", so dumps go to stderr. Fix it, or choose another output.";
  }

  private String compose(@Nullable AnsiPalette palette) {
    String dump = text.in(palette);
    String place =
        settings.get(Option.CALLER_INFO)
            ? CallerLine.of(settings.get(Option.CALLER_MESSAGE), caller)
            : "";
    if (!place.isEmpty()) {
      boolean oneLine =
          setup.form() == Format.BRIEF
              || settings.get(Option.COMPRESS)
              || !settings.get(Option.MULTILINE);
      String painted = palette == null ? place : palette.paint(Style.COMMENT, place);
      dump = painted + (oneLine ? ' ' : '\n') + dump;
    }
    String prefix = settings.get(Option.PREFIX);
    return prefix.isEmpty() ? dump : prefix + dump.replace("\n", '\n' + prefix);
  }
}
