package dev.vardump.capture;

import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.inspect.ClassDescriptions;
import dev.vardump.secret.Redactor;
import org.jspecify.annotations.Nullable;

/**
 * The last step of the filter chain. It shows a library object by its {@code toString} when that is
 * safe to call, and every other object by its fields.
 */
final class FallbackFilter {
  private final CaptureRules rules;
  private final CaptureLimits limits;
  private final GuardFilters guards;
  private final NestedDumpGuard nesting;
  private final Redactor redactor;
  private final ViewCompleteness completeness;
  private final @Nullable CapturedObjects captured;
  private final @Nullable ClassDescriptions classDescriptions;
  private @Nullable ToStringReader toStringReader;

  FallbackFilter(
      CaptureRules rules,
      GuardFilters guards,
      NestedDumpGuard nesting,
      ViewCompleteness completeness,
      @Nullable CapturedObjects captured,
      Redactor redactor) {
    this.redactor = redactor;
    this.rules = rules;
    this.limits = rules.limits();
    this.guards = guards;
    this.nesting = nesting;
    this.completeness = completeness;
    this.captured = captured;
    classDescriptions = limits.describesClasses ? new ClassDescriptions(limits.settings) : null;
  }

  /**
   * Returns the result for an object that no filter has a view of.
   *
   * @param needsFields whether a filter adds or removes fields, which rules out a text
   */
  FilterResult apply(Object value, ClassPlan plan, TreePosition position, boolean needsFields) {
    FilterResult result =
        plan.isLibraryClass && !plan.isLeaf && !needsFields
            ? libraryObject(value, plan, position)
            : FilterResult.noView(LibraryDepth.of(plan, position));
    return result.view() == null && plan.form == ClassPlan.Form.VIEW
        ? new FilterResult(standardView(value, plan), value, result.libraryDepth(), result.loss())
        : result;
  }

  private FilterResult libraryObject(Object value, ClassPlan plan, TreePosition position) {
    boolean hidesInfrastructure = limits.hidesInfrastructure && !position.requested();
    ViewImpl text = libraryText(value, plan);
    if (text != null
        && hidesInfrastructure
        && InfrastructureDetector.isServiceDescription(text, plan)) {
      return FilterResult.noView(LibraryDepth.UNEXPANDED);
    } else if (text != null) {
      if (captured != null) {
        captured.customised = true;
        captured.libraryText = true;
      }
      return new FilterResult(
          position.requested() ? withClassDetails(text, value) : text,
          value,
          position.libraryDepth(),
          completeness.ofDescription(value, plan));
    }
    int depth =
        hidesInfrastructure
                && position.libraryDepth() == 0
                && InfrastructureDetector.isInfrastructureObject(value, plan, rules)
            ? LibraryDepth.UNEXPANDED
            : LibraryDepth.of(plan, position);
    ViewImpl fields =
        depth > limits.maxLibraryDepth ? null : LibraryFields.view(value, plan.classInfo, limits);
    return new FilterResult(
        fields == null ? null : withClassDetails(fields, value),
        value,
        depth,
        completeness.ofLibraryFields(value, plan));
  }

  /** Returns null if the object's {@code toString} is unwanted, unsafe or says nothing. */
  private @Nullable ViewImpl libraryText(Object value, ClassPlan plan) {
    return limits.usesLibraryToString
            && plan.classInfo.hasOwnToString()
            && !nesting.isDescribing(value)
        ? toStringReader().ofLibrary(value, plan.classInfo.name(), nesting)
        : null;
  }

  /** Returns the class plan's form as a view, which a filter can then adjust. */
  ViewImpl standardView(Object value, ClassPlan plan) {
    if (plan.isLeaf) {
      return new ViewImpl(
          value instanceof String text ? new ViewBody.Chars(text) : new ViewBody.Plain(value));
    }
    return limits.selfDescriptions.stringifiesClosed(plan.classInfo) && !limits.forDiff
        ? toStringReader().readRegardless(value)
        : withClassDetails(limits.objectFields.view(value, plan.classInfo), value);
  }

  /** Adds the supertypes and methods that the {@code class.*} options ask for. */
  ViewImpl withClassDetails(ViewImpl view, Object value) {
    return classDescriptions == null ? view : classDescriptions.addTo(view, value.getClass());
  }

  /** Creates the reader on first use, because most dumps never call {@code toString}. */
  ToStringReader toStringReader() {
    if (toStringReader == null) {
      toStringReader = new ToStringReader(rules, guards, redactor);
    }
    return toStringReader;
  }
}
