package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds how a statement's calls are written, since bytecode has lost their constants' names, casts,
 * lambdas and imports. Where the lines hold no certain match, a call is left as it was rebuilt.
 */
final class SourceCalls {
  private static final int LINES_AROUND = 30;
  private static final String BUILDER = "java/lang/StringBuilder";
  private static final Set<String> KEYWORDS =
      Set.of("return", "assert", "throw", "if", "while", "else", "yield", "case", "in");

  private static final Pattern NOT_CODE =
      Pattern.compile(
          "\"\"\"(?s:.*?)\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)++'"
              + "|//.*|/\\*(?s:.*?)\\*/");

  private record Span(int start, int end) {}

  private final boolean kotlin;

  /** The lines around the statement, with blanks for comments. */
  private final String text;

  /** The same, with underscores for literal text. */
  private final String code;

  private final int from;
  private final int to;

  /** The statement's calls are on these lines, which count from 1. */
  SourceCalls(List<String> lines, int firstLine, int lastLine, boolean kotlin) {
    this.kotlin = kotlin;
    String all =
        String.join("\n", lines.subList(0, Math.min(lines.size(), lastLine + LINES_AROUND)));
    StringBuilder written = new StringBuilder(all);
    StringBuilder skeleton = new StringBuilder(all);
    for (Matcher found = NOT_CODE.matcher(all); found.find(); ) {
      boolean comment = all.charAt(found.start()) == '/';
      for (int i = found.start(); i < found.end(); i++) {
        skeleton.setCharAt(i, comment ? ' ' : '_');
        written.setCharAt(i, comment ? ' ' : all.charAt(i));
      }
    }
    text = written.toString();
    code = skeleton.toString();
    from = offsetOf(lines, firstLine - 1);
    to = Math.min(code.length(), offsetOf(lines, lastLine));
  }

  private static int offsetOf(List<String> lines, int count) {
    return lines.stream().limit(count).mapToInt(line -> line.length() + 1).sum();
  }

  /** The parts are all those of the statement, in the order that they run. */
  void match(List<Expression> parts) {
    for (Expression part : parts) {
      if (part.kind == Kind.CALL || part.kind == Kind.NEW) {
        String name = ExpressionFormatter.nameOf(part, kotlin);
        List<Expression> alike =
            parts.stream()
                .filter(
                    each ->
                        each.kind == part.kind
                            && ExpressionFormatter.nameOf(each, kotlin).equals(name))
                .toList();
        List<Span> spans = callsOf(name);
        List<Span> candidates =
            spans.size() == alike.size() ? List.of(spans.get(alike.indexOf(part))) : spans;
        List<String> texts =
            candidates.stream()
                .filter(span -> fits(span, part))
                .map(this::textOf)
                .distinct()
                .toList();
        part.source = texts.size() == 1 ? texts.get(0) : null;
      }
    }
    parts.stream().filter(part -> isContested(part, parts)).toList().forEach(p -> p.source = null);
  }

