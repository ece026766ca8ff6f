package dev.vardump.tree;

import dev.vardump.secret.TextSecrets;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An object's fields, less those that a note says as well: the ones that the first object of its
 * container has too, or else its nulls.
 *
 * @param note null if all are said
 */
record UnsaidFields(List<Child> said, @Nullable Child note) {
  /** Fewer take hardly more room than the note. */
  private static final int FEWEST = 4;

  static UnsaidFields of(Node.Branch object, AlikeFields siblings) {
    Node.Branch first = siblings.first;
    List<Child> all = object.children();
    if (first != null && first.type().equals(object.type())) {
      UnsaidFields unlike =
          without(
              all,
              field ->
                  siblings.includes(field)
                      && first.children().stream().anyMatch(its -> isCertainlySame(field, its)),
              " more fields as in the first");
      if (unlike.note != null) {
        return unlike;
      }
    }
    return without(all, UnsaidFields::isNull, " null fields");
  }

  private static UnsaidFields without(List<Child> all, Predicate<Child> unsaid, String words) {
    List<Child> said = new ArrayList<>(all);
    said.removeIf(unsaid);
    int count = all.size() - said.size();
    if (count < FEWEST) {
      return new UnsaidFields(all, null);
    }
    Node note = new Node.Marker(Node.Marker.Kind.NOTE, TypeName.NONE, count + words, Notes.NONE);
    return new UnsaidFields(said, Child.unlabelled(note));
  }

  private static boolean isNull(Child field) {
    return field.label() instanceof Label.Name
        && field.value() instanceof Node.Scalar scalar
        && scalar.boxed() == null
        && scalar.type().isNone()
        && scalar.notes().comment() == null;
  }

  /** Two values that are masked, cut or unread may differ, though they read the same. */
  private static boolean isCertainlySame(Child a, Child b) {
    if (!a.label().equals(b.label())) {
      return false;
    } else if (a.value() instanceof Node.Branch one && b.value() instanceof Node.Branch other) {
      return isEmptyContainer(one) && isEmptyContainer(other) && one.type().equals(other.type());
    }
    boolean known =
        a.value() instanceof Node.Text text
            ? !text.window().isCut() && !text.head().contains(TextSecrets.MASK)
            : a.value() instanceof Node.Scalar || a.value() instanceof Node.Constant;
    return known && a.value().equals(b.value());
  }

  private static boolean isEmptyContainer(Node.Branch branch) {
    return branch.size() == 0 && branch.count() == 0;
  }
}
