package dev.vardump.capture;

import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.secret.Redactor;
import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.tree.Tree;
import dev.vardump.tree.ValuePath;
import dev.vardump.type.TypeName;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads objects into a tree: breadth first, without recursion, under one budget. */
public final class Capture {
  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final Budget budget;
  private final @Nullable CapturedObjects survey;
  private final @Nullable HiddenState hidden;
  private final TypeNameClashes types = new TypeNameClashes();
  private final FilterChain filterChain;
  private final LeafMasker masker;
  private final LeafFactory leaves;
  private final BranchExpansion expansion;
  private final ArrayList<PendingBranch> drafts = new ArrayList<>();
  private final SeenObjects seen = new SeenObjects(drafts);

  /** The most values that the branches of the next level could take. */
  private long demand;

  private Capture(
      CaptureRules rules,
      NestedDumpGuard nesting,
      @Nullable CapturedObjects survey,
      Redactor redactor) {
    this.rules = rules;
    this.limits = rules.limits();
    this.survey = survey;
    filterChain = new FilterChain(rules, nesting, survey, redactor);
    budget = new Budget(limits, nesting.mostValues());
    hidden =
        survey != null && limits.forDiff ? new HiddenState(this, rules, filterChain, survey) : null;
    masker = new LeafMasker(limits, redactor);
    leaves = new LeafFactory(limits, budget, types, masker);
    expansion = new BranchExpansion(this, rules, budget, leaves, masker);
  }

  /** Captures values together, so that what they share is shown once. */
  public static Tree of(List<RootValue> subjects, CaptureRules rules) {
    return of(subjects, rules, null);
  }

  public static Tree of(
      List<RootValue> subjects, CaptureRules rules, @Nullable CapturedObjects survey) {
    return of(subjects, rules, survey, new Redactor(rules.secrets())).mask(Redactor.Scope.VALUE);
  }

  /** Captures some of the values of an output, and adds their secrets to its redactor. */
  public static UnmaskedTree of(
      List<RootValue> subjects,
      CaptureRules rules,
      @Nullable CapturedObjects survey,
      Redactor redactor) {
    NestedDumpGuard nesting = NestedDumpGuard.enter();
    int used = 1;
    try {
      if (nesting.mostValues() == 0) {
        return marker(subjects, Node.Marker.Kind.OPAQUE, "dump inside a dump");
      }
      Capture capture = new Capture(rules, nesting, survey, redactor);
      int before = capture.budget.valuesLeft();
      Tree tree = capture.run(subjects);
      used += before - capture.budget.valuesLeft();
      if (rules.bypassesTextForm()) {
        TextFormSecrets.collect(capture.drafts, rules, redactor);
      }
      return new UnmaskedTree(tree, capture.drafts, capture.masker);
    } catch (RuntimeException | Error fault) {
      // What the user's code throws is caught where it happens. This is a full stack or heap.
      String text = "threw " + fault.getClass().getSimpleName();
      return marker(subjects, Node.Marker.Kind.THREW, text);
    } finally {
      nesting.leave(used);
    }
  }

  /** A tree with the same marker in place of each value. */
  private static UnmaskedTree marker(List<RootValue> subjects, Node.Marker.Kind kind, String text) {
    Node marker = new Node.Marker(kind, TypeName.NONE, text, NodeMetadata.NONE);
    List<Tree.Root> roots = new ArrayList<>();
    for (RootValue subject : subjects) {
      roots.add(new Tree.Root(subject.label(), ValuePath.root(""), marker));
    }
    Tree tree = Tree.of(List.copyOf(roots), List.of(), Set.of(), List.of());
    return new UnmaskedTree(tree, List.of(), null);
  }

  private Tree run(List<RootValue> subjects) {
    Tree.Root[] roots = new Tree.Root[subjects.size()];
    for (int i = 0; i < roots.length; i++) {
      RootValue subject = subjects.get(i);
      String label = subject.label();
      Node node =
          Node.of(
              node(
                  limits.callsGetters ? GetterValues.of(subject, rules) : subject.value(),
                  TreePosition.root(rules.secrets().ofLabel(label), subject.chosen())));
      label = label == null ? null : masker.remark(label);
      ValuePath route = ValuePath.root(label == null ? rules.settings().get(Option.NAME) : label);
      roots[i] = new Tree.Root(label, route, node);
    }
    for (int start = 0; start < drafts.size(); ) {
      budget.startLevel();
      int end = drafts.size();
      if (demand > budget.valuesLeft()) {
        ration(drafts.subList(start, end));
      }
      demand = 0;
      for (; start < end; start++) {
        expand(drafts.get(start));
      }
    }
    if (expansion.leftUnsorted()) {
      CapturedKeySorter.sort(drafts);
      SharedBranchPlacement.redo(roots, drafts);
    }
    Node.Branch[] branches = new Node.Branch[drafts.size()];
    for (int id = 0; id < branches.length; id++) {
      branches[id] = drafts.get(id).branch;
    }
    return Tree.of(List.of(roots), Arrays.asList(branches), types.ambiguous(), budget.cuts());
  }

  private void ration(List<PendingBranch> level) {
    long total = 0;
    for (PendingBranch draft : level) {
      draft.demand = expansion.demand(draft);
      total += draft.demand;
    }
    if (total > budget.valuesLeft()) {
      BudgetAllocator.share(level, budget.valuesLeft());
    }
  }

  private void expand(PendingBranch draft) {
    int first = drafts.size();
    expansion.expand(draft);
    draft.shape = ViewImpl.FIELDS;
    draft.branchesInside = drafts.size() - first;
  }

