package dev.vardump.freemarker.error;

import dev.vardump.template.error.ExplanationTarget;
import freemarker.core.Environment;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.Writer;

/**
 * Runs the application's own handler, and only then explains, so it cannot print the explanation.
 */
public final class ExplainingHandler implements TemplateExceptionHandler {
  private final TemplateExceptionHandler applications;
  private final ExplanationTarget explainer;

  private ExplainingHandler(TemplateExceptionHandler applications, ExplanationTarget explainer) {
    this.applications = applications;
    this.explainer = explainer;
  }

  public static void install(Configuration configuration, ExplanationTarget explainer) {
    TemplateExceptionHandler present = configuration.getTemplateExceptionHandler();
    configuration.setTemplateExceptionHandler(
        present instanceof ExplainingHandler earlier
            ? new ExplainingHandler(earlier.applications, explainer.after(earlier.explainer))
            : new ExplainingHandler(present, explainer));
  }

  @Override
  public void handleTemplateException(TemplateException error, Environment environment, Writer out)
      throws TemplateException {
    try {
      askApplication(error, environment, out);
    } catch (TemplateException | RuntimeException thrown) {
      explain(thrown, error, environment);
      throw thrown;
    }
    // The page goes on, so there is nothing to attach to, and a loop could fail without end.
    if (explainer.log() != null
        && !environment.isInAttemptBlock()
        && environment.setCustomState(ExplainingHandler.class, true) == null) {
      explain(error, error, environment);
    }
  }

  /** An error that a directive has wrapped comes here again, with its explanation attached. */
  private void askApplication(TemplateException error, Environment environment, Writer out)
      throws TemplateException {
    ExplanationTarget.withhold(error, true);
    try {
      applications.handleTemplateException(error, environment, out);
    } finally {
      ExplanationTarget.withhold(error, false);
    }
  }

  private void explain(Exception thrown, TemplateException error, Environment environment) {
    if (!environment.isInAttemptBlock()) {
      explainer.report(thrown, () -> new FailedTemplate(environment, error).explain(explainer));
    }
  }
}
