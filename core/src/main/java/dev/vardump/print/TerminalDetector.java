package dev.vardump.print;

import java.io.Console;
import java.io.File;
import java.io.IOException;

/** Detects whether a file descriptor is a terminal, for which the JDK has no method. */
final class TerminalDetector {
  private TerminalDetector() {}

  static boolean isTerminal(int descriptor, String streamName) {
    try {
      File link = new File("/proc/self/fd/" + descriptor);
      if (link.exists()) {
        String target = link.getCanonicalPath();
        return target.startsWith("/dev/pts/")
            || target.startsWith("/dev/tty")
            || target.equals("/dev/console");
      }
      return understandsAnsi() && hasConsole(streamName);
    } catch (IOException | ReflectiveOperationException | SecurityException unknowable) {
      return false;
    }
  }

  /**
   * The old Windows console prints escape sequences literally, and sets none of these variables.
   */
  private static boolean understandsAnsi() {
    return File.separatorChar == '/'
        || System.getenv("WT_SESSION") != null
        || System.getenv("TERM") != null
        || System.getenv("TERM_PROGRAM") != null
        || "ON".equals(System.getenv("ConEmuANSI"));
  }

  @SuppressWarnings("SystemConsoleNull") // It is null before JDK 22, and again from JDK 25.
  private static boolean hasConsole(String streamName) throws ReflectiveOperationException {
    int jdk = Runtime.version().feature();
    if (jdk == 17) {
      return System.getProperty("sun." + streamName + ".encoding") != null;
    }
    // The console describes only standard input and output. From JDK 22 it can exist without a
    // terminal.
    Console console = System.console();
    return console != null
        && (jdk < 22 || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
  }
}
