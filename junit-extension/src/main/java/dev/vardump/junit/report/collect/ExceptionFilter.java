package dev.vardump.junit.report.collect;

import dev.vardump.Dumper;
import dev.vardump.builtin.jdk.ExceptionViews;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.Causes;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;

/**
 * Shows exceptions by their messages and fields, since the build tool prints their stack traces.
 */
final class ExceptionFilter {
  private static final String MOCKITO_FRAMES = "unfilteredStackTrace";

  private ExceptionFilter() {}

  /** Returns a dumper with this filter, which passes each message through a masking function. */
  static Dumper addTo(Dumper dumper, UnaryOperator<String> masking) {
    return dumper.withFilter(Throwable.class, thrown -> viewOf(thrown, masking));
  }

  private static ViewImpl viewOf(Throwable thrown, UnaryOperator<String> masking) {
    ViewImpl view =
        ViewImpl.STANDARD.withoutField(ExceptionViews.FRAMES).withoutField(MOCKITO_FRAMES);
    List<Throwable> suppressed = FailureChain.suppressedBy(thrown);
    if (thrown instanceof TimeoutException) {
      // What JUnit's timeout suppresses is only the interrupt that ended the test.
      view = view.withoutField("suppressed");
    } else if (suppressed.size() < thrown.getSuppressed().length) {
      // An exception that tests share may carry the report of an earlier one.
      view =
          suppressed.isEmpty()
              ? view.withoutField("suppressed")
              : view.withField("suppressed", suppressed);
    }
    Throwable cause = Causes.causeOf(thrown);
    if (cause != null && VariableSections.isFrameworkObject(cause)) {
      view = view.withoutField("cause");
      cause = null;
    }
    String message = Objects.toString(FailureCause.messageOf(thrown), "");
    String shown = masking.apply(cause == null ? message : withoutCause(message, cause));
    if (shown.equals(message)) {
      return view;
    }
    return shown.isEmpty() ? view.withoutField("message") : view.withField("message", shown);
  }

  /** A wrapper's message often ends with its cause's, which is shown beside it anyway. */
  private static String withoutCause(String message, Throwable cause) {
    String quoted = cause.getClass().getName() + ": " + FailureCause.messageOf(cause);
    if (!message.endsWith(quoted)) {
      return message;
    }
    return message.equals(quoted)
        ? ""
        : message.substring(0, message.length() - quoted.length()) + "...";
  }
}
