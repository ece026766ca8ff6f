package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.builtin.jdk.ByteViews;
import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.inspect.SizeEstimator;
import dev.vardump.option.Option;
import dev.vardump.secret.Redactor;
import dev.vardump.source.RecipeFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the view of an object. It asks the guards, the user's filters, the object's own
 * description, the built-in filters and finally the {@link FallbackFilter}, and the first answer
 * wins. One instance serves one capture, and keeps nothing from one object to the next.
 */
final class FilterChain {
  /** Filters that replace one another's results could otherwise loop for ever. */
  private static final int MAX_DEFERRALS = 32;

  /**
   * A linked list of the filters that have deferred to another view. None of them is asked again
   * about its own replacement.
   *
   * @param adjusted the object whose fields the filter adds to or removes, if any
   */
  private record Deferrals(
      @Nullable Object filter, @Nullable Object adjusted, @Nullable Deferrals earlier, int count) {
    static final Deferrals NONE = new Deferrals(null, null, null, 0);

    Deferrals plus(Object next, @Nullable Object adjustedByNext) {
      return new Deferrals(next, adjustedByNext, this, count + 1);
    }

    boolean include(Object other) {
      return filter == other || (earlier != null && earlier.include(other));
    }

    boolean adjust(Object value) {
      return adjusted == value || (earlier != null && earlier.adjust(value));
    }
  }

  final GuardFilters guards = new GuardFilters();

  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final NestedDumpGuard nesting;
  private final Redactor redactor;
  private final ViewCompleteness completeness;
  private final @Nullable CapturedObjects captured;
  private @Nullable FallbackFilter fallback;

  FilterChain(
      CaptureRules rules,
      NestedDumpGuard nesting,
      @Nullable CapturedObjects captured,
      Redactor redactor) {
    this.redactor = redactor;
    this.rules = rules;
    this.limits = rules.limits();
    this.nesting = nesting;
    this.captured = captured;
    completeness = new ViewCompleteness(rules);
  }

  /** Returns the last filter of the chain, which most dumps never reach. */
  FallbackFilter fallback() {
    if (fallback == null) {
      fallback = new FallbackFilter(rules, guards, nesting, completeness, captured, redactor);
    }
    return fallback;
  }

  /**
   * Returns the first view that the chain produces. If a filter throws, the view shows the
   * exception. The view's body is never {@code STANDARD}, {@code Instead} or {@code Machinery}.
   */
  FilterResult apply(Object value, ClassPlan plan, TreePosition position) {
    if (plan.hasNoFilters && (plan.isLeaf || (captured == null && !guards.suspectsAll()))) {
      return FilterResult.noView(LibraryDepth.of(plan, position));
    }
    FilterResult result = ask(value, plan, position, Deferrals.NONE);
    if (limits.showSize && position.level() == 0 && !(value instanceof ViewImpl)) {
      String size = "estimated size " + SizeEstimator.deep(value, limits.settings);
      return laidOver(ViewImpl.STANDARD.withComment(size), result, value, plan, null);
    }
    return result;
  }

  private FilterResult ask(
      Object value, ClassPlan plan, TreePosition position, Deferrals deferrals) {
    try {
      return firstAnswer(value, plan, position, deferrals);
    } catch (Throwable thrown) {
      return complete(ViewImpl.failure(thrown), value, plan, position);
    }
  }

  private FilterResult firstAnswer(
      Object value, ClassPlan plan, TreePosition position, Deferrals deferrals) {
    if (value instanceof ViewImpl given) {
      return resolve(complete(given, value, plan, position), value, given, position, deferrals);
    } else if (deferrals.count > MAX_DEFERRALS) {
      return complete(ViewImpl.note("replaced too often"), value, plan, position);
    }
    ViewImpl guarded =
        plan.guarded || (!plan.isLeaf && guards.suspectsAll())
            ? guards.view(value, plan.classInfo)
            : null;
    if (guarded != null) {
      FilterResult result =
          new FilterResult(guarded, value, 0, completeness.ofGuard(value, guarded));
      return resolve(result, value, guards, position, deferrals);
    } else if (plan.secret) {
      return complete(ViewImpl.SECRET, value, plan, position);
    } else if (limits.forSource) {
      boolean literal = plan.isLeaf && !(value instanceof Enum);
      return complete(
          literal ? null : RecipeFilter.view(value, plan.classInfo), value, plan, position);
    }
    if (captured != null) {
      captured.objects.add(value);
    }
    FilterResult custom =
        plan.asksUser && !nesting.isDescribing(value)
            ? askUserCode(value, plan, position, deferrals)
            : null;
    if (custom != null && captured != null) {
      captured.customised = true;
    }
    return custom != null ? custom : askBuiltins(value, plan, position, deferrals);
  }

  private static FilterResult complete(
      @Nullable ViewImpl view, Object value, ClassPlan plan, TreePosition position) {
    return new FilterResult(view, value, LibraryDepth.of(plan, position), null);
  }

  /** What the user's own code chooses to show starts again at library depth 0. */
  private @Nullable FilterResult askUserCode(
      Object value, ClassPlan plan, TreePosition position, Deferrals deferrals) {
    for (int index : plan.filters) {
      Filter filter = rules.filters.get(index);
      if (!deferrals.include(filter)) {
        nesting.describing(value);
        ViewImpl view = (ViewImpl) filter.view(value);
        if (view != null) {
          FilterResult result =
              new FilterResult(view, value, 0, completeness.ofUserFilter(value, view));
          return resolve(result, value, filter, position, deferrals);
        }
      }
    }
    if ((plan.describer == null && !plan.stringified) || deferrals.include(value.getClass())) {
      return null;
    }
    FilterResult result =
        new FilterResult(
            description(value, plan), value, 0, completeness.ofDescription(value, plan));
    return resolve(result, value, value.getClass(), position, deferrals);
  }

