package dev.vardump.template;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.capture.GetterValues;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.render.Format;
import dev.vardump.render.html.Html;
import dev.vardump.render.text.BriefRenderer;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Secrecy;
import dev.vardump.session.CaptureSession;
import dev.vardump.template.error.ErrorDiagnoser;
import dev.vardump.template.error.Operands;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One dump in a template. It collects the values, captures them as one output, and writes them in
 * the requested format, escaped for their place in the template's output.
 */
public final class TemplateDump {
  private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");
  private static final Pattern SIZE_EXPRESSION =
      Pattern.compile("(?s).*[.?](length|size)(\\(.*\\))?\\}?");
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\p{L}\\p{N}_.]+");

  private final EngineAdapter engine;
  private final CaptureRules rules;
  private final Settings settings;
  private final CaptureSession session;
  private final @Nullable String label;
  private final OutputContext context;
  private final Format format;
  private final PageDumps page;
  private final List<TemplateVariable> variables = new ArrayList<>();
  private boolean isScopeDump;

  TemplateDump(
      TemplateDumperCache dumpers,
      EngineAdapter engine,
      TemplateOptions options,
      OutputContext context,
      PageDumps page) {
    Settings application = dumpers.baseSettings();
    this.engine = engine;
    this.settings = options.applyTo(application);
    this.rules =
        DumperAccess.rulesOf(
            dumpers.with(engine.filter(), options.forCapture(application, settings)));
    this.session = new CaptureSession(rules);
    this.label = options.label;
    this.context = context;
    this.format = Objects.requireNonNullElse(options.format, context.defaultFormat);
    // A stylesheet written into a comment must not count as the page's.
    boolean inComment = context == OutputContext.JAVASCRIPT || context == OutputContext.CSS;
    this.page = inComment ? page.draft() : page;
  }

  public CaptureRules rules() {
    return rules;
  }

  /** Adds the value of an expression, whose text labels the value and may mask it. */
  public void add(@Nullable String expression, @Nullable Object value) {
    if (expression != null && value != null && isDerivedFromSecret(expression, value)) {
      session.addSecret(value);
      addRoot(expression, ViewImpl.SECRET);
    } else if (settings.get(Option.GETTERS) && value != null && !isPastPageLimit()) {
      addRoot(expression, GetterValues.called(value, engine::properties, rules));
    } else {
      addRoot(expression, value);
    }
  }

  /** Whether the value could be a secret that the expression has split, wrapped or converted. */
  private boolean isDerivedFromSecret(String expression, Object value) {
    Secrecy secrecy = rules.secretPolicy().ofOperands(expression);
    if (secrecy == Secrecy.NONE) {
      return false;
    } else if (value instanceof Number || value instanceof ViewImpl) {
      return secrecy == Secrecy.ALL && !SIZE_EXPRESSION.matcher(expression).matches();
    }
    boolean mayHoldPieces =
        value instanceof Iterable
            || value instanceof Map
            || value instanceof Character
            || value.getClass().isArray()
            || ClassInfo.is(value, "freemarker.template.TemplateModel");
    return secrecy.masks(value) || (mayHoldPieces && !PLAIN_PATH.matcher(expression).matches());
  }

  /** Adds an expression that has no value, with a view that says why. */
  public void addMissing(String expression, View reason) {
    // Under a secret name only null stays visible, and a mask would claim that there is a value.
    addRoot(expression, format == Format.JSON || isSecretName(expression) ? null : reason);
  }

  /** Adds an expression that failed, with a view whose message may quote the operands. */
  public void addFailure(String expression, View failure, Operands operands) {
    operands.collectInto(session, List.of());
    addRoot(expression, operands.usesSecret() ? TemplateViews.note("failed on a secret") : failure);
  }

  /** Adds every variable in scope. Past {@code page_max}, the scope is not even listed. */
  public <E extends Exception> void addScope(TemplateScope.Source<E> scope) throws E {
    isScopeDump = true;
    if (!isPastPageLimit()) {
      variables.addAll(scope.get().read(rules));
    }
  }

  private void addRoot(@Nullable String expression, @Nullable Object value) {
    String name =
        expression == null ? null : LINE_BREAK.matcher(expression.strip()).replaceAll(" ");
    variables.add(new TemplateVariable(null, new RootValue(name, value, true)));
  }

  /** Returns a diagnoser that finds out why a value is missing, under this dump's rules. */
  public ErrorDiagnoser diagnoser(TemplateScope scope, EngineAdapter readOnlyEngine) {
    return new ErrorDiagnoser(scope, readOnlyEngine, rules);
  }

  /** Captures the values and returns the text for the template to write without escaping. */
  public String write() {
    String dump =
        switch (format) {
          case TEXT -> captureWithLegend().text();
          case ANSI -> captureWithLegend().ansi();
          case HTML -> html();
          case JSON -> capture(rules.with(CaptureRules.Purpose.JSON), null).json();
          case BRIEF -> brief();
          default ->
              TextRenderer.render(
                  new StringSpeller(format).applyTo(capture(rules, null).tree()), settings, null);
        };
    return context.embed(dump, format);
  }

  private boolean isPastPageLimit() {
    return format == Format.HTML && page.isFull();
  }

  private String html() {
    if (isPastPageLimit()) {
      return oneLineHtml();
    }
    String html = page.renderWithinLimit(captureWithLegend());
    if (html != null) {
      return html;
    }
    return "<p><b>Vardump: this dump would take the page past page_max = "
        + settings.get(Option.PAGE_MAX)
        + " characters, so it and all later dumps are one line each.</b> To see one in full, dump"
        + " less, such as one row of a loop, or raise page_max on the Dumper or in the .vardump"
        + " file (vardump.page-max under Spring Boot).</p>"
        + oneLineHtml();
  }

  private String oneLineHtml() {
    return "<pre>" + Html.escape(isScopeDump ? "(variables not shown)" : brief()) + "</pre>";
  }

  private String brief() {
    CaptureRules limited = rules.with(BriefRenderer.limits(rules.settings()));
    return BriefRenderer.render(capture(limited, null).tree(), settings);
  }

  private CapturedVariables captureWithLegend() {
    if (!settings.get(Option.MULTILINE) || settings.get(Option.COMPRESS)) {
      return capture(rules, null);
    }
    CapturedObjects objects = new CapturedObjects();
    CapturedVariables captured = capture(rules, objects);
    return captured.followedBy(
        new PropertyNames(engine, rules).legend(captured.tree(), objects.objects()));
  }

  private CapturedVariables capture(CaptureRules limits, @Nullable CapturedObjects objects) {
    return CapturedVariables.capture(session, labelledVariables(), limits, settings, objects).get();
  }

  /**
   * Applies the {@code label} option. It replaces the name of a single value, unless that name
   * masks the value. Otherwise it becomes a title.
   */
  private List<TemplateVariable> labelledVariables() {
    if (label == null) {
      return variables;
    }
    RootValue first = variables.get(0).root();
    boolean single = variables.size() == 1 && !isScopeDump;
    if (single && (first.label() == null || !isSecretName(first.label()))) {
      String name = label.isEmpty() ? null : label;
      return List.of(new TemplateVariable(null, new RootValue(name, first.value(), true)));
    }
    return label.isEmpty() ? variables : variables.stream().map(this::underLabel).toList();
  }

  private TemplateVariable underLabel(TemplateVariable variable) {
    return new TemplateVariable(
        variable.group() == null ? label : label + ": " + variable.group(), variable.root());
  }

  private boolean isSecretName(String name) {
    return rules.secretPolicy().ofLabel(name) != Secrecy.NONE;
  }
}
