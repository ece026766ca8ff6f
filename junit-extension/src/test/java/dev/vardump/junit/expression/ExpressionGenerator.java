package dev.vardump.junit.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Generates well-typed Java expressions over the members of {@link LabelLab#BASE_CLASS}. */
final class ExpressionGenerator {
  /**
   * A generated expression.
   *
   * @param traced the same code, with each sub-expression passed through a tracing method
   * @param hasRow whether a report with source must have a row for it once it has run
   */
  record Node(String text, String traced, int precedence, boolean constant, boolean hasRow) {}

  /**
   * Operands in a template are written as {@code <I>} where they need no parentheses, and as {@code
   * <I:9>} where they need the given precedence. A template starts with its own precedence, and
   * with {@code +} if it has a row or {@code -} if it need not have one.
   */
  private static final Pattern OPERAND = Pattern.compile("<([A-Z])(?::(\\d+))?>");

  private static final Pattern CONSTANT_PARTS =
      Pattern.compile(
          OPERAND
              + "|\".*?\"|'.*?'|\\b(\\d[\\w.-]*|[A-Z]+|true|false)\\b|\\((int|long|double|float|char|byte)\\)");

  private static final Map<String, List<String>> LEAVES =
      Map.of(
          "I",
          lines(
              """
              13-x; 13-n; 13-count; 13-this.count; 13-LIMIT; 13-2; 13-300; 12--1; 13+box.size
              13+a.length; 13-x++; 12-++x; 12---x; 13+n++; 12+--n; 13+box.size++; 13+next(); 13+Base.total
              """),
          "J",
          lines("13-y; 13-BIG; 13-7L; 13-y++; 13-4000000000L"),
          "D",
          lines("13-rate; 13-nan; 13-0.5; 13-1e-3; 13-2f"),
          "C",
          lines("13-letter; 13-'a'; 13-'\\n'"),
          "Y",
          lines("13-small; 12-(byte) 3; 13+bytes[1]"),
          "Z",
          lines("13-p; 13-q; 13+flags[0]; 13+box.open; 13+flip(); 13-p; 13-q; 13-true; 13-DEBUG"),
          "S",
          lines("13-word; 13-\"\"; 13-\"a b\"; 13-NAME; 13+box.name"),
          "W",
          lines("13-big; 13-sameBig"),
          "O",
          lines("13-object; 13+same(a); 13+same(word)"));

  private static final Map<String, List<String>> OPERATIONS =
      Map.of(
          "I",
          lines(
              """
              10+<I:10> + <I:11>; 10+<I:10> - <C:11>; 11+<I:11> * <Y:12>; 11+<I:11> / <I:12>
              11+<I:11> % <W:12>; 9+<I:9> << <J:10>; 6+<I:6> & <I:7>; 5+<I:5> ^ <I:6>; 12+- <I:12>; 12+~<I:12>
              12+(int) <J:12>; 12+(int) <D:12>; 12-(int) <C:12>; 13+a[index(<I>)]; 13+<S:13>.length()
              1-<Z:2> ? <I> : <I:1>; 1-<Z:2> ? 1 : 0; 1-<Z:2> ? 0 : 1; 13+sum(<I>, <C>); 13+sum()
              13+first(new int[] {<I>, <I>}); 13+sum(new int[] {<I>}); 13+Math.max(<I>, <I>)
              0-x += <I>; 0-x += 5; 0-x = <I>; 0+n -= <I>; 0+n *= <D>; 0+box.size += <I>; 0+a[1] += <I>
              13+a[2]++; 13-Long.valueOf(<J>).intValue(); 13+apply(v -> v + LIMIT, <I>)
              """),
          "J",
          lines(
              """
              10+<J:10> + <I:11>; 11+<I:11> * 1000000000L; 11+(long) <I:12> * <I:12>; 9+(long) <I:12> << 40
              12+(long) <D:12>; 12-(long) <I:12>; 1-<Z:2> ? <I> : <J:1>; 0+y += <I>; 13+Math.abs(<J>)
              """),
          "D",
          lines(
              """
              11+(double) <I:12> / <I:12>; 11+<I:11> / (float) <I:12>; 10+<D:10> - <J:11>; 11+<D:11> * <D:12>
              12+- <D:12>; 13+Math.sqrt(<I>); 12-(double) <I:12>; 1-<Z:2> ? (double) <I:12> : <I:1>
              """),
          "C",
          lines("12+(char) <I:12>; 1-<Z:2> ? 'a' : 'b'; 1-<Z:2> ? <C> : <C:1>"),
          "Y",
          lines("12+(byte) <I:12>; 12+(byte) <J:12>"),
          "Z",
          lines(
              """
              3+<Z:3> && <Z:4>; 2+<Z:2> || <Z:3>; 12+!<Z:12>; 3+<Z:3> && <Z:4>; 2+<Z:2> || <Z:3>; 12+!<Z:12>
              1-<Z:2> ? <Z> : <Z:1>; 1-<Z:2> ? <Z> : <Z:1>; 6+<Z:6> & <Z:7>; 5+<Z:5> ^ <Z:6>; 7+<Z:7> == <Z:8>
              7+<Z:7> != false; 8+<I:8> < <I:9>; 8+<I:8> >= 0; 8+0 < <I:9>; 7+<J:7> == <I:8>; 8+<D:8> <= <D:9>
              8+<D:8> > <I:9>; 7+<C:7> == <I:8>; 7+<Y:7> != 300; 7+<W:7> == <W:8>; 7+(int) <W:12> == <W:8>
              7+<O:7> != null; 8+<O:8> instanceof int[]; 8+(Object) <I:13> instanceof Integer; 13+<S:13>.equals(<O>)
              13+ids.contains(<J>); 13+ids.contains(<I>); 13+<W:13>.equals(<I>)
              """),
          "S",
          lines(
              """
              10-<S:10> + <I:11>; 10-"" + <I:11>; 10-<S:10> + <C:11>; 10-<I:10> + <S:11>; 10-<S:10> + <Z:11>
              10-<S:10> + <D:11>; 10-<S:10> + <S:11>; 10-"" + <J:11>; 13+kind(<I>); 13+kind(<J>); 13+kind(<C>)
              13+kind(<Y>); 13+kind(<W>); 13+kind(<Z>); 13+kind(<D>); 13+<S:13>.trim(); 1-<Z:2> ? <S> : <S:1>
              13+kinds(<I>, <J>, <Y>, <C>, <Z>); 13+describe(<I>); 13+super.toString()
              """),
          "W",
          lines("13-Integer.valueOf(<I>); 12-(Integer) <I:13>"),
          "O",
          lines("13+same(<S>); 13+same(<I>); 1-<Z:2> ? <O> : null"));

  private final Random random;
  private final List<Node> nodes = new ArrayList<>();

  ExpressionGenerator(Random random) {
    this.random = random;
  }

  private static List<String> lines(String templates) {
    return List.of(templates.strip().split("; |\\n"));
  }

  /** Returns the nodes of one expression, with the root last. A node's trace id is its index. */
  List<Node> generate(int depth) {
    nodes.clear();
    generate("ZZZIISJD".split("", 0)[random.nextInt(8)], depth);
    return List.copyOf(nodes);
  }

  private Node generate(String type, int depth) {
    boolean leaf = depth == 0 || (!nodes.isEmpty() && random.nextInt(4) == 0);
    List<String> templates = (leaf ? LEAVES : OPERATIONS).get(type);
    String[] template = templates.get(random.nextInt(templates.size())).split("(?=[-+])", 2);
    String code = template[1].substring(1);
    StringBuilder text = new StringBuilder();
    StringBuilder traced = new StringBuilder();
    boolean constant = !CONSTANT_PARTS.matcher(code).replaceAll("").matches(".*[a-zA-Z].*");
    int from = 0;
    for (Matcher operand = OPERAND.matcher(code); operand.find(); from = operand.end()) {
      Node child = generate(operand.group(1), depth - 1);
      int required = operand.group(2) == null ? 0 : Integer.parseInt(operand.group(2));
      String format = child.precedence < required || random.nextInt(12) == 0 ? "(%s)" : "%s";
      text.append(code.substring(from, operand.start())).append(format.formatted(child.text));
      traced.append(code.substring(from, operand.start())).append(format.formatted(child.traced));
      constant &= child.constant;
    }
    text.append(code.substring(from));
    traced.append(code.substring(from));
    // Tracing a constant would stop the compiler from folding it, which can change types.
    Node node =
        new Node(
            text.toString(),
            constant ? traced.toString() : "trace(%d, %s, x, y)".formatted(nodes.size(), traced),
            Integer.parseInt(template[0]),
            constant,
            template[1].startsWith("+") && !constant);
    nodes.add(node);
    return node;
  }
}
