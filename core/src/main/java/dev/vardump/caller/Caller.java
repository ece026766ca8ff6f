package dev.vardump.caller;

import dev.vardump.type.JdkClasses;
import java.lang.StackWalker.StackFrame;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The code that called Vardump.
 *
 * @param className the class that holds the call or the method reference; empty if none does
 * @param frame that class's frame, if it is on this thread's stack
 * @param entry the method of Vardump that the frame's line calls; null if the call went through a
 *     method reference or reflection, so that the line does not show its arguments
 */
public record Caller(String className, @Nullable StackFrame frame, @Nullable StackFrame entry) {
  public static final Caller UNKNOWN = new Caller("", null, null);

  // A call through a method reference leaves only a hidden frame on the stack.
  private static final StackWalker WALKER =
      StackWalker.getInstance(
          Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES));

  public static Caller find() {
    return WALKER.walk(new Search());
  }

  private static final class Search implements Function<Stream<StackFrame>, Caller> {
    @Override
    public Caller apply(Stream<StackFrame> stack) {
      StackFrame entry = null;
      for (Iterator<StackFrame> frames = stack.iterator(); frames.hasNext(); ) {
        StackFrame frame = frames.next();
        Class<?> type = frame.getDeclaringClass();
        if (EntryPointClasses.include(type)) {
          entry = frame;
        } else if (JdkClasses.owns(type) || (type.isHidden() && type.getNestHost() == type)) {
          entry = null;
        } else if (type.isHidden()) {
          return declaringCaller(type, frames);
        } else {
          return new Caller(type.getName(), frame, entry);
        }
      }
      return UNKNOWN;
    }

    private static Caller declaringCaller(Class<?> reference, Iterator<StackFrame> frames) {
      int suffix = reference.getName().indexOf("$$Lambda");
      Class<?> host = reference.getNestHost();
      String declaringClass =
          suffix < 0 ? host.getName() : reference.getName().substring(0, suffix);
      while (frames.hasNext()) {
        StackFrame frame = frames.next();
        if (frame.getClassName().equals(declaringClass)) {
          return new Caller(declaringClass, frame, null);
        }
      }
      return new Caller(declaringClass, null, null);
    }
  }
}
