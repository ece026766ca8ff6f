package dev.vardump;

import dev.vardump.caller.ArgumentLabels;
import dev.vardump.caller.Caller;
import dev.vardump.capture.RootValue;
import dev.vardump.config.ResolvedConfig;
import dev.vardump.option.Option;
import dev.vardump.print.PrintListener;
import dev.vardump.print.Printer;
import dev.vardump.render.AnsiPalette;
import dev.vardump.render.Format;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries out {@code p} and {@code all}: finds the caller, labels the values, captures them and
 * prints them.
 */
final class PrintCall {
  private record Captured(Snapshot snapshot) implements Printer.Text {
    @Override
    public String in(@Nullable AnsiPalette palette) {
      return snapshot.text(palette);
    }
  }

  private PrintCall() {}

  /** Prints values under the labels that the caller's source gives them. */
  static void unlabelled(
      List<@Nullable Object> values, ResolvedConfig config, @Nullable Consumer<String> output) {
    print(null, values, config, output);
  }

  static void labelled(
      @Nullable String label,
      @Nullable Object value,
      ResolvedConfig config,
      @Nullable Consumer<String> output) {
    print(new @Nullable String[] {label}, Collections.singletonList(value), config, output);
  }

  private static void print(
      @Nullable String @Nullable [] explicitLabels,
      List<@Nullable Object> values,
      ResolvedConfig config,
      @Nullable Consumer<String> output) {
    if (config.settings().get(Option.QUIET)) {
      return;
    }
    try {
      PrintListener listener = PrintListener.current();
      boolean needsCaller =
          explicitLabels == null || listener != null || config.settings().get(Option.CALLER_INFO);
      Caller caller = needsCaller ? Caller.find() : Caller.UNKNOWN;
      @Nullable String[] labels =
          explicitLabels != null
              ? explicitLabels
              : ArgumentLabels.of(caller, values.size(), config.settings().get(Option.REDACT));
      List<RootValue> roots = new ArrayList<>();
      for (int i = 0; i < labels.length; i++) {
        roots.add(new RootValue(labels[i], values.get(i), true));
      }
      new Printer(config, caller, new Captured(Snapshot.of(roots, config, Format.TEXT)))
          .print(output);
      if (listener != null) {
        listener.tell(roots, config.rules(), caller);
      }
    } catch (VirtualMachineError | LinkageError | RuntimeException cannotPrint) {
      // The stack or heap is full, or there is no standard error, so reporting the failure would
      // fail too.
    }
  }
}
