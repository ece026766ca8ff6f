package dev.vardump.caller;

import dev.vardump.type.ClassCache;
import java.io.File;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Labels the values of a {@code p} or {@code all} call with the source text of its arguments. */
public final class ArgumentLabels {
  /** The calls in a class's source file, with the file's time stamp when it was read. */
  private record Parsed(@Nullable File file, long modified, List<DumpCallSite> calls) {
    boolean isCurrent() {
      return file == null || file.lastModified() == modified;
    }
  }

  private static final ClassCache<AtomicReference<@Nullable Parsed>> PARSED =
      new ClassCache<>() {
        @Override
        protected AtomicReference<@Nullable Parsed> compute(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  private ArgumentLabels() {}

  /**
   * A label or null for each of the values that the caller passed.
   *
   * @param redact whether literals that may be secrets are left out of the labels
   */
  public static @Nullable String[] of(Caller caller, int values, boolean redact) {
    @Nullable String[] labels = new String[values];
    DumpCallSite call = onlyCallOnLine(caller);
    if (call == null) {
      return labels;
    }
    boolean oneForOne = call.arguments().size() == values && !call.maySpread();
    // In all(first, array) the first argument is still the first value.
    int labelCount =
        oneForOne ? values : call.arguments().size() == 2 && call.method().equals("all") ? 1 : 0;
    for (int i = 0; i < labelCount; i++) {
      labels[i] = LabelText.of(call.arguments().get(i), redact);
    }
    return labels;
  }

  private static @Nullable DumpCallSite onlyCallOnLine(Caller caller) {
    StackFrame frame = caller.frame();
    StackFrame entry = caller.entry();
    if (frame == null || entry == null) {
      return null;
    }
    boolean isStatic = entry.getClassName().endsWith(".Dump");
    DumpCallSite found = null;
    for (DumpCallSite call : callsIn(frame)) {
      boolean hasOwnLabel = call.method().equals("p") && call.arguments().size() > 1;
      if (!hasOwnLabel && call.fits(frame.getLineNumber(), entry.getMethodName(), isStatic)) {
        if (found != null) {
          return null;
        }
        found = call;
      }
    }
    return found;
  }

  /**
   * Returns the calls in a frame's source. The file is checked each time, because a debugger can
   * swap in a class whose lines have moved.
   */
  private static List<DumpCallSite> callsIn(StackFrame frame) {
    AtomicReference<@Nullable Parsed> slot = PARSED.get(frame.getDeclaringClass());
    Parsed parsed = slot.get();
    if (parsed == null || !parsed.isCurrent()) {
      parsed = parse(frame.getDeclaringClass(), String.valueOf(frame.getFileName()));
      slot.set(parsed);
    }
    return parsed.calls;
  }

  private static Parsed parse(Class<?> type, String fileName) {
    boolean kotlin = fileName.endsWith(".kt");
    SourceFiles.Found source =
        kotlin || fileName.endsWith(".java") ? SourceFiles.find(type, fileName) : null;
    return source == null
        ? new Parsed(null, 0, List.of())
        : new Parsed(source.file(), source.modified(), DumpCallFinder.in(source.lines(), kotlin));
  }
}
