package dev.vardump.host.template;

import dev.vardump.Dumper;
import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.Subject;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.host.CapturedValues;
import dev.vardump.host.NamedValues;
import dev.vardump.host.Page;
import dev.vardump.render.Format;
import dev.vardump.render.text.BriefRenderer;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One dump in a template: its values, in the format asked for, escaped for where it lands. */
public final class TemplateDump {
  private final Dumper dumper;
  private final CaptureRules rules;
  private final SecretExpressions names;
  private final @Nullable String label;
  private final Destination destination;
  private final Format format;
  private final List<TemplateVariable> variables = new ArrayList<>();

  public TemplateDump(Dumper dumper, TemplateOptions options, Destination destination) {
    this.dumper = options.appliedTo(dumper);
    this.rules = DumperAccess.rulesOf(this.dumper);
    this.names = new SecretExpressions(rules.secrets());
    this.label = options.label;
    this.destination = destination;
    this.format = Objects.requireNonNullElse(options.format, destination.usualFormat);
  }

  /** Adds the value of an expression, whose text labels it and may mask it. */
  public void add(@Nullable String expression, @Nullable Object value) {
    // The lines of a long expression are joined, since a label is a name and not a string.
    String name = expression == null ? null : expression.strip().replaceAll("\\s*\\R\\s*", " ");
    boolean isText = value instanceof CharSequence || value instanceof char[];
    boolean hidden = name != null && isText && names.usesSecret(name);
    variables.add(
        new TemplateVariable(null, new Subject(name, hidden ? Shape.SECRET : value, true)));
  }

  /** Adds an expression that has no value, with a view that says why. */
  public void addMissing(String expression, View why) {
    // Under a secret's name only null stays visible, and a mask would claim that there is a value.
    add(expression, format == Format.JSON || names.isSecret(expression) ? null : why);
  }

  /** Adds an expression that failed, with a view that says how. */
  public void addFailure(String expression, View how) {
    // An engine's message tends to quote the operand that it could not use.
    add(expression, names.usesSecret(expression) ? Views.note("failed on a secret") : how);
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
          case JSON -> captured(shown).json();
          case BRIEF -> {
            CaptureRules limited = rules.with(BriefRenderer.limits(rules.settings()));
            yield BriefRenderer.render(tree(shown, limited), rules.settings());
          }
          default ->
              TextRenderer.render(
                  new StringModes(format).appliedTo(tree(shown, rules)), rules.settings(), null);
        };
    return destination.embed(dump, format);
  }

  /** A stylesheet written into a comment must not count as the page's. */
  private boolean isComment() {
    return destination == Destination.JAVASCRIPT || destination == Destination.CSS;
  }

  /** The label replaces a lone expression, unless that masks the value; else it is a title. */
  private List<TemplateVariable> labelled() {
    if (label == null) {
      return variables;
    }
    Subject first = variables.get(0).subject();
    boolean lone = variables.size() == 1 && first.chosen();
    if (lone && (first.label() == null || !names.isSecret(first.label()))) {
      String name = label.isEmpty() ? null : label;
      return List.of(new TemplateVariable(null, new Subject(name, first.value(), true)));
    }
    return label.isEmpty() ? variables : variables.stream().map(this::underLabel).toList();
  }

  private TemplateVariable underLabel(TemplateVariable variable) {
    String title = Capture.plainText(Objects.requireNonNull(label), rules);
    return new TemplateVariable(
        variable.group() == null ? title : title + ": " + variable.group(), variable.subject());
  }

  private CapturedValues captured(List<TemplateVariable> shown) {
    NamedValues values = new NamedValues();
    String group = null;
    for (TemplateVariable variable : shown) {
      if (variable.group() != null && !variable.group().equals(group)) {
        group = variable.group();
        values.group(group);
      }
      Subject subject = variable.subject();
      if (subject.chosen() || subject.label() == null) {
        values.addChosen(subject.label(), subject.value());
      } else {
        values.add(subject.label(), subject.value());
      }
    }
    return values.capture(dumper);
  }

  private static Tree tree(List<TemplateVariable> shown, CaptureRules rules) {
    return Capture.of(shown.stream().map(TemplateVariable::subject).toList(), rules);
  }
}
