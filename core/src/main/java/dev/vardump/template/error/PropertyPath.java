package dev.vardump.template.error;

import dev.vardump.template.CommaList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A variable and the steps after it, as in {@code order.lines[0].total()}. FreeMarker, SpEL and
 * OGNL share this syntax.
 */
record PropertyPath(List<PropertyPath.Step> steps) {
  /** The syntax of a step: {@code .name}, {@code .name(...)} or {@code [index]}. */
  enum Kind {
    NAME,
    CALL,
    INDEX
  }

  /**
   * One step of a path.
   *
   * @param name the property or method name, or the text between the brackets
   * @param text the path up to and including this step
   * @param arguments the source text of each argument of a call
   */
  record Step(Kind kind, String name, String text, List<String> arguments) {}

  private static final int MAX_EXPRESSION_LENGTH = 2000;
  private static final String IDENTIFIER = "[\\p{L}_][\\p{L}\\p{N}_]*+";

  /** A variable, or an expression object or bean such as {@code #strings} or {@code @prices}. */
  private static final Pattern FIRST_STEP =
      Pattern.compile("(?<![\\p{L}\\p{N}_.?#@])[#@]?" + IDENTIFIER);

  private static final Pattern NEXT_STEP =
      Pattern.compile("\\??\\.(?<name>" + IDENTIFIER + ")|(?<first>\\?first\\b)|\\[");
  private static final Pattern STRING_LITERAL = Pattern.compile("'[^']*+'|\"[^\"]*+\"");

  /** Returns a path of one step, for a failure whose expression has no usable path. */
  static PropertyPath ofStep(Kind kind, String name) {
    return new PropertyPath(List.of(new Step(kind, name, name, List.of())));
  }

  /** Returns every path in an expression, including those in arguments and brackets. */
  static List<PropertyPath> allIn(String expression) {
    String text = expression.substring(0, Math.min(expression.length(), MAX_EXPRESSION_LENGTH));
    return FIRST_STEP.matcher(text).results().map(first -> parse(text, first)).toList();
  }

  private static PropertyPath parse(String text, MatchResult first) {
    String source = text.substring(first.start());
    List<Step> steps = new ArrayList<>();
    Matcher next = NEXT_STEP.matcher(source);
    Step step = namedStep(source, first.group(), first.group().length());
    while (step != null) {
      steps.add(step);
      if (!next.region(step.text.length(), source.length()).lookingAt()) {
        step = null;
      } else if (next.group("name") != null) {
        step = namedStep(source, next.group("name"), next.end());
      } else if (next.group("first") != null) {
        step = new Step(Kind.INDEX, "0", source.substring(0, next.end()), List.of());
      } else {
        step = indexStep(source, next.start());
      }
    }
    return new PropertyPath(steps);
  }

  private static Step namedStep(String source, String name, int nameEnd) {
    int close = source.startsWith("(", nameEnd) ? closingBracket(source, nameEnd) : -1;
    if (close < 0) {
      return new Step(Kind.NAME, name, source.substring(0, nameEnd), List.of());
    }
    List<String> arguments = CommaList.split(source.substring(nameEnd + 1, close));
    return new Step(Kind.CALL, name, source.substring(0, close + 1), arguments);
  }

  private static @Nullable Step indexStep(String source, int open) {
    int close = closingBracket(source, open);
    if (close < 0) {
      return null;
    }
    String index = source.substring(open + 1, close).strip();
    String text = source.substring(0, close + 1);
    return isStringLiteral(index)
        ? new Step(Kind.NAME, index.substring(1, index.length() - 1), text, List.of())
        : new Step(Kind.INDEX, index, text, List.of());
  }

  /** Returns the position of the bracket that closes the one at {@code open}, or -1. */
  private static int closingBracket(String source, int open) {
    Matcher literal = STRING_LITERAL.matcher(source);
    int depth = 0;
    for (int at = open; at < source.length(); at++) {
      char c = source.charAt(at);
      if (literal.region(at, source.length()).lookingAt()) {
        at = literal.end() - 1;
      } else if (c == '(' || c == '[') {
        depth++;
      } else if ((c == ')' || c == ']') && --depth == 0) {
        return at;
      }
    }
    return -1;
  }

  static boolean isStringLiteral(String expression) {
    return STRING_LITERAL.matcher(expression).matches();
  }

  /** Returns the path if the expression consists of exactly one, and otherwise null. */
  static @Nullable PropertyPath of(String expression) {
    String bare = expression.strip().replaceAll("^\\((.*)\\)$", "$1");
    List<PropertyPath> paths = allIn(bare);
    return !paths.isEmpty() && paths.get(0).text().equals(bare) ? paths.get(0) : null;
  }

  /** Returns every prefix of an expression's paths whose last step passes a test. */
  static List<PropertyPath> endingIn(String expression, Predicate<Step> test) {
    List<PropertyPath> found = new ArrayList<>();
    for (PropertyPath path : allIn(expression)) {
      for (int i = 0; i < path.steps.size(); i++) {
        if (test.test(path.steps.get(i))) {
          found.add(path.prefix(i + 1));
        }
      }
    }
    return found;
  }

  private PropertyPath prefix(int length) {
    return new PropertyPath(steps.subList(0, length));
  }

  PropertyPath parent() {
    return prefix(steps.size() - 1);
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }

  String text() {
    return steps.isEmpty() ? "" : last().text;
  }
}
