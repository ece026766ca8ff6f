package dev.vardump.capture;

import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import org.jspecify.annotations.Nullable;

/** Reads the children of one branch, as far as the limits allow, and marks what it leaves out. */
final class BranchExpansion {

  private static final Label[] CONTENT = {Label.Blank.NONE};

  private final Capture capture;
  private final CaptureRules rules;
  private final LeafFactory leaves;
  private final LeafMasker masker;
  private @Nullable ContainerExpansion containers;
  private final Budget budget;
  private final SecretPolicy masking;

  private final CaptureLimits limits;

  BranchExpansion(
      Capture capture, CaptureRules rules, Budget budget, LeafFactory leaves, LeafMasker masker) {
    this.masker = masker;
    this.capture = capture;
    this.rules = rules;
    this.leaves = leaves;
    this.limits = rules.limits();
    this.budget = budget;
    this.masking = rules.secrets();
  }

  /** Whether any branch waits for {@link CapturedKeySorter}. */
  boolean leftUnsorted() {
    return containers != null && containers.arrangement.leftUnsorted;
  }

  /** The values that the branch would take if the budget had them. */
  int demand(PendingBranch draft) {
    if (isTooDeep(draft) || isCollapsed(draft)) {
      return 0;
    }
    long demand = draft.fields.shown.length;
    if (draft.shape.body() instanceof Elements) {
      demand += limits.mostElementsOf(draft);
    } else if (draft.shape.body() != ViewBody.Simple.FIELDS) {
      demand++;
    }
    return (int) Math.min(demand, Budget.MOST_VALUES);
  }

  private boolean isTooDeep(PendingBranch draft) {
    return draft.place.level() >= Budget.MOST_LEVELS
        || (draft.place.depth() >= limits.depth && !draft.isWrapper());
  }

  private boolean isCollapsed(PendingBranch draft) {
    return draft.beyondDepth
        || (draft.place.objects() >= limits.objects
            && draft.kind == Node.Branch.Kind.OBJECT
            && !draft.isWrapper());
  }

  void expand(PendingBranch draft) {
    int fields = draft.fields.shown.length;
    ViewBody body = draft.shape.body();
    boolean hasContent = body != ViewBody.Simple.FIELDS && !(body instanceof Elements);
    if (isCollapsed(draft)) {
      collectUnshownSecrets(draft, 0);
      if (!draft.isEmpty()) {
        draft.gap(Node.Gap.Unit.INSIDE, fields);
        budget.cutBy(draft.beyondDepth ? Option.LIBRARY_DEPTH : Option.CLASS_EXPAND);
      }
      return;
    }
    if (isTooDeep(draft)) {
      collectUnshownSecrets(draft, 0);
      cutWhole(draft, fields + (hasContent ? 1 : 0));
      return;
    }
    TreePosition inside = TreePosition.inside(draft);
    if (hasContent && !content(draft, inside)) {
      draft.gap(Node.Gap.Unit.FIELDS, fields + 1);
      budget.cutByValues();
      return;
    }
    if (fields > 0) {
      fields(draft, inside);
    }
    if (body instanceof Elements elements) {
      if (containers == null) {
        containers = new ContainerExpansion(capture, rules, budget, leaves);
      }
      containers.expand(draft, elements, inside);
    }
  }

  /** A secret field that a limit leaves out may have a copy that is shown. */
  private void collectUnshownSecrets(PendingBranch draft, int first) {
    FieldPlan plan = draft.fields;
    for (int i = first; i < plan.shown.length; i++) {
      FieldPlan.Shown field = plan.shown[i];
      Object value = field.secrecy == Secrecy.NONE ? null : plan.value(field.source, draft);
      if (field.secrecy.hides(value)) {
        masker.collect(value, field.secrecy);
      }
    }
  }

  private void cutWhole(PendingBranch draft, int fields) {
    if (fields > 0) {
      draft.gap(Node.Gap.Unit.FIELDS, fields);
    }
    if (draft.shape.body() instanceof Elements && draft.size != 0) {
      draft.gap(draft.unit(), draft.size);
    }
    if (draft.branch.count() == 0) {
      return;
    }
    if (draft.place.depth() >= limits.depth) {
      budget.cutBy(Option.MAX_DEPTH);
    } else {
      budget.cutByLevels();
    }
  }

  /** The value inside a wrapper, or the text of a view that has fields as well. */
  private boolean content(PendingBranch draft, TreePosition inside) {
    if (draft.room(budget) == 0) {
      return false;
    }
    ViewBody body = draft.shape.body();
    Object content =
        body instanceof ViewBody.Wrapped wrapped ? wrapped.value() : new ViewImpl(body);
    draft.fill(CONTENT, new Object[] {capture.node(content, inside.under(draft.place.secrecy()))});
    return true;
  }

  private void fields(PendingBranch draft, TreePosition inside) {
    FieldPlan plan = draft.fields;
    int count = Math.min(plan.shown.length, draft.room(budget));
    Object[] values = new Object[count];
    // In JSON a library's fields stand for its text, which a name such as token would have masked.
    Secrecy inherited =
        draft.libraries > 0 && limits.forJson ? draft.place.secrecy() : Secrecy.NONE;
    budget.spendValues(count);
    for (int i = 0; i < count; i++) {
      FieldPlan.Shown field = plan.shown[i];
      Object value = plan.value(field.source, draft);
      TreePosition place = inside.under(inherited.or(plan.secrecy(field, draft, masking)));
      values[i] =
          value == null
              ? LeafFactory.NULL
              : capture.prepaid(value, field.planOf(value, draft.subject, rules), place);
    }
    if (draft.branch.count() == 0) {
      draft.fill(plan.labels, values);
    } else {
      for (int i = 0; i < count; i++) {
        draft.add(plan.labels[i], draft.branch.count(), values[i]);
      }
    }
    if (count < plan.shown.length) {
      collectUnshownSecrets(draft, count);
      draft.gap(Node.Gap.Unit.FIELDS, plan.shown.length - count);
      budget.cutByValues();
    }
  }
}
