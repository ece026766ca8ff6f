package dev.vardump.junit.report.collect;

import dev.vardump.junit.agent.TestClasses;
import dev.vardump.junit.report.Report;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.ReportSection.StackTrace;
import dev.vardump.page.StackTraceHtml;
import dev.vardump.type.Causes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Collects the texts that come from a failure's exceptions: message, summary and stack trace. */
final class ExceptionTexts {
  private static final int MAX_MESSAGE_LENGTH = 20_000;
  private static final int MAX_SUMMARY_LENGTH = 300;
  private static final int MAX_EXCEPTIONS = 12;
  private static final int MAX_FRAMES = 200;

  private final ReportCapture capture;
  private final SourceCache sources;
  private final TestClasses testClasses;

  ExceptionTexts(ReportCapture capture, SourceCache sources, TestClasses testClasses) {
    this.capture = capture;
    this.sources = sources;
    this.testClasses = testClasses;
  }

  /** Returns the exception's class and message, as at the start of a stack trace. */
  Supplier<String> describe(Throwable thrown) {
    String type = thrown.getClass().getName();
    String message = FailureCause.messageOf(thrown);
    if (message == null) {
      return () -> type;
    }
    // More is masked than is kept, since truncating first could leave half of a secret.
    Supplier<String> masked =
        capture.text(message.substring(0, Math.min(message.length(), 2 * MAX_MESSAGE_LENGTH)));
    return () -> type + ": " + truncate(masked.get(), MAX_MESSAGE_LENGTH);
  }

  Supplier<Report.Cause> cause(FailureCause cause) {
    String id =
        UUID.nameUUIDFromBytes(cause.groupingKey().getBytes(StandardCharsets.UTF_8)).toString();
    String location = cause.location().isEmpty() ? "" : " (" + cause.location() + ")";
    Supplier<String> description = describe(cause.root());
    return () -> {
      String line = description.get().replaceFirst("^[\\w.]*\\.", "").replaceAll("\\s+", " ");
      return new Report.Cause(id, truncate(line, MAX_SUMMARY_LENGTH) + location);
    };
  }

  Supplier<ReportSection> stackTrace(Throwable thrown) {
    List<Supplier<StackTrace.Thrown>> exceptions = new ArrayList<>();
    addTrace(thrown, "", Collections.newSetFromMap(new IdentityHashMap<>()), exceptions);
    return () -> new StackTrace(exceptions.stream().map(Supplier::get).toList());
  }

  private void addTrace(
      Throwable thrown, String prefix, Set<Throwable> seen, List<Supplier<StackTrace.Thrown>> out) {
    if (seen.size() == MAX_EXCEPTIONS || !seen.add(thrown)) {
      return;
    }
    // The first exception's message is at the top of the page.
    Supplier<String> heading = prefix.isEmpty() ? thrown.getClass()::getName : describe(thrown);
    StackTraceElement[] trace = thrown.getStackTrace();
    List<StackTraceHtml.Frame> frames =
        Stream.of(trace).limit(MAX_FRAMES).map(this::frame).toList();
    int omitted = trace.length - frames.size();
    out.add(() -> new StackTrace.Thrown(prefix + heading.get(), frames, omitted));
    for (Throwable suppressed : FailureChain.suppressedBy(thrown)) {
      addTrace(suppressed, "Suppressed: ", seen, out);
    }
    Throwable cause = Causes.causeOf(thrown);
    if (cause != null) {
      addTrace(cause, "Caused by: ", seen, out);
    }
  }

  private StackTraceHtml.Frame frame(StackTraceElement element) {
    Path file = TestClasses.isFramework(element.getClassName()) ? null : sources.pathOf(element);
    return new StackTraceHtml.Frame(
        element, file != null || testClasses.contains(element.getClassName()), file);
  }

  private static String truncate(String text, int maxLength) {
    return text.length() <= maxLength ? text : text.substring(0, maxLength) + "...";
  }
}
