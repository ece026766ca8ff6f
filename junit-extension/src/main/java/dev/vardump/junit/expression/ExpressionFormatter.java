package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes an expression: as the source has it where that is known, and otherwise much like it. */
final class ExpressionFormatter {
  private static final int LONGEST = 80;

  /** Loosest first. */
  private static final List<List<String>> PRECEDENCE =
      List.of(
          List.of("?"),
          List.of("||"),
          List.of("&&"),
          List.of("|"),
          List.of("^"),
          List.of("&"),
          List.of("==", "!="),
          List.of("<", "<=", ">", ">=", "instanceof", "is"),
          List.of("<<", ">>", ">>>"),
          List.of("+", "-"),
          List.of("*", "/", "%"));

  private static final int TIGHTEST = PRECEDENCE.size();

  private final String className;
  private final boolean kotlin;

  /** How many calls deep the arguments are spelled out. */
  private int depth = Integer.MAX_VALUE;

  ExpressionFormatter(String className, boolean kotlin) {
    this.className = className.replace('.', '/');
    this.kotlin = kotlin;
  }

  /** The name of a class without its package, or what it is nested in. */
  static String simple(String name) {
    return name.replaceFirst("^.*[/.$](?=\\D)", "");
  }

  /** Its text, which loses the arguments of inner calls, and then its start, if it is long. */
  String label(Expression expression) {
    String text = "";
    for (int most : new int[] {Integer.MAX_VALUE, 2, 1, 0}) {
      depth = most;
      text = of(expression);
      if (text.length() <= LONGEST) {
        return text;
      }
    }
    int dot = text.indexOf(").", text.length() - LONGEST);
    return "..." + text.substring(dot < 0 ? text.length() - LONGEST : dot + 2);
  }

  private String of(Expression expression) {
    boolean shortening = depth < Integer.MAX_VALUE && !expression.operands.isEmpty();
    if (expression.source != null && !shortening) {
      return expression.source;
    }
    List<Expression> operands = expression.operands;
    return switch (expression.kind) {
      case LITERAL -> expression.isKnown() ? literal(expression.value) : expression.name;
      case VARIABLE, OTHER -> expression.name;
      case FIELD -> member(expression, expression.name.replaceFirst("^(val)?\\$", ""));
      case CALL -> call(expression);
      case NEW -> (kotlin ? "" : "new ") + expression.name + arguments(expression.arguments());
      case ARRAY -> list(operands);
      case ELEMENT -> within(operands.get(0), TIGHTEST + 1) + "[" + of(operands.get(1)) + "]";
      case PREFIX -> expression.name + within(operands.get(0), TIGHTEST);
      case INFIX -> infix(expression.name, operands);
      case CHOICE -> choice(operands);
    };
  }

  private String infix(String operator, List<Expression> operands) {
    List<String> parts = new ArrayList<>();
    for (Expression operand : operands) {
      parts.add(within(operand, precedenceOf(operator) + (parts.isEmpty() ? 0 : 1)));
    }
    return String.join(" " + operator + " ", parts);
  }

  private String choice(List<Expression> operands) {
    Expression test = operands.get(0);
    Expression straight = operands.get(1);
    Expression jumped = operands.get(2);
    if (!kotlin) {
      return within(test, 1) + " ? " + within(straight, 1) + " : " + of(jumped);
    } else if (test.operands.contains(jumped)) {
      return of(jumped) + " ?: " + of(straight);
    }
    boolean safeCall = jumped.kind == Kind.LITERAL && jumped.value == null;
    return safeCall
        ? of(straight)
        : "if (" + of(test) + ") " + of(straight) + " else " + of(jumped);
  }

