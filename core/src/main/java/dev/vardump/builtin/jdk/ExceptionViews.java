package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The view of an exception: its message, top stack frames, cause and suppressed exceptions. */
public final class ExceptionViews implements Filter {
  /** The name of the stack trace field, which a diff leaves out. */
  public static final String FRAMES = "stackTrace";

  private static final int TOP_FRAMES = 5;

  @Override
  public View view(Object value) {
    Throwable thrown = (Throwable) value;
    ViewImpl view =
        ViewImpl.FIELDS.withField("message", LibraryReflection.attempt(thrown::getMessage));
    if (ClassInfo.is(value, "java.sql.SQLException")) {
      view = JdbcViews.withCodes(view, thrown);
    }
    List<Throwable> suppressed = Arrays.asList(thrown.getSuppressed());
    return JdkExceptionState.complete(view, thrown)
        .withOptionalField(FRAMES, LibraryReflection.attempt(() -> frames(thrown.getStackTrace())))
        .withOptionalField("cause", LibraryReflection.attempt(thrown::getCause))
        .withOptionalField("suppressed", suppressed.isEmpty() ? null : ViewImpl.items(suppressed));
  }

  static @Nullable ViewImpl frames(StackTraceElement[] stack) {
    List<ViewImpl> top = new ArrayList<>();
    for (int i = 0; i < Math.min(stack.length, TOP_FRAMES); i++) {
      top.add(ViewImpl.text(frame(stack[i])));
    }
    int more = stack.length - top.size();
    if (more > 0) {
      top.add(ViewImpl.note(more + (more == 1 ? " more frame" : " more frames")));
    }
    return top.isEmpty() ? null : ViewImpl.items(top);
  }

  /**
   * Formats a frame so that IDEs link it, without the loader and module that the JDK puts first.
   */
  static String frame(StackTraceElement frame) {
    String file =
        frame.isNativeMethod()
            ? "Native Method"
            : Objects.requireNonNullElse(frame.getFileName(), "Unknown Source");
    String line = frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "";
    return frame.getClassName() + "." + frame.getMethodName() + "(" + file + line + ")";
  }
}
