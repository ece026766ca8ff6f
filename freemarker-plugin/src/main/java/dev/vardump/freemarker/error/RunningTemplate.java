package dev.vardump.freemarker.error;

import dev.vardump.freemarker.call.Directive;
import dev.vardump.freemarker.call.SyntaxNode;
import dev.vardump.freemarker.call.VisibleVariables;
import dev.vardump.freemarker.model.ModelErrorViews;
import dev.vardump.freemarker.model.TemplateModelFilter;
import dev.vardump.template.PrivateMemberAccess;
import dev.vardump.template.TemplateViews;
import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.ErrorDiagnoser;
import dev.vardump.template.error.ErrorExplanation;
import dev.vardump.template.error.ErrorLocation;
import dev.vardump.template.error.ExplanationTarget;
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

  ErrorExplanation explain(ExplanationTarget given) throws TemplateException {
    ExplanationTarget explainer =
        given.besideDumpsOf(Directive.dumperOf(environment.getConfiguration()));
    TemplateModelFilter models = TemplateModelFilter.forError(environment);
    VisibleVariables variables = new VisibleVariables(environment, models);
    ErrorDiagnoser causes = explainer.causesIn(variables.inScope(), models);
    List<SyntaxNode> running = SyntaxNode.runningIn(environment);
    SyntaxNode failed = running.get(running.size() - 1);
    LoadFailure loading = LoadFailures.in(error, environment.getConfiguration());
    ErrorLocation place = placeOf(failed, trailOf(running));
    return models.during(
        () ->
            loading != null
                ? loading.explain(place, causes)
                : causes.explain(place, causeIn(failed, variables, causes)));
  }

  private Diagnosis causeIn(SyntaxNode failed, VisibleVariables variables, ErrorDiagnoser inScope) {
    String blamed = error.getBlamedExpressionString();
    String expression = blamed == null ? failed.startTag() : blamed;
    ErrorDiagnoser causes = variables.causesOf(expression, inScope);
    if (error instanceof InvalidReferenceException && blamed != null) {
      boolean called = failed.startTag().contains(blamed + "(") && blamed.contains(".");
      return causes.missing(called ? blamed + "()" : blamed);
    }
    Diagnosis threw = causes.threw(failed.startTag(), error);
    Throwable root = TemplateViews.rootCause(error);
    String problem =
        LOCATION
            .matcher(ModelErrorViews.problemOf(error))
            .replaceAll("")
            .replace(" ==> ", " ")
            .replaceFirst(" The blamed expression:.*", "");
    boolean told =
        root instanceof TemplateException || problem.contains(String.valueOf(root.getMessage()));
    return threw != null
        ? threw
        : causes.other(told ? problem : problem + " (" + root + ")", expression, failed.startTag());
  }

  private ErrorLocation placeOf(SyntaxNode failed, List<String> trail) {
    Template template = failed.template();
    Integer blamed = error.getLineNumber();
    boolean here =
        template != null && Objects.equals(error.getTemplateSourceName(), template.getSourceName());
    List<String> source = new ArrayList<>();
    if (template != null && PrivateMemberAccess.field(template, "lines") instanceof List<?> lines) {
      lines.forEach(line -> source.add(String.valueOf(line)));
    }
    return new ErrorLocation(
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
    return "from " + ErrorLocation.at(nameOf(caller), caller.line());
  }

  private static String nameOf(SyntaxNode node) {
    Template template = node.template();
    return template == null || template.getSourceName() == null
        ? ErrorLocation.NO_FILE
        : template.getSourceName();
  }
}
