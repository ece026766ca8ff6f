package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.capture.IncompleteView.Reason;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.tree.NodeMetadata;
import dev.vardump.type.TypeName;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Captures for a diff what a view leaves out. The result is a branch of the kind {@code VIEWED},
 * whose first child is the view and whose second, if there is one, is the hidden state.
 */
final class HiddenState {
  /** Enough items of a long sequence to fill the one line on which a diff may show it. */
  private static final int PREVIEW_ITEMS = 100;

  private final Capture capture;
  private final CaptureRules rules;
  private final FilterChain filterChain;
  private final ViewCompleteness completeness;
  private final CapturedObjects captured;
  private final IdentityHashMap<Object, PendingBranch> secrets = new IdentityHashMap<>();

  HiddenState(
      Capture capture, CaptureRules rules, FilterChain filterChain, CapturedObjects captured) {
    this.capture = capture;
    this.rules = rules;
    this.filterChain = filterChain;
    this.completeness = new ViewCompleteness(rules);
    this.captured = captured;
  }

  /** Returns a branch with the view and its state, or null if a diff can use the view as it is. */
  @Nullable PendingBranch beside(Object value, FilterResult result, TreePosition position) {
    ViewImpl view = result.view();
    Object subject = view == null ? value : result.subject();
    LossyView loss = result.loss();
    if (view != null && subject != null && !(subject instanceof ViewImpl)) {
      if (view.body() == ViewBody.Simple.SECRET) {
        return SecretDigests.canDigest(subject) ? null : masked(subject, position);
      } else if (loss == null && ViewCompleteness.isUnread(view.body())) {
        loss = new LossyView(subject, Reason.UNREAD, false);
      } else if (loss == null) {
        return position.secrecy() == Secrecy.NONE ? numbers(subject, view, position) : null;
      }
    }
    if (loss == null || value instanceof ViewImpl) {
      return null;
    }
    ViewImpl shown = view == null ? stateOf(value) : view;
    boolean needsNoType =
        shown.type() != null || shown.body() instanceof ViewBody.Plain || subject instanceof String;
    ViewImpl pair =
        ViewImpl.wrapping(needsNoType ? shown : shown.withType(capture.typeOf(subject, shown)));
    if (loss.dropsState()) {
      Supplier<ViewImpl> extra = loss.extraState();
      pair = pair.withField(FieldPlan.STATE, extra == null ? stateOf(loss.object()) : read(extra));
    }
    return add(loss.object(), pair, describe(loss, position), position, result.libraryDepth());
  }

  private IncompleteView describe(LossyView loss, TreePosition position) {
    if (loss.reason() == Reason.ABRIDGED && position.secrecy() != Secrecy.NONE) {
      // The rest of a buffer named "token" is as secret as the part that a dump would mask.
      return new IncompleteView(Reason.SECRET, false);
    }
    ClassInfo type = ClassInfo.of(loss.object().getClass());
    return new IncompleteView(
        loss.reason(),
        loss.reason() == Reason.LIBRARY_OBJECT
            && type.overridesEquals()
            && (type.isJdk()
                || filterChain.fallback().toStringReader().secretsIfSafe(loss.object()) != null));
  }

  /** Returns the node for a secret that is more than a text, and so is compared part by part. */
  Node secret(Object value, TreePosition position) {
    PendingBranch known = secrets.get(value);
    return known != null ? Capture.referenceTo(known, position) : masked(value, position).branch;
  }

  private PendingBranch masked(Object value, TreePosition position) {
    PendingBranch pending =
        add(
            value,
            ViewImpl.wrapping(ViewImpl.SECRET).withField(FieldPlan.STATE, stateOf(value)),
            new IncompleteView(Reason.SECRET, false),
            position.under(Secrecy.NONE),
            position.libraryDepth());
    secrets.put(value, pending);
    return pending;
  }

  private PendingBranch add(
      Object value, ViewImpl pair, IncompleteView why, TreePosition position, int libraryDepth) {
    PendingBranch pending =
        capture.add(
            Node.Branch.Kind.VIEWED,
            value,
            pair,
            FieldPlan.ofState(pair),
            TypeName.NONE,
            position,
            libraryDepth);
    captured.viewed.put(pending.branch.id(), why);
    return pending;
  }

  /** Captures only the start of a long sequence of numbers, and keeps its items for the diff. */
  private @Nullable PendingBranch numbers(Object value, ViewImpl view, TreePosition position) {
    List<?> items = NumberSequences.itemsOf(value, view, rules);
    if (items == null) {
      return null;
    }
    Node.Branch.Kind kind =
        value.getClass().isArray() ? Node.Branch.Kind.ARRAY : Node.Branch.Kind.LIST;
    TypeName type = capture.typeOf(value, view);
    PendingBranch pending =
        capture.add(kind, value, ViewImpl.items(items), FieldPlan.NONE, type, position, 0);
    // With no elements in its view, the branch is not expanded any further.
    pending.view = ViewImpl.FIELDS;
    int shown = Math.min(PREVIEW_ITEMS, items.size());
    for (int i = 0; i < shown; i++) {
      pending.add(
          Label.Blank.ITEM, i, new Node.Scalar(TypeName.NONE, items.get(i), NodeMetadata.NONE));
    }
    pending.gap(Node.Gap.Unit.ITEMS, items.size() - shown);
    captured.numbers.put(pending.branch.id(), items);
    return pending;
  }

  private static ViewImpl read(Supplier<ViewImpl> state) {
    try {
      return state.get();
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return ViewImpl.failure(thrown);
    }
  }

  /** Returns all that can be read of an object, ignoring users' filters and its own description. */
  private ViewImpl stateOf(Object value) {
    if (value instanceof ViewImpl given) {
      return given;
    }
    ClassPlan plan = ClassPlan.of(value.getClass(), rules);
    return read(
        () -> {
          ViewImpl state = filterChain.guards.view(value, plan.classInfo);
          for (int i = 0; state == null && i < plan.builtins.length; i++) {
            state = builtinState(value, plan, plan.builtins[i]);
          }
          state = state == null ? filterChain.fallback().standardView(value, plan) : state;
          return state.type() != null || plan.isLeaf ? state : state.withType(plan.name);
        });
  }

  private @Nullable ViewImpl builtinState(Object value, ClassPlan plan, BuiltinFilter filter) {
    ViewImpl view = filter.view(value);
    if (view == null || completeness.needsFields(view, filter, plan)) {
      return null;
    }
    ViewImpl state =
        completeness.withoutIncidentalState(
            rules.limits().objectFields.withSubclassFields(view, filter, value, plan.classInfo),
            filter);
    Supplier<ViewImpl> extra = view.extraState();
    return extra == null ? state : extra.get().appliedTo(state);
  }
}
