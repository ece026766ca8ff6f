package dev.vardump.tree;

import dev.vardump.secret.TextSecrets;
import dev.vardump.type.TypeName;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An object's fields, less those that a note says as well: the ones that the first object of its
 * container has too, or its nulls, whichever are more.
 *
 * @param note null if all are said
 */
record UnsaidFields(List<Child> said, @Nullable Child note) {
  /** Fewer take hardly more room than the note. */
  private static final int FEWEST = 4;

  private static final int LONGEST_NAMES = 60;

  static UnsaidFields of(Node.Branch object, AlikeFields siblings) {
    Node.Branch first = siblings.first;
    List<Child> all = object.children();
    UnsaidFields notNull = without(all, UnsaidFields::isNull, UnsaidFields::ofNulls);
    if (first != null && first.type().equals(object.type())) {
      UnsaidFields unlike =
          without(
              all,
              field ->
                  siblings.includes(field)
                      && first.children().stream().anyMatch(its -> isCertainlySame(field, its)),
              same -> same.size() + " more fields as in the first");
      if (unlike.said.size() < notNull.said.size()) {
        return unlike;
      }
    }
    return notNull;
  }

  private static UnsaidFields without(
      List<Child> all, Predicate<Child> unsaid, Function<List<Child>, String> words) {
    List<Child> left = all.stream().filter(unsaid).toList();
    if (left.size() < FEWEST) {
      return new UnsaidFields(all, null);
    }
    Node note =
        new Node.Marker(Node.Marker.Kind.NOTE, TypeName.NONE, words.apply(left), NodeMetadata.NONE);
    return new UnsaidFields(all.stream().filter(unsaid.negate()).toList(), Child.unlabelled(note));
  }

  /** One of them may be the bug, so they are named unless that takes a line. */
  private static String ofNulls(List<Child> nulls) {
    String names =
        nulls.stream()
            .map(field -> ((Label.Name) field.label()).name())
            .collect(Collectors.joining(", "));
    return names.length() <= LONGEST_NAMES ? "null: " + names : nulls.size() + " null fields";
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
