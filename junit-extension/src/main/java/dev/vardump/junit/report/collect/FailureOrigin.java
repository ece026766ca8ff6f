package dev.vardump.junit.report.collect;

import dev.vardump.junit.agent.TestClasses;
import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the exception and the line of code at which a failure began. */
public final class FailureOrigin {
  private static final int MAX_CAUSE_DEPTH = 12;

  private FailureOrigin() {}

  /** Finds the root cause, the line that threw it and, for an assertion, the test's own lines. */
  public static FailureCause causeOf(Throwable outcome, Throwable thrown, TestClasses test) {
    Throwable root = thrown instanceof InterruptedException ? outcome : thrown;
    for (int depth = 0; depth < MAX_CAUSE_DEPTH; depth++) {
      Throwable cause = root.getCause();
      if (cause == null || isJUnitException(cause)) {
        break;
      }
      root = cause;
    }
    StackTraceElement origin = originOf(root);
    List<StackTraceElement> testLines =
        root instanceof AssertionError
            ? Stream.of(root, thrown)
                .flatMap(
                    link -> Stream.of(link.getStackTrace()).takeWhile(frame -> !isEngine(frame)))
                .filter(frame -> test.contains(frame.getClassName()) && frame.getLineNumber() > 0)
                .toList()
            : List.of();
    return new FailureCause(outcome, root, origin == null ? originOf(thrown) : origin, testLines);
  }

  private static boolean isJUnitException(Throwable thrown) {
    return thrown.getClass().getName().startsWith("org.junit.");
  }

  /** Skips the frames of libraries that assert on the test's behalf, as MockMvc does. */
  private static @Nullable StackTraceElement originOf(Throwable thrown) {
    for (StackTraceElement element : thrown.getStackTrace()) {
      String name = element.getClassName();
      if (!TestClasses.isFramework(name)
          && !name.startsWith("org.springframework.test.")
          && element.getLineNumber() > 0) {
        return element;
      }
    }
    return null;
  }

  /**
   * Returns a line with the setting that would show the variables where the project's own code
   * threw.
   */
  public static @Nullable String packagesAdvice(
      FailureChain failure, TestClasses test, List<String> packages, SourceCache sources) {
    List<Throwable> links = new ArrayList<>(failure.chain());
    links.addAll(failure.quoted());
    for (int i = links.size() - 1; i >= 0; i--) {
      StackTraceElement frame = innermostProjectFrame(links.get(i), test, sources);
      String name = frame == null ? "" : frame.getClassName();
      if (frame == null || name.indexOf('.') < 0) {
        continue;
      } else if (packages.stream().anyMatch(each -> name.startsWith(each + "."))) {
        return null;
      }
      List<String> suggested = new ArrayList<>(packages);
      suggested.add(name.substring(0, name.lastIndexOf('.')));
      return "For the variables at "
          + FailureSite.locationOf(frame)
          + ", set vardump.junit.packages="
          + String.join(",", suggested);
    }
    return null;
  }

  /** Returns the innermost frame of the project's code, or null if that is in the test itself. */
  private static @Nullable StackTraceElement innermostProjectFrame(
      Throwable thrown, TestClasses test, SourceCache sources) {
    for (StackTraceElement element : thrown.getStackTrace()) {
      if (test.contains(element.getClassName()) || isEngine(element)) {
        return null;
      } else if (!TestClasses.isFramework(element.getClassName())
          && element.getLineNumber() > 0
          && (isLoadedFromDirectory(sources.classOf(element))
              || !sources.linesOf(element).isEmpty())) {
        return element;
      }
    }
    return null;
  }

  /** Returns whether the frame is JUnit's engine. The frames below it only started the test. */
  public static boolean isEngine(StackTraceElement element) {
    return element.getClassName().startsWith("org.junit.platform.engine.");
  }

  private static boolean isLoadedFromDirectory(@Nullable Class<?> type) {
    CodeSource source = type == null ? null : type.getProtectionDomain().getCodeSource();
    URL location = source == null ? null : source.getLocation();
    return location != null
        && location.getProtocol().equals("file")
        && location.getPath().endsWith("/");
  }
}
