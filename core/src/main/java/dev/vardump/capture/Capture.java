package dev.vardump.capture;

import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Shape;
import dev.vardump.option.Option;
import dev.vardump.option.table.CutMark;
import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Node;
import dev.vardump.tree.Route;
import dev.vardump.tree.Tree;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads objects into a tree: breadth first, without recursion, under one budget. */
public final class Capture {

  private static final String STATE = "state";

  private final CaptureRules rules;
  private final Budget budget;
  private final @Nullable Survey survey;

  /** Whether state that a view leaves out is read too. */
  private final boolean compared;

  private final Map<Object, PendingBranch> secretsSeen = new IdentityHashMap<>(0);
  private final TypeNames types = new TypeNames();
  private final Viewer viewer;
  private final Leaves leaves;
  private final Expansion expansion;
  private final List<PendingBranch> drafts = new ArrayList<>();
  private final IdentityHashMap<@Nullable Object, PendingBranch> seen = new IdentityHashMap<>();

  private Capture(CaptureRules rules, Nesting nesting, int mostValues, @Nullable Survey survey) {
    this.rules = rules;
    this.survey = survey;
    budget = new Budget(rules.limits(), mostValues);
    compared = survey != null && rules.purpose() == CaptureRules.Purpose.DIFF;
    viewer = new Viewer(rules, nesting, survey);
    leaves = new Leaves(rules, budget, types);
    expansion = new Expansion(this, rules, budget, leaves);
  }

  /** Captures values together, so that what they share is shown once. */
  public static Tree of(List<Subject> subjects, CaptureRules rules) {
    return of(subjects, rules, null);
  }

  public static Tree of(List<Subject> subjects, CaptureRules rules, @Nullable Survey survey) {
    Nesting nesting = Nesting.enter();
    int used = 1;
    try {
      if (nesting.mostValues() == 0) {
        return Freezer.marker(subjects, Node.Marker.Kind.OPAQUE, "dump inside a dump");
      }
      Capture capture = new Capture(rules, nesting, nesting.mostValues(), survey);
      int before = capture.budget.valuesLeft();
      Tree tree = capture.run(subjects);
      used += before - capture.budget.valuesLeft();
      return tree;
    } catch (RuntimeException | Error fault) {
      // What the user's code throws is caught where it happens. This is a full stack or heap.
      String text = "threw " + fault.getClass().getSimpleName();
      return Freezer.marker(subjects, Node.Marker.Kind.THREW, text);
    } finally {
      nesting.leave(used);
    }
  }

  /** A string that is written as it is, except that it is masked and cut as any other. */
  public static String plainText(String text, CaptureRules rules) {
    int end = Math.min(text.length(), rules.settings().limit(Option.STRING_MAX));
    String kept = rules.secrets().mask(text, 0, end);
    return end == text.length()
        ? kept
        : kept + CutMark.of(rules.settings(), Option.STRING_OVERFLOW, text.length() - end);
  }

  private Tree run(List<Subject> subjects) {
    Tree.Root[] roots = new Tree.Root[subjects.size()];
    for (int i = 0; i < roots.length; i++) {
      Subject subject = subjects.get(i);
      String label = subject.label();
      Node node =
          node(subject.value(), Place.root(rules.secrets().ofLabel(label), subject.chosen()));
      label = leaves.remark(label);
      Route route = Route.root(label == null ? rules.settings().get(Option.NAME) : label);
      roots[i] = new Tree.Root(label, route, node);
    }
    for (int start = 0; start < drafts.size(); ) {
      int end = drafts.size();
      ration(start, end);
      for (; start < end; start++) {
        expand(drafts.get(start));
      }
    }
    if (expansion.leftUnsorted()) {
      CapturedOrder.sort(drafts);
    }
    return Freezer.freeze(roots, drafts, types.ambiguous(), budget.cuts());
  }

  private void ration(int start, int end) {
    long total = 0;
    for (int id = start; id < end; id++) {
      PendingBranch draft = drafts.get(id);
      draft.demand = expansion.demand(draft);
      total += draft.demand;
    }
    if (total > budget.valuesLeft()) {
      BudgetShares.share(drafts.subList(start, end), budget.valuesLeft());
    }
  }

  private void expand(PendingBranch draft) {
    int first = drafts.size();
    expansion.expand(draft);
    draft.shape = Shape.FIELDS;
    if (drafts.size() > first) {
      double weight = Math.max(draft.weight / (drafts.size() - first), Float.MIN_NORMAL);
      for (int id = first; id < drafts.size(); id++) {
        drafts.get(id).weight = weight;
      }
    }
  }

  /** The leaf for a value, or a reference to its draft, which is expanded with its level. */
  Node node(@Nullable Object value, Place place) {
    budget.spendValues(1);
    return prepaid(value, place);
  }

  /** As {@link #node}, for a value that is already paid for, as a key is with its value. */
  Node prepaid(@Nullable Object value, Place place) {
    if (value == null) {
      return Leaves.NULL;
    } else if (place.secrecy().hides(value)) {
      return compared && !Digests.cover(value) ? secret(value, place) : leaves.redacted(value);
    }
    ClassPlan plan = ClassPlan.of(value.getClass(), rules);
    PendingBranch known = plan.isLeaf() ? null : known(value, place);
    if (known != null) {
      return again(known, place);
    }
    Shape shape = viewer.view(value, plan, place);
    if (compared && !(value instanceof Shape)) {
      Node both = withState(value, plan, shape, place);
      if (both != null) {
        return both;
      }
    }
    if (shape != null) {
      return viewed(value, plan, shape, place);
    }
    return plan.isLeaf()
        ? leaves.plain(value, place)
        : branch(value, value, plan.facts.layout().base, plan.fields, plan.facts.name(), place);
  }

