package dev.vardump.template.error;

import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Redactor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One line of a template as an explanation quotes it: masked, truncated and safe to print. */
record QuotedTemplateLine(int number, String code, boolean failed) {
  private static final int CONTEXT_LINES = 2;
  private static final int MAX_LENGTH = 200;

  /** A name that is given a literal, as in {@code apiKey = "x"} or {@code 'password': 'x'}. */
  private static final Pattern NAMED_LITERAL =
      Pattern.compile(
          "(?<![\\w.-])([\\w.-]++)['\"]?\\s*+(?:==?|!=|:)\\s*+(?:\"([^\"{]++)\"|'([^'{]++)')");

  /** The position between {@code name=} and an expression such as <code>${user.token}</code>. */
  private static final Pattern BEFORE_EXPRESSION = Pattern.compile("(?<=[=:])(?=[$*#]\\{)");

  /**
   * Gives the redactor the literals that the quoted lines put under secret names. Only literals
   * count, since in {@code password=user.password} the right side is code and not a secret.
   */
  static void collectLiterals(ErrorLocation location, Redactor redactor) {
    Matcher pair = NAMED_LITERAL.matcher(String.join("\n", linesAround(location)));
    while (pair.find()) {
      String literal = pair.group(pair.group(2) == null ? 3 : 2);
      if (redactor.policy().ofKey(pair.group(1)).masks(literal)) {
        redactor.addEvaluated(literal);
      }
    }
  }

  /** Returns the failed line and its neighbours, or none if the line is not known. */
  static List<QuotedTemplateLine> around(
      ErrorLocation location, @Nullable String step, Redactor redactor) {
    List<String> lines =
        linesAround(location).stream()
            .map(line -> mask(line, redactor).replace("\t", "    ").stripTrailing())
            .toList();
    int indent =
        lines.stream()
            .filter(line -> !line.isEmpty())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    List<QuotedTemplateLine> rows = new ArrayList<>();
    for (String line : lines) {
      int number = firstLine(location) + rows.size();
      boolean failed = number == location.line();
      String code = truncate(line.substring(Math.min(indent, line.length())), failed ? step : null);
      rows.add(new QuotedTemplateLine(number, TextRenderer.visible(code), failed));
    }
    return rows;
  }

  private static List<String> linesAround(ErrorLocation location) {
    List<String> source = location.source();
    return location.line() < 1 || location.line() > source.size()
        ? List.of()
        : source.subList(
            firstLine(location) - 1, Math.min(source.size(), location.line() + CONTEXT_LINES));
  }

  private static int firstLine(ErrorLocation location) {
    return Math.max(1, location.line() - CONTEXT_LINES);
  }

  /** The line is masked in parts, so that an expression in a URL is not taken for its token. */
  private static String mask(String line, Redactor redactor) {
    return BEFORE_EXPRESSION
        .splitAsStream(line)
        .map(part -> redactor.maskPart(part, 0, part.length(), Redactor.Scope.STATEMENT))
        .collect(Collectors.joining());
  }

  /** A minified template may be one long line, so the part around the failed step is kept. */
  private static String truncate(String code, @Nullable String step) {
    if (code.length() <= MAX_LENGTH) {
      return code;
    }
    int start =
        Math.max(0, Math.min(find(step, code) - MAX_LENGTH / 2, code.length() - MAX_LENGTH));
    return (start > 0 ? "..." : "")
        + code.substring(start, start + MAX_LENGTH)
        + (start + MAX_LENGTH < code.length() ? "..." : "");
  }

  /** Returns the position of a step as a whole word, preferring one inside braces, or -1. */
  static int find(@Nullable String step, String code) {
    if (step == null) {
      return -1;
    }
    Matcher word =
        Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(step) + "(?![\\p{L}\\p{N}_])")
            .matcher(code);
    int first = -1;
    while (word.find()) {
      if (code.lastIndexOf('{', word.start()) > code.lastIndexOf('}', word.start())) {
        return word.start();
      }
      first = first < 0 ? word.start() : first;
    }
    return first;
  }
}
