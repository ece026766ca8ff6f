package dev.vardump.capture;

import dev.vardump.builtin.jdk.Numbers;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Shape;
import dev.vardump.option.Option;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.Node;
import dev.vardump.tree.Route;
import dev.vardump.tree.Tree;
import dev.vardump.type.TypeName;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads objects into a tree: breadth first, without recursion, under one budget. */
public final class Capture {
  private static final TypeName DECIMAL = new TypeName("BigDecimal", "java.math.BigDecimal");

  private final CaptureRules rules;
  private final Budget budget;
  private final SecretPolicy masking;
  private final TypeNames types = new TypeNames();
  private final Viewer viewer;
  private final Leaves leaves;
  private final Expansion expansion;
  private final List<PendingBranch> drafts = new ArrayList<>();
  private final Seen seen = new Seen();
  private final boolean unfiltered;

  private Capture(CaptureRules rules, Nesting nesting, int mostValues) {
    this.rules = rules;
    CaptureLimits limits = CaptureLimits.of(rules);
    budget = new Budget(limits, mostValues);
    masking = limits.masking;
    viewer = new Viewer(rules, limits, nesting);
    leaves = new Leaves(rules, limits, budget, types);
    expansion = new Expansion(this, rules, limits, budget, leaves);
    unfiltered = rules.filters().isEmpty() && !limits.showSize;
  }

  /** Captures values together, so that what they share is shown once. */
  public static Tree of(List<Subject> subjects, CaptureRules rules) {
    Nesting nesting = Nesting.enter();
    int used = 1;
    try {
      if (nesting.mostValues() == 0) {
        return Freezer.marker(subjects, Node.Marker.Kind.OPAQUE, "dump inside a dump");
      }
      Capture capture = new Capture(rules, nesting, nesting.mostValues());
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
    String skipped = String.valueOf(text.length() - end);
    String mark = rules.settings().get(Option.STRING_OVERFLOW).replace("__SKIPPED__", skipped);
    return CaptureLimits.of(rules).masking.mask(text, 0, end) + (end < text.length() ? mark : "");
  }

  /** Captures one value on its own, at the cost of another capture's budget. */
  static Tree within(Budget outer, @Nullable Object value, CaptureRules rules) {
    Nesting nesting = Nesting.enter();
    try {
      Capture capture = new Capture(rules, nesting, outer.valuesLeft());
      int before = capture.budget.valuesLeft();
      Tree tree = capture.run(List.of(Subject.of(value)));
      outer.spendValues(before - capture.budget.valuesLeft());
      if (!tree.cuts().isEmpty()) {
        outer.cutByValues();
      }
      return tree;
    } finally {
      nesting.leave(0);
    }
  }

  private Tree run(List<Subject> subjects) {
    Tree.Root[] roots = new Tree.Root[subjects.size()];
    for (int i = 0; i < roots.length; i++) {
      Subject subject = subjects.get(i);
      String label = subject.label();
      Node node = node(subject.value(), Place.root(masking.ofLabel(label), subject.chosen()));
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
    if (place.secrecy() == Secrecy.ALL && value != null && !(value instanceof Boolean)) {
      return leaves.redacted(value);
    }
    Node direct = unfiltered || value == null ? leaves.direct(value, place) : null;
    if (direct != null) {
      return direct;
    }
    if (value instanceof BigDecimal decimal && viewer.leavesDecimalsAlone()) {
      String digits = Numbers.everyday(decimal);
      if (digits != null) {
        return leaves.number(DECIMAL, digits, place);
      }
    }
    return place.secrecy() == Secrecy.TEXT && isText(value)
        ? leaves.redacted(value)
        : viewed(value, place);
  }

  private Node viewed(@Nullable Object value, Place place) {
    PendingBranch known = known(value, place);
    if (known != null) {
      return again(known, place);
    }
    Shape shape = viewer.view(value, place.level() == 0, place.chosen());
    Object subject = viewer.subject;
    if (subject != value && (known = known(subject, place)) != null) {
      return again(known, place);
    }
    TypeName type = shape.type() != null ? leaves.clip(shape.type()) : viewer.subjectType();
    if (isLeaf(shape)) {
      try {
        return leaves.of(subject, shape, type, place);
      } catch (RuntimeException changedUnderUs) {
        return leaves.threw(type, changedUnderUs);
      }
    }
    PendingBranch draft = new PendingBranch(drafts.size(), value, shape, types.note(type), place);
    draft.notes = leaves.notesOf(shape);
    drafts.add(draft);
    budget.spendBranch();
    // In source, even an empty list must stay one object.
    if (rules.purpose() == CaptureRules.Purpose.SOURCE
        || (!draft.isEmpty() && rules.purpose() != CaptureRules.Purpose.ASSERTION)) {
      remember(value, draft);
      if (subject != value) {
        remember(subject, draft);
      }
    }
    return refer(draft, place);
  }

  /** Checked before the filters, which could turn the text into something that does not look it. */
  private static boolean isText(@Nullable Object value) {
    return value instanceof CharSequence
        || value instanceof char[]
        || value instanceof byte[]
        || value instanceof ByteBuffer;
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
