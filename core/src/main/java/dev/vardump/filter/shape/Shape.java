package dev.vardump.filter.shape;

import dev.vardump.filter.View;
import dev.vardump.type.Recipe;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one kind of {@link View}.
 *
 * @param hidden fields to leave out of the view that this one adjusts
 * @param type the name to show, where it is not that of the object's class
 * @param recipe how to rebuild the value in Java source, where a filter knows
 */
public record Shape(
    Body body,
    List<Member> fields,
    List<String> hidden,
    @Nullable TypeName type,
    @Nullable String comment,
    @Nullable Recipe recipe,
    boolean isPartial)
    implements View {

  public static final Shape FIELDS = new Shape(Body.Simple.FIELDS);
  public static final Shape STANDARD = new Shape(Body.Simple.STANDARD);
  public static final Shape SECRET = new Shape(Body.Simple.SECRET);

  public Shape(Body body) {
    this(body, List.of(), List.of(), null, null, null, false);
  }

  public static Shape text(String text) {
    return new Shape(new Body.Text(text, Body.Text.Kind.VALUE));
  }

  public static Shape summary(String text) {
    return new Shape(new Body.Text(text, Body.Text.Kind.SUMMARY));
  }

  public static Shape number(String digits) {
    return new Shape(new Body.Text(digits, Body.Text.Kind.NUMBER));
  }

  public static Shape note(String text) {
    return new Shape(new Body.Note(text));
  }

  public static Shape unread(String why) {
    return new Shape(new Body.Unread(why));
  }

  public static Shape failure(Throwable thrown) {
    return new Shape(new Body.Failure(thrown));
  }

  public static Shape items(Iterable<?> items) {
    return new Shape(Elements.of(items));
  }

  public static Shape wrapping(@Nullable Object value) {
    return new Shape(new Body.Wrapped(value, false));
  }

  public static Shape instead(@Nullable Object value) {
    return new Shape(new Body.Instead(value));
  }

  /**
   * This view as one that leaves out some of the value's state, so that a diff cannot rely on it.
   */
  public Shape partial() {
    return new Shape(body, fields, hidden, type, comment, recipe, true);
  }

  /** This view as the one line of a piece of machinery. */
  public Shape asMachinery() {
    return withBody(new Body.Machinery(body));
  }

  public Shape withBody(Body other) {
    return new Shape(other, fields, hidden, type, comment, recipe, isPartial);
  }

  /** Takes over the list, which the caller must not change afterwards. */
  public Shape withFields(List<Member> all) {
    return new Shape(body, all, hidden, type, comment, recipe, isPartial);
  }

  @Override
  public Shape withField(String name, @Nullable Object value) {
    return with(new Member(Slot.named(name), value));
  }

  /** Adds a field that is worth showing only when it has a value. */
  public Shape withOptionalField(String name, @Nullable Object value) {
    return value == null ? this : withField(name, value);
  }

  public Shape with(Member member) {
    List<Member> all = new ArrayList<>(fields);
    for (int i = 0; i < all.size(); i++) {
      Slot slot = all.get(i).slot();
      if (slot.label().equals(member.slot().label())) {
        // The old slot stays, so a field marked secret is still secret with its new value.
        all.set(i, new Member(slot, member.value()));
        return withFields(all);
      }
    }
    all.add(member);
    return withFields(all);
  }

  @Override
  public Shape withoutField(String name) {
    List<Member> kept = new ArrayList<>();
    for (Member member : fields) {
      if (!member.slot().name().equals(name)) {
        kept.add(member);
      }
    }
    List<String> allHidden = new ArrayList<>(hidden);
    allHidden.add(name);
    return new Shape(body, kept, allHidden, type, comment, recipe, isPartial);
  }

  @Override
  public Shape withType(String name) {
    return withType(TypeName.named(name));
  }

  public Shape withType(Class<?> other) {
    return withType(TypeName.of(other));
  }

  public Shape withType(TypeName name) {
    return new Shape(body, fields, hidden, name, comment, recipe, isPartial);
  }

  @Override
  public Shape withComment(String remark) {
    String all = comment == null ? remark : comment + "; " + remark;
    return new Shape(body, fields, hidden, type, all, recipe, isPartial);
  }

  /** Says how to rebuild the value; the arguments are those of {@link Recipe#of}. */
  public Shape withRecipe(String pattern, Object... arguments) {
    return withRecipe(new Recipe.Sketch(pattern, Arrays.asList(arguments)));
  }

  public Shape withRecipe(Recipe other) {
    return new Shape(body, fields, hidden, type, comment, other, isPartial);
  }

  /** The other view with this one's fields, type and comment laid over it. */
  public Shape appliedTo(Shape other) {
    Shape result = other;
    for (String name : hidden) {
      result = result.withoutField(name);
    }
    for (Member member : fields) {
      result = result.with(member);
    }
    result = type == null ? result : result.withType(type);
    return comment == null ? result : result.withComment(comment);
  }
}
