package dev.vardump.template.error;

import dev.vardump.type.Causes;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An explanation attached to an engine's exception as a suppressed one, so that any log prints it.
 */
final class ExplanationException extends Exception {
  private static final long serialVersionUID = 1L;

  /** True while the application's exception handler runs, since it may print into the page. */
  private volatile boolean hidden;

  ExplanationException(String explanation) {
    super(explanation, null, false, false);
  }

  static List<ExplanationException> in(Throwable thrown) {
    return Causes.chain(thrown).stream()
        .flatMap(each -> Stream.of(each.getSuppressed()))
        .filter(ExplanationException.class::isInstance)
        .map(ExplanationException.class::cast)
        .toList();
  }

  void setHidden(boolean hidden) {
    this.hidden = hidden;
  }

  @Override
  public @Nullable String getMessage() {
    return hidden ? null : super.getMessage();
  }
}
