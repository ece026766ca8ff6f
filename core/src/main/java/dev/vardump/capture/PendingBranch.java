package dev.vardump.capture;

import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Shape;
import dev.vardump.tree.Child;
import dev.vardump.tree.Node;
import dev.vardump.tree.Notes;
import dev.vardump.type.TypeName;
import org.jspecify.annotations.Nullable;

/** A branch while it is being captured. Its children point at other drafts by {@link Node.Ref}. */
final class PendingBranch {
  final Node.Ref ref;
  Node.Branch.Kind kind;
  final TypeName type;
  final int size;
  final FieldPlan fields;
  final Place place;
  final @Nullable Object subject;
  final Children children = new Children();

  /** What is to be read; let go of afterwards, since a large dump holds many drafts. */
  Shape shape;

  Notes notes = Notes.NONE;
  int references = 1;

  /** The objects of libraries in a row that end with it. */
  int libraries;

  /** Whether {@code library_depth} leaves only its type. */
  boolean beyondDepth;

  boolean hasBranches;

  /** Its part of the whole dump's claim on the budget. */
  double weight = 1;

  /** The values that it would take if the budget had them. */
  int demand;

  /** The most children that the budget lets it have. */
  int ration = Integer.MAX_VALUE;

  /** Whether its elements are still in hash order, to be sorted once they are captured. */
  boolean unsorted;

  PendingBranch(
      int id, @Nullable Object subject, Shape shape, FieldPlan fields, TypeName type, Place place) {
    this.ref = new Node.Ref(id, false);
    this.subject = subject;
    this.shape = shape;
    this.fields = fields;
    this.type = type;
    this.place = place;
    if (shape.body() instanceof Elements elements) {
      size = elements.size();
      kind =
          switch (elements.kind()) {
            case ARRAY -> Node.Branch.Kind.ARRAY;
            case LIST -> Node.Branch.Kind.LIST;
            case SET -> Node.Branch.Kind.SET;
            case MAP -> Node.Branch.Kind.MAP;
          };
    } else {
      size = Elements.UNKNOWN;
      kind = Node.Branch.Kind.OBJECT;
    }
  }

  boolean isEmpty() {
    return fields.declared == 0
        && (kind == Node.Branch.Kind.OBJECT ? shape.body() == Body.Simple.FIELDS : size == 0);
  }

  /** A wrapper, such as an {@code Optional}, is not a level of its own to the reader. */
  boolean isWrapper() {
    return shape.body() instanceof Body.Wrapped && fields.declared == 0;
  }

  /** How many more children it may have. */
  int room(Budget budget) {
    return Math.max(0, Math.min(ration - children.size(), budget.valuesLeft()));
  }

  /** What a container's elements are counted as. */
  Node.Gap.Unit unit() {
    return kind == Node.Branch.Kind.MAP ? Node.Gap.Unit.KEYS : Node.Gap.Unit.ITEMS;
  }

  void gap(Node.Gap.Unit unit, int count) {
    children.append(Child.unlabelled(new Node.Gap(unit, count)));
  }

  void remark(String remark) {
    String earlier = notes.comment();
    notes = Notes.of(earlier == null ? remark : earlier + "; " + remark, null, notes.recipe());
  }
}
