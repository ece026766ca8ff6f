package dev.vardump.freemarker.call;

import dev.vardump.Dumper;
import dev.vardump.freemarker.model.Failures;
import dev.vardump.freemarker.model.Models;
import dev.vardump.host.Page;
import dev.vardump.host.template.TemplateDump;
import dev.vardump.host.template.Views;
import freemarker.core.DirectiveCallPlace;
import freemarker.core.Environment;
import freemarker.core.InvalidReferenceException;
import freemarker.core.StopException;
import freemarker.template.TemplateException;
import freemarker.template.TemplateModel;
import freemarker.template.utility.NullWriter;
import java.io.IOException;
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
  private final Models models;
  private final VisibleVariables variables;

  DumpCall(
      Environment environment,
      DirectiveCallPlace place,
      Map<String, @Nullable TemplateModel> named) {
    this.environment = environment;
    this.place = place;
    this.named = named;
    this.models = new Models(environment);
    this.variables = new VisibleVariables(environment, models);
  }

  void write(Dumper dumper) throws TemplateException, IOException {
    SyntaxNode call = new SyntaxNode(place);
    List<SyntaxNode> arguments = call.positionalArguments();
    CallOutput output = CallOutput.at(place, environment);
    TemplateDump dump =
        new TemplateDump(
            dumper.withFilter(models),
            CallOptions.read(named, arguments, environment),
            output.destination());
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
    output.write(dump.write(page()), environment.getOut());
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
      dump.addMissing(text, Views.note(blamed == null ? MISSING : blamed + " is " + MISSING));
    } catch (TemplateException | RuntimeException | StackOverflowError thrown) {
      dump.addFailure(text, Failures.of(thrown));
    }
  }

  private static void add(String expression, @Nullable Object value, TemplateDump dump) {
    if (value == null) {
      dump.addMissing(expression, Views.note(MISSING));
    } else {
      dump.add(expression, value);
    }
  }

  private Page page() {
    // What a function or an import writes is thrown away, and the stylesheet would go with it.
    if (environment.getOut() instanceof NullWriter) {
      return new Page();
    }
    if (environment.getCustomState(Page.class) instanceof Page page) {
      return page;
    }
    Page page = new Page();
    environment.setCustomState(Page.class, page);
    return page;
  }
}
