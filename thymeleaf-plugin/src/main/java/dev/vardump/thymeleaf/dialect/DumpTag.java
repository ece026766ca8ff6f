package dev.vardump.thymeleaf.dialect;

import dev.vardump.filter.View;
import dev.vardump.render.html.PathSyntax;
import dev.vardump.template.CommaList;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.OutputContext;
import dev.vardump.template.PageDumps;
import dev.vardump.template.TemplateDump;
import dev.vardump.template.TemplateViews;
import dev.vardump.template.error.Diagnosis;
import dev.vardump.template.error.ErrorDiagnoser;
import dev.vardump.thymeleaf.context.ContextVariables;
import dev.vardump.thymeleaf.context.ExpressionFailure;
import dev.vardump.thymeleaf.context.ThymeleafObjectViews;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.util.EscapedAttributeUtils;

/** One execution of a {@code th:dump} attribute or element. */
record DumpTag(ITemplateContext context, IProcessableElementTag tag, String prefix) {
  static final String OPTIONS = "dump-options";

  /**
   * Returns the dump of the expressions, or of the scope if there are none. Returns an empty string
   * if dumps are off.
   */
  String dump(DumpSwitch dumps, @Nullable String expressions, Map<String, String> attributes) {
    if (!dumps.shows(tag.getTemplateName() + ", line " + tag.getLine() + ",")) {
      return "";
    }
    Object shared = context.getExpressionObjects().getObject(SwitchableDumpDialect.DUMP);
    PageDumps page =
        shared instanceof DumpExpressionObject object
            ? object.page
            : new PageDumps(PathSyntax.THYMELEAF);
    TemplateDump dump = options(attributes).begin(dumps, outputContext(), page);
    if (expressions == null || expressions.isBlank()) {
      dump.addScope(() -> ContextVariables.inScope(context));
    } else {
      CommaList.split(expressions).forEach(expression -> evaluate(expression, dump));
    }
    return dump.write();
  }

  private OptionListParser options(Map<String, String> attributes) {
    String list =
        EscapedAttributeUtils.unescapeAttribute(
            context.getTemplateMode(), tag.getAttributeValue(prefix, OPTIONS));
    OptionListParser options = new OptionListParser(value -> parse(value).execute(context));
    options.addAll(list == null ? "" : list);
    attributes.forEach(options::add);
    return options;
  }

  /** Adds an expression's value. A failure is shown in the dump, and the page still renders. */
  private void evaluate(String text, TemplateDump dump) {
    // Parsing evaluates the text between __ and __. Without such text, a parse failure is a mistake
    // in the tag, and is thrown.
    IStandardExpression parsed = text.contains("__") ? null : parse(text);
    String label = text;
    try {
      IStandardExpression expression = parsed == null ? parse(text) : parsed;
      label =
          expression instanceof IStandardVariableExpression plain ? plain.getExpression() : text;
      Object value = expression.execute(context);
      String path = label;
      View suggestion =
          value == null
              ? Diagnosis.suggestionNote(() -> diagnoser(text, dump).missingValue(path))
              : null;
      if (suggestion != null) {
        dump.addMissing(label, suggestion);
      } else {
        dump.add(label, value);
      }
    } catch (RuntimeException | StackOverflowError thrown) {
      View suggestion =
          Diagnosis.suggestionNote(
              () -> new ExpressionFailure(thrown).wrongName(diagnoser(text, dump)));
      dump.addFailure(
          label,
          suggestion == null ? TemplateViews.failure(thrown) : suggestion,
          diagnoser(text, dump).operandsOf(text));
    }
  }

  private ErrorDiagnoser diagnoser(String expression, TemplateDump dump) {
    ErrorDiagnoser diagnoser =
        dump.diagnoser(ContextVariables.inScope(context), ThymeleafObjectViews.INSTANCE);
    return expression.startsWith("*{")
        ? diagnoser.withSelection(context.getSelectionTarget(), "#object")
        : diagnoser;
  }

  private IStandardExpression parse(String expression) {
    return StandardExpressions.getExpressionParser(context.getConfiguration())
        .parseExpression(context, expression);
  }

  private OutputContext outputContext() {
    return switch (context.getTemplateMode()) {
      case HTML -> contextOfEnclosingElements();
      case XML -> OutputContext.XML;
      case JAVASCRIPT -> OutputContext.JAVASCRIPT;
      case CSS -> OutputContext.CSS;
      case TEXT, RAW -> isInsideMarkup() ? OutputContext.XML : OutputContext.TEXT;
    };
  }

  /** Some elements cannot contain other elements, and have their own escaping rules. */
  private OutputContext contextOfEnclosingElements() {
    OutputContext outputContext = OutputContext.HTML;
    for (IProcessableElementTag open : context.getElementStack()) {
      outputContext =
          switch (open.getElementCompleteName().toLowerCase(Locale.ROOT)) {
            case "script" -> OutputContext.JAVASCRIPT;
            case "style" -> OutputContext.CSS;
            case "textarea", "title", "option" -> OutputContext.XML;
            default -> outputContext;
          };
    }
    return outputContext;
  }

  /** The output of {@code th:inline="text"} or a text fragment goes into the page unescaped. */
  private boolean isInsideMarkup() {
    return context.getTemplateStack().stream()
        .anyMatch(template -> template.getTemplateMode().isMarkup());
  }
}
