package dev.vardump.template;

import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.Causes;
import dev.vardump.type.TypeName;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Creates the views that template engines need beyond those of {@link View}. Each can be captured
 * in place of a value.
 */
public final class TemplateViews {
  /** A number with a larger scale than this is written with an exponent. */
  private static final int MAX_PLAIN_SCALE = 100;

  private TemplateViews() {}

  /** Returns a note in place of a value, as in {@code <not loaded>}. */
  public static View note(String text) {
    return ViewImpl.note(text).withType(TypeName.NONE);
  }

  /** Returns the view of a masked value. */
  public static View secret() {
    return ViewImpl.SECRET;
  }

  /** Returns the view of something with no content to show, such as a directive. */
  public static View opaque(String type) {
    return ViewImpl.unread("").withType(type);
  }

  /** Returns the view of an exception's root cause. */
  public static View failure(Throwable thrown) {
    return ViewImpl.failure(Causes.root(thrown)).withType(TypeName.NONE);
  }

  /** Returns a number without a type, for a language that has only one number type. */
  public static View number(BigDecimal number) {
    boolean plain = Math.abs((long) number.scale()) <= MAX_PLAIN_SCALE;
    return ViewImpl.number(plain ? number.toPlainString() : number.toString())
        .withType(TypeName.NONE);
  }

  /** Returns a list whose items are fetched by index only if they are shown. */
  public static View items(int size, IntFunction<? extends @Nullable Object> item) {
    return new IndexedList(size, item).asItems();
  }

  /**
   * Returns a list that is iterated only as far as it is shown. It must be safe to iterate again.
   */
  public static View items(int size, Iterable<? extends @Nullable Object> items) {
    return new ViewImpl(new Elements(Elements.Kind.LIST, items, size, false));
  }

  /** Returns a map that is iterated only as far as it is shown, unless it is to be sorted. */
  public static View entries(int size, Iterable<Map.Entry<?, ?>> entries, boolean sorted) {
    return new ViewImpl(new Elements(Elements.Kind.MAP, entries, size, sorted));
  }

  /** Returns replacement entries for a map, counted and sorted as the map's own would be. */
  public static View entriesLike(Map<?, ?> map, Iterable<Map.Entry<?, ?>> entries) {
    Elements original = Elements.of(map);
    return entries(original.size(), entries, original.hashed());
  }

  /**
   * Returns a view named after a class, which a dump qualifies if another class has the same simple
   * name.
   */
  public static View typed(View view, Class<?> type) {
    return ((ViewImpl) view).withType(type);
  }
}
