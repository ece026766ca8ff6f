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

/** The steps of {@code p} and {@code all}: find the caller, label the values, capture and print. */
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
      List<@Nullable Object> values, ResolvedConfig setup, @Nullable Consumer<String> output) {
    print(null, values, setup, output);
  }

  static void labelled(
      @Nullable String label,
      @Nullable Object value,
      ResolvedConfig setup,
      @Nullable Consumer<String> output) {
    print(new @Nullable String[] {label}, Collections.singletonList(value), setup, output);
  }

  private static void print(
      @Nullable String @Nullable [] given,
      List<@Nullable Object> values,
      ResolvedConfig setup,
      @Nullable Consumer<String> output) {
    if (setup.settings().get(Option.QUIET)) {
      return;
    }
    try {
      PrintListener listener = PrintListener.current();
      boolean needsCaller =
          given == null || listener != null || setup.settings().get(Option.CALLER_INFO);
      Caller caller = needsCaller ? Caller.find() : Caller.UNKNOWN;
      @Nullable String[] labels =
          given != null
              ? given
              : ArgumentLabels.of(caller, values.size(), setup.settings().get(Option.REDACT));
      List<RootValue> subjects = new ArrayList<>();
      for (int i = 0; i < labels.length; i++) {
        subjects.add(new RootValue(labels[i], values.get(i), true));
      }
      new Printer(setup, caller, new Captured(Snapshot.of(subjects, setup, Format.TEXT)))
          .print(output);
      if (listener != null) {
        listener.tell(subjects, setup.rules(), caller);
      }
    } catch (VirtualMachineError | LinkageError | RuntimeException cannotPrint) {
      // The stack or heap is full, or there is no standard error. Saying so would fail too.
    }
  }
}
