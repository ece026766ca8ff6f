package dev.vardump.capture;

import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.secret.Redactor;
import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Captures objects into a tree: breadth first, without recursion, and under one budget. */
public final class Capture {
  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final Budget budget;
  private final @Nullable CapturedObjects captured;
  private final @Nullable HiddenState hiddenState;
  private final TypeNameClashes types = new TypeNameClashes();
  private final FilterChain filterChain;
  private final LeafMasker masker;
  private final LeafFactory leaves;
  private final BranchExpansion expansion;
  private final ArrayList<PendingBranch> pendingBranches = new ArrayList<>();
  private final SeenObjects seen = new SeenObjects(pendingBranches);

  /** The most values that the branches of the next level could take. */
  private long demand;

  private Capture(
      CaptureRules rules,
      NestedDumpGuard nesting,
      @Nullable CapturedObjects captured,
      Redactor redactor) {
    this.rules = rules;
    this.limits = rules.limits();
    this.captured = captured;
    filterChain = new FilterChain(rules, nesting, captured, redactor);
    budget = new Budget(limits, nesting.maxValues());
    hiddenState =
        captured != null && limits.forDiff
            ? new HiddenState(this, rules, filterChain, captured)
            : null;
    masker = new LeafMasker(limits, redactor);
    leaves = new LeafFactory(limits, budget, types, masker);
    expansion = new BranchExpansion(this, rules, budget, leaves, masker);
  }

  /**
   * Captures values as a whole output, and masks them. An object that several of them hold is shown
   * once.
   */
  public static Tree of(List<RootValue> rootValues, CaptureRules rules) {
    return of(rootValues, rules, null);
  }

  public static Tree of(
      List<RootValue> rootValues, CaptureRules rules, @Nullable CapturedObjects captured) {
    return of(rootValues, rules, captured, new Redactor(rules.secretPolicy()))
        .mask(Redactor.Scope.VALUE);
  }

  /** Captures some of the values of an output, and adds their secrets to its redactor. */
  public static PartlyMaskedTree of(
      List<RootValue> rootValues,
      CaptureRules rules,
      @Nullable CapturedObjects captured,
      Redactor redactor) {
    NestedDumpGuard nesting = NestedDumpGuard.enter();
    int used = 1;
    try {
      if (nesting.maxValues() == 0) {
        return marker(rootValues, Node.Marker.Kind.OPAQUE, "dump inside a dump");
      }
      Capture capture = new Capture(rules, nesting, captured, redactor);
      int before = capture.budget.valuesLeft();
      Tree tree = capture.run(rootValues);
      used += before - capture.budget.valuesLeft();
      if (rules.bypassesTextForm()) {
        TextFormSecrets.collect(capture.pendingBranches, rules, redactor);
      }
      return new PartlyMaskedTree(tree, capture.pendingBranches, capture.masker);
    } catch (RuntimeException | Error fault) {
      // Exceptions from the user's code are caught where they happen, so this is a full stack or
      // heap.
      String text = "threw " + fault.getClass().getSimpleName();
      return marker(rootValues, Node.Marker.Kind.THREW, text);
    } finally {
      nesting.leave(used);
    }
  }

  private static PartlyMaskedTree marker(
      List<RootValue> rootValues, Node.Marker.Kind kind, String text) {
    List<@Nullable String> labels = new ArrayList<>();
    for (RootValue subject : rootValues) {
      labels.add(subject.label());
    }
    return PartlyMaskedTree.markers(labels, kind, text);
  }

  private Tree run(List<RootValue> rootValues) {
    Tree.Root[] roots = new Tree.Root[rootValues.size()];
    for (int i = 0; i < roots.length; i++) {
      RootValue subject = rootValues.get(i);
      String label = subject.label();
      Node node =
          Node.of(
              node(
                  limits.callsGetters ? GetterValues.of(subject, rules) : subject.value(),
                  TreePosition.root(rules.secretPolicy().ofLabel(label), subject.requested())));
      label = label == null ? null : masker.remark(label);
      ValuePath path = ValuePath.root(label == null ? rules.settings().get(Option.NAME) : label);
      roots[i] = new Tree.Root(label, path, node);
    }
    for (int start = 0; start < pendingBranches.size(); ) {
      budget.startLevel();
      int end = pendingBranches.size();
      if (demand > budget.valuesLeft()) {
        assignQuotas(pendingBranches.subList(start, end));
      }
      demand = 0;
      for (; start < end; start++) {
        expand(pendingBranches.get(start));
      }
    }
    if (expansion.leftUnsorted()) {
      CapturedKeySorter.sort(pendingBranches);
      SharedBranchPlacement.redo(roots, pendingBranches);
    }
    Node.Branch[] branches = new Node.Branch[pendingBranches.size()];
    for (int id = 0; id < branches.length; id++) {
      branches[id] = pendingBranches.get(id).branch;
    }
    return Tree.of(
        List.of(roots), Arrays.asList(branches), types.ambiguous(), budget.limitsReached());
  }

  private void assignQuotas(List<PendingBranch> level) {
    long total = 0;
    for (PendingBranch pending : level) {
      pending.demand = expansion.demand(pending);
      total += pending.demand;
    }
    if (total > budget.valuesLeft()) {
      BudgetAllocator.share(level, budget.valuesLeft());
    }
  }

  private void expand(PendingBranch pending) {
    int first = pendingBranches.size();
    expansion.expand(pending);
    pending.view = ViewImpl.FIELDS;
    pending.branchesInside = pendingBranches.size() - first;
  }

