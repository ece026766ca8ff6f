package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.record.Frame;
import dev.vardump.junit.report.Term;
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
  private final Replay replay;
  private final List<Expression> parts;
  private final Texts texts;
  private final Map<Expression, Term> terms = new HashMap<>();

  private FailedStatement(Replay replay, List<String> source) {
    this.replay = replay;
    parts = Decompiler.partsOf(replay);
    texts = new Texts(replay.frame.method().className(), replay.kotlin);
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
  public static @Nullable FailedStatement of(Frame frame, List<String> source) {
    try {
      Replay replay = Replay.of(frame);
      return replay == null ? null : new FailedStatement(replay, source);
    } catch (RuntimeException costsTheValuesAndNotTheReport) {
      return null;
    }
  }

  /** The sub-expressions that are worth showing, in the order that they ran. */
  public List<Term> rows() {
    List<Expression> messages = parts.stream().map(Noise::messageOf).toList();
    List<Term> rows = new ArrayList<>();
    for (Expression part : parts) {
      if (part.ran && part.isKnown() && !Noise.is(part) && !messages.contains(part)) {
        Term row = termOf(part);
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

  private static Term.Form formOf(Expression part) {
    if (part.kind == Kind.LITERAL || (part.kind == Kind.FIELD && Noise.isLiteral(part))) {
      return Term.Form.LITERAL;
    } else if (part.kind == Kind.NEW || part.kind == Kind.ARRAY || Noise.isFactory(part)) {
      return Term.Form.CONSTRUCTED;
    }
    return part.hasReceiver ? Term.Form.MEMBER : Term.Form.OTHER;
  }

  Term termOf(Expression part) {
    Term known = terms.get(part);
    if (known == null) {
      List<Term> operands = new ArrayList<>();
      part.operands.forEach(operand -> operands.add(termOf(operand)));
      boolean named =
          part.kind == Kind.VARIABLE || part.kind == Kind.FIELD || part.kind == Kind.CALL;
      known =
          new Term(
              texts.label(part),
              named ? Texts.nameOf(part, replay.kotlin) : "",
              part.isKnown() ? part.value : Term.NO_VALUE,
              operands,
              formOf(part));
      terms.put(part, known);
    }
    return known;
  }
}
