package dev.vardump.print;

import dev.vardump.caller.Caller;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Is told what one thread prints with {@code Dump.p}, so that a web page can show it too. */
public abstract class PrintListener {
  private static final ThreadLocal<@Nullable PrintListener> CURRENT = new ThreadLocal<>();

  /** Returns the current thread's listener, if it has one. */
  public static @Nullable PrintListener current() {
    return CURRENT.get();
  }

  /** Sets or removes the current thread's listener, and returns the previous one. */
  public static @Nullable PrintListener install(@Nullable PrintListener listener) {
    PrintListener previous = CURRENT.get();
    CURRENT.set(listener);
    return previous;
  }

  /** Calls {@link #printed}. The listener does not hear what a filter prints meanwhile. */
  public final void tell(List<RootValue> values, CaptureRules rules, Caller caller) {
    PrintListener previous = install(null);
    try {
      printed(values, rules, caller);
    } finally {
      install(previous);
    }
  }

  /** Receives the live values of one call, after they were printed. */
  protected abstract void printed(List<RootValue> values, CaptureRules rules, Caller caller);
}
