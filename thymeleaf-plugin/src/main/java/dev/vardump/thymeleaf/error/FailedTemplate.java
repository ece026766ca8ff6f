package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.ErrorDiagnoser;
import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.template.error.ErrorLocation;
import dev.vardump.template.error.ExplanationTarget;
import dev.vardump.template.error.LoadFailure;
import dev.vardump.template.error.SpringErrors;
import dev.vardump.thymeleaf.context.ContextVariables;
import dev.vardump.thymeleaf.context.ExpressionFailure;
import dev.vardump.thymeleaf.context.ThymeleafMessage;
import dev.vardump.thymeleaf.context.ThymeleafObjectViews;
import dev.vardump.type.Causes;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateOutputException;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Explains the error of a template that is still running, so that its variables can be read. */
record FailedTemplate(ITemplateContext context) {

  void report(Throwable thrown) {
    // A client that has disconnected is not a mistake in the template.
    if (Causes.innermost(thrown, TemplateOutputException.class) == null) {
      ExplanationTarget target = ErrorExplainingDialect.targetOf(context.getConfiguration());
      target.report(thrown, () -> explain(thrown, target));
    }
  }

  private ErrorExplanation explain(Throwable thrown, ExplanationTarget target) {
    ErrorDiagnoser inScope =
        target.diagnoser(ContextVariables.inScope(context), ThymeleafObjectViews.INSTANCE);
    ErrorLocator locator = new ErrorLocator(context);
    LoadFailure loading = LoadFailures.in(thrown, context.getConfiguration(), context);
    if (loading != null) {
      return loading.explain(locator.locate(null, Pattern.compile("")), inScope);
    }
    ExpressionFailure failure = new ExpressionFailure(thrown);
    String firstLine = failure.expression().strip().lines().findFirst().orElse("");
    ErrorLocation location =
        locator.locate(innermostWithLine(thrown), Pattern.compile(firstLine, Pattern.LITERAL));
    ErrorDiagnoser diagnoser =
        SpringErrors.missingFormField(thrown) != null || isSelection(firstLine, location)
            ? inScope.withSelection(context.getSelectionTarget(), "#object")
            : inScope;
    Diagnosis spring =
        SpringErrors.diagnose(
            thrown, failure.expression(), diagnoser, () -> MissingMessageWarnings.keysIn(context));
    // Thymeleaf's own operators quote their operands, and name no expression.
    String evaluated = failure.expression().isEmpty() ? location.code() : failure.expression();
    return diagnoser.explain(
        location,
        spring != null ? spring : failure.diagnose(diagnoser),
        ThymeleafMessage.of(thrown, evaluated));
  }

  /** Thymeleaf's message does not say whether an expression was written as {@code *{...}}. */
  private static boolean isSelection(String expression, ErrorLocation location) {
    String code = location.code().replace("{{", "{").replace(" ", "");
    return !expression.isEmpty() && code.contains("*{" + expression.replace(" ", ""));
  }

  private static @Nullable TemplateProcessingException innermostWithLine(Throwable thrown) {
    TemplateProcessingException innermost = null;
    for (Throwable each : Causes.chain(thrown)) {
      if (each instanceof TemplateProcessingException own
          && own.hasTemplateName()
          && own.getLine() != null) {
        innermost = own;
      }
    }
    return innermost;
  }
}
