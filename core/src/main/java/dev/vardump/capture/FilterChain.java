package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.builtin.guard.MockDetector;
import dev.vardump.builtin.jdk.ByteViews;
import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.inspect.ClassDescriptions;
import dev.vardump.inspect.SizeEstimator;
import dev.vardump.option.Option;
import dev.vardump.secret.HeldSecrets;
import dev.vardump.source.RecipeFilter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks those whom a class's plan names about an object, until one says what it is made of. */
final class FilterChain {
  /** Filters that answer one another could otherwise go round for ever. */
  private static final int MOST_REPLACEMENTS = 32;

  /** In the place of a count of {@link #libraries}, for a value that is to show its type alone. */
  static final int UNEXPANDED = Integer.MAX_VALUE;

  record Doubt(Object object, IncompleteView.Reason reason, boolean dropsState) {}

  final GuardFilters guards = new GuardFilters();
  private final CaptureRules rules;
  private final CaptureLimits limits;

  private final NestedDumpGuard nesting;
  private final @Nullable CapturedObjects survey;
  private final @Nullable ClassDescriptions classes;

  /** The object that the last view describes: the one asked about, or what replaced it. */
  @Nullable Object subject;

  /** The objects of libraries in a row that end with the subject. */
  int libraries;

  /** For a diff, the first object on the way to the last view that it may not do justice to. */
  @Nullable Doubt doubt;

  private int librariesAbove;
  private int replacements;

  /**
   * For a diff: a JSON string inside its tree is a string, and elsewhere one of a library's
   * objects.
   */
  private boolean isInsideLibrary;

  /** An object whose fields a filter adds to or leaves out, which a text would not do. */
  private @Nullable Object adjusted;

  private @Nullable ToStringReader texts;

  FilterChain(CaptureRules rules, NestedDumpGuard nesting, @Nullable CapturedObjects survey) {
    this.rules = rules;
    this.limits = rules.limits();
    this.nesting = nesting;
    this.survey = survey;
    this.classes = limits.describesClasses ? new ClassDescriptions(limits.settings) : null;
  }

  /** Whether there is no one to ask about the objects of a class. */
  private boolean passesOver(ClassPlan plan) {
    return plan.asksNoOne && (plan.isLeaf || (survey == null && !guards.suspectsAll()));
  }

  /**
   * Null if no one has a view, so that the plan's form holds. It never throws, and never answers
   * with {@code STANDARD}, {@code Instead} or {@code Machinery}.
   */
  @Nullable ViewImpl view(Object value, ClassPlan plan, TreePosition place) {
    librariesAbove = place.libraries();
    if (passesOver(plan)) {
      libraries = plan.own ? 0 : librariesAbove;
      return null;
    }
    replacements = 0;
    adjusted = null;
    if (limits.purpose == CaptureRules.Purpose.DIFF) {
      doubt = null;
      Object holder = place.parent() == null ? null : place.parent().subject;
      isInsideLibrary =
          holder != null
              && (holder instanceof ViewImpl || ClassPlan.of(holder.getClass(), rules).library);
    }
    ViewImpl shape = ask(value, plan, place.chosen(), List.of());
    if (limits.showSize && place.level() == 0 && !(value instanceof ViewImpl)) {
      return (shape == null ? standard(value, plan) : shape)
          .withComment("estimated size " + SizeEstimator.deep(value, limits.settings));
    }
    return shape;
  }

  /**
   * A filter among {@code spent} is not asked about what it has itself put in an object's place.
   */
  private @Nullable ViewImpl ask(Object value, ClassPlan plan, boolean chosen, List<Object> spent) {
    subject = value;
    libraries = plan.own ? 0 : plan.library ? librariesAbove + 1 : librariesAbove;
    if (value instanceof ViewImpl given) {
      return settle(given, value, chosen, spent, given);
    }
    if (replacements++ > MOST_REPLACEMENTS) {
      return ViewImpl.note("replaced too often");
    }
    try {
      ViewImpl guarded =
          plan.guarded || (!plan.isLeaf && guards.suspectsAll())
              ? guards.view(value, plan.facts)
              : null;
      if (guarded != null) {
        libraries = 0;
        if (MockDetector.made(guarded)) {
          doubt(value, IncompleteView.Reason.MOCK, false);
        }
        return settle(guarded, value, chosen, spent, guards);
      } else if (plan.secret) {
        return ViewImpl.SECRET;
      } else if (limits.purpose == CaptureRules.Purpose.SOURCE) {
        return plan.isLeaf && !(value instanceof Enum)
            ? null
            : RecipeFilter.view(value, plan.facts);
      }
      if (survey != null) {
        survey.objects.add(value);
      }
      ViewImpl own =
          !plan.asksUser || nesting.isDescribing(value)
              ? null
              : askUsersCode(value, plan, chosen, spent);
      if (own != null && survey != null) {
        survey.customised = true;
      }
      return own != null ? own : askBuiltIn(value, plan, chosen, spent);
    } catch (Throwable thrown) {
      subject = value;
      return ViewImpl.failure(thrown);
    }
  }

