package dev.vardump.capture;

import dev.vardump.builtin.Family;
import dev.vardump.builtin.ObjectFields;
import dev.vardump.builtin.guard.Guards;
import dev.vardump.builtin.jdk.Exceptions;
import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Shape;
import dev.vardump.inspect.ClassDescriptions;
import dev.vardump.inspect.Sizes;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.source.Recipes;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks the filters about an object, in order, until one says what it is made of. */
final class Viewer {
  /** Filters that answer one another could otherwise go round for ever. */
  private static final int MOST_REPLACEMENTS = 32;

  private final CaptureRules rules;
  private final Settings settings;
  private final Guards guards = new Guards();
  private final OwnDescriptions own;
  private final ObjectFields objectFields;
  private final Nesting nesting;
  private final boolean showSize;
  private final boolean plainly;
  private final @Nullable ClassDescriptions classes;

  /** The object that the last view describes: the one asked about, or what replaced it. */
  @Nullable Object subject;

  private int replacements;
  private @Nullable ClassFacts latestFacts;

  Viewer(CaptureRules rules, CaptureLimits limits, Nesting nesting) {
    this.rules = rules;
    this.settings = rules.settings();
    this.nesting = nesting;
    this.own = limits.own;
    this.objectFields = limits.objectFields;
    this.showSize = limits.showSize;
    this.plainly =
        rules.filters().isEmpty()
            && rules.purpose() != CaptureRules.Purpose.SOURCE
            && !limits.showSize
            && !limits.describesClasses;
    this.classes = limits.describesClasses ? new ClassDescriptions(settings) : null;
  }

  /**
   * Never throws, and never answers with {@code STANDARD}, {@code Instead} or {@code Machinery}.
   */
  Shape view(@Nullable Object value, boolean root, boolean chosen) {
    replacements = 0;
    if (value != null && plainly) {
      ClassFacts facts = factsOf(value.getClass());
      // Most objects interest no filter, and go straight to their fields.
      if (facts.isOrdinary() && !own.describes(facts) && !guards.mayGuardAnything()) {
        subject = value;
        return objectFields.view(value, facts);
      }
    }
    Shape shape = view(value, chosen, List.of());
    return root && showSize && value != null && !(value instanceof Shape)
        ? shape.withComment("estimated size " + Sizes.deep(value, settings))
        : shape;
  }

  /**
   * A filter among {@code spent} is not asked about what it has itself put in an object's place.
   */
  private Shape view(@Nullable Object value, boolean chosen, List<Object> spent) {
    subject = value;
    if (value == null) {
      return new Shape(new Body.Plain(null));
    }
    if (value instanceof Shape given) {
      return settle(given, value, chosen, spent, given);
    }
    if (replacements++ > MOST_REPLACEMENTS) {
      return Shape.note("replaced too often");
    }
    try {
      ClassFacts facts = factsOf(value.getClass());
      Shape guarded = guards.view(value, facts);
      if (guarded != null) {
        return settle(guarded, value, chosen, spent, guards);
      }
      return ask(value, facts, chosen, spent);
    } catch (Throwable thrown) {
      subject = value;
      return Shape.failure(thrown);
    }
  }

  /** Whether the built-in filter is certain to be the one that answers for a decimal. */
  boolean leavesDecimalsAlone() {
    return plainly
        && !own.stringifies()
        && rules.families().contains(Family.NUMBERS)
        && !guards.mayGuardAnything();
  }

  /** The name of the class of the last view's subject. */
  TypeName subjectType() {
    return subject == null || subject instanceof Shape
        ? TypeName.NONE
        : factsOf(subject.getClass()).name();
  }

  /** Neighbours tend to be of one class. */
  private ClassFacts factsOf(Class<?> type) {
    ClassFacts facts = latestFacts;
    if (facts == null || facts.type() != type) {
      facts = ClassFacts.of(type);
      latestFacts = facts;
    }
    return facts;
  }

