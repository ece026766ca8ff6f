package dev.vardump.filter;

import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A description of what to show for one object, as returned by a {@link Filter}.
 *
 * <pre>{@code
 * View.text("12.50 EUR");
 * View.fields().withField("id", order.id()).withField("lines", order.lines());
 * View.standard().withoutField("cache").withComment("stale");
 * }</pre>
 *
 * <p>A view describes structure, one level deep, rather than formatted text, so it works in every
 * format. The values in a view are dumped in turn, with the usual limits and masking. Views are
 * immutable.
 */
public sealed interface View permits ViewImpl {
  /**
   * Returns a view that shows the object's type name and this text, as in {@code Money 12.50 EUR}.
   */
  static View text(String text) {
    return new ViewImpl(
        new ViewBody.Text(Objects.requireNonNull(text, "text"), ViewBody.Text.Kind.WRITTEN));
  }

  /** Returns a view of an object with no fields. Add them with {@link #withField}. */
  static View fields() {
    return ViewImpl.FIELDS;
  }

  /** Returns a view of an object with these fields, in the map's order. */
  static View fields(Map<String, ? extends @Nullable Object> fields) {
    List<FieldValue> values = new ArrayList<>();
    fields.forEach((name, value) -> values.add(new FieldValue(FieldInfo.named(name), value)));
    return ViewImpl.FIELDS.withFields(values);
  }

  /** Returns a view of a list. Only the items that are shown are read from the iterable. */
  static View items(Iterable<? extends @Nullable Object> items) {
    return ViewImpl.items(items);
  }

  /** Returns a view of a map with these entries. */
  static View entries(Map<? extends @Nullable Object, ? extends @Nullable Object> entries) {
    return new ViewImpl(Elements.of(entries));
  }

  /** Returns a view that shows another value in place of the object. */
  static View of(@Nullable Object replacement) {
    return ViewImpl.instead(replacement);
  }

  /** Returns the view that the object would have without this filter, so that you can adjust it. */
  static View standard() {
    return ViewImpl.STANDARD;
  }

  /** Returns a copy of this view with a field added, replacing any field of the same name. */
  View withField(String name, @Nullable Object value);

  /** Returns a copy of this view without the named field. */
  View withoutField(String name);

  /** Returns a copy of this view that shows another type name. */
  View withType(String name);

  /** Returns a copy of this view with a comment, which is shown beside the value. */
  View withComment(String comment);
}
