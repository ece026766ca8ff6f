package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.guard.MockDetector;
import dev.vardump.builtin.jdk.ExceptionViews;
import dev.vardump.capture.IncompleteView.Reason;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import org.jspecify.annotations.Nullable;

/**
 * Judges whether a view holds all of an object's state. Each method returns null if it does, and
 * always returns null unless the capture is for a diff.
 */
final class ViewCompleteness {
  private final CaptureRules rules;
  private final boolean forDiff;

  ViewCompleteness(CaptureRules rules) {
    this.rules = rules;
    forDiff = rules.limits().forDiff;
  }

  @Nullable LossyView ofGuard(Object value, ViewImpl view) {
    return forDiff && MockDetector.isMockView(view)
        ? new LossyView(value, Reason.MOCK, false)
        : null;
  }

  /** A user's filter is complete only if it returns the standard view with the same fields. */
  @Nullable LossyView ofUserFilter(Object value, ViewImpl view) {
    boolean unchanged =
        view.body() == ViewBody.Simple.STANDARD
            && view.hidden().isEmpty()
            && view.fields().isEmpty();
    return forDiff && !unchanged ? new LossyView(value, Reason.FILTERED, true) : null;
  }

  /** Judges what an object says about itself, through {@code toDump} or {@code toString}. */
  @Nullable LossyView ofDescription(Object value, ClassPlan plan) {
    return forDiff
        ? new LossyView(value, plan.isUserClass ? Reason.DESCRIBED : Reason.LIBRARY_OBJECT, true)
        : null;
  }

  /** A library object's fields are all of its state, but its {@code equals} also has a say. */
  @Nullable LossyView ofLibraryFields(Object value, ClassPlan plan) {
    return forDiff && plan.classInfo.overridesEquals()
        ? new LossyView(value, Reason.LIBRARY_OBJECT, false)
        : null;
  }

  @Nullable LossyView ofBuiltin(
      Object value, ClassPlan plan, BuiltinFilter filter, ViewImpl view, TreePosition position) {
    if (!forDiff) {
      return null;
    } else if (needsFields(view, filter, plan)) {
      return ofDescription(value, plan);
    } else if (view.extraState() != null) {
      return new LossyView(value, Reason.ABRIDGED, true, view.extraState());
    } else if (plan.isLibraryClass
        && view.body() instanceof ViewBody.Replacement
        && filter != BuiltinFilter.PROXIES
        && !isInsideLibraryObject(position)) {
      // A JSON string node is just a string inside its tree. Elsewhere it differs from a String.
      return new LossyView(value, Reason.LIBRARY_OBJECT, false);
    }
    return filter == BuiltinFilter.LAMBDAS ? new LossyView(value, Reason.LAMBDA, false) : null;
  }

  /**
   * Returns whether a diff must read the object's fields as well as its built-in view. That is so
   * unless the view is declared complete, or says itself that the object must not be read.
   */
  boolean needsFields(ViewImpl view, BuiltinFilter filter, ClassPlan plan) {
    ViewBody body =
        view.body() instanceof ViewBody.Infrastructure line ? line.summary() : view.body();
    return !isUnread(body)
        && (!view.isComplete() || rules.limits().objectFields.omitsFields(filter, plan.classInfo));
  }

  static boolean isUnread(ViewBody body) {
    return body instanceof ViewBody.Unread || body instanceof ViewBody.Failure;
  }

  /** For a diff, drops what is not state: a heap's order, and where an exception was thrown. */
  ViewImpl withoutIncidentalState(ViewImpl view, BuiltinFilter filter) {
    if (!forDiff) {
      return view;
    } else if (view.body() instanceof Elements elements && elements.heap()) {
      return view.withBody(
          new Elements(Elements.Kind.SET, elements.source(), elements.size(), false));
    }
    return filter == BuiltinFilter.EXCEPTIONS ? view.withoutField(ExceptionViews.FRAMES) : view;
  }

  private boolean isInsideLibraryObject(TreePosition position) {
    Object holder = position.parent() == null ? null : position.parent().subject;
    return holder != null
        && (holder instanceof ViewImpl || ClassPlan.of(holder.getClass(), rules).isLibraryClass);
  }
}
