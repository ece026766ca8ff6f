package dev.vardump.freemarker.error;

import dev.vardump.template.error.ExplanationTarget;
import freemarker.core.Environment;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.Writer;

/**
 * An exception handler that explains template errors. The application's handler runs first, so that
 * it cannot print the explanation into the page.
 */
public final class ExplainingExceptionHandler implements TemplateExceptionHandler {
  private final TemplateExceptionHandler delegate;
  private final ExplanationTarget target;

  private ExplainingExceptionHandler(TemplateExceptionHandler delegate, ExplanationTarget target) {
    this.delegate = delegate;
    this.target = target;
  }

  public static void install(Configuration configuration, ExplanationTarget target) {
    TemplateExceptionHandler present = configuration.getTemplateExceptionHandler();
    configuration.setTemplateExceptionHandler(
        present instanceof ExplainingExceptionHandler earlier
            ? new ExplainingExceptionHandler(earlier.delegate, target.mergedWith(earlier.target))
            : new ExplainingExceptionHandler(present, target));
  }

  @Override
  public void handleTemplateException(TemplateException error, Environment environment, Writer out)
      throws TemplateException {
    try {
      callDelegate(error, environment, out);
    } catch (TemplateException | RuntimeException thrown) {
      explain(thrown, error, environment);
      throw thrown;
    }
    // The page continues, so there is no exception to attach to. Only the first error is logged,
    // since a loop could fail on every row.
    if (target.log() != null
        && !environment.isInAttemptBlock()
        && environment.setCustomState(ExplainingExceptionHandler.class, true) == null) {
      explain(error, error, environment);
    }
  }

  /** An error that a directive has wrapped arrives a second time, with its explanation attached. */
  private void callDelegate(TemplateException error, Environment environment, Writer out)
      throws TemplateException {
    ExplanationTarget.setHidden(error, true);
    try {
      delegate.handleTemplateException(error, environment, out);
    } finally {
      ExplanationTarget.setHidden(error, false);
    }
  }

  private void explain(Exception thrown, TemplateException error, Environment environment) {
    if (!environment.isInAttemptBlock()) {
      target.report(thrown, () -> new FailedTemplate(environment, error).explain(target));
    }
  }
}
