package dev.vardump.source;

import dev.vardump.tree.Node;
import dev.vardump.type.JavaType;
import dev.vardump.type.Recipe;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** Generates the source of a value that has no children, or that cannot be rebuilt. */
final class LeafCode {
  /**
   * A string constant in a class file is limited to 65,535 bytes, and a character may need three.
   */
  private static final int MAX_LITERAL_LENGTH = 20_000;

  private static final int MAX_LISTED_BYTES = 32;

  private final SourceNames names;

  LeafCode(SourceNames names) {
    this.names = names;
  }

  /** Whether the source of a node is {@code null}, with or without a comment. */
  static boolean isNull(Node node) {
    if (node instanceof Node.Branch holder && node.metadata().recipe() instanceof Recipe.Identity) {
      return holder.count() == 1 && isNull(holder.value(0));
    } else if (node.metadata().recipe() != null || node instanceof Node.Bytes) {
      return false;
    } else if (node instanceof Node.Scalar scalar) {
      return scalar.boxed() == null;
    }
    return !(node instanceof Node.Text text && text.kind() == Node.Text.Kind.QUOTED);
  }

  JavaExpression of(Node node, String zero) {
    if (node.metadata().recipe() instanceof Recipe.Expression expression) {
      return of(expression);
    } else if (node instanceof Node.Scalar scalar) {
      return JavaExpression.literal(JavaLiterals.of(scalar.boxed()));
    } else if (node instanceof Node.Bytes bytes) {
      return bytes(bytes.head().getBytes(StandardCharsets.ISO_8859_1));
    } else if (node instanceof Node.Text text && text.kind() == Node.Text.Kind.QUOTED) {
      String remark =
          text.metadata().digest() == null ? "" : " " + JavaLiterals.comment("partly redacted");
      return JavaExpression.atom(string(text.head()) + remark, bytesOf(text.head()), true);
    }
    boolean masked = node.metadata().digest() != null;
    String what = node.type().isNone() ? "this value" : node.type().simple();
    return missing(zero, masked ? "redacted" : what + " cannot be rebuilt");
  }

  static JavaExpression missing(String zero, String why) {
    return JavaExpression.literal(zero + " " + JavaLiterals.comment(why));
  }

  JavaExpression of(Recipe.Expression expression) {
    StringBuilder text = new StringBuilder();
    String[] pieces = expression.pattern().split("\\$", -1);
    int bytes = JavaExpression.LITERAL_BYTES;
    boolean typed = true;
    for (int i = 0; i < expression.arguments().size(); i++) {
      Object argument = expression.arguments().get(i);
      text.append(pieces[i]).append(argument(argument));
      bytes += argument instanceof String string ? bytesOf(string) : JavaExpression.LITERAL_BYTES;
      typed &= !(argument instanceof Recipe.ClassLiteral literal && !literal.type().accessible());
      typed &= !(argument instanceof Recipe.Constant constant && !constant.type().accessible());
    }
    return JavaExpression.atom(text.append(pieces[pieces.length - 1]).toString(), bytes, typed);
  }

  private String argument(Object argument) {
    if (argument instanceof JavaType type) {
      return names.of(type);
    } else if (argument instanceof Recipe.ClassLiteral literal) {
      return names.classOf(literal.type());
    } else if (argument instanceof Recipe.Constant constant) {
      return constant.type().accessible()
          ? names.of(constant.type()) + "." + constant.name()
          : names.of(SourceNames.REBUILD)
              + ".constant("
              + names.classOf(constant.type())
              + ", "
              + string(constant.name())
              + ")";
    }
    return argument instanceof String text ? string(text) : JavaLiterals.of(argument);
  }

  private String string(String text) {
    if (text.length() <= MAX_LITERAL_LENGTH) {
      return JavaLiterals.string(text);
    }
    StringBuilder joined = new StringBuilder(names.of(String.class)).append(".join(\"\"");
    for (int start = 0; start < text.length(); start += MAX_LITERAL_LENGTH) {
      joined
          .append(",\n    ")
          .append(
              JavaLiterals.string(
                  text.substring(start, Math.min(text.length(), start + MAX_LITERAL_LENGTH))));
    }
    return joined.append(')').toString();
  }

  private static int bytesOf(String text) {
    return JavaExpression.LITERAL_BYTES + 24 * (text.length() / MAX_LITERAL_LENGTH);
  }

  private JavaExpression bytes(byte[] bytes) {
    if (bytes.length > MAX_LISTED_BYTES) {
      String encoded = Base64.getEncoder().encodeToString(bytes);
      return JavaExpression.atom(
          names.of(Base64.class) + ".getDecoder().decode(" + string(encoded) + ")",
          2 * bytesOf(encoded),
          true);
    }
    List<JavaExpression> items =
        IntStream.range(0, bytes.length)
            .mapToObj(i -> JavaExpression.literal(String.valueOf(bytes[i])))
            .toList();
    return JavaExpression.of("new byte[] {", items, "}", 0, 0, true);
  }
}