  /**
   * Charges a value to the budget, and returns its node or its plain string. A branch is queued,
   * and expanded with the rest of its level.
   */
  Object node(@Nullable Object value, TreePosition place) {
    budget.spendValues(1);

    return value == null
        ? LeafFactory.NULL
        : capturePrepaid(value, ClassPlan.of(value.getClass(), rules), place);
  }

  /** As {@link #node}, for a value that has already been charged to the budget. */
  Object capturePrepaid(Object value, ClassPlan plan, TreePosition place) {
    if (place.secrecy() != Secrecy.NONE && place.secrecy().masks(value)) {
      Node mask = masker.redact(value, place.secrecy());
      // A buffer has state outside the remaining part, which is all that its digest covers.
      return hiddenState != null && (value instanceof Buffer || !SecretDigests.canDigest(value))
          ? hiddenState.secret(value, place)
          : mask;
    }
    return plan.isLeaf && plan.hasNoFilters
        ? leaves.plain(value, plan, place)
        : captureFiltered(value, plan, place);
  }

  private Object captureFiltered(Object value, ClassPlan plan, TreePosition place) {
    PendingBranch existing = plan.isLeaf ? null : findExisting(value, place);
    if (existing != null) {
      return referenceTo(existing, place);
    }
    FilterResult result = filterChain.apply(value, plan, place);
    PendingBranch withHiddenState =
        hiddenState == null ? null : hiddenState.beside(value, result, place);
    if (withHiddenState != null) {
      if (result.view() != null && result.view().body() == ViewBody.Simple.SECRET) {
        masker.collect(result.subject(), Secrecy.ALL);
      }
      remember(plan.isLeaf ? null : value, withHiddenState);
      return withHiddenState.branch;
    }
    if (result.view() != null) {
      return captureView(value, plan, result.view(), result, place);
    }
    return plan.isLeaf
        ? leaves.plain(value, plan, place)
        : branch(value, value, plan.base, plan.fields, plan.name, place, result.libraryDepth());
  }

  private Node captureView(
      Object value, ClassPlan plan, ViewImpl view, FilterResult result, TreePosition place) {
    Object subject = result.subject();
    PendingBranch existing = subject != value || plan.isLeaf ? findExisting(subject, place) : null;
    if (existing != null) {
      return referenceTo(existing, place);
    }
    TypeName type = subject == value && view.type() == null ? plan.name : typeOf(subject, view);
    if (!isLeaf(view)) {
      FieldPlan fields = FieldPlan.ofView(view.fields(), type, rules);
      return branch(value, subject, view, fields, type, place, result.libraryDepth());
    }
    try {
      return leaves.of(subject, view, type, place);
    } catch (RuntimeException concurrentlyModified) {
      return leaves.threw(type, concurrentlyModified);
    }
  }

  TypeName typeOf(@Nullable Object subject, ViewImpl view) {
    if (view.type() != null) {
      return leaves.clip(view.type());
    }
    return subject == null || subject instanceof ViewImpl
        ? TypeName.NONE
        : TypeName.of(subject.getClass());
  }

  private Node branch(
      Object value,
      @Nullable Object subject,
      ViewImpl view,
      FieldPlan fields,
      TypeName type,
      TreePosition place,
      int libraryDepth) {
    PendingBranch pending =
        add(PendingBranch.kindOf(view), value, view, fields, type, place, libraryDepth);
    if (captured != null && fields.shown.length < fields.declared) {
      noteIgnored();
    }
    // In source, even an empty list must stay one object.
    if (limits.forSource || (!pending.isEmpty() && !pending.beyondDepth && !limits.repeatsShared)) {
      remember(value, pending);
      remember(subject == value ? null : subject, pending);
    }
    return pending.branch;
  }

  /** Adds a branch to the next level. */
  PendingBranch add(
      Node.Branch.Kind kind,
      Object subject,
      ViewImpl view,
      FieldPlan fields,
      TypeName type,
      TreePosition place,
      int libraryDepth) {
    PendingBranch pending =
        new PendingBranch(
            pendingBranches.size(),
            kind,
            subject,
            view,
            fields,
            types.note(type),
            leaves.notesOf(view),
            place);
    pending.libraryDepth = libraryDepth;
    pending.beyondDepth = LibraryDepth.exceedsLimit(libraryDepth, limits);
    demand +=
        fields.shown.length
            + (kind == Node.Branch.Kind.OBJECT ? 1 : limits.maxElementsShownOf(pending));
    pendingBranches.add(pending);
    budget.spendBranch();
    if (captured != null) {
      captured.subjects.add(subject instanceof ViewImpl ? null : subject);
    }
    return pending;
  }

  void noteIgnored() {
    if (captured != null) {
      captured.customised = true;
    }
  }

  private void remember(@Nullable Object value, PendingBranch pending) {
    // Two places may hold the same constant view without holding the same object.
    if (value != null && !(value instanceof ViewImpl)) {
      seen.put(value, pending);
    }
  }

  private @Nullable PendingBranch findExisting(@Nullable Object value, TreePosition place) {
    if (!limits.repeatsShared) {
      return seen.get(value);
    }
    for (PendingBranch above = place.parent(); above != null; above = above.position.parent()) {
      if (above.subject == value) {
        return above;
      }
    }
    return null;
  }

  static Node referenceTo(PendingBranch existing, TreePosition place) {
    existing.addReference();
    return existing.referenceFrom(place.parent());
  }

  private static boolean isLeaf(ViewImpl view) {
    ViewBody body = view.body();
    return body == ViewBody.Simple.SECRET
        || (body != ViewBody.Simple.FIELDS
            && !(body instanceof Elements || body instanceof ViewBody.Wrapped)
            && view.fields().isEmpty());
  }
}
