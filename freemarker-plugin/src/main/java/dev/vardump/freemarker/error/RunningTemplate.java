package dev.vardump.freemarker.error;

import dev.vardump.freemarker.call.Directive;
import dev.vardump.freemarker.call.SyntaxNode;
import dev.vardump.freemarker.call.VisibleVariables;
import dev.vardump.freemarker.model.Failures;
import dev.vardump.freemarker.model.Models;
import dev.vardump.template.Internals;
import dev.vardump.template.Views;
import dev.vardump.template.error.Cause;
import dev.vardump.template.error.Causes;
import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.template.error.Explainer;
import dev.vardump.template.error.FailurePlace;
import dev.vardump.template.error.LoadFailure;
import freemarker.core.Environment;
import freemarker.core.InvalidReferenceException;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** A template at the moment of its error. */
record RunningTemplate(Environment environment, TemplateException error) {
  private static final Pattern LOCATION =
      Pattern.compile(" \\[in (?:template \"[^\"]*\"|nameless template)[^\\]]*]");

  ErrorExplanation explain(Explainer given) throws TemplateException {
    Explainer explainer = given.besideDumpsOf(Directive.dumperOf(environment.getConfiguration()));
    Models models = Models.forError(environment);
    VisibleVariables variables = new VisibleVariables(environment, models);
    Causes causes = explainer.causesIn(variables.inScope(), models);
    List<SyntaxNode> running = SyntaxNode.runningIn(environment);
    SyntaxNode failed = running.get(running.size() - 1);
    LoadFailure loading = LoadFailures.in(error, environment.getConfiguration());
    FailurePlace place = placeOf(failed, trailOf(running));
    return models.during(
        () ->
            loading != null
                ? loading.explain(place, causes)
                : causes.explain(place, causeIn(failed, variables, causes)));
  }

  private Cause causeIn(SyntaxNode failed, VisibleVariables variables, Causes inScope) {
    String blamed = error.getBlamedExpressionString();
    String expression = blamed == null ? failed.startTag() : blamed;
    Causes causes = variables.causesOf(expression, inScope);
    if (error instanceof InvalidReferenceException && blamed != null) {
      boolean called = failed.startTag().contains(blamed + "(") && blamed.contains(".");
      return causes.missing(called ? blamed + "()" : blamed);
    }
    Cause threw = causes.threw(failed.startTag(), error);
    Throwable root = Views.rootCause(error);
    String problem =
        LOCATION
            .matcher(Failures.problemOf(error))
            .replaceAll("")
            .replace(" ==> ", " ")
            .replaceFirst(" The blamed expression:.*", "");
    boolean told =
        root instanceof TemplateException || problem.contains(String.valueOf(root.getMessage()));
    return threw != null
        ? threw
        : causes.other(told ? problem : problem + " (" + root + ")", expression, failed.startTag());
  }

  private FailurePlace placeOf(SyntaxNode failed, List<String> trail) {
    Template template = failed.template();
    Integer blamed = error.getLineNumber();
    boolean here =
        template != null && Objects.equals(error.getTemplateSourceName(), template.getSourceName());
    List<String> source = new ArrayList<>();
    if (template != null && Internals.field(template, "lines") instanceof List<?> lines) {
      lines.forEach(line -> source.add(String.valueOf(line)));
    }
    return new FailurePlace(
        nameOf(failed), blamed != null && here ? blamed : failed.line(), source, trail);
  }

  private static List<String> trailOf(List<SyntaxNode> running) {
    List<String> trail = new ArrayList<>();
    int nested = 0;
    for (int i = running.size() - 2; i >= 0; i--) {
      SyntaxNode each = running.get(i);
      if (each.is("BodyInstruction")) {
        nested++;
      } else if (each.definition() != null && i > 0) {
        trail.add((nested > 0 ? "nested in " : "in ") + each.definition());
        trail.add(from(running.get(i - 1)));
        nested = Math.max(0, nested - 1);
      } else if (each.is("Include") || each.is("LibraryLoad")) {
        trail.add(from(each));
      }
    }
    return trail;
  }

  private static String from(SyntaxNode caller) {
    return "from " + FailurePlace.at(nameOf(caller), caller.line());
  }

  private static String nameOf(SyntaxNode node) {
    Template template = node.template();
    return template == null || template.getSourceName() == null
        ? FailurePlace.NO_FILE
        : template.getSourceName();
  }
}
