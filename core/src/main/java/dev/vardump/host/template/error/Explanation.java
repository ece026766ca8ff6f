package dev.vardump.host.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.Subject;
import dev.vardump.host.CapturedValues;
import dev.vardump.host.NamedValues;
import dev.vardump.host.template.PropertyNames;
import dev.vardump.host.template.TemplateScope;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.SecretPolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that is said about one failure of a template. It holds none of the application's objects. */
public final class Explanation {
  private static final int LINES_OF_HOLDER = 15;
  private static final int LINES_OF_SCOPE = 60;

  final String heading;
  final List<SourceRow> rows;
  final String sentence;
  final @Nullable String step;
  final @Nullable CapturedValues holder;
  final String names;
  final @Nullable CapturedValues scope;

  /** There is no scope if the template never ran. */
  Explanation(FailurePlace place, Cause cause, @Nullable TemplateScope scope, CaptureRules rules) {
    SecretPolicy secrets = rules.secrets();
    this.heading =
        TextRenderer.visible(
            secrets.mask(place.heading(), 0, Math.min(place.heading().length(), 2000)));
    this.rows = SourceRow.around(place, cause.step(), secrets);
    this.sentence =
        TextRenderer.visible(secrets.remark(cause.text().strip().replaceAll("\\s+", " ")));
    this.step = cause.step();
    Subject subject = cause.holder();
    this.holder =
        subject == null
            ? null
            : new NamedValues()
                .add(Objects.requireNonNull(subject.label()), subject.value())
                .capture(rules, rules.settings(), null);
    this.names =
        cause.names().isEmpty()
            ? ""
            : TextRenderer.visible(secrets.remark("It has: " + PropertyNames.list(cause.names())));
    this.scope = scope == null ? null : scope.capture(rules);
  }

  public String text() {
    List<String> lines = new ArrayList<>(List.of(heading));
    int width = rows.isEmpty() ? 0 : String.valueOf(rows.get(rows.size() - 1).number()).length();
    for (SourceRow row : rows) {
      String number = String.valueOf(row.number());
      String margin = (row.failed() ? "> " : "  ") + " ".repeat(width - number.length()) + number;
      lines.add((margin + " | " + row.code()).stripTrailing());
    }
    lines.add("");
    lines.add(sentence);
    if (holder != null) {
      holder.text(LINES_OF_HOLDER).lines().forEach(line -> lines.add("  " + line));
    }
    if (!names.isEmpty()) {
      lines.add("  " + names);
    }
    if (scope != null) {
      lines.add("");
      lines.add(scope.text(LINES_OF_SCOPE));
    }
    return String.join("\n", lines);
  }

  public ExplanationPage page() {
    return ExplanationPage.of(this);
  }
}
