package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.Map;

/**
 * Views of Guava's multimaps, tables, optionals and immutable collections, under their public type
 * names.
 */
public final class GuavaViews implements Filter {
  private static final String OPTIONAL = "com.google.common.base.Optional";
  private static final String MULTIMAP = "com.google.common.collect.Multimap";
  private static final String TABLE = "com.google.common.collect.Table";

  @Override
  public View view(Object value) {
    Class<?> type = value.getClass();
    while (!Modifier.isPublic(type.getModifiers()) && type.getName().startsWith("com.google.")) {
      type = type.getSuperclass();
    }
    return viewOf(value).withType(type == Object.class ? value.getClass() : type).complete();
  }

  private static ViewImpl viewOf(Object value) {
    if (ClassInfo.is(value, OPTIONAL)) {
      Object content = LibraryReflection.call(value, OPTIONAL, "orNull");
      return content == null ? ViewImpl.note("empty") : ViewImpl.wrapping(content);
    } else if (ClassInfo.is(value, MULTIMAP)) {
      return nested(value, LibraryReflection.call(value, MULTIMAP, "asMap", Object.class));
    } else if (ClassInfo.is(value, TABLE)) {
      return nested(value, LibraryReflection.call(value, TABLE, "rowMap", Object.class));
    }
    return new ViewImpl(
        value instanceof Map<?, ?> map ? Elements.of(map) : Elements.of((Iterable<?>) value));
  }

  /**
   * Returns the view of a map of collections or of maps. The inner ones are shown without a type
   * name.
   */
  private static ViewImpl nested(Object owner, Object view) {
    Map<?, ?> outer = (Map<?, ?>) view;
    String name = owner.getClass().getSimpleName();
    boolean hashed = name.startsWith("Hash") || name.startsWith("ArrayList");
    Iterable<Map.Entry<?, ?>> entries =
        () ->
            outer.entrySet().stream()
                .<Map.Entry<?, ?>>map(entry -> inner(entry, hashed))
                .iterator();
    return new ViewImpl(new Elements(Elements.Kind.MAP, entries, outer.size(), hashed));
  }

  private static Map.Entry<?, ?> inner(Map.Entry<?, ?> entry, boolean hashed) {
    Elements inner =
        entry.getValue() instanceof Map<?, ?> row
            ? Elements.of(row)
            : Elements.of((Iterable<?>) entry.getValue());
    boolean unordered = hashed && inner.kind() != Elements.Kind.LIST;
    return new AbstractMap.SimpleImmutableEntry<>(
        entry.getKey(),
        new ViewImpl(new Elements(inner.kind(), inner.source(), inner.size(), unordered)));
  }
}
