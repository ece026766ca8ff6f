package dev.vardump.capture;

import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.tree.BranchBuilder;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.type.TypeName;
import org.jspecify.annotations.Nullable;

/** A branch that is queued for expansion, with the object that its children are read from. */
final class PendingBranch extends BranchBuilder {
  final Node.Branch.Kind kind;
  final int size;
  final FieldPlan fields;
  final TreePosition position;
  final @Nullable Object subject;

  /** The view to expand. It is released afterwards, since a large dump holds many branches. */
  ViewImpl view;

  /** The keys of this branch in {@link SeenObjects}. */
  @Nullable Object knownBy;

  @Nullable Object alsoKnownBy;

  /** The library depth: how many nested library objects end with this one. */
  int libraryDepth;

  /** Whether {@code library_depth} reduces the branch to its type. */
  boolean beyondDepth;

  /** The number of child branches, among which this branch's weight is divided. */
  int branchesInside;

  /** How many values the branch would use if the budget allowed. */
  int demand;

  /** The most children that the budget allows. */
  int quota = Integer.MAX_VALUE;

  /** Whether its elements are still in hash order, to be sorted once they are captured. */
  boolean unsorted;

  /** Whether it is, or is inside, an object whose text form {@link TextFormSecrets} has read. */
  boolean insideSecretHolder;

  private double weight;

  PendingBranch(
      int id,
      Node.Branch.Kind kind,
      @Nullable Object subject,
      ViewImpl view,
      FieldPlan fields,
      TypeName type,
      NodeMetadata notes,
      TreePosition position) {
    super(
        id,
        kind,
        type,
        view.body() instanceof Elements elements ? elements.size() : Elements.UNKNOWN,
        notes);
    this.kind = kind;
    this.size = branch.size();
    this.subject = subject;
    this.view = view;
    this.fields = fields;
    this.position = position;
    placeIn(position.parent());
  }

  static Node.Branch.Kind kindOf(ViewImpl shape) {
    if (!(shape.body() instanceof Elements elements)) {
      return Node.Branch.Kind.OBJECT;
    }
    Elements.Kind kind = elements.kind();
    return kind == Elements.Kind.LIST
        ? Node.Branch.Kind.LIST
        : kind == Elements.Kind.MAP
            ? Node.Branch.Kind.MAP
            : kind == Elements.Kind.SET ? Node.Branch.Kind.SET : Node.Branch.Kind.ARRAY;
  }

  boolean isKnownBy(Object object) {
    return knownBy == object || alsoKnownBy == object;
  }

  boolean isEmpty() {
    return fields.declared == 0
        && (view.body() instanceof Elements ? size == 0 : view.body() == ViewBody.Simple.FIELDS);
  }

  /** A wrapper, such as an {@code Optional}, does not count toward {@code max_depth}. */
  boolean isWrapper() {
    return view.body() instanceof ViewBody.Wrapped && fields.declared == 0;
  }

  /** Returns this branch's fraction of the dump's budget. */
  double weight() {
    if (weight == 0) {
      PendingBranch parent = position.parent();
      weight =
          parent == null ? 1 : Math.max(parent.weight() / parent.branchesInside, Float.MIN_NORMAL);
    }
    return weight;
  }

  /** Returns how many more children the branch may have. */
  int room(Budget budget) {
    return Math.max(0, Math.min(quota - branch.count(), budget.valuesLeft()));
  }

  /** Returns the unit that a gap in this container is counted in. */
  Node.Gap.Unit unit() {
    return kind == Node.Branch.Kind.MAP ? Node.Gap.Unit.KEYS : Node.Gap.Unit.ITEMS;
  }

  void addUnlabelled(Node node) {
    add(Label.Blank.NONE, branch.count(), node);
  }

  void gap(Node.Gap.Unit unit, int count) {
    addUnlabelled(new Node.Gap(unit, count));
  }

  Node referenceFrom(@Nullable PendingBranch parent) {
    return new Node.Ref(branch.id(), parent != null && parent.isWithin(branch));
  }

  void checkSize(int found) {
    if (size >= 0 && found != size) {
      remark("has " + (found > size ? "more" : "fewer") + " than its size says");
    }
  }
}
