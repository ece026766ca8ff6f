package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.record.Sizes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The statement that a recorded frame was executing, with the value of each sub-expression. */
public final class FailedStatement {
  private final ExecutedInstructions execution;
  private final CalledMethods methods;
  private final ExpressionFormatter formatter;

  /** Every node of the bytecode's tree, in the order that they run. */
  private final List<Expression> parts;

  private final Map<Expression, SubexpressionValue> values = new HashMap<>();
  private final List<SubexpressionValue> rows;

  private FailedStatement(
      ExecutedInstructions execution, List<String> source, @Nullable ClassLoader loader) {
    this.execution = execution;
    methods = new CalledMethods(loader);
    List<Expression> operandsFirst = Decompiler.partsOf(execution);
    parts = inRunOrder(operandsFirst);
    SourceTokens tokens = new SourceTokens(String.join("\n", source), execution.kotlin);
    if (execution.kotlin) {
      KotlinFormatter kotlin = new KotlinFormatter(execution.type.name, methods);
      new KotlinSourceLabels(tokens, execution.lines(), kotlin).assign(parts);
      formatter = kotlin;
    } else {
      formatter = new ExpressionFormatter(execution.type.name, methods);
    }
    boolean hasJavaSource =
        tokens.size() > 0 && String.valueOf(execution.type.sourceFile).endsWith(".java");
    rows =
        rowsOf(
            hasJavaSource
                ? inRunOrder(JavaSourceLabels.assign(tokens, execution, operandsFirst))
                : parts.stream().filter(FailedStatement::canBeRebuilt).toList());
  }

  /**
   * Returns null if no values were recorded, or if the bytecode cannot be read as an expression.
   *
   * @param source the lines of the frame's source file, or none
   * @param loader the loader of the frame's class
   */
  public static @Nullable FailedStatement of(
      RecordedFrame frame, List<String> source, @Nullable ClassLoader loader) {
    try {
      ExecutedInstructions execution = ExecutedInstructions.of(frame);
      return execution == null ? null : new FailedStatement(execution, source, loader);
    } catch (RuntimeException | StackOverflowError unreadable) {
      // The rest of the report does not depend on the values.
      return null;
    }
  }

  private static List<Expression> inRunOrder(Collection<Expression> parts) {
    return parts.stream().sorted(Comparator.comparingInt(part -> part.index)).toList();
  }

  private static boolean canBeRebuilt(Expression part) {
    return !part.synthetic && part.parts().stream().noneMatch(each -> each.ambiguous);
  }

  /** Returns the sub-expressions that are worth showing, in the order that they ran. */
  public List<SubexpressionValue> rows() {
    return rows;
  }

  private List<SubexpressionValue> rowsOf(List<Expression> labelled) {
    Set<@Nullable Expression> messages = new HashSet<>();
    parts.forEach(part -> messages.add(TrivialExpressions.messageOf(part)));
    List<SubexpressionValue> shown = new ArrayList<>();
    Map<String, SubexpressionValue> latestByLabel = new HashMap<>();
    for (Expression part : labelled) {
      if (part.ran && part.isKnown() && !TrivialExpressions.is(part) && !messages.contains(part)) {
        SubexpressionValue row = valueOf(part);
        SubexpressionValue previous = latestByLabel.put(row.text(), row);
        if (previous == null || !row.repeats(previous)) {
          shown.add(row);
        }
      }
    }
    return List.copyOf(shown);
  }

  /** Returns the names of the variables and of the test's fields that the statement uses. */
  public Set<String> names() {
    return parts.stream()
        .filter(Expression::isName)
        .map(formatter::nameOf)
        .collect(Collectors.toSet());
  }

  /** Returns the call that threw, or null if something else did. */
  public @Nullable Operand failedCall() {
    int failed = execution.frame.progress().at();
    return parts.stream()
        .filter(part -> part.index == failed && part.kind == Kind.CALL)
        .map(call -> new Operand(this, call))
        .findFirst()
        .orElse(null);
  }

  CalledMethods methods() {
    return methods;
  }

  SubexpressionValue valueOf(Expression part) {
    if (part.isConversion()) {
      SubexpressionValue operand = valueOf(part.operands.get(0));
      return part.kind == Kind.WIDENING && part.isKnown()
          ? operand.withValue(part.value())
          : operand;
    }
    SubexpressionValue known = values.get(part);
    if (known == null) {
      boolean named =
          part.kind == Kind.VARIABLE || part.kind == Kind.FIELD || part.kind == Kind.CALL;
      String label = part.source != null ? part.source : formatter.text(part);
      known =
          new SubexpressionValue(
              LabelShortener.shorten(label, execution.kotlin),
              part.isNamedConstant ? label : named ? formatter.nameOf(part) : "",
              part.isKnown() ? part.value() : SubexpressionValue.NO_VALUE,
              part.operands.stream().map(this::valueOf).toList(),
              formOf(part),
              sizeOf(part));
      values.put(part, known);
    }
    return known;
  }

  private int sizeOf(Expression part) {
    return switch (part.kind) {
      case CALL, NEW, FIELD, ELEMENT -> execution.sizeAt(part.index);
      default -> Sizes.UNKNOWN;
    };
  }

  private static SubexpressionValue.Form formOf(Expression part) {
    if ((part.kind == Kind.LITERAL && !part.isNamedConstant)
        || (part.kind == Kind.FIELD && TrivialExpressions.isLiteral(part))) {
      return SubexpressionValue.Form.LITERAL;
    } else if (part.kind == Kind.NEW
        || part.kind == Kind.ARRAY
        || TrivialExpressions.isFactory(part)) {
      return SubexpressionValue.Form.CONSTRUCTED;
    }
    return part.hasReceiver ? SubexpressionValue.Form.MEMBER : SubexpressionValue.Form.OTHER;
  }
}
