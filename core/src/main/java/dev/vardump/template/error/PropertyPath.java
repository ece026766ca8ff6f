package dev.vardump.template.error;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A variable and the steps after it, as in {@code order.lines[0].total()}. FreeMarker, SpEL and
 * OGNL write these alike.
 */
record PropertyPath(List<PropertyPath.Step> steps) {
  /** How a step is taken. */
  enum Kind {
    NAME,
    CALL,
    INDEX
  }

  /**
   * One step.
   *
   * @param name of the property or method, or what stands in the brackets
   * @param text the path up to and including this step
   */
  record Step(Kind kind, String name, String text) {}

  private static final int LONGEST = 2000;
  private static final String WORD = "[\\p{L}_][\\p{L}\\p{N}_]*+";
  private static final String TEXT = "'[^']*+'|\"[^\"]*+\"";
  private static final Pattern START =
      Pattern.compile("(?<![\\p{L}\\p{N}_.?#@])(" + WORD + ")(\\([^()]*+\\))?");
  private static final Pattern NEXT =
      Pattern.compile("\\??\\.(" + WORD + ")(\\([^()]*+\\))?|\\[([^\\[\\]]++)]|\\?(first)\\b");
  private static final Pattern QUOTED = Pattern.compile(TEXT);

  /** Every path in an expression, those in arguments and brackets too. */
  static List<PropertyPath> allIn(String expression) {
    String text = expression.substring(0, Math.min(expression.length(), LONGEST));
    List<PropertyPath> paths = new ArrayList<>();
    for (Matcher start = START.matcher(text);
        start.find();
        start.region(start.end(1), text.length())) {
      List<Step> steps = new ArrayList<>();
      steps.add(
          new Step(start.group(2) == null ? Kind.NAME : Kind.CALL, start.group(1), start.group()));
      Matcher next = NEXT.matcher(text);
      for (int at = start.end(); next.region(at, text.length()).lookingAt(); at = next.end()) {
        steps.add(stepOf(next, text.substring(start.start(), next.end())));
      }
      paths.add(new PropertyPath(steps));
      start.useTransparentBounds(true);
    }
    return paths;
  }

  private static Step stepOf(Matcher next, String text) {
    if (next.group(1) != null) {
      return new Step(next.group(2) == null ? Kind.NAME : Kind.CALL, next.group(1), text);
    }
    String index = next.group(3) == null ? "0" : next.group(3).strip();
    return QUOTED.matcher(index).matches()
        ? new Step(Kind.NAME, index.substring(1, index.length() - 1), text)
        : new Step(Kind.INDEX, index, text);
  }

  /** The path, if the expression is nothing but one. */
  static @Nullable PropertyPath of(String expression) {
    String bare = expression.strip().replaceAll("^\\((.*)\\)$", "$1");
    List<PropertyPath> paths = allIn(bare);
    return !paths.isEmpty() && paths.get(0).text().equals(bare) ? paths.get(0) : null;
  }

  /** Each path of an expression, cut after every step that passes a test. */
  static List<PropertyPath> endingIn(String expression, Predicate<Step> test) {
    List<PropertyPath> found = new ArrayList<>();
    for (PropertyPath path : allIn(expression)) {
      for (int i = 0; i < path.steps.size(); i++) {
        if (test.test(path.steps.get(i))) {
          found.add(path.first(i + 1));
        }
      }
    }
    return found;
  }

  PropertyPath first(int count) {
    return new PropertyPath(steps.subList(0, count));
  }

  PropertyPath parent() {
    return first(steps.size() - 1);
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }

  String text() {
    return steps.isEmpty() ? "" : last().text;
  }
}
