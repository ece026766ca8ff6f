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
 * What a {@link Filter} says an object is made of.
 *
 * <pre>{@code
 * View.text("12.50 EUR");
 * View.fields().withField("id", order.id()).withField("lines", order.lines());
 * View.standard().withoutField("cache").withComment("stale");
 * }</pre>
 *
 * <p>A view is structure, one level deep, and not formatted text. The values in it are dumped in
 * turn, under the same limits and masking as any other, in every format. Views are immutable.
 */
public sealed interface View permits ViewImpl {
  /** Shows the type's name and this text, as in {@code Money 12.50 EUR}. */
  static View text(String text) {
    return new ViewImpl(
        new ViewBody.Text(Objects.requireNonNull(text, "text"), ViewBody.Text.Kind.WRITTEN));
  }

  /** Shows an object that has only the fields you add with {@link #withField}. */
  static View fields() {
    return ViewImpl.FIELDS;
  }

  /** Shows an object with these fields, in the map's order. */
  static View fields(Map<String, ? extends @Nullable Object> fields) {
    List<FieldValue> values = new ArrayList<>();
    fields.forEach((name, value) -> values.add(new FieldValue(FieldInfo.named(name), value)));
    return ViewImpl.FIELDS.withFields(values);
  }

  /** Shows a list of these items. Only those that are shown are read. */
  static View items(Iterable<? extends @Nullable Object> items) {
    return ViewImpl.items(items);
  }

  /** Shows a map with these entries. */
  static View entries(Map<? extends @Nullable Object, ? extends @Nullable Object> entries) {
    return new ViewImpl(Elements.of(entries));
  }

  /** Shows another value in the object's place. */
  static View of(@Nullable Object replacement) {
    return ViewImpl.instead(replacement);
  }

  /** Shows what the older and built-in filters would, for you to adjust. */
  static View standard() {
    return ViewImpl.STANDARD;
  }

  /** Returns this view with a field added, or put in the place of one with that name. */
  View withField(String name, @Nullable Object value);

  /** Returns this view without a field. */
  View withoutField(String name);

  /** Returns this view under another type name. */
  View withType(String name);

  /** Returns this view with a remark beside it. */
  View withComment(String comment);
}
