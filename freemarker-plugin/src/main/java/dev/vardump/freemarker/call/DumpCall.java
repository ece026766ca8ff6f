package dev.vardump.freemarker.call;

import dev.vardump.filter.View;
import dev.vardump.freemarker.model.ModelErrorViews;
import dev.vardump.freemarker.model.TemplateModelFilter;
import dev.vardump.session.Page;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.TemplateDump;
import dev.vardump.template.TemplateViews;
import dev.vardump.template.error.Diagnosis;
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
import org.jspecify.annotations.Nullable;

/** One run of one {@code <@dump>}. */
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
    this.variables = new VisibleVariables(environment, models);
  }

  void write(DumpSwitch dumps) throws TemplateException, IOException {
    SyntaxNode call = new SyntaxNode(place);
    List<SyntaxNode> arguments = call.positionalArguments();
    CallOutput output = CallOutput.at(place, environment);
    TemplateDump dump;
    try {
      dump =
          dumps.begin(
              models, CallOptions.read(named, arguments, environment), output.destination());
    } catch (IllegalArgumentException wrong) {
      throw new TemplateException(wrong.getMessage(), environment);
    }
    String written = models.during(() -> written(dump, call, arguments));
    output.write(written, environment);
  }

  private String written(TemplateDump dump, SyntaxNode call, List<SyntaxNode> arguments)
      throws TemplateException {
    List<SyntaxNode> values = arguments.stream().filter(argument -> !argument.isOption()).toList();
    for (SyntaxNode expression : values) {
      evaluate(expression, dump);
    }
    if (named.containsKey(VALUE)) {
      SyntaxNode expression = call.namedArgument(VALUE);
      add(expression == null ? VALUE : expression.text(), models.valueOf(named.get(VALUE)), dump);
    } else if (values.isEmpty()) {
      dump.add(variables.inScope());
    }
    return dump.write(page());
  }

  /** An expression that fails is what its author came to see, so the page goes on. */
  private void evaluate(SyntaxNode expression, TemplateDump dump) throws StopException {
    String text = expression.text();
    try {
      String variable = expression.variable();
      Object given = variable == null ? null : variables.asGiven(variable);
      add(text, given != null ? given : models.valueOf(expression.evaluate(environment)), dump);
    } catch (StopException meant) {
      throw meant;
    } catch (InvalidReferenceException missing) {
      String blamed = missing.getBlamedExpressionString();
      addMissing(text, blamed == null ? text : blamed, dump);
    } catch (TemplateException | RuntimeException | StackOverflowError thrown) {
      dump.addFailure(text, ModelErrorViews.of(thrown));
    }
  }

  private void add(String expression, @Nullable Object value, TemplateDump dump) {
    if (value == null) {
      addMissing(expression, expression, dump);
    } else {
      dump.add(expression, value);
    }
  }

  private void addMissing(String expression, String blamed, TemplateDump dump) {
    TemplateModelFilter untouching = TemplateModelFilter.forError(environment);
    VisibleVariables visible = new VisibleVariables(environment, untouching);
    View suggestion =
        Diagnosis.suggestion(
            () ->
                untouching.during(
                    () ->
                        visible
                            .causesOf(blamed, dump.causesIn(visible.inScope(), untouching))
                            .missing(blamed)));
    String state = blamed.equals(expression) ? MISSING : blamed + " is " + MISSING;
    dump.addMissing(expression, suggestion == null ? TemplateViews.note(state) : suggestion);
  }

  /** The page as a failed attempt leaves it, which is without what was written to {@code out}. */
  private record Attempt(Writer out, Page page) {}

  private Page page() {
    // What a function or an import writes is thrown away, and the stylesheet would go with it.
    if (environment.getOut() instanceof NullWriter) {
      return new Page();
    }
    Page page = environment.getCustomState(Page.class) instanceof Page begun ? begun : new Page();
    environment.setCustomState(Page.class, page);
    return environment.isInAttemptBlock() ? draftOf(page) : page;
  }

  @SuppressWarnings("ReferenceEquality") // Each attempt has a writer of its own.
  private Page draftOf(Page page) {
    Attempt attempt =
        environment.getCustomState(Attempt.class) instanceof Attempt latest
                && latest.out == environment.getOut()
            ? latest
            : new Attempt(environment.getOut(), page.draft());
    environment.setCustomState(Attempt.class, attempt);
    return attempt.page;
  }
}
