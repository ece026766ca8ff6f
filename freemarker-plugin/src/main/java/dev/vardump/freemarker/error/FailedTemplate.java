package dev.vardump.freemarker.error;

import dev.vardump.freemarker.call.DumpDirectiveModel;
import dev.vardump.freemarker.call.VisibleVariables;
import dev.vardump.freemarker.model.TemplateModelFilter;
import dev.vardump.template.TemplateScope;
import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.EngineMessage;
import dev.vardump.template.error.ErrorDiagnoser;
import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.template.error.ExplanationTarget;
import dev.vardump.template.error.LoadFailure;
import dev.vardump.template.error.MessageKeys;
import dev.vardump.template.error.SpringErrors;
import dev.vardump.type.Causes;
import freemarker.core.Environment;
import freemarker.core.InvalidReferenceException;
import freemarker.template.TemplateException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Explains the error of a template that is still running, so that its variables can be read. */
final class FailedTemplate {
  /** FreeMarker's messages for an overloaded and a plain method that reject their arguments. */
  private static final List<Pattern> WRONG_ARGUMENTS =
      List.of(
          Pattern.compile("searched among these members: (?<type>[\\w.$]+)\\.(?<name>\\w+)\\("),
          Pattern.compile(
              "^Java method \"(?<type>[\\w.$]+)\\.(?<name>\\w+)\\(.*?\" (takes|couldn't be called)"));

  private final Environment environment;
  private final TemplateException error;
  private final CallStack stack;
  private final TemplateModelFilter models;
  private final VisibleVariables variables;
  private final TemplateScope scope;

  FailedTemplate(Environment environment, TemplateException error) throws TemplateException {
    this.environment = environment;
    this.error = error;
    this.stack = new CallStack(environment, error);
    this.models = TemplateModelFilter.forError(environment);
    this.variables = new VisibleVariables(environment, stack.frame(), models);
    this.scope = variables.inScope();
  }

  ErrorExplanation explain(ExplanationTarget target) throws TemplateException {
    ErrorDiagnoser diagnoser =
        target
            .combinedWith(DumpDirectiveModel.dumperOf(environment.getConfiguration()))
            .diagnoser(scope, models);
    return models.whileActive(diagnoser.rules(), () -> explain(diagnoser));
  }

  private ErrorExplanation explain(ErrorDiagnoser inScope) {
    LoadFailure loading = LoadFailures.in(error, environment.getConfiguration());
    if (loading != null) {
      return loading.explain(stack.location(), inScope);
    }
    String statement = stack.blamedInstruction().startTag();
    // An expression inside a library names variables that the user's line does not have.
    String blamed = stack.failedInCallee() ? null : error.getBlamedExpressionString();
    ErrorDiagnoser diagnoser = variables.diagnoserFor(blamed == null ? statement : blamed, inScope);
    return diagnoser.explain(
        stack.location(),
        diagnose(diagnoser, statement, blamed),
        FreeMarkerMessage.of(error, blamed == null ? statement : statement + " " + blamed));
  }

  private Diagnosis diagnose(ErrorDiagnoser diagnoser, String statement, @Nullable String blamed) {
    if (error instanceof InvalidReferenceException && blamed != null) {
      return diagnoser.missingValue(
          blamed.contains(".") ? ErrorDiagnoser.withArguments(blamed, statement) : blamed);
    }
    Diagnosis known = SpringErrors.diagnose(error, statement, diagnoser, this::messageKeys);
    known = known != null ? known : diagnoser.thrownByGetter(statement, error);
    known = known != null ? known : wrongArguments(diagnoser, statement);
    if (known != null) {
      return known;
    }
    String problem = FreeMarkerMessage.problemOf(error);
    Throwable root = Causes.root(error);
    boolean mentionsRoot =
        root instanceof TemplateException || problem.contains(String.valueOf(root.getMessage()));
    return diagnoser.other(
        mentionsRoot ? problem : problem + " (" + EngineMessage.describe(root) + ")",
        blamed == null ? "" : blamed);
  }

  private @Nullable Diagnosis wrongArguments(ErrorDiagnoser diagnoser, String statement) {
    for (Pattern pattern : WRONG_ARGUMENTS) {
      Matcher method = pattern.matcher(FreeMarkerMessage.problemOf(error));
      if (method.find()) {
        return diagnoser.wrongArguments(
            statement,
            method.group("name"),
            method.group("type"),
            FreeMarkerMessage.argumentTypesIn(error));
      }
    }
    return null;
  }

  private Set<String> messageKeys() {
    Object variable = scope.valueOf("springMacroRequestContext");
    Object context = variable == null ? null : models.unwrap(variable);
    return MessageKeys.ofSpringOwner(context, environment.getLocale());
  }
}
