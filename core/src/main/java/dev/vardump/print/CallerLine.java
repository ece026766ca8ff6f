package dev.vardump.print;

import dev.vardump.caller.Caller;
import java.lang.StackWalker.StackFrame;
import org.jspecify.annotations.Nullable;

/** Formats the caller's location by filling in the placeholders of {@code caller_message}. */
final class CallerLine {
  private static final String DELIMITER = "__";
  private static final String LAMBDA_PREFIX = "lambda$";

  private CallerLine() {}

  /**
   * Returns an empty string if there is no location, as in JShell, whose file names are made up.
   */
  static String of(String message, Caller caller) {
    StackFrame frame = caller.frame();
    if (frame == null || caller.className().startsWith("REPL.$JShell$")) {
      return "";
    }
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < message.length(); ) {
      int end =
          message.startsWith(DELIMITER, at)
              ? message.indexOf(DELIMITER, at + DELIMITER.length())
              : -1;
      String value = end < 0 ? null : value(message.substring(at + DELIMITER.length(), end), frame);
      if (value == null) {
        line.append(message.charAt(at++));
      } else {
        line.append(value);
        at = end + DELIMITER.length();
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
      case "METHOD" -> sourceMethodName(frame.getMethodName());
      default -> null;
    };
  }

  /** The body of a lambda in {@code total} is compiled to {@code lambda$total$0}. */
  private static String sourceMethodName(String method) {
    int end = method.lastIndexOf('$');
    return method.startsWith(LAMBDA_PREFIX) && end > LAMBDA_PREFIX.length()
        ? method.substring(LAMBDA_PREFIX.length(), end)
        : method;
  }
}
