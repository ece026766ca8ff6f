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

/** Captures the children of one branch as far as the limits allow, and marks what is left out. */
final class BranchExpansion {

  private static final Label[] CONTENT = {Label.Blank.NONE};

  private final Capture capture;
  private final CaptureRules rules;
  private final LeafFactory leaves;
  private final LeafMasker masker;
  private @Nullable ContainerExpansion containers;
  private final Budget budget;
  private final SecretPolicy policy;

  private final CaptureLimits limits;

  BranchExpansion(
      Capture capture, CaptureRules rules, Budget budget, LeafFactory leaves, LeafMasker masker) {
    this.masker = masker;
    this.capture = capture;
    this.rules = rules;
    this.leaves = leaves;
    this.limits = rules.limits();
    this.budget = budget;
    this.policy = rules.secretPolicy();
  }

  /** Whether any branch waits for {@link CapturedKeySorter}. */
  boolean leftUnsorted() {
    return containers != null && containers.ordering.leftUnsorted;
  }

  /** Returns how many values the branch would use if the budget allowed. */
  int demand(PendingBranch pending) {
    if (isTooDeep(pending) || isCollapsed(pending)) {
      return 0;
    }
    long demand = pending.fields.shown.length;
    if (pending.view.body() instanceof Elements) {
      demand += limits.maxElementsShownOf(pending);
    } else if (pending.view.body() != ViewBody.Simple.FIELDS) {
      demand++;
    }
    return (int) Math.min(demand, Budget.MAX_VALUES);
  }

  private boolean isTooDeep(PendingBranch pending) {
    return pending.position.level() >= Budget.MAX_LEVELS
        || (pending.position.depth() >= limits.maxDepth && !pending.isWrapper());
  }

  private boolean isCollapsed(PendingBranch pending) {
    return pending.beyondDepth
        || (pending.position.objects() >= limits.maxObjectDepth
            && pending.kind == Node.Branch.Kind.OBJECT
            && !pending.isWrapper());
  }

  void expand(PendingBranch pending) {
    int fields = pending.fields.shown.length;
    ViewBody body = pending.view.body();
    boolean hasContent = body != ViewBody.Simple.FIELDS && !(body instanceof Elements);
    if (isCollapsed(pending)) {
      collectUnshownSecrets(pending, 0);
      if (!pending.isEmpty()) {
        pending.gap(Node.Gap.Unit.INSIDE, fields);
        budget.truncatedBy(pending.beyondDepth ? Option.LIBRARY_DEPTH : Option.CLASS_EXPAND);
      }
      return;
    }
    if (isTooDeep(pending)) {
      collectUnshownSecrets(pending, 0);
      omitChildren(pending, fields + (hasContent ? 1 : 0));
      return;
    }
    TreePosition inside = TreePosition.inside(pending);
    if (hasContent && !content(pending, inside)) {
      pending.gap(Node.Gap.Unit.FIELDS, fields + 1);
      budget.truncatedByValueCount();
      return;
    }
    if (fields > 0) {
      fields(pending, inside);
    }
    if (body instanceof Elements elements) {
      if (containers == null) {
        containers = new ContainerExpansion(capture, rules, budget, leaves);
      }
      containers.expand(pending, elements, inside);
    }
  }

  /** A secret field that a limit leaves out may have a copy that is shown. */
  private void collectUnshownSecrets(PendingBranch pending, int first) {
    FieldPlan plan = pending.fields;
    for (int i = first; i < plan.shown.length; i++) {
      FieldPlan.Shown field = plan.shown[i];
      Object value = field.secrecy == Secrecy.NONE ? null : plan.value(field.source, pending);
      if (field.secrecy.masks(value)) {
        masker.collect(value, field.secrecy);
      }
    }
  }

  private void omitChildren(PendingBranch pending, int fields) {
    if (fields > 0) {
      pending.gap(Node.Gap.Unit.FIELDS, fields);
    }
    if (pending.view.body() instanceof Elements && pending.size != 0) {
      pending.gap(pending.unit(), pending.size);
    }
    if (pending.branch.count() == 0) {
      return;
    }
    if (pending.position.depth() >= limits.maxDepth) {
      budget.truncatedBy(Option.MAX_DEPTH);
    } else {
      budget.truncatedByDepth();
    }
  }

  /**
   * Captures the value inside a wrapper, or the text of a view that also has fields. Returns false
   * if the budget has no room.
   */
  private boolean content(PendingBranch pending, TreePosition inside) {
    if (pending.room(budget) == 0) {
      return false;
    }
    ViewBody body = pending.view.body();
    Object content =
        body instanceof ViewBody.Wrapped wrapped ? wrapped.value() : new ViewImpl(body);
    pending.fill(
        CONTENT, new Object[] {capture.node(content, inside.under(pending.position.secrecy()))});
    return true;
  }

  private void fields(PendingBranch pending, TreePosition inside) {
    FieldPlan plan = pending.fields;
    int count = Math.min(plan.shown.length, pending.room(budget));
    Object[] values = new Object[count];
    // In JSON a library's fields stand for its text, which a name such as token would have masked.
    Secrecy inherited =
        pending.libraryDepth > 0 && limits.forJson ? pending.position.secrecy() : Secrecy.NONE;
    budget.spendValues(count);
    for (int i = 0; i < count; i++) {
      FieldPlan.Shown field = plan.shown[i];
      Object value = plan.value(field.source, pending);
      TreePosition place = inside.under(inherited.or(plan.secrecy(field, pending, policy)));
      values[i] =
          value == null
              ? LeafFactory.NULL
              : capture.capturePrepaid(value, field.planOf(value, pending.subject, rules), place);
    }
    if (pending.branch.count() == 0) {
      pending.fill(plan.labels, values);
    } else {
      for (int i = 0; i < count; i++) {
        pending.add(plan.labels[i], pending.branch.count(), values[i]);
      }
    }
    if (count < plan.shown.length) {
      collectUnshownSecrets(pending, count);
      pending.gap(Node.Gap.Unit.FIELDS, plan.shown.length - count);
      budget.truncatedByValueCount();
    }
  }
}
