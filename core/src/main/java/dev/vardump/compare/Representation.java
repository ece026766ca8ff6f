package dev.vardump.compare;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells differences of representation from differences of state.
 *
 * <p>A cache that is unset on one side never counts. Inside library objects that {@code equals}
 * calls equal, neither does an unset field, spare capacity or another implementation class.
 */
final class Representation {
  /** The names of Immutables' and Scala's bitmaps, which say which lazy fields are set. */
  private static final Pattern LAZY_BITMAP = Pattern.compile("lazyInitBitmap\\d*|bitmap\\$.*");

  /** The names of fields that are filled on first use, and of the flags that say so. */
  private static final Pattern LAZY_FIELD =
      Pattern.compile(
          "(?i)[_im]?(h|hash(value)?)_?|.*(hash_?code|cached|memoi[sz]ed).*|(contents|encoded)Length"
              + "|.*(calculated|computed|initiali[sz]ed|parsed|resolved)_?");

  /** The names of fields that depend only on how an object was built and used. */
  private static final Pattern USAGE_FIELD =
      Pattern.compile("(?i).*(cache|hash_?code|initial.*capacity)|_?modCount");

  private final Tree expected;
  private final Tree actual;

  Representation(Tree expected, Tree actual) {
    this.expected = expected;
    this.actual = actual;
  }

  /**
   * Returns whether two children, of which one may be missing, need not be compared.
   *
   * @param excused whether they are inside library objects that {@code equals} calls equal
   */
  boolean ignores(Node.Branch parent, @Nullable Child x, @Nullable Child y, boolean excused) {
    if (x == null || y == null) {
      Child only = Objects.requireNonNullElse(x, y);
      boolean spareCapacity =
          parent.kind() == Node.Branch.Kind.ARRAY
              && isUnset((x == null ? actual : expected).shown(only.value()));
      return excused && (only.label() instanceof Label.Name || spareCapacity);
    }
    if (!(x.label() instanceof Label.Name field) || !(field.mayCache() || excused)) {
      return false;
    }
    Node a = expected.shown(x.value());
    Node b = actual.shown(y.value());
    if (field.mayCache()
        && (isUnset(a) || isUnset(b) || LAZY_BITMAP.matcher(field.name()).matches())) {
      return true;
    } else if (!excused || Nodes.areEqualLeaves(a, b)) {
      return false;
    }
    boolean lazy = field.mayCache() || LAZY_FIELD.matcher(field.name()).matches();
    return (lazy && (isNotYetComputed(a) || isNotYetComputed(b)))
        || (!isFlag(a) && USAGE_FIELD.matcher(field.name()).matches());
  }

  /** Returns the fields of two excused objects that only say how the same content is stored. */
  Set<String> storageFields(Node.Branch a, Node.Branch b) {
    return StorageWindow.equalFields(expected, a, actual, b);
  }

  /**
   * Returns whether two unequal nodes hold different values, rather than a value and nothing, or
   * one value in two classes.
   */
  static boolean areDifferentPlainValues(Node a, Node b) {
    if (!isPlain(a) || !isPlain(b)) {
      return false;
    }
    String left = literalOf(a);
    String right = literalOf(b);
    if (left == null || right == null) {
      return Nodes.haveSameType(a, b);
    }
    return isSameClass(a, b) || !(left.equals(right) || areSameNumber(left, right));
  }

  private static boolean isPlain(Node node) {
    return node instanceof Node.Scalar scalar
        ? scalar.boxed() != null
        : node instanceof Node.Text || node instanceof Node.Constant || node instanceof Node.Bytes;
  }

  /** Returns the text of a primitive, a string or a number, and null for any other value. */
  private static @Nullable String literalOf(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return String.valueOf(scalar.boxed());
    }
    return node instanceof Node.Text text && text.kind() != Node.Text.Kind.VALUE
        ? text.head()
        : null;
  }

  private static boolean isSameClass(Node a, Node b) {
    return a instanceof Node.Text x
        && b instanceof Node.Text y
        && x.kind() == y.kind()
        && Nodes.haveSameType(a, b);
  }

  private static boolean areSameNumber(String left, String right) {
    try {
      return new BigDecimal(left).compareTo(new BigDecimal(right)) == 0;
    } catch (NumberFormatException notNumbers) {
      return false;
    }
  }

  private static boolean isFlag(Node node) {
    return node instanceof Node.Scalar scalar && scalar.boxed() instanceof Boolean;
  }

  private static boolean isNotYetComputed(Node node) {
    return isUnset(node)
        || (node instanceof Node.Branch branch && branch.size() == 0)
        || (node instanceof Node.Scalar scalar
            && scalar.boxed() instanceof Number number
            && number.doubleValue() == -1);
  }

  /** Returns whether a value is null, zero, false, or a holder that has not been filled. */
  private static boolean isUnset(Node value) {
    if (value instanceof Node.Scalar scalar) {
      Object boxed = scalar.boxed();
      return boxed == null
          || boxed.equals(false)
          || boxed.equals('\0')
          || (boxed instanceof Number number && number.doubleValue() == 0);
    }
    if (value instanceof Node.Marker marker) {
      return marker.text().equals("not evaluated") || marker.text().equals("cleared");
    }
    return value instanceof Node.Branch holder
        && holder.count() == 1
        && holder.label(0) == Label.Blank.NONE
        && holder.value(0) instanceof Node.Scalar content
        && content.boxed() == null;
  }
}