  /**
   * The Java statements on the lines, without blanks, and with only the commas of their outermost
   * calls' arguments: {@code a.b(c(d, e), f);} is {@code a.b(,)}.
   */
  List<String> outlines() {
    List<String> outlines = new ArrayList<>();
    StringBuilder outline = new StringBuilder();
    int depth = 0;
    int start = from;
    while (";{}".indexOf(charBefore(start)) < 0) {
      start--;
    }
    for (int i = start; i < code.length() && (i < to || !outline.isEmpty()); i++) {
      char c = code.charAt(i);
      depth -= ")]}".indexOf(c) >= 0 ? 1 : 0;
      if (depth == 0 && c == ';') {
        outlines.add(outline.toString());
        outline.setLength(0);
      } else if (depth <= 0 ? !Character.isWhitespace(c) : depth == 1 && c == ',') {
        outline.append(c);
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : 0;
    }
    if (!outline.isEmpty()) {
      outlines.add(outline.toString());
    }
    return outlines;
  }

  /** Where more calls claim a text than it is written, some are the compiler's own. */
  private boolean isContested(Expression part, List<Expression> parts) {
    String claimed = part.source;
    return claimed != null
        && (part.kind == Kind.CALL || part.kind == Kind.NEW)
        && parts.stream().filter(each -> claimed.equals(each.source)).count()
            > callsOf(ExpressionFormatter.nameOf(part, kotlin)).stream()
                .filter(span -> textOf(span).equals(claimed))
                .count();
  }

  /** In the order that they end, which is the order that they are made in. */
  private List<Span> callsOf(String name) {
    List<Span> spans = new ArrayList<>();
    Matcher call =
        Pattern.compile(
                "(?<![\\w$])" + Pattern.quote(name) + "\\s*(<[\\w\\s,.?<>\\[\\]]*>)?\\s*\\(")
            .matcher(code)
            .region(Math.min(from, to), to)
            .useTransparentBounds(true);
    while (call.find()) {
      int close = partner(call.end() - 1, 1);
      if (close > 0) {
        spans.add(new Span(startOfChain(call.start()), close + 1));
      }
    }
    spans.sort(Comparator.comparingInt(Span::end));
    return spans;
  }

  /** Whether it names all that the call is made of. */
  private boolean fits(Span span, Expression call) {
    String written = text.substring(span.start, span.end);
    // For Java 8, the compiler writes a + as calls on a new StringBuilder.
    Expression start = call;
    while (start.hasReceiver && start.owner.equals(BUILDER)) {
      start = start.operands.get(0);
    }
    if (start.kind == Kind.NEW && start.owner.equals(BUILDER) && !written.contains(start.name)) {
      return false;
    }
    List<Expression> inside = new ArrayList<>();
    call.addTo(inside);
    for (Expression part : inside) {
      boolean missing =
          part.kind == Kind.VARIABLE
              ? !part.isThis() && !kotlin && !written.contains(part.name)
              : part.source != null && !textOf(span).contains(part.source);
      if (missing) {
        return false;
      }
    }
    return true;
  }

  private int startOfChain(int name) {
    int start = name;
    while (true) {
      int before = skipBlanks(start);
      if (charBefore(before) == '>'
          && charBefore(skipBlanks(code.lastIndexOf('<', before))) == '.') {
        before = skipBlanks(code.lastIndexOf('<', before));
      }
      if (charBefore(before) != '.') {
        int word = startOfWord(before);
        return code.substring(word, before).equals("new") ? word : start;
      }
      before = skipBlanks(before - 1);
      while (kotlin && "?!".indexOf(charBefore(before)) >= 0) {
        before = skipBlanks(before - 1);
      }
      start = startOfOperand(before);
    }
  }

  /** Of a name, a literal or brackets, with any arguments and indexes after it. */
  private int startOfOperand(int end) {
    int start = end;
    while (")]}".indexOf(charBefore(start)) >= 0) {
      boolean braces = charBefore(start) == '}';
      start = Math.max(0, partner(start - 1, -1));
      start = braces ? skipBlanks(start) : start;
    }
    if (start < end && charBefore(start) == '>' && charBefore(start - 1) != '-') {
      for (int depth = 1; depth > 0 && --start > 0; ) {
        depth += charBefore(start) == '>' ? 1 : charBefore(start) == '<' ? -1 : 0;
      }
      start = Math.max(0, start - 1);
    }
    int word = startOfWord(start);
    return KEYWORDS.contains(code.substring(word, start)) ? start : word;
  }

  private int partner(int bracket, int step) {
    int depth = 0;
    for (int i = bracket; i >= 0 && i < code.length(); i += step) {
      depth += "([{".indexOf(code.charAt(i)) >= 0 ? 1 : ")]}".indexOf(code.charAt(i)) >= 0 ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private int skipBlanks(int end) {
    int at = end;
    while (Character.isWhitespace(charBefore(at))) {
      at--;
    }
    return at;
  }

  private int startOfWord(int end) {
    int at = end;
    while (Character.isJavaIdentifierPart(charBefore(at))) {
      at--;
    }
    return at;
  }

  private char charBefore(int offset) {
    return offset <= 0 ? ';' : code.charAt(offset - 1);
  }

  private String textOf(Span span) {
    return text.substring(span.start, span.end)
        .replaceAll("\\s*\\n\\s*(?=\\??\\.|\\))|(?<=\\()\\s*\\n\\s*", "")
        .replaceAll("\\s*\\n\\s*", " ");
  }
}
