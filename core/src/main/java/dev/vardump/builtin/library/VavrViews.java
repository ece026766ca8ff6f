package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Views of Vavr's strict collections, options, eithers and pairs. Lazy values are not read. */
public final class VavrViews implements Filter {
  private static final String COLLECTIONS = "io.vavr.collection.";
  private static final String TRAVERSABLE = COLLECTIONS + "Traversable";
  private static final String PAIR = "io.vavr.Tuple2";
  private static final String LAZY = "io.vavr.Lazy";

  @Override
  public @Nullable View view(Object value) {
    ViewImpl view = content(value);
    return view == null ? null : view.complete();
  }

  private static @Nullable ViewImpl content(Object value) {
    String name = value.getClass().getName();
    if (!name.startsWith("io.vavr.")) {
      return null;
    } else if (value instanceof List) {
      // The size() of a Java wrapper around a stream might never return.
      return ViewImpl.instead(LibraryReflection.fieldOrUnread(value, "delegate"));
    } else if (ClassInfo.is(value, TRAVERSABLE)) {
      return collection(value);
    } else if (name.equals(PAIR)) {
      return TupleViews.pair(value, PAIR);
    } else if (name.equals(LAZY)
        && !LibraryReflection.call(value, LAZY, "isEvaluated", Boolean.class)) {
      return ViewImpl.unread("not evaluated");
    } else if (name.endsWith("$None")) {
      return ViewImpl.text("None").withType(TypeName.NONE);
    }
    String content =
        name.endsWith("$Failure") ? "cause" : name.endsWith("$Invalid") ? "error" : "value";
    return ViewImpl.wrapping(LibraryReflection.fieldOrUnread(value, content));
  }

  private static @Nullable ViewImpl collection(Object value) {
    for (String lazy : List.of(COLLECTIONS + "Stream", COLLECTIONS + "Iterator")) {
      if (ClassInfo.is(value, lazy)) {
        return ViewImpl.unread("not read").withType(ClassInfo.supertype(value, lazy));
      }
    }
    Class<?> type = value.getClass();
    type = type.getEnclosingClass() == null ? type : type.getEnclosingClass();
    if (value instanceof CharSequence) {
      return new ViewImpl(new ViewBody.Chars(value.toString()));
    } else if (ClassInfo.is(value, COLLECTIONS + "Multimap")) {
      return ViewImpl.instead(LibraryReflection.fieldOrUnread(value, "back")).withType(type);
    }
    Elements.Kind kind = kindOf(value);
    if (kind == null) {
      return null;
    }
    Iterable<?> items = (Iterable<?>) value;
    return new ViewImpl(
            new Elements(
                kind,
                kind == Elements.Kind.MAP ? TupleViews.asEntries(items, PAIR) : items,
                LibraryReflection.call(value, TRAVERSABLE, "size", Integer.class),
                type.getSimpleName().startsWith("Hash")))
        .withType(type);
  }

  /**
   * Returns null for a tree, which is more than its elements, and for a priority queue, which calls
   * a comparator to list them.
   */
  private static Elements.@Nullable Kind kindOf(Object value) {
    if (ClassInfo.is(value, COLLECTIONS + "Map")) {
      return Elements.Kind.MAP;
    } else if (ClassInfo.is(value, COLLECTIONS + "Set")) {
      return Elements.Kind.SET;
    }
    return ClassInfo.is(value, COLLECTIONS + "Seq") ? Elements.Kind.LIST : null;
  }
}
