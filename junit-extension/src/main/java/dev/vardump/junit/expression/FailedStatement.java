package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.report.SubexpressionValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The statement that a frame was in, taken apart. */
public final class FailedStatement {
  private final ExecutedInstructions replay;
  private final List<Expression> parts;
  private final ExpressionFormatter texts;
  private final Map<Expression, SubexpressionValue> terms = new HashMap<>();

  private FailedStatement(ExecutedInstructions replay, List<String> source) {
    this.replay = replay;
    parts = Decompiler.partsOf(replay);
    texts = new ExpressionFormatter(replay.frame.method().className(), replay.kotlin);
    int[] lines = replay.frame.method().lines();
    IntSummaryStatistics span =
        IntStream.rangeClosed(replay.statement.first, replay.statement.last)
            .map(index -> lines[index])
            .filter(line -> line > 0)
            .summaryStatistics();
    if (span.getCount() > 0 && span.getMax() <= source.size()) {
      new SourceCalls(source, span.getMin(), span.getMax(), replay.kotlin).match(parts);
    }
  }

  /**
   * Null if no values were recorded, or the bytecode is like none that a compiler writes.
   *
   * @param source the lines of the frame's file, or none
   */
  public static @Nullable FailedStatement of(RecordedFrame frame, List<String> source) {
    try {
      ExecutedInstructions replay = ExecutedInstructions.of(frame);
      return replay == null ? null : new FailedStatement(replay, source);
    } catch (RuntimeException costsTheValuesAndNotTheReport) {
      return null;
    }
  }

  /** The sub-expressions that are worth showing, in the order that they ran. */
  public List<SubexpressionValue> rows() {
    List<Expression> messages = parts.stream().map(TrivialExpressions::messageOf).toList();
    List<SubexpressionValue> rows = new ArrayList<>();
    for (Expression part : parts) {
      if (part.ran && part.isKnown() && !TrivialExpressions.is(part) && !messages.contains(part)) {
        SubexpressionValue row = termOf(part);
        if (rows.stream().noneMatch(row::repeats)) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** The variables and fields that it mentions. */
  public Set<String> names() {
    Set<String> names = new HashSet<>();
    parts.stream().filter(Expression::isName).forEach(part -> names.add(texts.label(part)));
    return names;
  }

  /** The call that threw, if it was a call. */
  @Nullable Expression failedCall() {
    int at = replay.frame.progress().at();
    return parts.stream()
        .filter(part -> part.index == at && part.kind == Kind.CALL)
        .findFirst()
        .orElse(null);
  }

  private static SubexpressionValue.Form formOf(Expression part) {
    if (part.kind == Kind.LITERAL
        || (part.kind == Kind.FIELD && TrivialExpressions.isLiteral(part))) {
      return SubexpressionValue.Form.LITERAL;
    } else if (part.kind == Kind.NEW
        || part.kind == Kind.ARRAY
        || TrivialExpressions.isFactory(part)) {
      return SubexpressionValue.Form.CONSTRUCTED;
    }
    return part.hasReceiver ? SubexpressionValue.Form.MEMBER : SubexpressionValue.Form.OTHER;
  }

  SubexpressionValue termOf(Expression part) {
    SubexpressionValue known = terms.get(part);
    if (known == null) {
      List<SubexpressionValue> operands = new ArrayList<>();
      part.operands.forEach(operand -> operands.add(termOf(operand)));
      boolean named =
          part.kind == Kind.VARIABLE || part.kind == Kind.FIELD || part.kind == Kind.CALL;
      known =
          new SubexpressionValue(
              texts.label(part),
              named ? ExpressionFormatter.nameOf(part, replay.kotlin) : "",
              part.isKnown() ? part.value : SubexpressionValue.NO_VALUE,
              operands,
              formOf(part));
      terms.put(part, known);
    }
    return known;
  }
}
