package dev.vardump.template.error;

import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.secret.TextSecrets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One line of a template as it is quoted: masked, cut and with nothing invisible in it. */
record QuotedTemplateLine(int number, String code, boolean failed) {
  private static final int LINES_AROUND = 2;
  private static final int LONGEST = 200;

  /** A name that is given a literal, as in {@code apiKey = "x"} or {@code 'password': 'x'}. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?<![\\w.-])([\\w.-]++)['\"]?\\s*+(?:==?|!=|:)\\s*+(?:\"([^\"{]++)\"|'([^'{]++)')");

  static List<QuotedTemplateLine> around(
      ErrorLocation place, @Nullable String step, SecretPolicy secrets) {
    if (place.line() < 1 || place.line() > place.source().size()) {
      return List.of();
    }
    int first = Math.max(1, place.line() - LINES_AROUND);
    List<String> lines =
        place
            .source()
            .subList(first - 1, Math.min(place.source().size(), place.line() + LINES_AROUND))
            .stream()
            .map(line -> line.replace("\t", "    ").stripTrailing())
            .toList();
    int indent =
        lines.stream()
            .filter(line -> !line.isEmpty())
            .mapToInt(line -> line.length() - line.stripLeading().length())
            .min()
            .orElse(0);
    List<QuotedTemplateLine> rows = new ArrayList<>();
    for (String line : lines) {
      int number = first + rows.size();
      String code = masked(line.substring(Math.min(indent, line.length())), secrets);
      boolean failed = number == place.line();
      rows.add(
          new QuotedTemplateLine(
              number, TextRenderer.visible(cut(code, failed ? step : null)), failed));
    }
    return rows;
  }

  private static String masked(String code, SecretPolicy secrets) {
    String kept =
        LITERAL
            .matcher(code)
            .replaceAll(
                pair -> {
                  int value = pair.group(2) == null ? 3 : 2;
                  return Matcher.quoteReplacement(
                      secrets.ofKey(pair.group(1)).hides(pair.group(value))
                          ? code.substring(pair.start(), pair.start(value))
                              + TextSecrets.MASK
                              + code.charAt(pair.end() - 1)
                          : pair.group());
                });
    return secrets.mask(kept, 0, kept.length());
  }

  /** A minified template may be one line, of which the part around the mistake is kept. */
  private static String cut(String code, @Nullable String step) {
    if (code.length() <= LONGEST) {
      return code;
    }
    int start = Math.max(0, Math.min(find(step, code) - LONGEST / 2, code.length() - LONGEST));
    return (start > 0 ? "..." : "")
        + code.substring(start, start + LONGEST)
        + (start + LONGEST < code.length() ? "..." : "");
  }

  /** Where the step stands as a whole word, inside an expression if it does there. Else -1. */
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
