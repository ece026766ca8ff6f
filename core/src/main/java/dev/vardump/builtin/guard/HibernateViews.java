package dev.vardump.builtin.guard;

import dev.vardump.builtin.host.HibernateInternals;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows what is already loaded of Hibernate's proxies and collections, and never loads more. */
public final class HibernateViews {
  public static final String PROXY = "org.hibernate.proxy.HibernateProxy";
  public static final String COLLECTION = "org.hibernate.collection.spi.PersistentCollection";

  private static final String INITIALIZER = "org.hibernate.proxy.LazyInitializer";
  private static final ViewImpl NOT_LOADED = ViewImpl.unread("not loaded");

  private HibernateViews() {}

  static @Nullable ViewImpl view(Object value) {
    return ClassInfo.is(value, PROXY) ? proxy(value) : collection(value);
  }

  private static ViewImpl proxy(Object proxy) {
    Object initializer =
        LibraryReflection.call(proxy, PROXY, "getHibernateLazyInitializer", Object.class);
    if (!LibraryReflection.call(initializer, INITIALIZER, "isUninitialized", Boolean.class)) {
      return ViewImpl.instead(
          LibraryReflection.call(initializer, INITIALIZER, "getImplementation"));
    }
    // With JPA proxy compliance, getIdentifier loads the entity. Before 5.4 there is no
    // alternative.
    boolean internal = LibraryReflection.exists(initializer, INITIALIZER, "getInternalIdentifier");
    return NOT_LOADED.withField(
        "id",
        LibraryReflection.call(
            initializer, INITIALIZER, internal ? "getInternalIdentifier" : "getIdentifier"));
  }

  private static @Nullable ViewImpl collection(Object collection) {
    if (!LibraryReflection.call(collection, COLLECTION, "wasInitialized", Boolean.class)) {
      return NOT_LOADED.withType(
          collection instanceof Map
              ? Map.class
              : collection instanceof Set ? Set.class : List.class);
    }
    // Only the backing collection knows whether its order means anything.
    Object backing = HibernateInternals.backingCollection(collection);
    return backing == null ? null : ViewImpl.instead(backing);
  }
}