  private @Nullable ViewImpl askUsersCode(
      Object value, ClassPlan plan, boolean chosen, List<Object> spent) throws Throwable {
    for (int place : plan.filters) {
      Filter filter = rules.filters.get(place);
      if (!isAmong(filter, spent)) {
        nesting.describing(value);
        ViewImpl shape = (ViewImpl) filter.view(value);
        if (shape != null) {
          libraries = 0;
          if (shape.body() != ViewBody.Simple.STANDARD
              || !shape.hidden().isEmpty()
              || !shape.fields().isEmpty()) {
            doubt(value, IncompleteView.Reason.FILTERED, true);
          }
          return settle(shape, value, chosen, spent, filter);
        }
      }
    }
    if ((plan.describer == null && !plan.stringified) || isAmong(value.getClass(), spent)) {
      return null;
    }
    nesting.describing(value);
    libraries = 0;
    doubt(value, plan.own ? IncompleteView.Reason.DESCRIBED : IncompleteView.Reason.FOREIGN, true);
    ViewImpl described =
        plan.describer != null
            ? SelfDescriptions.described(value, plan.describer)
            : texts().asked(value);
    return settle(described, value, chosen, spent, value.getClass());
  }

  private @Nullable ViewImpl askBuiltIn(
      Object value, ClassPlan plan, boolean chosen, List<Object> spent) {
    if (librariesAbove > 0 && limits.hidesBuffers && ByteViews.bufferLength(value) > 0) {
      // It may be a pool's, and hold anyone's data.
      libraries = UNEXPANDED;
      return new ViewImpl(
          new Elements(Elements.Kind.ARRAY, List.of(), ByteViews.bufferLength(value), false));
    }
    for (int i = 0; i < plan.families.length; i++) {
      BuiltinFilter family = plan.families[i];
      ViewImpl shape =
          plan.library
              ? withPairsMasked(family.view(value, plan.builtIn[i]))
              : family.view(value, plan.builtIn[i]);
      if (shape != null && !(chosen && shape.body() instanceof ViewBody.Machinery)) {
        if (shape.isPartial()) {
          doubt(
              value,
              plan.own ? IncompleteView.Reason.DESCRIBED : IncompleteView.Reason.FOREIGN,
              true);
        } else if (plan.library
            && shape.body() instanceof ViewBody.Instead
            && family != BuiltinFilter.PROXIES
            && !isInsideLibrary) {
          doubt(value, IncompleteView.Reason.FOREIGN, false);
        } else if (family == BuiltinFilter.LAMBDAS) {
          doubt(value, IncompleteView.Reason.LAMBDA, false);
        }
        ViewImpl whole = completed(shape, family, value, plan);
        whole =
            limits.purpose == CaptureRules.Purpose.DIFF
                ? HiddenState.comparable(whole, family)
                : whole;
        whole = chosen ? withClass(whole, value) : whole;
        return settle(asNumbers(whole), value, chosen, spent, family);
      }
    }
    ViewImpl text = plan.library ? ofLibrary(value, plan, chosen) : null;
    return text != null || plan.form != ClassPlan.Form.VIEW ? text : standard(value, plan);
  }

  /** A library's own kind of string, such as Groovy's, is masked as its text would be. */
  private @Nullable ViewImpl withPairsMasked(@Nullable ViewImpl shape) {
    if (shape == null
        || !(shape.body() instanceof ViewBody.Chars chars
            && chars.chars() instanceof String text)) {
      return shape;
    }
    String masked = rules.secrets().maskPairs(text);
    return masked.equals(text) ? shape : shape.withBody(new ViewBody.Chars(masked)).partial();
  }

  /** A filter's view of a library's object is a step in the row only where it shows its insides. */
  @SuppressWarnings("ReferenceEquality") // A view is returned as it is where nothing is added.
  private ViewImpl completed(ViewImpl shape, BuiltinFilter family, Object value, ClassPlan plan) {
    ViewImpl whole =
        libraries > limits.libraries
            ? shape
            : limits.objectFields.complete(shape, family, value, plan.facts);
    if (plan.library && whole == shape && family != BuiltinFilter.LAMBDAS) {
      libraries = librariesAbove;
    }
    return whole;
  }

