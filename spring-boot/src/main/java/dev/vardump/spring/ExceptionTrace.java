package dev.vardump.spring;

import dev.vardump.option.table.Settings;
import dev.vardump.page.Blocks;
import dev.vardump.page.Markup;
import dev.vardump.page.StackTraceHtml;
import dev.vardump.type.Causes;
import jakarta.servlet.ServletException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** An exception's chain of causes and their frames, as the pages show them. */
final class ExceptionTrace {
  private static final int MAX_CAUSES = 10;
  private static final int MAX_SUPPRESSED = 5;

  /** A stack overflow has a thousand frames of the user's, so its trace starts folded. */
  private static final int MAX_USER_FRAMES_UNFOLDED = 60;

  private final List<Throwable> chain;
  private final SourceLookup sources;

  ExceptionTrace(Throwable thrown, SourceLookup sources) {
    this.sources = sources;
    chain = new ArrayList<>(Causes.chain(thrown));
    // Spring wraps every exception in one that says nothing more.
    if (chain.size() > 1 && thrown.getClass() == ServletException.class) {
      chain.remove(0);
    }
    if (chain.size() > MAX_CAUSES) {
      chain.subList(MAX_CAUSES / 2, chain.size() - MAX_CAUSES / 2).clear();
    }
    Collections.reverse(chain);
  }

  /** Returns the root cause, followed by the exceptions that wrap it. */
  List<Throwable> rootFirst() {
    return chain;
  }

  /** Returns the exceptions of {@link #rootFirst}, followed by those that they suppressed. */
  List<Throwable> withSuppressed() {
    Stream<Throwable> suppressed = chain.stream().flatMap(each -> Stream.of(each.getSuppressed()));
    return Stream.concat(chain.stream(), suppressed.limit(MAX_SUPPRESSED)).toList();
  }

  /** Returns the frames of the user's code, innermost first, with one frame for each line. */
  List<StackTraceElement> userFrames() {
    Set<String> lines = new HashSet<>();
    return allUserFrames()
        .filter(frame -> lines.add(frame.getClassName() + ":" + frame.getLineNumber()))
        .toList();
  }

  private Stream<StackTraceElement> allUserFrames() {
    return chain.stream()
        .flatMap(each -> Stream.of(each.getStackTrace()))
        .filter(frame -> sources.of(frame).userCode());
  }

  /** Returns the "Stack trace" section, given the masked line that describes each exception. */
  Markup html(Function<Throwable, String> describe, Settings settings) {
    List<Markup> traces = new ArrayList<>();
    for (Throwable each : withSuppressed()) {
      String relation =
          traces.isEmpty() ? "" : traces.size() < chain.size() ? "Wrapped by: " : "Suppressed: ";
      List<StackTraceHtml.Frame> frames = Stream.of(each.getStackTrace()).map(this::frame).toList();
      traces.add(StackTraceHtml.html(relation + describe.apply(each), frames, settings));
    }
    return Blocks.fold(
        "Stack trace", allUserFrames().count() <= MAX_USER_FRAMES_UNFOLDED, Markup.join(traces));
  }

  private StackTraceHtml.Frame frame(StackTraceElement element) {
    SourceLookup.Source source = sources.of(element);
    return new StackTraceHtml.Frame(element, source.userCode(), source.file());
  }
}
