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

/** The views that a host's values need beyond {@link View}'s own. Each can stand for a value. */
public final class TemplateViews {
  /** Further from the point than this, digits are written with an exponent. */
  private static final int LONGEST_SCALE = 100;

  private TemplateViews() {}

  /** A state in place of a value, as in {@code <not loaded>}. */
  public static View note(String text) {
    return ViewImpl.note(text).withType(TypeName.NONE);
  }

  /** Returns the view of a masked value. */
  public static View secret() {
    return ViewImpl.SECRET;
  }

  /** Something that has no inside to show, such as a macro. */
  public static View opaque(String type) {
    return ViewImpl.unread("").withType(type);
  }

  /** What went wrong at the bottom of the exceptions that an engine wraps it in. */
  public static View failure(Throwable thrown) {
    return ViewImpl.failure(Causes.root(thrown)).withType(TypeName.NONE);
  }

  /** A number of a language that has only one kind of them. */
  public static View number(BigDecimal number) {
    boolean plain = Math.abs((long) number.scale()) <= LONGEST_SCALE;
    return ViewImpl.number(plain ? number.toPlainString() : number.toString())
        .withType(TypeName.NONE);
  }

  /** Items that are fetched by index when they are shown, and not before. */
  public static View items(int size, IntFunction<? extends @Nullable Object> item) {
    return new IndexedList(size, item).asItems();
  }

  /** Items that can be read again, and are read only as far as they are shown. */
  public static View items(int size, Iterable<? extends @Nullable Object> items) {
    return new ViewImpl(new Elements(Elements.Kind.LIST, items, size, false));
  }

  /** Entries that are read only as far as they are shown, unless they are to be sorted. */
  public static View entries(int size, Iterable<Map.Entry<?, ?>> entries, boolean sorted) {
    return new ViewImpl(new Elements(Elements.Kind.MAP, entries, size, sorted));
  }

  /** Entries that stand for those of a map, and are counted and sorted as its own would be. */
  public static View entriesLike(Map<?, ?> map, Iterable<Map.Entry<?, ?>> entries) {
    Elements own = Elements.of(map);
    return entries(own.size(), entries, own.hashed());
  }

  /** A view under the name that a dump gives a class, qualified where it has a namesake. */
  public static View typed(View view, Class<?> type) {
    return ((ViewImpl) view).withType(type);
  }
}
