package dev.vardump.junit.report.collect;

import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.expression.SubexpressionValue.Form;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.ReportSection.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Collects the sections that show the values inside the statements of one failure. */
final class StatementSections {
  private final ReportCapture capture;
  private final @Nullable Sides sides;

  /**
   * Prepares for one failure.
   *
   * @param sides what the failure's Differences section compares, if it has one
   */
  StatementSections(ReportCapture capture, @Nullable Sides sides) {
    this.capture = capture;
    this.sides = sides;
  }

  /**
   * Returns a section for each statement that has something to show.
   *
   * @param answerIsElsewhere whether an exception or a verified call matters more than these values
   */
  List<Supplier<ReportSection>> of(
      List<StatementValues.Rows> statements, boolean answerIsElsewhere) {
    List<Supplier<ReportSection>> sections = new ArrayList<>();
    Priority priority = answerIsElsewhere ? Priority.INTERMEDIATE : Priority.ANSWER;
    for (StatementValues.Rows statement : statements) {
      ValuesBuilder section = new ValuesBuilder(statement.title(), Values.Style.EXPRESSIONS);
      List<SubexpressionValue> rows = statement.rows();
      for (SubexpressionValue row : rows) {
        if (isIgnored(row) || isPartOfLiteralSide(row, rows)) {
          capture.secretExpressions().add(row);
        } else {
          section.add(
              capture.expression(row, row.remark()),
              isLinkOfChain(row, rows) ? Priority.INTERMEDIATE : priority);
        }
      }
      List<Supplier<ReportSection>> shown = section.unlessEmpty();
      sections.addAll(rows.isEmpty() ? List.of(section) : shown);
      priority = shown.isEmpty() ? priority : Priority.INTERMEDIATE;
    }
    return sections;
  }

  /**
   * Whether a row is part of a compared value that both the source and Differences already show.
   */
  private boolean isPartOfLiteralSide(SubexpressionValue row, List<SubexpressionValue> rows) {
    Sides compared = sides;
    return compared != null
        && rows.stream()
            .filter(
                each ->
                    SecretExpressions.isEither(
                        each.value(), compared.expected(), compared.actual()))
            .anyMatch(side -> side.isSpelledOut() && side.includes(row));
  }

  /** Whether a later row reads an object out of this one, as in a chain of getters. */
  @SuppressWarnings("ReferenceEquality") // An expression's equals would run that of its value.
  private static boolean isLinkOfChain(SubexpressionValue row, List<SubexpressionValue> rows) {
    return rows.stream()
        .anyMatch(
            next ->
                next.form() == Form.MEMBER
                    && next.operands().get(0) == row
                    && next.value() != null
                    && !(next.value() instanceof Comparable));
  }

  private boolean isIgnored(SubexpressionValue row) {
    return capture.rules().secretPolicy().ignoresKey(row.name())
        || (row.form() == Form.MEMBER && isIgnored(row.operands().get(0)));
  }
}
