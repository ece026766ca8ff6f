package dev.vardump.capture;

import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.secret.Redactor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps JSON, source and peek from showing what the text form masks.
 *
 * <p>Those formats show an object's fields where text shows a view or a {@code toString}, and often
 * only the latter names the secrets: a form keeps its names and values in two separate lists. Such
 * objects are therefore also captured as text, which is thrown away, and whatever that masks is
 * masked inside them, however short it is.
 */
public final class TextFormSecrets {
  private TextFormSecrets() {}

  /** Collects from the objects of a capture, and marks the branches that are inside them. */
  static void collect(List<PendingBranch> branches, CaptureRules rules, Redactor redactor) {
    List<Object> holders = new ArrayList<>();
    for (PendingBranch branch : branches) {
      PendingBranch parent = branch.position.parent();
      branch.insideSecretHolder = parent != null && parent.insideSecretHolder;
      if (branch.subject != null && differsAsText(branch.subject, rules)) {
        branch.insideSecretHolder = true;
        holders.add(branch.subject);
      }
    }
    if (!holders.isEmpty()) {
      collectFrom(holders, rules, redactor);
    }
  }

  /** Collects from one value, and returns the scope that its fields are to be masked with. */
  public static Redactor.Scope collect(
      @Nullable Object value, CaptureRules rules, Redactor redactor) {
    if (value != null && differsAsText(value, rules)) {
      collectFrom(List.of(value), rules, redactor);
      return Redactor.Scope.HOLDER;
    }
    Capture.of(List.of(RootValue.of(value)), rules.textForm(), null, redactor);
    return Redactor.Scope.VALUE;
  }

  private static void collectFrom(List<Object> holders, CaptureRules rules, Redactor redactor) {
    List<RootValue> roots = holders.stream().map(RootValue::of).toList();
    redactor.collectAsHeld(() -> Capture.of(roots, rules.textForm(), null, redactor));
  }

  /** JSON has the same filters as text, and differs only where text calls {@code toString}. */
  private static boolean differsAsText(Object value, CaptureRules rules) {
    if (value instanceof ViewImpl || !rules.secretPolicy().redacts()) {
      return false;
    } else if (rules.limits().forJson) {
      ClassPlan plan = ClassPlan.of(value.getClass(), rules);
      return plan.isLibraryClass && plan.builtins.length == 0 && plan.classInfo.hasOwnToString();
    }
    ClassPlan plan = ClassPlan.of(value.getClass(), rules.textForm());
    return plan.isLibraryClass || plan.asksUser;
  }
}
