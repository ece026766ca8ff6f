package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.junit.expression.Syntax.Form;
import dev.vardump.junit.expression.SyntaxMatcher.Pair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.objectweb.asm.Opcodes;

/**
 * Gives the nodes of a Java statement their text from the source. A node gets none if no expression
 * on the statement's lines matches it, or if several do whose texts differ.
 */
final class JavaSourceLabels {
  private final SourceTokens tokens;
  private final ExecutedInstructions execution;
  private final List<Syntax> candidates;
  private final Set<Expression> labelled = new LinkedHashSet<>();

  private final Set<Syntax> taken = Collections.newSetFromMap(new IdentityHashMap<>());

  private JavaSourceLabels(SourceTokens tokens, ExecutedInstructions execution) {
    this.tokens = tokens;
    this.execution = execution;
    IntSummaryStatistics lines = execution.lines();
    candidates = JavaExpressionParser.expressionsOn(tokens, lines.getMin(), lines.getMax());
  }

  /**
   * Returns the nodes that got a text, including new ones for the conditions as they are written.
   *
   * @param parts the statement's nodes, with operands before the nodes that use them
   */
  static Set<Expression> assign(
      SourceTokens tokens, ExecutedInstructions execution, List<Expression> parts) {
    JavaSourceLabels labels = new JavaSourceLabels(tokens, execution);
    // The larger a tree is, the less likely it is to match in two places.
    for (int i = parts.size() - 1; i >= 0; i--) {
      labels.label(parts.get(i));
    }
    return labels.labelled;
  }

  private void label(Expression part) {
    if (part.source != null
        || part.synthetic
        || !isDistinctive(part)
        || labelBy(
            (matcher, syntax) -> !isPartOfPattern(part, syntax) && matcher.matches(syntax, part))) {
      return;
    }
    // A condition with a constant flag or a nested pattern does not match whole.
    for (Branch branch : part.branches) {
      if (branch instanceof Condition.Comparison) {
        labelBy(
            (matcher, syntax) ->
                syntax.form() == Form.BINARY
                    && new BranchMatcher(matcher, List.of(branch)).matchesCondition(syntax));
      }
    }
  }

  /** A record pattern can fail though the test of its outermost type succeeds. */
  private boolean isPartOfPattern(Expression part, Syntax syntax) {
    return part.kind == Kind.INSTANCE_OF && tokens.is(syntax.last(), ")");
  }

  /** The other kinds of node match too much to be found alone, and have no row of their own. */
  private static boolean isDistinctive(Expression part) {
    return switch (part.kind) {
      case LITERAL, VARIABLE, LAMBDA -> false;
      case UNKNOWN -> !part.branches.isEmpty();
      default -> !part.isConversion() && !part.name.matches("access\\$\\d+");
    };
  }

  private boolean labelBy(BiPredicate<SyntaxMatcher, Syntax> test) {
    List<List<Pair>> matches = new ArrayList<>();
    for (Syntax candidate : candidates) {
      SyntaxMatcher matcher = new SyntaxMatcher(tokens, execution);
      if (test.test(matcher, candidate) && matcher.pairs().stream().allMatch(this::isFree)) {
        matches.add(matcher.pairs());
      }
    }
    if (matches.stream().anyMatch(JavaSourceLabels::isExact)) {
      matches.removeIf(pairs -> !isExact(pairs));
    }
    if (matches.stream().map(this::textsOf).distinct().count() != 1) {
      return false;
    }
    for (Pair pair : matches.get(0)) {
      if (labelled.add(pair.part())) {
        pair.part().source = textOf(pair);
        taken.add(pair.syntax());
      }
    }
    markNamedConstants(matches.get(0));
    return true;
  }

  /** An expression in the source is the text of one node at most. */
  private boolean isFree(Pair pair) {
    return labelled.contains(pair.part()) || !taken.contains(pair.syntax());
  }

  /** The value of {@code n > MAX} explains nothing unless the reader knows {@code MAX}. */
  private void markNamedConstants(List<Pair> pairs) {
    Set<Expression> operands = new HashSet<>();
    for (Pair pair : pairs) {
      if (pair.part().kind == Kind.INFIX) {
        pair.part().operands.forEach(operand -> operands.add(operand.withoutConversions()));
      }
    }
    for (Pair pair : pairs) {
      Expression part = pair.part();
      if (part.kind == Kind.LITERAL
          && operands.contains(part)
          && pair.syntax().containsName()
          && !isListedAsVariable(textOf(pair))) {
        part.isNamedConstant = true;
        part.ran = execution.ran(part.index);
      }
    }
  }

  /** A final local variable or instance field can be a constant, and the report lists those. */
  private boolean isListedAsVariable(String name) {
    return execution.frame.site().names().contains(name)
        || execution.type.fields.stream()
            .anyMatch(field -> field.name.equals(name) && (field.access & Opcodes.ACC_STATIC) == 0);
  }

  /** Whether a match has assumed nothing about a named constant, a lambda or an unknown value. */
  private static boolean isExact(List<Pair> pairs) {
    return pairs.stream()
        .noneMatch(
            pair ->
                pair.part().kind == Kind.LAMBDA
                    || pair.part().kind == Kind.UNKNOWN
                    || pair.part().kind == Kind.CONCATENATION
                    || (pair.part().kind == Kind.LITERAL
                        && Literals.parse(pair.syntax().name()) == null));
  }

  private List<String> textsOf(List<Pair> pairs) {
    return pairs.stream().map(this::textOf).toList();
  }

  private String textOf(Pair pair) {
    return tokens.text(pair.syntax().first(), pair.syntax().last());
  }
}