  private String call(Expression call) {
    List<Expression> joined = concatenation(call);
    if (joined != null) {
      return infix("+", joined);
    }
    String name = nameOf(call, kotlin);
    List<Expression> arguments = call.arguments();
    if (kotlin && name.matches("get\\p{Lu}.*") && arguments.size() == (call.hasReceiver ? 0 : 1)) {
      String property = Character.toLowerCase(name.charAt(3)) + name.substring(4);
      Expression holder = call.operands.get(0);
      return holder.isThis() || holder.implied
          ? property
          : within(holder, TIGHTEST + 1) + "." + property;
    } else if (kotlin && name.equals("size") && arguments.isEmpty()) {
      return member(call, name);
    } else if (kotlin && name.equals("get") && call.hasReceiver && arguments.size() == 1) {
      return within(call.operands.get(0), TIGHTEST + 1) + "[" + of(arguments.get(0)) + "]";
    } else if (kotlin && name.equals("toString") && call.hasReceiver && call.source == null) {
      // An inline function has put it there.
      return of(call.operands.get(0));
    } else if (call.name.endsWith("$default")) {
      return name + "(...)";
    }
    boolean bare = call.source != null && call.source.startsWith(name + "(");
    return (bare ? name : member(call, name)) + arguments(arguments);
  }

  /** Kotlin adds to the names of internal, private and defaulted members. */
  static String nameOf(Expression call, boolean kotlin) {
    return kotlin ? call.name.replaceFirst("^access\\$", "").replaceFirst("[$-].*", "") : call.name;
  }

  /** What an older compiler appends to a new {@code StringBuilder} for a {@code +}. */
  static @Nullable List<Expression> concatenation(Expression call) {
    if (call.kind != Kind.CALL || call.source != null || !call.name.equals("toString")) {
      return null;
    }
    List<Expression> parts = new ArrayList<>();
    Expression link = call.receiver();
    while (link != null && link.name.equals("append") && link.source == null) {
      parts.addAll(0, link.arguments());
      link = link.receiver();
    }
    boolean fresh = link != null && link.kind == Kind.NEW && link.operands.isEmpty();
    return fresh && parts.size() > 1 && call.owner.equals("java/lang/StringBuilder") ? parts : null;
  }

  private String member(Expression member, String name) {
    Expression receiver = member.receiver();
    if (receiver == null) {
      boolean own = className.equals(member.owner) || className.startsWith(member.owner + "$");
      return own || member.owner.endsWith("Kt") ? name : simple(member.owner) + "." + name;
    } else if (receiver.isThis() || receiver.implied) {
      return name;
    }
    boolean holder = kotlin && receiver.name.matches("INSTANCE|Companion");
    return (holder ? simple(receiver.owner) : within(receiver, TIGHTEST + 1)) + "." + name;
  }

  private String arguments(List<Expression> arguments) {
    if (depth == 0) {
      return arguments.isEmpty() ? "()" : "(...)";
    }
    int outer = depth;
    depth = outer == Integer.MAX_VALUE ? outer : outer - 1;
    String text = "(" + list(arguments) + ")";
    depth = outer;
    return text;
  }

  private String list(List<Expression> items) {
    return items.stream()
        .filter(item -> !item.isThis() || item.kind == Kind.VARIABLE)
        .map(this::of)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private String within(Expression operand, int least) {
    int own =
        switch (operand.kind) {
          case INFIX -> precedenceOf(operand.name);
          case CHOICE -> kotlin ? TIGHTEST + 1 : 0;
          case PREFIX -> TIGHTEST;
          default -> concatenation(operand) == null ? TIGHTEST + 1 : precedenceOf("+");
        };
    return own < least ? "(" + of(operand) + ")" : of(operand);
  }

  private static int precedenceOf(String operator) {
    int level = 0;
    while (!PRECEDENCE.get(level).contains(operator)) {
      level++;
    }
    return level;
  }

  private static String literal(@Nullable Object value) {
    if (value instanceof String || value instanceof Character) {
      String quote = value instanceof String ? "\"" : "'";
      String text = value.toString().replace("\\", "\\\\").replace(quote, "\\" + quote);
      return quote + text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + quote;
    }
    return value instanceof Float ? value + "f" : String.valueOf(value);
  }
}