  /** Catches failures itself, so that a diff still compares the fields behind the description. */
  private ViewImpl description(Object value, ClassPlan plan) {
    nesting.describing(value);
    try {
      return plan.describer != null
          ? SelfDescriptions.described(value, plan.describer)
          : fallback().toStringReader().readRegardless(value);
    } catch (Throwable thrown) {
      return ViewImpl.failure(thrown);
    }
  }

  private FilterResult askBuiltins(
      Object value, ClassPlan plan, TreePosition position, Deferrals deferrals) {
    if (position.libraryDepth() > 0 && limits.hidesBuffers && ByteViews.bufferLength(value) > 0) {
      // A library's buffer may come from a pool, and so hold anyone's data.
      Elements hidden =
          new Elements(Elements.Kind.ARRAY, List.of(), ByteViews.bufferLength(value), false);
      return new FilterResult(new ViewImpl(hidden), value, LibraryDepth.UNEXPANDED, null);
    }
    for (int i = 0; i < plan.builtins.length; i++) {
      BuiltinFilter filter = plan.builtins[i];
      ViewImpl view = filter.view(value, plan.builtinFilters[i]);
      if (view != null
          && !(position.requested() && view.body() instanceof ViewBody.Infrastructure)) {
        FilterResult result =
            builtinResult(
                value, plan, position, filter, plan.isLibraryClass ? maskPairs(view) : view);
        return resolve(result, value, filter, position, deferrals);
      }
    }
    return fallback().apply(value, plan, position, deferrals.adjust(value));
  }

  /** Applies the options to a built-in view, and adds the fields that a subclass declares. */
  @SuppressWarnings("ReferenceEquality") // The same view comes back if nothing was added.
  private FilterResult builtinResult(
      Object value, ClassPlan plan, TreePosition position, BuiltinFilter filter, ViewImpl given) {
    int depth = LibraryDepth.of(plan, position);
    ViewImpl view =
        depth > limits.maxLibraryDepth
            ? given
            : limits.objectFields.withSubclassFields(given, filter, value, plan.classInfo);
    if (plan.isLibraryClass && view == given && filter != BuiltinFilter.LAMBDAS) {
      // A library object counts toward the depth only if its own fields are shown.
      depth = position.libraryDepth();
    }
    view = completeness.withoutIncidentalState(view, filter);
    view = position.requested() ? fallback().withClassDetails(view, value) : view;
    if (view.body() instanceof ViewBody.Bytes bytes
        && limits.settings.is(Option.BYTES, "numbers")) {
      view = view.withBody(bytes.asNumbers());
    }
    return new FilterResult(
        view, value, depth, completeness.ofBuiltin(value, plan, filter, given, position));
  }

  /** A library's own string type, such as Groovy's, is masked like a library's text. */
  private ViewImpl maskPairs(ViewImpl view) {
    if (!(view.body() instanceof ViewBody.Chars chars && chars.chars() instanceof String text)) {
      return view;
    }
    String masked = redactor.maskPairs(text, Redactor.Scope.VALUE);
    return masked.equals(text) ? view : view.withBody(new ViewBody.Chars(masked)).incomplete();
  }

  /** If the result's view defers to another view, finds that one and applies the adjustments. */
  private FilterResult resolve(
      FilterResult result,
      Object value,
      Object filter,
      TreePosition position,
      Deferrals deferrals) {
    ViewImpl view = result.view();
    if (view == null) {
      return result;
    }
    Object next;
    boolean adjustsFields = false;
    if (view.body() instanceof ViewBody.Infrastructure machinery) {
      return result.withView(view.withBody(machinery.summary()));
    } else if (view.body() instanceof ViewBody.Replacement instead) {
      next = instead.value();
    } else if (view.body() instanceof ViewBody.Wrapped wrapped
        && wrapped.weak()
        && !limits.settings.get(Option.SHOW_WEAK)) {
      next = wrapped.value();
    } else if (view.body() == ViewBody.Simple.STANDARD && !(value instanceof ViewImpl)) {
      next = value;
      adjustsFields = !view.fields().isEmpty() || !view.hidden().isEmpty();
    } else {
      return result;
    }
    if (next == null) {
      ViewImpl nothing = view.appliedTo(new ViewImpl(new ViewBody.Plain(null)));
      return new FilterResult(nothing, null, result.libraryDepth(), result.loss());
    }
    ClassPlan plan = ClassPlan.of(next.getClass(), rules);
    FilterResult deferred =
        ask(next, plan, position, deferrals.plus(filter, adjustsFields ? value : null));
    return laidOver(view, deferred, next, plan, result.loss());
  }

  /** Applies a view's fields, type and comment to the result that the chain gave for a value. */
  private FilterResult laidOver(
      ViewImpl adjustments,
      FilterResult result,
      Object value,
      ClassPlan plan,
      @Nullable LossyView earlierLoss) {
    ViewImpl view = result.view();
    return new FilterResult(
        adjustments.appliedTo(view == null ? fallback().standardView(value, plan) : view),
        view == null ? value : result.subject(),
        result.libraryDepth(),
        earlierLoss != null ? earlierLoss : result.loss());
  }
}
