package dev.vardump.capture;

import dev.vardump.builtin.Family;
import dev.vardump.builtin.jdk.Exceptions;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ClassFacts;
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
  private final Viewer viewer;
  private final Survey survey;
  private final IdentityHashMap<Object, PendingBranch> secrets = new IdentityHashMap<>();

  HiddenState(Capture capture, CaptureRules rules, Viewer viewer, Survey survey) {
    this.capture = capture;
    this.rules = rules;
    this.viewer = viewer;
    this.survey = survey;
  }

  /** The viewer's last view with its state, or null if a diff can take the view as it is. */
  @Nullable PendingBranch beside(Object value, @Nullable Shape shape, Place place) {
    Object subject = viewer.subject;
    boolean ofObject = shape != null && subject != null && !(subject instanceof Shape);
    Body body = shape == null ? Body.Simple.FIELDS : shape.body();
    if (subject != null && ofObject && body == Body.Simple.SECRET) {
      return Digests.cover(subject) ? null : masked(subject, place);
    }
    Viewer.Doubt doubt = viewer.doubt;
    if (doubt == null
        && subject != null
        && ofObject
        && (body instanceof Body.Unread || body instanceof Body.Failure)) {
      doubt = new Viewer.Doubt(subject, Viewed.Reason.UNREAD, false);
    }
    if (doubt == null || value instanceof Shape) {
      return null;
    }
    Shape view = shape == null ? stateOf(value) : shape;
    boolean bare =
        view.type() != null || view.body() instanceof Body.Plain || subject instanceof String;
    Shape both = Shape.wrapping(bare ? view : view.withType(capture.typeOf(subject, view)));
    ClassFacts facts = ClassFacts.of(doubt.object().getClass());
    boolean asked = doubt.reason() == Viewed.Reason.FOREIGN && facts.overridesEquals();
    HeldSecrets inside =
        !asked
            ? null
            : facts.isJdk()
                ? new HeldSecrets(rules.secrets())
                : viewer.texts().clear(doubt.object());
    return add(
        doubt.object(),
        doubt.dropsState() ? withState(both, doubt.object()) : both,
        new Viewed(doubt.reason(), inside),
        place);
  }

  /** A secret that is more than a text, and so is compared part by part. */
  Node secret(Object value, Place place) {
    PendingBranch known = secrets.get(value);
    return known != null ? Capture.again(known, place) : masked(value, place).branch;
  }

  private PendingBranch masked(Object value, Place place) {
    PendingBranch draft =
        add(
            value,
            withState(Shape.wrapping(Shape.SECRET), value),
            new Viewed(Viewed.Reason.SECRET, null),
            place.under(Secrecy.NONE));
    secrets.put(value, draft);
    return draft;
  }

  private PendingBranch add(Object value, Shape both, Viewed viewed, Place place) {
    PendingBranch draft =
        capture.add(
            Node.Branch.Kind.VIEWED, value, both, FieldPlan.ofState(both), TypeName.NONE, place);
    survey.viewed.put(draft.branch.id(), viewed);
    return draft;
  }

  private Shape withState(Shape both, Object value) {
    return both.withField(FieldPlan.STATE, stateOf(value));
  }

  /** All that can be read of an object, with no one's say in it. */
  private Shape stateOf(Object value) {
    if (value instanceof Shape given) {
      return given;
    }
    ClassPlan plan = ClassPlan.of(value.getClass(), rules);
    try {
      Shape state = viewer.guards.view(value, plan.facts);
      for (int i = 0; state == null && i < plan.families.length; i++) {
        Family family = plan.families[i];
        Shape shape = family.view(value);
        if (shape != null && !shape.isPartial()) {
          state =
              comparable(
                  rules.limits().objectFields.complete(shape, family, value, plan.facts), family);
        }
      }
      state = state == null ? viewer.standard(value, plan) : state;
      return state.type() != null || plan.isLeaf ? state : state.withType(plan.name);
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return Shape.failure(thrown);
    }
  }

  /** A summary counts as not read, and where an exception was thrown does not count at all. */
  static Shape comparable(Shape shape, Family family) {
    if (shape.body() instanceof Body.Text text && text.kind() == Body.Text.Kind.SUMMARY) {
      return shape.withBody(new Body.Unread(text.text()));
    }
    return family == Family.EXCEPTIONS ? shape.withoutField(Exceptions.FRAMES) : shape;
  }
}
