package dev.vardump.render;

import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.type.Ascii;
import dev.vardump.type.TypeName;
import java.util.List;

/**
 * A short cut for most of any dump: a branch whose fields are all plain strings, numbers and the
 * like, in the usual look and without colour. It writes what {@link Phrases} would, straight into
 * the pen's bytes, and declines anything else.
 */
final class FlatObjects {
  private static final int DECLINED = -1;

  /** Room for the punctuation around any one piece, or for a whole number. */
  private static final int SLACK = 32;

  private FlatObjects() {}

  /** Writes the branch from {@code start}, and returns where it ends, or a negative number. */
  static int write(Node.Branch branch, byte[] out, int start) {
    List<Child> children = branch.children();
    if (branch.kind() != Node.Branch.Kind.OBJECT
        || branch.type().isNone()
        || branch.notes().comment() != null
        || children.isEmpty()) {
      return DECLINED;
    }
    int at = type(branch.type(), out, start);
    for (int i = 0; i < children.size() && at >= 0; i++) {
      Child child = children.get(i);
      if (!(child.label() instanceof Label.Name name) || !name.plain() || name.isStatic()) {
        return DECLINED;
      }
      out[at++] = (byte) (i == 0 ? '{' : ',');
      out[at++] = ' ';
      at = copy(name.name(), out, at);
      if (at >= 0) {
        out[at++] = ':';
        out[at++] = ' ';
        at = leaf(child.value(), out, at);
      }
    }
    if (at >= 0) {
      out[at++] = ' ';
      out[at++] = '}';
    }
    return at;
  }

  private static int leaf(Node node, byte[] out, int start) {
    if (node instanceof Node.Text text && text.plain() && text.notes().comment() == null) {
      int at = type(text.type(), out, start);
      if (at < 0 || (text.kind() != Node.Text.Kind.QUOTED && !text.head().isEmpty())) {
        return at < 0 ? at : copy(text.head(), out, at);
      }
      out[at++] = '"';
      at = copy(text.head(), out, at);
      if (at >= 0) {
        out[at++] = '"';
      }
      return at;
    }
    if (node instanceof Node.Constant constant && constant.notes().comment() == null) {
      int at =
          constant.type().isNone() || !Ascii.isPlain(constant.name())
              ? DECLINED
              : type(constant.type(), out, start);
      if (at < 0) {
        return at;
      }
      out[at - 1] = '.';
      return copy(constant.name(), out, at);
    }
    if (!(node instanceof Node.Scalar scalar)
        || !scalar.type().isNone()
        || scalar.notes().comment() != null) {
      return DECLINED;
    }
    Object boxed = scalar.boxed();
    if (boxed instanceof Integer number && number >= 0) {
      return digits(number, out, start);
    } else if (boxed instanceof Long number && number >= 0) {
      int at = digits(number, out, start);
      out[at] = 'L';
      return at + 1;
    }
    return boxed instanceof Character ? DECLINED : copy(Literals.of(boxed), out, start);
  }

  private static int type(TypeName type, byte[] out, int start) {
    if (type.isNone()) {
      return start;
    }
    int at = type.plain() ? copy(type.simple(), out, start) : DECLINED;
    if (at >= 0) {
      out[at++] = ' ';
    }
    return at;
  }

  @SuppressWarnings("deprecation") // It drops the high byte, which ASCII does not have.
  private static int copy(String ascii, byte[] out, int start) {
    int length = ascii.length();
    if (length > out.length - start - SLACK) {
      return DECLINED;
    }
    ascii.getBytes(0, length, out, start);
    return start + length;
  }

  private static int digits(long number, byte[] out, int start) {
    int end = start + 1;
    for (long rest = number / 10; rest > 0; rest /= 10) {
      end++;
    }
    long rest = number;
    for (int at = end - 1; at >= start; at--, rest /= 10) {
      out[at] = (byte) ('0' + rest % 10);
    }
    return end;
  }
}
