package dev.vardump.filter.shape;

import dev.vardump.filter.View;
import dev.vardump.type.Recipe;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only implementation of {@link View}.
 *
 * @param hidden the fields to remove from the view that this one adjusts
 * @param type the type name to show, if it is not that of the object's class
 * @param recipe how to rebuild the value in Java source, if the filter knows
 * @param isComplete whether a built-in filter has declared that this view, with its extra state,
 *     holds all of the object's state. It is ignored for users' filters and for nested views.
 * @param extraState reads the state that a diff compares although a dump does not show it
 */
public record ViewImpl(
    ViewBody body,
    List<FieldValue> fields,
    List<String> hidden,
    @Nullable TypeName type,
    @Nullable String comment,
    @Nullable Recipe recipe,
    boolean isComplete,
    @Nullable Supplier<ViewImpl> extraState)
    implements View {

  public static final ViewImpl FIELDS = new ViewImpl(ViewBody.Simple.FIELDS);
  public static final ViewImpl STANDARD = new ViewImpl(ViewBody.Simple.STANDARD);
  public static final ViewImpl SECRET = new ViewImpl(ViewBody.Simple.SECRET);

  public ViewImpl(ViewBody body) {
    this(body, List.of(), List.of(), null, null, null, false, null);
  }

  public static ViewImpl text(String text) {
    return new ViewImpl(new ViewBody.Text(text, ViewBody.Text.Kind.VALUE));
  }

  public static ViewImpl number(String digits) {
    return new ViewImpl(new ViewBody.Text(digits, ViewBody.Text.Kind.NUMBER));
  }

  public static ViewImpl note(String text) {
    return new ViewImpl(new ViewBody.Note(text));
  }

  public static ViewImpl unread(String why) {
    return new ViewImpl(new ViewBody.Unread(why));
  }

  public static ViewImpl failure(Throwable thrown) {
    return new ViewImpl(new ViewBody.Failure(thrown));
  }

  public static ViewImpl items(Iterable<?> items) {
    return new ViewImpl(Elements.of(items));
  }

  public static ViewImpl wrapping(@Nullable Object value) {
    return new ViewImpl(new ViewBody.Wrapped(value, false));
  }

  public static ViewImpl instead(@Nullable Object value) {
    return new ViewImpl(new ViewBody.Replacement(value));
  }

  /** Returns a {@linkplain #complete() complete} view in one step, for the commonest values. */
  public static ViewImpl complete(ViewBody body, @Nullable Recipe recipe) {
    return new ViewImpl(body, List.of(), List.of(), null, null, recipe, true, null);
  }

  /**
   * Declares that two objects have the same state if their views are equal. Without this, a diff
   * also compares the object's fields, and is incomplete if it cannot read them.
   */
  public ViewImpl complete() {
    return new ViewImpl(body, fields, hidden, type, comment, recipe, true, null);
  }

  /**
   * Declares that this view is complete together with the fields of another, which a diff reads.
   */
  public ViewImpl completeWith(Supplier<ViewImpl> extra) {
    return new ViewImpl(body, fields, hidden, type, comment, recipe, true, extra);
  }

  /** Withdraws the declaration that this view is complete. */
  public ViewImpl incomplete() {
    return new ViewImpl(body, fields, hidden, type, comment, recipe, false, null);
  }

  /** Marks this view as the one-line summary of an infrastructure object. */
  public ViewImpl asInfrastructure() {
    return withBody(new ViewBody.Infrastructure(body));
  }

  public ViewImpl withBody(ViewBody other) {
    return new ViewImpl(other, fields, hidden, type, comment, recipe, isComplete, extraState);
  }

  /** Replaces the fields. The list is not copied, so the caller must not change it afterwards. */
  public ViewImpl withFields(List<FieldValue> all) {
    return new ViewImpl(body, all, hidden, type, comment, recipe, isComplete, extraState);
  }

  @Override
  public ViewImpl withField(String name, @Nullable Object value) {
    return with(new FieldValue(FieldInfo.named(name), value));
  }

  /** Adds a field, unless its value is null. */
  public ViewImpl withOptionalField(String name, @Nullable Object value) {
    return value == null ? this : withField(name, value);
  }

  public ViewImpl with(FieldValue field) {
    List<FieldValue> all = new ArrayList<>(fields);
    for (int i = 0; i < all.size(); i++) {
      FieldInfo slot = all.get(i).info();
      if (slot.label().equals(field.info().label())) {
        // The old FieldInfo is kept, so that a secret field is still secret with its new value.
        all.set(i, new FieldValue(slot, field.value()));
        return withFields(all);
      }
    }
    all.add(field);
    return withFields(all);
  }

  @Override
  public ViewImpl withoutField(String name) {
    List<FieldValue> kept = new ArrayList<>();
    for (FieldValue field : fields) {
      if (!field.info().name().equals(name)) {
        kept.add(field);
      }
    }
    List<String> allHidden = new ArrayList<>(hidden);
    allHidden.add(name);
    return new ViewImpl(body, kept, allHidden, type, comment, recipe, isComplete, extraState);
  }

  @Override
  public ViewImpl withType(String name) {
    return withType(TypeName.named(name));
  }

  public ViewImpl withType(Class<?> other) {
    return withType(TypeName.of(other));
  }

  public ViewImpl withType(TypeName name) {
    return new ViewImpl(body, fields, hidden, name, comment, recipe, isComplete, extraState);
  }

  @Override
  public ViewImpl withComment(String remark) {
    String all = comment == null ? remark : comment + "; " + remark;
    return new ViewImpl(body, fields, hidden, type, all, recipe, isComplete, extraState);
  }

  /** Adds the Java source that rebuilds the value. The arguments are those of {@link Recipe#of}. */
  public ViewImpl withRecipe(String pattern, Object... arguments) {
    return withRecipe(new Recipe.Sketch(pattern, Arrays.asList(arguments)));
  }

  public ViewImpl withRecipe(Recipe other) {
    return new ViewImpl(body, fields, hidden, type, comment, other, isComplete, extraState);
  }

  /** Returns the other view, adjusted with this view's fields, type and comment. */
  public ViewImpl appliedTo(ViewImpl other) {
    ViewImpl result = other;
    for (String name : hidden) {
      result = result.withoutField(name);
    }
    for (FieldValue field : fields) {
      result = result.with(field);
    }
    result = type == null ? result : result.withType(type);
    return comment == null ? result : result.withComment(comment);
  }
}
