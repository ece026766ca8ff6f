package dev.vardump.freemarker.call;

import dev.vardump.filter.View;
import dev.vardump.freemarker.internals.FreeMarkerInternals.Frame;
import dev.vardump.freemarker.internals.SyntaxNode;
import dev.vardump.freemarker.model.ModelErrorViews;
import dev.vardump.freemarker.model.TemplateModelFilter;
import dev.vardump.render.html.PathSyntax;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.PageDumps;
import dev.vardump.template.TemplateDump;
import dev.vardump.template.TemplateViews;
import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.ErrorDiagnoser;
import freemarker.core.DirectiveCallPlace;
import freemarker.core.Environment;
import freemarker.core.InvalidReferenceException;
import freemarker.core.StopException;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import freemarker.template.utility.NullWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One execution of a {@code <@dump>} call: it evaluates the arguments and writes the dump. */
final class DumpCall {
  static final String VALUE = "value";

  private static final String MISSING = "missing or null";

  private final Environment environment;
  private final DirectiveCallPlace place;
  private final Map<String, @Nullable TemplateModel> named;
  private final TemplateModelFilter models;
  private final VisibleVariables variables;

  DumpCall(
      Environment environment,
      DirectiveCallPlace place,
      Map<String, @Nullable TemplateModel> named) {
    this.environment = environment;
    this.place = place;
    this.named = named;
    this.models = TemplateModelFilter.forDump(environment);
    this.variables = new VisibleVariables(environment, Frame.current(environment), models);
  }

  void write(DumpSwitch dumps) throws TemplateException, IOException {
    SyntaxNode call = new SyntaxNode(place);
    List<SyntaxNode> arguments = call.positionalArguments();
    CallOutputFormat output = CallOutputFormat.at(place, environment);
    TemplateDump dump;
    try {
      dump =
          dumps.begin(
              models,
              DumpOptionReader.read(named, arguments, environment),
              output.context(),
              page());
    } catch (IllegalArgumentException invalidOption) {
      throw new TemplateException(invalidOption.getMessage(), environment);
    }
    String text = models.whileActive(dump.rules(), () -> render(dump, call, arguments));
    output.write(text, environment);
  }

  private String render(TemplateDump dump, SyntaxNode call, List<SyntaxNode> arguments)
      throws TemplateException {
    List<SyntaxNode> values = arguments.stream().filter(argument -> !argument.isOption()).toList();
    for (SyntaxNode expression : values) {
      evaluate(expression, dump);
    }
    if (named.containsKey(VALUE)) {
      SyntaxNode expression = call.namedArgument(VALUE);
      add(expression == null ? VALUE : expression.text(), models.valueOf(named.get(VALUE)), dump);
    } else if (values.isEmpty()) {
      dump.addScope(variables::inScope);
    }
    return dump.write();
  }

  /** Adds an expression's value. A failure is shown in the dump, and the template continues. */
  private void evaluate(SyntaxNode expression, TemplateDump dump) throws TemplateException {
    String text = expression.text();
    try {
      String variable = expression.variableName();
      Object given = variable == null ? null : variables.rawModelVariable(variable);
      add(text, given != null ? given : models.valueOf(expression.evaluate(environment)), dump);
    } catch (StopException deliberateStop) {
      throw deliberateStop;
    } catch (InvalidReferenceException missing) {
      String blamed = missing.getBlamedExpressionString();
      addMissing(text, blamed == null ? text : blamed, dump);
    } catch (TemplateException | RuntimeException | StackOverflowError thrown) {
      dump.addFailure(
          text,
          ModelErrorViews.of(thrown),
          diagnose(text, dump, diagnoser -> diagnoser.operandsOf(text)));
    }
  }

  private void add(String expression, @Nullable Object value, TemplateDump dump) {
    if (value == null) {
      addMissing(expression, expression, dump);
    } else {
      dump.add(expression, value);
    }
  }

  /** Runs a diagnoser over the variables in scope, without calling the application's code. */
  private <T> T diagnose(String expression, TemplateDump dump, Function<ErrorDiagnoser, T> use)
      throws TemplateException {
    TemplateModelFilter readOnly = TemplateModelFilter.forError(environment);
    VisibleVariables visible =
        new VisibleVariables(environment, Frame.current(environment), readOnly);
    return readOnly.whileActive(
        dump.rules(),
        () ->
            use.apply(
                visible.diagnoserFor(expression, dump.diagnoser(visible.inScope(), readOnly))));
  }

  private void addMissing(String expression, String blamed, TemplateDump dump) {
    View suggestion =
        Diagnosis.suggestionNote(
            () -> diagnose(blamed, dump, diagnoser -> diagnoser.missingValue(blamed)));
    String state = blamed.equals(expression) ? MISSING : blamed + " is " + MISSING;
    dump.addMissing(expression, suggestion == null ? TemplateViews.note(state) : suggestion);
  }

  /** The dumps inside one {@code <#attempt>}, whose output is discarded if the attempt fails. */
  private record Attempt(Writer out, PageDumps page) {}

  private PageDumps page() {
    // The output of a function or an import is discarded, and the stylesheet would be lost with it.
    if (environment.getOut() instanceof NullWriter) {
      return new PageDumps(PathSyntax.FREEMARKER);
    }
    PageDumps page =
        environment.getCustomState(PageDumps.class) instanceof PageDumps existing
            ? existing
            : new PageDumps(PathSyntax.FREEMARKER);
    environment.setCustomState(PageDumps.class, page);
    return environment.isInAttemptBlock() ? draftOf(page) : page;
  }

  @SuppressWarnings("ReferenceEquality") // Each attempt has a writer of its own.
  private PageDumps draftOf(PageDumps page) {
    Attempt attempt =
        environment.getCustomState(Attempt.class) instanceof Attempt latest
                && latest.out == environment.getOut()
            ? latest
            : new Attempt(environment.getOut(), page.draft());
    environment.setCustomState(Attempt.class, attempt);
    return attempt.page;
  }
}
