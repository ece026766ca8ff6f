package dev.vardump.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields in which the objects of one container are alike. These give way first, or a cut would
 * make different objects read the same.
 */
final class AlikeFields {
  static final AlikeFields NONE = new AlikeFields(Set.of(), null);

  private static final int MOST_COMPARED = 8;

  private final Set<Label> alike;

  /** The container's first object, once it has been shown with none of its fields skipped. */
  final Node.@Nullable Branch first;

  private AlikeFields(Set<Label> alike, Node.@Nullable Branch first) {
    this.alike = alike;
    this.first = first;
  }

  static AlikeFields among(List<Child> held, Tree tree) {
    List<Node.Branch> objects = new ArrayList<>();
    for (Child child : held.subList(0, Math.min(held.size(), MOST_COMPARED))) {
      if (tree.resolve(child.value()) instanceof Node.Branch object
          && object.kind() == Node.Branch.Kind.OBJECT) {
        objects.add(object);
      }
    }
    Set<Label> alike = new HashSet<>();
    for (int i = 0; objects.size() > 1 && i < objects.get(0).count(); i++) {
      Child field = objects.get(0).child(i);
      int index = i;
      if (field.label() instanceof Label.Name
          && objects.stream().allMatch(object -> has(object, index, field, tree))) {
        alike.add(field.label());
      }
    }
    return new AlikeFields(alike, null);
  }

  private static boolean has(Node.Branch object, int index, Child field, Tree tree) {
    if (index >= object.count() || !object.label(index).equals(field.label())) {
      return false;
    }
    Node a = tree.resolve(object.value(index));
    Node b = tree.resolve(field.value());
    return a.equals(b) || (isEmpty(a) && isEmpty(b));
  }

  private static boolean isEmpty(Node node) {
    return node instanceof Node.Branch branch && branch.count() == 0;
  }

  /** For the objects that follow the container's first, given how that was shown. */
  AlikeFields after(Node captured, Node shown) {
    return captured instanceof Node.Branch whole
            && shown instanceof Node.Branch object
            && object.children().stream().noneMatch(field -> field.value() instanceof Node.Gap)
        ? new AlikeFields(alike, whole)
        : this;
  }

  boolean includes(Child field) {
    return alike.contains(field.label());
  }

  /** The fields with those that are to be kept first, and each part in its own order. */
  List<Child> tellingFirst(List<Child> fields, int most) {
    if (alike.isEmpty() || fields.size() <= most + 1) {
      return fields;
    }
    long roomForAlike =
        most - fields.stream().filter(field -> !alike.contains(field.label())).count();
    List<Child> first = new ArrayList<>();
    List<Child> last = new ArrayList<>();
    for (Child field : fields) {
      (!alike.contains(field.label()) || roomForAlike-- > 0 ? first : last).add(field);
    }
    first.addAll(last);
    return first;
  }
}
