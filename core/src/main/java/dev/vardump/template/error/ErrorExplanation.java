package dev.vardump.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.print.PrintListener;
import dev.vardump.render.html.PathSyntax;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.session.CaptureSession;
import dev.vardump.template.CapturedVariables;
import dev.vardump.template.PropertyNames;
import dev.vardump.template.TemplateScope;
import dev.vardump.template.TemplateVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is shown about one failure of a template, for the log and for the error page. It
 * is captured in one session and fully masked, and holds none of the application's objects.
 */
public final class ErrorExplanation {
  /** A thread's {@link PrintListener} whose values go on the same page as an explanation. */
  public interface PageOutput {
    /** Returns the page's session, which has collected the secrets that are known so far. */
    CaptureSession sessionForExplanation();
  }

  private static final int MAX_SENTENCE_LENGTH = 500;
  private static final int MAX_PARAGRAPH_LENGTH = 4000;

  /** A log cannot fold, so it gets less of each value than a page does. */
  private static final Map<Option<Integer>, Integer> LOG_LIMITS =
      Map.of(
          Option.NODE_MAX,
          150,
          Option.ARRAY_MAX,
          5,
          Option.STRING_MAX,
          200,
          Option.TEXT_MAX,
          10_000);

  /** The same values as short text for the log, and with a dump's usual limits for the page. */
  record Values(String text, CapturedVariables whole) {
    static Supplier<Values> capture(
        CaptureSession session,
        List<TemplateVariable> variables,
        CaptureRules rules,
        int openDepth) {
      Settings forLog = rules.settings();
      for (Map.Entry<Option<Integer>, Integer> limit : LOG_LIMITS.entrySet()) {
        Option<Integer> option = limit.getKey();
        forLog = forLog.with(option, Math.min(limit.getValue(), forLog.limit(option)));
      }
      Settings forPage = rules.settings().with(Option.OPEN_DEPTH, openDepth);
      Supplier<CapturedVariables> log =
          CapturedVariables.capture(session, variables, rules.with(forLog), forLog, null);
      Supplier<CapturedVariables> page =
          CapturedVariables.capture(session, variables, rules, forPage, null);
      return () -> new Values(log.get().text(), page.get());
    }
  }

  final String template;
  final int line;
  final String heading;
  final List<QuotedTemplateLine> rows;
  final String sentence;
  final @Nullable String step;
  final List<String> notes;
  final @Nullable Values holder;
  final String names;
  final String engineName;
  final PathSyntax pathSyntax;

  /** The engine's messages and tips, except for those that the sentence already contains. */
  final List<String> engineMessage;

  final @Nullable Values scope;

  /** The scope is null if the template never ran. */
  ErrorExplanation(
      ErrorLocation location,
      Diagnosis diagnosis,
      EngineMessage message,
      @Nullable TemplateScope variables,
      Operands operands,
      CaptureRules rules) {
    CaptureSession session =
        PrintListener.current() instanceof PageOutput page
            ? page.sessionForExplanation().forPart(rules)
            : new CaptureSession(rules);
    Redactor redactor = session.redactor();
    RootValue failedOn = diagnosis.holder();
    Supplier<Values> holderValues =
        failedOn == null
            ? null
            : Values.capture(session, List.of(new TemplateVariable(null, failedOn)), rules, 1);
    Supplier<Values> scopeValues =
        variables == null ? null : Values.capture(session, variables.read(rules), rules, 0);
    operands.collectInto(session, message.messages());
    message.messages().forEach(redactor::collectFromMessage);
    QuotedTemplateLine.collectLiterals(location, redactor);

    this.template = paragraph(redactor.maskValue(location.template()));
    this.line = location.line();
    this.heading = paragraph(redactor.maskValue(location.heading()));
    this.rows = QuotedTemplateLine.around(location, diagnosis.step(), redactor);
    this.sentence = oneLine(redactor.maskMessage(diagnosis.text()), MAX_SENTENCE_LENGTH);
    this.step = diagnosis.step();
    this.notes =
        diagnosis.notes().stream().map(note -> paragraph(redactor.maskValue(note))).toList();
    this.holder = holderValues == null ? null : holderValues.get();
    this.names =
        diagnosis.names().isEmpty()
            ? ""
            : paragraph(redactor.maskValue("It has: " + PropertyNames.list(diagnosis.names())));
    this.pathSyntax = message.engine();
    this.engineName = message.engineName();
    this.engineMessage =
        Stream.concat(
                message.messages().stream().map(redactor::maskMessage), message.tips().stream())
            .map(ErrorExplanation::paragraph)
            .filter(text -> !sentence.contains(text))
            .distinct()
            .toList();
    this.scope = scopeValues == null ? null : scopeValues.get();
  }

  private static String paragraph(String masked) {
    return oneLine(masked, MAX_PARAGRAPH_LENGTH);
  }

  private static String oneLine(String masked, int maxLength) {
    String text = masked.strip().replaceAll("\\s+", " ");
    int excess = text.length() - maxLength;
    return TextRenderer.visible(
        excess <= 0 ? text : text.substring(0, maxLength) + TruncationMark.of(excess, "char"));
  }

  /** Returns the explanation as it is logged. */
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
    notes.forEach(note -> lines.add("  " + note));
    if (holder != null) {
      holder.text.lines().forEach(text -> lines.add("  " + text));
    }
    if (!names.isEmpty()) {
      lines.add("  " + names);
    }
    if (!engineMessage.isEmpty()) {
      lines.add("");
      lines.add(engineName + " says");
      engineMessage.forEach(text -> lines.add("  " + text));
    }
    if (scope != null) {
      lines.add("");
      lines.add(scope.text);
    }
    return String.join("\n", lines);
  }
}
