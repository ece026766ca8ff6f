package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.type.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vavr's strict collections, options, eithers and pairs. What is lazy is not read. */
public final class Vavr implements Filter {
  private static final String COLLECTIONS = "io.vavr.collection.";
  private static final String TRAVERSABLE = COLLECTIONS + "Traversable";
  private static final String PAIR = "io.vavr.Tuple2";
  private static final String LAZY = "io.vavr.Lazy";

  @Override
  public @Nullable View view(Object value) {
    String name = value.getClass().getName();
    if (!name.startsWith("io.vavr.")) {
      return null;
    } else if (value instanceof List) {
      // A Java list that wraps a stream would count it for ever.
      return Shape.instead(ByName.field(value, "delegate"));
    } else if (ClassFacts.is(value, TRAVERSABLE)) {
      return collection(value);
    } else if (name.equals(PAIR)) {
      return Tuples.pair(value, PAIR);
    } else if (name.equals(LAZY) && !ByName.on(value, LAZY, "isEvaluated", Boolean.class)) {
      return Shape.unread("not evaluated");
    } else if (name.endsWith("$None")) {
      return Shape.text("None").withType(TypeName.NONE);
    }
    String content =
        name.endsWith("$Failure") ? "cause" : name.endsWith("$Invalid") ? "error" : "value";
    return Shape.wrapping(ByName.field(value, content));
  }

  private static @Nullable Shape collection(Object value) {
    for (String lazy : List.of(COLLECTIONS + "Stream", COLLECTIONS + "Iterator")) {
      if (ClassFacts.is(value, lazy)) {
        return Shape.unread("not read").withType(ClassFacts.supertype(value, lazy));
      }
    }
    Class<?> type = value.getClass();
    type = type.getEnclosingClass() == null ? type : type.getEnclosingClass();
    if (value instanceof CharSequence) {
      return new Shape(new Body.Chars(value.toString()));
    } else if (ClassFacts.is(value, COLLECTIONS + "Multimap")) {
      return Shape.instead(ByName.field(value, "back")).withType(type);
    }
    Elements.Kind kind = kindOf(value);
    if (kind == null) {
      return null;
    }
    Iterable<?> items = (Iterable<?>) value;
    return new Shape(
            new Elements(
                kind,
                kind == Elements.Kind.MAP ? Tuples.asEntries(items, PAIR) : items,
                ByName.on(value, TRAVERSABLE, "size", Integer.class),
                type.getSimpleName().startsWith("Hash")))
        .withType(type);
  }

  /** A tree is more than its elements, and a priority queue compares them to list them. */
  private static Elements.@Nullable Kind kindOf(Object value) {
    if (ClassFacts.is(value, COLLECTIONS + "Map")) {
      return Elements.Kind.MAP;
    } else if (ClassFacts.is(value, COLLECTIONS + "Set")) {
      return Elements.Kind.SET;
    }
    return ClassFacts.is(value, COLLECTIONS + "Seq") ? Elements.Kind.LIST : null;
  }
}
