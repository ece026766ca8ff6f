package dev.vardump.source;

import dev.vardump.tree.Node;
import dev.vardump.type.JavaType;
import dev.vardump.type.Recipe;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/** The source of a value that has no children, or that cannot be rebuilt. */
final class LeafCode {
  /** A class file takes 65,535 bytes of one string, and a character may need three. */
  private static final int LONGEST_LITERAL = 20_000;

  private static final int MOST_BYTES_LISTED = 32;

  private final SourceNames names;

  LeafCode(SourceNames names) {
    this.names = names;
  }

  /** Whether the source of a node is {@code null}, with or without a comment. */
  static boolean isNull(Node node) {
    if (node.notes().recipe() != null || node instanceof Node.Bytes) {
      return false;
    } else if (node instanceof Node.Scalar scalar) {
      return scalar.boxed() == null;
    }
    return !(node instanceof Node.Text text && text.kind() == Node.Text.Kind.QUOTED);
  }

  Code of(Node node, String zero) {
    if (node.notes().recipe() instanceof Recipe.Expression expression) {
      return of(expression);
    } else if (node instanceof Node.Scalar scalar) {
      return Code.literal(JavaLiterals.of(scalar.boxed()));
    } else if (node instanceof Node.Bytes bytes) {
      return bytes(bytes.head().getBytes(StandardCharsets.ISO_8859_1));
    } else if (node instanceof Node.Text text && text.kind() == Node.Text.Kind.QUOTED) {
      String remark =
          text.notes().digest() == null ? "" : " " + JavaLiterals.comment("partly redacted");
      return Code.atom(string(text.head()) + remark, bytesOf(text.head()), true);
    }
    boolean masked = node.notes().digest() != null;
    String what = node.type().isNone() ? "this value" : node.type().simple();
    return missing(zero, masked ? "redacted" : what + " cannot be rebuilt");
  }

  static Code missing(String zero, String why) {
    return Code.literal(zero + " " + JavaLiterals.comment(why));
  }

  Code of(Recipe.Expression expression) {
    StringBuilder text = new StringBuilder();
    String[] pieces = expression.pattern().split("\\$", -1);
    int bytes = Code.LITERAL_BYTES;
    boolean typed = true;
    for (int i = 0; i < expression.arguments().size(); i++) {
      Object argument = expression.arguments().get(i);
      text.append(pieces[i]).append(argument(argument));
      bytes += argument instanceof String string ? bytesOf(string) : Code.LITERAL_BYTES;
      typed &= !(argument instanceof Recipe.ClassLiteral literal && !literal.type().accessible());
      typed &= !(argument instanceof Recipe.Constant constant && !constant.type().accessible());
    }
    return Code.atom(text.append(pieces[pieces.length - 1]).toString(), bytes, typed);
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
    if (text.length() <= LONGEST_LITERAL) {
      return JavaLiterals.string(text);
    }
    StringBuilder joined = new StringBuilder(names.of(String.class)).append(".join(\"\"");
    for (int start = 0; start < text.length(); start += LONGEST_LITERAL) {
      joined
          .append(",\n    ")
          .append(
              JavaLiterals.string(
                  text.substring(start, Math.min(text.length(), start + LONGEST_LITERAL))));
    }
    return joined.append(')').toString();
  }

  private static int bytesOf(String text) {
    return Code.LITERAL_BYTES + 24 * (text.length() / LONGEST_LITERAL);
  }

  private Code bytes(byte[] bytes) {
    if (bytes.length > MOST_BYTES_LISTED) {
      String encoded = Base64.getEncoder().encodeToString(bytes);
      return Code.atom(
          names.of(Base64.class) + ".getDecoder().decode(" + string(encoded) + ")",
          2 * bytesOf(encoded),
          true);
    }
    List<Code> items =
        IntStream.range(0, bytes.length)
            .mapToObj(i -> Code.literal(String.valueOf(bytes[i])))
            .toList();
    return Code.of("new byte[] {", items, "}", 0, 0, true);
  }
}
