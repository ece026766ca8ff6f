package dev.vardump.print;

import dev.vardump.caller.Caller;
import java.lang.StackWalker.StackFrame;
import org.jspecify.annotations.Nullable;

/** Fills in {@code caller_message}. */
final class CallerLine {
  private static final String MARK = "__";
  private static final String LAMBDA = "lambda$";

  private CallerLine() {}

  /** Empty where there is no place to name, as in JShell, whose files are made up. */
  static String of(String message, Caller caller) {
    StackFrame frame = caller.frame();
    if (frame == null || caller.className().startsWith("REPL.$JShell$")) {
      return "";
    }
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < message.length(); ) {
      int end = message.startsWith(MARK, at) ? message.indexOf(MARK, at + MARK.length()) : -1;
      String value = end < 0 ? null : value(message.substring(at + MARK.length(), end), frame);
      if (value == null) {
        line.append(message.charAt(at++));
      } else {
        line.append(value);
        at = end + MARK.length();
      }
    }
    return line.toString();
  }

  private static @Nullable String value(String placeholder, StackFrame frame) {
    String packageName = frame.getDeclaringClass().getPackageName();
    String className =
        frame.getClassName().substring(packageName.isEmpty() ? 0 : packageName.length() + 1);
    return switch (placeholder) {
      case "FILENAME" -> frame.getFileName() == null ? className : frame.getFileName();
      case "LINE" -> frame.getLineNumber() > 0 ? String.valueOf(frame.getLineNumber()) : "?";
      case "PACKAGE" -> packageName;
      case "CLASS" -> className;
      case "METHOD" -> asWritten(frame.getMethodName());
      default -> null;
    };
  }

  /** The body of a lambda in {@code total} is compiled to {@code lambda$total$0}. */
  private static String asWritten(String method) {
    int end = method.lastIndexOf('$');
    return method.startsWith(LAMBDA) && end > LAMBDA.length()
        ? method.substring(LAMBDA.length(), end)
        : method;
  }
}
