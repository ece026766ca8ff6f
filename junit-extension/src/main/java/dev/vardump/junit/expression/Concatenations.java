package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognizes the forms that compilers give to a string concatenation. */
final class Concatenations {
  static final String BUILDER = "java/lang/StringBuilder";

  private Concatenations() {}

  /**
   * Returns the concatenated values, or null if the expression is not a concatenation. For Java 8,
   * a compiler appends them to a new {@code StringBuilder}.
   */
  static @Nullable List<Expression> partsOf(Expression expression) {
    if (expression.kind == Kind.CONCATENATION) {
      return expression.operands;
    } else if (!isBuilderCall(expression, "toString")) {
      return null;
    }
    List<Expression> parts = new ArrayList<>();
    Expression link = expression.operands.get(0);
    while (isBuilderCall(link, "append") && link.descriptor.matches("\\((\\w|L[^;]+;)\\).*")) {
      parts.add(0, link.operands.get(1));
      link = link.operands.get(0);
    }
    return link.kind == Kind.NEW && link.operands.isEmpty() && parts.size() > 1 ? parts : null;
  }

  private static boolean isBuilderCall(Expression expression, String method) {
    return expression.kind == Kind.CALL
        && expression.source == null
        && expression.owner.equals(BUILDER)
        && expression.name.equals(method);
  }

  /** From version 19, javac passes each object in a concatenation to {@code String.valueOf}. */
  static Expression withoutValueOf(Expression part) {
    boolean valueOf =
        part.kind == Kind.CALL
            && part.owner.equals("java/lang/String")
            && part.name.equals("valueOf")
            && part.descriptor.startsWith("(Ljava/lang/Object;)");
    return valueOf ? part.operands.get(0) : part;
  }
}
