package dev.vardump.render.html;

import dev.vardump.render.Literals;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The syntax of the paths that a reader copies from an HTML dump. */
public enum PathSyntax {
  /** {@code order.getLines().get(0).notes().get("gift")} */
  JAVA,
  /** {@code order.lines[0].notes["gift"]} */
  FREEMARKER,
  /** {@code order.lines[0].notes['gift']}, since an expression sits in a quoted attribute. */
  THYMELEAF;

  /** Holds the patterns, so that a dump without the script does not compile them. */
  private static final class Patterns {
    static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");
    static final Pattern NOT_INDEXED = Pattern.compile(".*(Deque|Queue|Collection|Iterable)");
    static final Pattern HAS_GET =
        Pattern.compile(
            "java\\.(util\\.Optional|util\\.concurrent\\.atomic\\.\\w+|lang\\.ref\\.\\w+)");
  }

  /**
   * Returns what to append to a branch's path to reach one of its children, or null if the language
   * cannot express that. An item of a set has no path, since a dump may have sorted the set.
   */
  @Nullable String step(Node.Branch parent, int index) {
    Label label = parent.label(index);
    if (parent.plainString(index) == null && parent.value(index) instanceof Node.Gap) {
      return null;
    } else if (label instanceof Label.Name field) {
      return field(field);
    } else if (label instanceof Label.Key key) {
      String literal = keyLiteral(key.key());
      return literal == null ? null : lookup(literal);
    } else if (label == Label.Blank.ITEM) {
      return item(parent, parent.position(index));
    }
    return Patterns.HAS_GET.matcher(parent.type().qualified()).matches() ? ".get()" : null;
  }

  private @Nullable String field(Label.Name field) {
    if (this == JAVA && field.getter() != null) {
      return "." + field.getter() + "()";
    }
    return Patterns.IDENTIFIER.matcher(field.name()).matches() ? "." + field.name() : null;
  }

  private @Nullable String item(Node.Branch parent, int position) {
    if (parent.kind() == Node.Branch.Kind.ARRAY) {
      return "[" + position + "]";
    }
    boolean indexed =
        parent.kind() == Node.Branch.Kind.LIST
            && !Patterns.NOT_INDEXED.matcher(parent.type().simple()).matches();
    return indexed ? lookup(String.valueOf(position)) : null;
  }

  private String lookup(String literal) {
    return this == JAVA ? ".get(" + literal + ")" : "[" + literal + "]";
  }

  /** FreeMarker's brackets take only strings as keys. */
  private @Nullable String keyLiteral(Node key) {
    if (key instanceof Node.Text text) {
      boolean wholeString =
          text.kind() == Node.Text.Kind.QUOTED
              && text.type().isNone()
              && text.head().length() == text.window().size();
      return wholeString ? stringLiteral(text.head()) : null;
    } else if (key instanceof Node.Scalar scalar && this != FREEMARKER) {
      Object value = scalar.boxed();
      return value instanceof Integer || value instanceof Long || value instanceof Boolean
          ? Literals.of(value)
          : null;
    } else if (key instanceof Node.Constant constant && this == JAVA) {
      return constant.type().simple() + "." + constant.name();
    }
    return null;
  }

  private @Nullable String stringLiteral(String text) {
    if (text.chars().anyMatch(Character::isISOControl)) {
      return null;
    } else if (this == THYMELEAF) {
      return "'" + text.replace("'", "''") + "'";
    }
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + (this == FREEMARKER ? escaped.replace("{", "\\{") : escaped) + '"';
  }
}
