package dev.vardump.page;

import static dev.vardump.page.Markup.element;

import dev.vardump.option.table.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a stack trace in which each run of frameworks' frames is folded to one line. */
public final class StackTraceHtml {
  private static final int MAX_PACKAGES_NAMED = 3;

  /**
   * One frame.
   *
   * @param userCode whether it belongs to the user's own code, which is never folded
   * @param file its source file, for the link to an editor; null if that is unknown
   */
  public record Frame(StackTraceElement element, boolean userCode, @Nullable Path file) {}

  private StackTraceHtml() {}

  /**
   * Returns the trace of one exception. Call it once for each cause.
   *
   * @param heading such as {@code Caused by: java.io.IOException: Broken pipe}
   */
  public static Markup html(String heading, List<Frame> frames, Settings settings) {
    List<Markup> parts = new ArrayList<>(List.of(element("div.thrown", heading)));
    for (int start = 0, end; start < frames.size(); start = end) {
      boolean userCode = frames.get(start).userCode;
      end = start + 1;
      while (end < frames.size() && frames.get(end).userCode == userCode) {
        end++;
      }
      List<Frame> run = frames.subList(start, end);
      Markup lines = Markup.join(run.stream().map(frame -> line(frame, settings)).toList());
      parts.add(
          userCode || run.size() == 1
              ? lines
              : Blocks.details("library", Markup.text(summary(run)), false, lines));
    }
    return element("div.trace", Markup.join(parts));
  }

  /** Keeps the JDK's form, so that a copied trace can be pasted into an IDE. */
  private static Markup line(Frame frame, Settings settings) {
    StackTraceElement call = frame.element;
    String fileName = call.getFileName();
    if (fileName == null || call.isNativeMethod()) {
      fileName = call.isNativeMethod() ? "Native Method" : "Unknown Source";
    }
    return element(
        frame.userCode ? "div.user" : "div",
        Markup.text("at " + call.getClassName() + "." + call.getMethodName() + "("),
        new SourceLocation(fileName, call.getLineNumber(), frame.file).html(settings),
        Markup.text(")"));
  }

  private static String summary(List<Frame> run) {
    List<String> packages =
        run.stream().map(frame -> topPackage(frame.element.getClassName())).distinct().toList();
    return run.size()
        + " frames in "
        + packages.stream().limit(MAX_PACKAGES_NAMED).collect(Collectors.joining(", "))
        + (packages.size() > MAX_PACKAGES_NAMED ? ", ..." : "");
  }

  private static String topPackage(String className) {
    int secondDot = className.indexOf('.', className.indexOf('.') + 1);
    return secondDot < 0 ? className : className.substring(0, secondDot);
  }
}