  /** The object's text or fields, or null where it is shown as any object, or by its type. */
  private @Nullable ViewImpl ofLibrary(Object value, ClassPlan plan, boolean chosen) {
    if (plan.isLeaf || value == adjusted) {
      return null;
    }
    HeldSecrets secrets =
        limits.libraryText && plan.facts.hasOwnText() && !nesting.isDescribing(value)
            ? texts().clear(value)
            : null;
    if (secrets != null) {
      nesting.describing(value);
      ViewImpl text = ToStringReader.ofLibrary(value, plan.facts.name(), secrets);
      if (text != null
          && limits.hidesWiring
          && !chosen
          && InfrastructureDetector.isListedIn(text, plan)) {
        libraries = UNEXPANDED;
        return null;
      } else if (text != null) {
        if (survey != null) {
          survey.customised = true;
          survey.libraryText = true;
        }
        libraries = librariesAbove;
        doubt(value, IncompleteView.Reason.FOREIGN, true);
        return chosen ? withClass(text, value) : text;
      }
    }
    if (limits.purpose == CaptureRules.Purpose.DIFF && plan.facts.overridesEquals()) {
      doubt(value, IncompleteView.Reason.FOREIGN, false);
    }
    if (limits.hidesWiring
        && !chosen
        && librariesAbove == 0
        && InfrastructureDetector.isAllThereIsTo(value, plan, rules)) {
      libraries = UNEXPANDED;
    }
    ViewImpl fields =
        libraries > limits.libraries ? null : LibraryFields.view(value, plan.facts, limits);
    return fields == null ? null : withClass(fields, value);
  }

  private void doubt(Object value, IncompleteView.Reason why, boolean dropsState) {
    if (doubt == null && limits.purpose == CaptureRules.Purpose.DIFF) {
      doubt = new Doubt(value, why, dropsState);
    }
  }

  ToStringReader texts() {
    if (texts == null) {
      texts = new ToStringReader(rules, guards);
    }
    return texts;
  }

  /** The plan's form as a view, which can then be adjusted. */
  ViewImpl standard(Object value, ClassPlan plan) {
    if (plan.isLeaf) {
      return new ViewImpl(
          value instanceof String text ? new ViewBody.Chars(text) : new ViewBody.Plain(value));
    }
    return limits.own.stringifiesClosed(plan.facts) && limits.purpose != CaptureRules.Purpose.DIFF
        ? texts().asked(value)
        : withClass(limits.objectFields.view(value, plan.facts), value);
  }

  private ViewImpl withClass(ViewImpl shape, Object value) {
    return classes == null ? shape : classes.addTo(shape, value.getClass());
  }

  private ViewImpl asNumbers(ViewImpl shape) {
    return shape.body() instanceof ViewBody.Bytes bytes
            && limits.settings.is(Option.BYTES, "numbers")
        ? shape.withBody(bytes.asNumbers())
        : shape;
  }

  /** Follows a view that defers to another, and lays its adjustments over that one. */
  private ViewImpl settle(
      ViewImpl shape, Object value, boolean chosen, List<Object> spent, Object author) {
    ViewBody body = shape.body();
    Object next;
    if (body instanceof ViewBody.Machinery machinery) {
      return shape.withBody(machinery.summary());
    } else if (body instanceof ViewBody.Instead instead) {
      next = instead.value();
    } else if (body instanceof ViewBody.Wrapped wrapped
        && wrapped.weak()
        && !limits.settings.get(Option.SHOW_WEAK)) {
      next = wrapped.value();
    } else if (body == ViewBody.Simple.STANDARD && !(value instanceof ViewImpl)) {
      next = value;
      adjusted = shape.fields().isEmpty() && shape.hidden().isEmpty() ? adjusted : value;
    } else {
      return shape;
    }
    if (next == null) {
      subject = null;
      return shape.appliedTo(new ViewImpl(new ViewBody.Plain(null)));
    }
    List<Object> nowSpent = new ArrayList<>(spent);
    nowSpent.add(author);
    ClassPlan plan = ClassPlan.of(next.getClass(), rules);
    ViewImpl deferred = ask(next, plan, chosen, nowSpent);
    return shape.appliedTo(deferred == null ? standard(next, plan) : deferred);
  }

  private static boolean isAmong(Object author, List<Object> spent) {
    for (int i = 0; i < spent.size(); i++) {
      if (spent.get(i) == author) {
        return true;
      }
    }
    return false;
  }
}