  /** A value as a {@link Draft} takes it. A branch is expanded with its level. */
  Object node(@Nullable Object value, TreePosition place) {
    budget.spendValues(1);

    return value == null
        ? LeafFactory.NULL
        : prepaid(value, ClassPlan.of(value.getClass(), rules), place);
  }

  /** As {@link #node}, for a value that is already paid for. */
  Object prepaid(Object value, ClassPlan plan, TreePosition place) {
    if (place.secrecy() != Secrecy.NONE && place.secrecy().hides(value)) {
      Node mask = masker.redact(value, place.secrecy());
      // A buffer has state outside the remaining part, which is all that its digest covers.
      return hidden != null && (value instanceof Buffer || !SecretDigests.cover(value))
          ? hidden.secret(value, place)
          : mask;
    }
    return plan.isLeaf && plan.asksNoOne
        ? leaves.plain(value, plan, place)
        : asked(value, plan, place);
  }

  private Object asked(Object value, ClassPlan plan, TreePosition place) {
    PendingBranch known = plan.isLeaf ? null : known(value, place);
    if (known != null) {
      return again(known, place);
    }
    FilterResult result = filterChain.apply(value, plan, place);
    PendingBranch both = hidden == null ? null : hidden.beside(value, result, place);
    if (both != null) {
      if (result.view() != null && result.view().body() == ViewBody.Simple.SECRET) {
        masker.collect(result.subject(), Secrecy.ALL);
      }
      remember(plan.isLeaf ? null : value, both);
      return both.branch;
    }
    if (result.view() != null) {
      return viewed(value, plan, result.view(), result, place);
    }
    return plan.isLeaf
        ? leaves.plain(value, plan, place)
        : branch(value, value, plan.base, plan.fields, plan.name, place, result.libraryDepth());
  }

  private Node viewed(
      Object value, ClassPlan plan, ViewImpl shape, FilterResult result, TreePosition place) {
    Object subject = result.subject();
    PendingBranch known = subject != value || plan.isLeaf ? known(subject, place) : null;
    if (known != null) {
      return again(known, place);
    }
    TypeName type = subject == value && shape.type() == null ? plan.name : typeOf(subject, shape);
    if (!isLeaf(shape)) {
      FieldPlan fields = FieldPlan.ofView(shape.fields(), type, rules);
      return branch(value, subject, shape, fields, type, place, result.libraryDepth());
    }
    try {
      return leaves.of(subject, shape, type, place);
    } catch (RuntimeException changedUnderUs) {
      return leaves.threw(type, changedUnderUs);
    }
  }

  TypeName typeOf(@Nullable Object subject, ViewImpl shape) {
    if (shape.type() != null) {
      return leaves.clip(shape.type());
    }
    return subject == null || subject instanceof ViewImpl
        ? TypeName.NONE
        : TypeName.of(subject.getClass());
  }

  private Node branch(
      Object value,
      @Nullable Object subject,
      ViewImpl shape,
      FieldPlan fields,
      TypeName type,
      TreePosition place,
      int libraryDepth) {
    PendingBranch draft =
        add(PendingBranch.kindOf(shape), value, shape, fields, type, place, libraryDepth);
    if (survey != null && fields.shown.length < fields.declared) {
      noteIgnored();
    }
    // In source, even an empty list must stay one object.
    if (limits.forSource || (!draft.isEmpty() && !draft.beyondDepth && !limits.repeatsShared)) {
      remember(value, draft);
      remember(subject == value ? null : subject, draft);
    }
    return draft.branch;
  }

  /** Adds a branch to the next level. */
  PendingBranch add(
      Node.Branch.Kind kind,
      Object subject,
      ViewImpl shape,
      FieldPlan fields,
      TypeName type,
      TreePosition place,
      int libraryDepth) {
    PendingBranch draft =
        new PendingBranch(
            drafts.size(),
            kind,
            subject,
            shape,
            fields,
            types.note(type),
            leaves.notesOf(shape),
            place);
    draft.libraries = libraryDepth;
    draft.beyondDepth = LibraryDepth.exceedsLimit(libraryDepth, limits);
    demand +=
        fields.shown.length + (kind == Node.Branch.Kind.OBJECT ? 1 : limits.mostElementsOf(draft));
    drafts.add(draft);
    budget.spendBranch();
    if (survey != null) {
      survey.subjects.add(subject instanceof ViewImpl ? null : subject);
    }
    return draft;
  }

  void noteIgnored() {
    if (survey != null) {
      survey.customised = true;
    }
  }

  private void remember(@Nullable Object value, PendingBranch draft) {
    // Two places may hold the same constant view without holding the same object.
    if (value != null && !(value instanceof ViewImpl)) {
      seen.put(value, draft);
    }
  }

  private @Nullable PendingBranch known(@Nullable Object value, TreePosition place) {
    if (!limits.repeatsShared) {
      return seen.get(value);
    }
    for (PendingBranch above = place.parent(); above != null; above = above.place.parent()) {
      if (above.subject == value) {
        return above;
      }
    }
    return null;
  }

  static Node again(PendingBranch known, TreePosition place) {
    known.metAgain();
    return known.referenceFrom(place.parent());
  }

  private static boolean isLeaf(ViewImpl shape) {
    ViewBody body = shape.body();
    return body == ViewBody.Simple.SECRET
        || (body != ViewBody.Simple.FIELDS
            && !(body instanceof Elements || body instanceof ViewBody.Wrapped)
            && shape.fields().isEmpty());
  }
}
