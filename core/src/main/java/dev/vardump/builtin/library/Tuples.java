package dev.vardump.builtin.library;

import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.TypeName;
import java.util.AbstractMap;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The pairs of Scala and Vavr, alone and as the entries of their maps. */
final class Tuples {
  private Tuples() {}

  /** The second goes by the name that the first gives it, as it would in a map. */
  static Shape pair(Object tuple, String api) {
    Object first = ByName.on(tuple, api, "_1");
    Slot second = Slot.named("_2");
    if (first instanceof String name) {
      second = new Slot(name, "_2", TypeName.NONE, SecretNames.of(name), false, false);
    }
    return Shape.FIELDS
        .withField("_1", first)
        .with(new Member(second, ByName.on(tuple, api, "_2")))
        .withType(ClassFacts.supertype(tuple, api));
  }

  static Iterable<Object> asEntries(Iterable<?> tuples, String api) {
    return () ->
        new Iterator<>() {
          private final Iterator<?> each = tuples.iterator();

          @Override
          public boolean hasNext() {
            return each.hasNext();
          }

          @Override
          public Object next() {
            Object tuple = each.next();
            return new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(
                ByName.on(tuple, api, "_1"), ByName.on(tuple, api, "_2"));
          }
        };
  }
}
