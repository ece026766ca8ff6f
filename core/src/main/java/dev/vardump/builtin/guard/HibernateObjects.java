package dev.vardump.builtin.guard;

import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hibernate's proxies and collections: what is loaded is shown, and nothing more is loaded. */
public final class HibernateObjects {
  public static final String PROXY = "org.hibernate.proxy.HibernateProxy";
  public static final String COLLECTION = "org.hibernate.collection.spi.PersistentCollection";

  private static final String INITIALIZER = "org.hibernate.proxy.LazyInitializer";
  private static final Shape NOT_LOADED = Shape.unread("not loaded");

  private HibernateObjects() {}

  static @Nullable Shape view(Object value) {
    return ClassFacts.is(value, PROXY) ? proxy(value) : collection(value);
  }

  private static Shape proxy(Object proxy) {
    Object initializer = ByName.on(proxy, PROXY, "getHibernateLazyInitializer", Object.class);
    if (!ByName.on(initializer, INITIALIZER, "isUninitialized", Boolean.class)) {
      return Shape.instead(ByName.on(initializer, INITIALIZER, "getImplementation"));
    }
    // Under JPA proxy compliance getIdentifier loads the entity; versions before 5.4 have no other.
    boolean internal = ByName.exists(initializer, INITIALIZER, "getInternalIdentifier");
    return NOT_LOADED.withField(
        "id",
        ByName.on(initializer, INITIALIZER, internal ? "getInternalIdentifier" : "getIdentifier"));
  }

  private static @Nullable Shape collection(Object collection) {
    if (!ByName.on(collection, COLLECTION, "wasInitialized", Boolean.class)) {
      return NOT_LOADED.withType(
          collection instanceof Map
              ? Map.class
              : collection instanceof Set ? Set.class : List.class);
    }
    // The collection inside knows whether it has an order.
    for (String name : List.of("bag", "collection", "list", "set", "map", "values", "array")) {
      Object inside = ByName.field(collection, name);
      if (inside != null) {
        return Shape.instead(inside);
      }
    }
    return null;
  }
}
