package dev.vardump.builtin.library;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.TypeName;
import java.util.AbstractMap;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Views of Scala's and Vavr's pairs, alone and as map entries. */
final class TupleViews {
  private TupleViews() {}

  /** The second value is masked if the first is a secret name, as it would be in a map. */
  static ViewImpl pair(Object tuple, String api) {
    Object first = LibraryReflection.call(tuple, api, "_1");
    FieldInfo second = FieldInfo.named("_2");
    if (first instanceof String name) {
      second = new FieldInfo(name, "_2", TypeName.NONE, SecretNames.of(name), false, false);
    }
    return ViewImpl.FIELDS
        .withField("_1", first)
        .with(new FieldValue(second, LibraryReflection.call(tuple, api, "_2")))
        .withType(ClassInfo.supertype(tuple, api));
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
                LibraryReflection.call(tuple, api, "_1"), LibraryReflection.call(tuple, api, "_2"));
          }
        };
  }
}
