package dev.vardump.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.session.CapturedValues;
import dev.vardump.session.NamedValues;
import dev.vardump.template.PropertyNames;
import dev.vardump.template.TemplateScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that is said about one failure of a template. It holds none of the application's objects. */
public final class ErrorExplanation {
  /** A log cannot fold, so it gets less of each value than a page does. */
  private static final Map<Option<Integer>, Integer> LIMITS_OF_A_LOG =
      Map.of(
          Option.NODE_MAX,
          150,
          Option.ARRAY_MAX,
          5,
          Option.STRING_MAX,
          200,
          Option.TEXT_MAX,
          10_000);

  /** The same values, for each place that they may go to. */
  record Shown(String text, CapturedValues whole) {
    static Shown of(NamedValues values, CaptureRules rules, int openDepth) {
      Settings brief = rules.settings();
      for (Map.Entry<Option<Integer>, Integer> limit : LIMITS_OF_A_LOG.entrySet()) {
        brief = brief.with(limit.getKey(), Math.min(limit.getValue(), brief.limit(limit.getKey())));
      }
      return new Shown(
          values.capture(rules.with(brief), brief, null).text(),
          values.capture(rules, rules.settings().with(Option.OPEN_DEPTH, openDepth), null));
    }
  }

  final String heading;
  final List<QuotedTemplateLine> rows;
  final String sentence;
  final @Nullable String step;
  final @Nullable Shown holder;
  final String names;
  final @Nullable Shown scope;

  /** There is no scope if the template never ran. */
  ErrorExplanation(
      ErrorLocation place, Diagnosis cause, @Nullable TemplateScope scope, CaptureRules rules) {
    SecretPolicy secrets = rules.secrets();
    this.heading =
        TextRenderer.visible(
            secrets.mask(place.heading(), 0, Math.min(place.heading().length(), 2000)));
    this.rows = QuotedTemplateLine.around(place, cause.step(), secrets);
    this.sentence =
        TextRenderer.visible(secrets.remark(cause.text().strip().replaceAll("\\s+", " ")));
    this.step = cause.step();
    RootValue subject = cause.holder();
    this.holder =
        subject == null
            ? null
            : Shown.of(
                new NamedValues().add(Objects.requireNonNull(subject.label()), subject.value()),
                rules,
                1);
    this.names =
        cause.names().isEmpty()
            ? ""
            : TextRenderer.visible(secrets.remark("It has: " + PropertyNames.list(cause.names())));
    this.scope = scope == null ? null : Shown.of(scope.values(rules), rules, 0);
  }

  public String text() {
    List<String> lines = new ArrayList<>(List.of(heading));
    int width = rows.isEmpty() ? 0 : String.valueOf(rows.get(rows.size() - 1).number()).length();
    for (QuotedTemplateLine row : rows) {
      String number = String.valueOf(row.number());
      String margin = (row.failed() ? "> " : "  ") + " ".repeat(width - number.length()) + number;
      lines.add((margin + " | " + row.code()).stripTrailing());
    }
    lines.add("");
    lines.add(sentence);
    if (holder != null) {
      holder.text.lines().forEach(line -> lines.add("  " + line));
    }
    if (!names.isEmpty()) {
      lines.add("  " + names);
    }
    if (scope != null) {
      lines.add("");
      lines.add(scope.text);
    }
    return String.join("\n", lines);
  }

  public ExplanationPage page() {
    return ExplanationPage.of(this);
  }
}
