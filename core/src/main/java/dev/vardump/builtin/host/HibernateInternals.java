package dev.vardump.builtin.host;

import dev.vardump.reflect.LibraryReflection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the private fields of Hibernate's persistent collections. */
public final class HibernateInternals {
  /** The field that holds the elements, in each kind of collection and version of Hibernate. */
  private static final List<String> BACKING_FIELDS =
      List.of("bag", "collection", "list", "set", "map", "values", "array");

  private HibernateInternals() {}

  /**
   * Returns the collection inside a loaded persistent collection. If Hibernate renames the field,
   * this returns null, and the elements are read through the collection's public methods.
   */
  public static @Nullable Object backingCollection(Object collection) {
    for (String name : BACKING_FIELDS) {
      Object backing = LibraryReflection.field(collection, name);
      if (backing != null) {
        return backing;
      }
    }
    return null;
  }
}
