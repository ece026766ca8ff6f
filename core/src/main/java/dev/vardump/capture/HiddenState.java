package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.jdk.ExceptionViews;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.secret.HeldSecrets;
import dev.vardump.secret.Secrecy;
import dev.vardump.tree.Node;
import dev.vardump.type.TypeName;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** For a diff, puts beside a view what the view leaves out. */
final class HiddenState {
  private final Capture capture;
  private final CaptureRules rules;
  private final FilterChain filterChain;
  private final CapturedObjects survey;
  private final IdentityHashMap<Object, PendingBranch> secrets = new IdentityHashMap<>();

  HiddenState(
      Capture capture, CaptureRules rules, FilterChain filterChain, CapturedObjects survey) {
    this.capture = capture;
    this.rules = rules;
    this.filterChain = filterChain;
    this.survey = survey;
  }

  /** The filterChain's last view with its state, or null if a diff can take the view as it is. */
  @Nullable PendingBranch beside(Object value, FilterResult result, TreePosition place) {
    ViewImpl shape = result.view();
    Object subject = shape == null ? value : result.subject();
    boolean ofObject = shape != null && subject != null && !(subject instanceof ViewImpl);
    ViewBody body = shape == null ? ViewBody.Simple.FIELDS : shape.body();
    if (subject != null && ofObject && body == ViewBody.Simple.SECRET) {
      return SecretDigests.cover(subject) ? null : masked(subject, place);
    }
    LossyView doubt = result.loss();
    if (doubt == null
        && subject != null
        && ofObject
        && (body instanceof ViewBody.Unread || body instanceof ViewBody.Failure)) {
      doubt = new LossyView(subject, IncompleteView.Reason.UNREAD, false);
    }
    if (doubt == null || value instanceof ViewImpl) {
      return null;
    }
    ViewImpl view = shape == null ? stateOf(value) : shape;
    boolean bare =
        view.type() != null || view.body() instanceof ViewBody.Plain || subject instanceof String;
    ViewImpl both = ViewImpl.wrapping(bare ? view : view.withType(capture.typeOf(subject, view)));
    ClassInfo facts = ClassInfo.of(doubt.object().getClass());
    boolean asked = doubt.reason() == IncompleteView.Reason.FOREIGN && facts.overridesEquals();
    HeldSecrets inside =
        !asked
            ? null
            : facts.isJdk()
                ? new HeldSecrets(rules.secrets())
                : filterChain.fallback.toStringReader().clear(doubt.object());
    return add(
        doubt.object(),
        doubt.dropsState() ? withState(both, doubt.object()) : both,
        new IncompleteView(doubt.reason(), inside),
        place,
        result.libraryDepth());
  }

  /** A secret that is more than a text, and so is compared part by part. */
  Node secret(Object value, TreePosition place) {
    PendingBranch known = secrets.get(value);
    return known != null ? Capture.again(known, place) : masked(value, place).branch;
  }

  private PendingBranch masked(Object value, TreePosition place) {
    PendingBranch draft =
        add(
            value,
            withState(ViewImpl.wrapping(ViewImpl.SECRET), value),
            new IncompleteView(IncompleteView.Reason.SECRET, null),
            place.under(Secrecy.NONE),
            place.libraries());
    secrets.put(value, draft);
    return draft;
  }

  private PendingBranch add(
      Object value, ViewImpl both, IncompleteView viewed, TreePosition place, int libraryDepth) {
    PendingBranch draft =
        capture.add(
            Node.Branch.Kind.VIEWED,
            value,
            both,
            FieldPlan.ofState(both),
            TypeName.NONE,
            place,
            libraryDepth);
    survey.viewed.put(draft.branch.id(), viewed);
    return draft;
  }

  private ViewImpl withState(ViewImpl both, Object value) {
    return both.withField(FieldPlan.STATE, stateOf(value));
  }

  /** All that can be read of an object, with no one's say in it. */
  private ViewImpl stateOf(Object value) {
    if (value instanceof ViewImpl given) {
      return given;
    }
    ClassPlan plan = ClassPlan.of(value.getClass(), rules);
    try {
      ViewImpl state = filterChain.guards.view(value, plan.facts);
      for (int i = 0; state == null && i < plan.families.length; i++) {
        BuiltinFilter family = plan.families[i];
        ViewImpl shape = family.view(value);
        if (shape != null && !shape.isPartial()) {
          state =
              comparable(
                  rules.limits().objectFields.complete(shape, family, value, plan.facts), family);
        }
      }
      state = state == null ? filterChain.fallback.standardView(value, plan) : state;
      return state.type() != null || plan.isLeaf ? state : state.withType(plan.name);
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return ViewImpl.failure(thrown);
    }
  }

  /** A summary counts as not read, and where an exception was thrown does not count at all. */
  static ViewImpl comparable(ViewImpl shape, BuiltinFilter family) {
    if (shape.body() instanceof ViewBody.Text text && text.kind() == ViewBody.Text.Kind.SUMMARY) {
      return shape.withBody(new ViewBody.Unread(text.text()));
    }
    return family == BuiltinFilter.EXCEPTIONS ? shape.withoutField(ExceptionViews.FRAMES) : shape;
  }
}