  /** The view together with what it leaves out, or null if it leaves out nothing. */
  private @Nullable Node withState(
      Object value, ClassPlan plan, @Nullable Shape shape, Place place) {
    Object subject = viewer.subject;
    if (shape != null && shape.body() == Body.Simple.SECRET && subject != null) {
      return Digests.cover(subject) ? null : secret(subject, place);
    }
    Viewed viewed = viewer.doubt(shape);
    if (viewed == null || viewer.doubted == null) {
      return null;
    }
    Object doubted = viewer.doubted;
    Shape view = shape == null ? viewer.stateOf(value) : shape;
    boolean bare =
        view.type() != null || view.body() instanceof Body.Plain || subject instanceof String;
    Shape both = Shape.wrapping(bare ? view : view.withType(typeOf(subject, view)));

    PendingBranch draft =
        viewedBranch(
            doubted,
            viewer.dropsState ? both.withField(STATE, viewer.stateOf(doubted)) : both,
            viewed,
            place);
    if (!plan.isLeaf()) {
      seen.put(value, draft);
    }
    return refer(draft, place);
  }

  private Node secret(Object value, Place place) {
    PendingBranch known = secretsSeen.get(value);
    if (known != null) {
      return again(known, place);
    }
    Shape both = Shape.wrapping(Shape.SECRET).withField(STATE, viewer.stateOf(value));
    PendingBranch draft =
        viewedBranch(
            value, both, new Viewed(Viewed.Reason.SECRET, null), place.under(Secrecy.NONE));
    secretsSeen.put(value, draft);
    return refer(draft, place);
  }

  private PendingBranch viewedBranch(Object value, Shape both, Viewed viewed, Place place) {
    PendingBranch draft = add(value, both, FieldPlan.ofState(both), TypeName.NONE, place);
    draft.kind = Node.Branch.Kind.VIEWED;
    Objects.requireNonNull(survey).viewed.put(draft.ref.target(), viewed);
    return draft;
  }

  private TypeName typeOf(@Nullable Object subject, Shape shape) {
    if (shape.type() != null) {
      return leaves.clip(shape.type());
    }
    return subject == null || subject instanceof Shape
        ? TypeName.NONE
        : TypeName.of(subject.getClass());
  }

  private PendingBranch add(
      @Nullable Object subject, Shape shape, FieldPlan fields, TypeName type, Place place) {
    PendingBranch draft =
        new PendingBranch(drafts.size(), subject, shape, fields, types.note(type), place);
    drafts.add(draft);
    budget.spendBranch();
    if (survey != null) {
      survey.subjects.add(subject instanceof Shape ? null : subject);
    }
    return draft;
  }

  private Node viewed(Object value, ClassPlan plan, Shape shape, Place place) {
    Object subject = viewer.subject;
    PendingBranch known = subject != value || plan.isLeaf() ? known(subject, place) : null;
    if (known != null) {
      return again(known, place);
    }
    TypeName type = typeOf(subject, shape);
    if (!isLeaf(shape)) {
      return branch(
          value, subject, shape, FieldPlan.ofView(shape.fields(), type, rules), type, place);
    }
    try {
      return leaves.of(subject, shape, type, place);
    } catch (RuntimeException changedUnderUs) {
      return leaves.threw(type, changedUnderUs);
    }
  }

  private Node branch(
      Object value,
      @Nullable Object subject,
      Shape shape,
      FieldPlan fields,
      TypeName type,
      Place place) {
    PendingBranch draft = add(value, shape, fields, type, place);
    draft.notes = leaves.notesOf(shape);
    if (fields.shown.length < fields.declared) {
      noteIgnored();
    }
    draft.libraries = viewer.libraries;
    draft.beyondDepth =
        viewer.libraries > rules.limits().libraries || viewer.libraries == Viewer.UNEXPANDED;
    // In source, even an empty list must stay one object.
    if (rules.purpose() == CaptureRules.Purpose.SOURCE
        || (!draft.isEmpty()
            && !draft.beyondDepth
            && rules.purpose() != CaptureRules.Purpose.ASSERTION)) {
      remember(value, draft);
      if (subject != value) {
        remember(subject, draft);
      }
    }
    return refer(draft, place);
  }

  void noteIgnored() {
    if (survey != null) {
      survey.customised = true;
    }
  }

  private void remember(@Nullable Object value, PendingBranch draft) {
    // Two places may hold the same constant view without holding the same object.
    if (value != null && !(value instanceof Shape)) {
      seen.put(value, draft);
    }
  }

  private @Nullable PendingBranch known(@Nullable Object value, Place place) {
    if (rules.purpose() != CaptureRules.Purpose.ASSERTION) {
      return seen.get(value);
    }
    for (PendingBranch above = place.parent(); above != null; above = above.place.parent()) {
      if (above.subject == value) {
        return above;
      }
    }
    return null;
  }

  private static Node again(PendingBranch known, Place place) {
    known.references++;
    return refer(known, place);
  }

  private static Node refer(PendingBranch draft, Place place) {
    PendingBranch parent = place.parent();
    if (parent != null) {
      parent.hasBranches = true;
    }
    return draft.ref;
  }

  private static boolean isLeaf(Shape shape) {
    Body body = shape.body();
    return body == Body.Simple.SECRET
        || (shape.fields().isEmpty()
            && body != Body.Simple.FIELDS
            && !(body instanceof Elements || body instanceof Body.Wrapped));
  }
}