  private Shape ask(Object value, ClassFacts facts, boolean chosen, List<Object> spent)
      throws Throwable {
    if (facts.isSecret() && settings.get(Option.REDACT)) {
      return Shape.SECRET;
    }
    if (rules.purpose() == CaptureRules.Purpose.SOURCE) {
      Shape plain = value instanceof Enum ? null : plain(value);
      return plain != null ? plain : Recipes.view(value, facts);
    }
    boolean describable = !nesting.isDescribing(value);
    List<Filter> filters = describable ? rules.filters() : List.of();
    for (int i = 0; i < filters.size(); i++) {
      Filter filter = filters.get(i);
      if (takes(filter, value) && !isAmong(filter, spent)) {
        nesting.describing(value);
        Shape shape = (Shape) filter.view(value);
        if (shape != null) {
          return settle(shape, value, chosen, spent, filter);
        }
      }
    }
    if (describable && !facts.isProxy() && !isAmong(value.getClass(), spent)) {
      nesting.describing(value);
      Shape described = own.view(value, facts);
      if (described != null) {
        return settle(described, value, chosen, spent, value.getClass());
      }
    }
    return builtIn(value, facts, chosen, spent);
  }

  private Shape builtIn(Object value, ClassFacts facts, boolean chosen, List<Object> spent) {
    Shape plain = plain(value);
    if (plain != null) {
      return plain;
    }
    List<Family> families = facts.families();
    for (int i = 0; i < families.size(); i++) {
      Family family = families.get(i);
      Shape shape = rules.families().contains(family) ? family.view(value) : null;
      if (shape != null && !(chosen && shape.body() instanceof Body.Machinery)) {
        Shape whole = objectFields.complete(shape, family, value, facts);
        whole = rules.purpose() == CaptureRules.Purpose.DIFF ? forDiff(whole, family) : whole;
        whole = chosen ? withClass(whole, value) : whole;
        return settle(asNumbers(whole), value, chosen, spent, family);
      }
    }
    Shape text = facts.isJdk() ? own.viewOfClosed(value) : null;
    return text != null ? text : withClass(objectFields.view(value, facts), value);
  }

  /** A summary counts as not read, and where an exception was thrown does not count at all. */
  private static Shape forDiff(Shape shape, Family family) {
    if (shape.body() instanceof Body.Text text && text.kind() == Body.Text.Kind.SUMMARY) {
      return shape.withBody(new Body.Unread(text.text()));
    }
    return family == Family.EXCEPTIONS ? shape.withoutField(Exceptions.FRAMES) : shape;
  }

  private Shape withClass(Shape shape, Object value) {
    return classes == null ? shape : classes.addTo(shape, value.getClass());
  }

  private Shape asNumbers(Shape shape) {
    return shape.body() instanceof Body.Bytes bytes && settings.is(Option.BYTES, "numbers")
        ? shape.withBody(bytes.asNumbers())
        : shape;
  }

  static @Nullable Shape plain(Object value) {
    if (value instanceof String string) {
      return new Shape(new Body.Chars(string));
    }
    return Leaves.isBoxed(value) || value instanceof Enum ? new Shape(new Body.Plain(value)) : null;
  }

  /** Follows a view that defers to another, and lays its adjustments over that one. */
  private Shape settle(
      Shape shape, Object value, boolean chosen, List<Object> spent, Object author) {
    Body body = shape.body();
    Object next;
    if (body instanceof Body.Machinery machinery) {
      return shape.withBody(machinery.summary());
    } else if (body instanceof Body.Instead instead) {
      next = instead.value();
    } else if (body instanceof Body.Wrapped wrapped
        && wrapped.weak()
        && !settings.get(Option.SHOW_WEAK)) {
      next = wrapped.value();
    } else if (body == Body.Simple.STANDARD && !(value instanceof Shape)) {
      next = value;
    } else {
      return shape;
    }
    List<Object> nowSpent = new ArrayList<>(spent);
    nowSpent.add(author);
    return shape.appliedTo(view(next, chosen, nowSpent));
  }

  private boolean takes(Filter filter, Object value) {
    Class<?> type = filter.type();
    if (settings.get(Option.CLASS_PARENT_FILTERS) || type == Object.class) {
      return type.isInstance(value);
    }
    return type
        == (value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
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
