package dev.vardump.template;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.CapturedObjects;
import dev.vardump.capture.GetterValues;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.Format;
import dev.vardump.render.text.BriefRenderer;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.session.CapturedValues;
import dev.vardump.session.NamedValues;
import dev.vardump.session.Page;
import dev.vardump.template.error.ErrorDiagnoser;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One dump in a template: its values, in the format asked for, escaped for where it lands. */
public final class TemplateDump {
  private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");

  private final EngineAdapter engine;
  private final CaptureRules rules;
  private final Settings settings;
  private final boolean getters;
  private final SecretExpressions names;
  private final @Nullable String label;
  private final OutputContext destination;
  private final Format format;
  private final List<TemplateVariable> variables = new ArrayList<>();

  TemplateDump(
      TemplateDumperCache dumpers,
      EngineAdapter engine,
      TemplateOptions options,
      OutputContext destination) {
    Settings application = dumpers.baseSettings();
    this.engine = engine;
    this.settings = options.over(application);
    this.rules =
        DumperAccess.rulesOf(
            dumpers.with(engine.filter(), options.forCapture(application, settings)));
    this.getters = settings.get(Option.GETTERS);
    this.names = new SecretExpressions(rules);
    this.label = options.label;
    this.destination = destination;
    this.format = Objects.requireNonNullElse(options.format, destination.usualFormat);
  }

  /** Adds the value of an expression, whose text labels it and may mask it. */
  public void add(@Nullable String expression, @Nullable Object value) {
    if (expression != null && names.hides(expression, value)) {
      show(expression, ViewImpl.SECRET);
    } else {
      show(
          expression,
          getters && value != null ? GetterValues.called(value, engine::properties, rules) : value);
    }
  }

  private void show(@Nullable String expression, @Nullable Object value) {
    // The lines of a long expression are joined, since a label is a name and not a string.
    String name =
        expression == null ? null : LINE_BREAK.matcher(expression.strip()).replaceAll(" ");
    variables.add(new TemplateVariable(null, new RootValue(name, value, true)));
  }

  /** Adds an expression that has no value, with a view that says why. */
  public void addMissing(String expression, View why) {
    // Under a secret's name only null stays visible, and a mask would claim that there is a value.
    show(expression, format == Format.JSON || names.isSecret(expression) ? null : why);
  }

  /** Finds out why a value is missing, under this dump's rules. */
  public ErrorDiagnoser causesIn(TemplateScope scope, EngineAdapter untouching) {
    return new ErrorDiagnoser(scope, untouching, rules);
  }

  /** Adds an expression that failed, with a view that says how. */
  public void addFailure(String expression, View how) {
    // An engine's message tends to quote the operand that it could not use.
    show(expression, names.usesSecret(expression) ? TemplateViews.note("failed on a secret") : how);
  }

  public void add(TemplateScope scope) {
    variables.addAll(scope.read(rules));
  }

  /** Captures the values and returns what the template is to write, as it is. */
  public String write(Page page) {
    List<TemplateVariable> shown = labelled();
    String dump =
        switch (format) {
          case TEXT -> captured(shown).text();
          case ANSI -> captured(shown).ansi();
          case HTML -> captured(shown).html(isComment() ? new Page() : page);
          case JSON ->
              TemplateVariable.together(shown)
                  .capture(rules.with(CaptureRules.Purpose.JSON), settings, null)
                  .json();
          case BRIEF -> {
            CaptureRules limited = rules.with(BriefRenderer.limits(rules.settings()));
            yield BriefRenderer.render(tree(shown, limited), settings);
          }
          default ->
              TextRenderer.render(
                  new StringModes(format).appliedTo(tree(shown, rules)), settings, null);
        };
    return destination.embed(dump, format);
  }

  /** A stylesheet written into a comment must not count as the page's. */
  private boolean isComment() {
    return destination == OutputContext.JAVASCRIPT || destination == OutputContext.CSS;
  }

  /** The label replaces a lone expression, unless that masks the value; else it is a title. */
  private List<TemplateVariable> labelled() {
    if (label == null) {
      return variables;
    }
    RootValue first = variables.get(0).subject();
    boolean lone = variables.size() == 1 && first.chosen();
    if (lone && (first.label() == null || !names.isSecret(first.label()))) {
      String name = label.isEmpty() ? null : label;
      return List.of(new TemplateVariable(null, new RootValue(name, first.value(), true)));
    }
    return label.isEmpty() ? variables : variables.stream().map(this::underLabel).toList();
  }

  private TemplateVariable underLabel(TemplateVariable variable) {
    String title = Capture.plainText(Objects.requireNonNull(label), rules);
    return new TemplateVariable(
        variable.group() == null ? title : title + ": " + variable.group(), variable.subject());
  }

  private CapturedValues captured(List<TemplateVariable> shown) {
    NamedValues values = TemplateVariable.together(shown);
    if (!settings.get(Option.MULTILINE) || settings.get(Option.COMPRESS)) {
      return values.capture(rules, settings, null);
    }
    CapturedObjects survey = new CapturedObjects();
    CapturedValues captured = values.capture(rules, settings, survey);
    return captured.followedBy(
        tree -> new PropertyNames(engine, rules).legend(tree, survey.objects()));
  }

  private static Tree tree(List<TemplateVariable> shown, CaptureRules rules) {
    return Capture.of(shown.stream().map(TemplateVariable::subject).toList(), rules);
  }
}
