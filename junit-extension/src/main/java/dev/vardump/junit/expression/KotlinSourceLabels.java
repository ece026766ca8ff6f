package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import dev.vardump.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;

/**
 * Gives the calls of a Kotlin statement their text from the source. Inline functions and extension
 * functions make the bytecode too unlike the source to match whole trees, so a call is found by its
 * name and by the calls inside it. A call with no certain match gets no text.
 */
final class KotlinSourceLabels {
  private static final Set<String> KEYWORDS =
      Set.of("return", "throw", "if", "while", "else", "in");

  private final SourceTokens tokens;
  private final IntSummaryStatistics lines;
  private final KotlinFormatter formatter;

  KotlinSourceLabels(SourceTokens tokens, IntSummaryStatistics lines, KotlinFormatter formatter) {
    this.tokens = tokens;
    this.lines = lines;
    this.formatter = formatter;
  }

  /** The parts are the statement's nodes, in the order that they run. */
  void assign(List<Expression> parts) {
    List<Expression> calls =
        parts.stream().filter(part -> part.kind == Kind.CALL || part.kind == Kind.NEW).toList();
    for (Expression call : calls) {
      String name = formatter.nameOf(call);
      List<Expression> namesakes =
          calls.stream().filter(each -> formatter.nameOf(each).equals(name)).toList();
      List<String> written = callsOf(name);
      List<String> candidates =
          written.size() == namesakes.size()
              ? List.of(written.get(namesakes.indexOf(call)))
              : written;
      List<String> texts = candidates.stream().filter(text -> fits(text, call)).distinct().toList();
      call.source = texts.size() == 1 ? texts.get(0) : null;
    }
    calls.stream()
        .filter(call -> isContested(call, calls))
        .toList()
        .forEach(call -> call.source = null);
  }

  /** If more calls claim a text than it is written, some of them are the compiler's own. */
  private boolean isContested(Expression call, List<Expression> calls) {
    String claimed = call.source;
    return claimed != null
        && calls.stream().filter(each -> claimed.equals(each.source)).count()
            > callsOf(formatter.nameOf(call)).stream().filter(claimed::equals).count();
  }

  private static boolean fits(String text, Expression call) {
    // For Java 8, the compiler writes a string template as calls on a new StringBuilder.
    Expression start = call;
    while (start.hasReceiver && start.owner.equals(Concatenations.BUILDER)) {
      start = start.operands.get(0);
    }
    boolean added =
        start.kind == Kind.NEW
            && start.owner.equals(Concatenations.BUILDER)
            && !text.contains("StringBuilder");
    return !added
        && call.parts().stream()
            .allMatch(part -> part.source == null || text.contains(part.source));
  }

  /** Returns the calls on the statement's lines in the order that they end, and so are made. */
  private List<String> callsOf(String name) {
    List<int[]> ranges = new ArrayList<>();
    for (int i = 0; i < tokens.size() && tokens.line(i) <= lines.getMax(); i++) {
      if (tokens.line(i) >= lines.getMin() && tokens.is(i, name)) {
        int open = tokens.is(i + 1, "<") ? skipTypeArguments(i + 1, 1) : i + 1;
        if (tokens.is(open, "(")) {
          ranges.add(new int[] {startOfChain(i), tokens.partner(open)});
        }
      }
    }
    ranges.sort(Comparator.comparingInt(range -> range[1]));
    return ranges.stream().map(range -> tokens.text(range[0], range[1])).toList();
  }

  /** Returns the first token of {@code a.b()?.name}. */
  private int startOfChain(int name) {
    int start = name;
    while (tokens.is(start - 1, ".") && !tokens.is(start - 2, ".")) {
      int last = start - 2;
      while (tokens.is(last, "?") || tokens.is(last, "!")) {
        last--;
      }
      start = startOfOperand(last);
    }
    return start;
  }

  /** Returns the first token of a name, literal or bracket, with the brackets that follow it. */
  private int startOfOperand(int last) {
    int before = last;
    while (before >= 0 && tokens.partner(before) < before) {
      boolean trailingLambda = tokens.is(before, "}");
      before = tokens.partner(before) - 1;
      if (!trailingLambda && !tokens.isAttached(before + 1)) {
        return before + 1;
      }
    }
    if (before < last && tokens.is(before, ">")) {
      before = skipTypeArguments(before, -1);
    }
    boolean isOperand =
        !tokens.is(before, Token.Kind.MARK) && !KEYWORDS.contains(tokens.at(before));
    return Math.max(0, isOperand ? before : before + 1);
  }

  /** Returns the token beyond the type arguments that start or end at an index. */
  private int skipTypeArguments(int from, int step) {
    int index = from;
    int depth = 0;
    do {
      depth += tokens.is(index, "<") ? 1 : tokens.is(index, ">") ? -1 : 0;
      index += step;
    } while (depth != 0
        && (tokens.is(index, Token.Kind.WORD) || tokens.at(index).matches("[<>,.?*]")));
    return depth == 0 ? index : from;
  }
}
