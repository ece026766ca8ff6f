package dev.vardump.builtin;

import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.Shape;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The built-in filters, in the order they are asked. Each lists the supertypes it may apply to, so
 * its code is not even loaded until one of them is dumped.
 */
public enum Family {
  CONTENT("content", OwnFields.NONE, "byte[]", "java.nio.Buffer"),
  CONTAINERS(
      Family.ALWAYS, OwnFields.BESIDE_ELEMENTS, "[]", "java.util.Collection", "java.util.Map");

  /** The bundle of the families that keep the rules of capture, which cannot be dropped. */
  private static final String ALWAYS = "";

  /** What is shown of the fields that a user's subclass adds to a family's type. */
  enum OwnFields {
    NONE,
    ALL,
    BESIDE_ELEMENTS
  }

  private final String bundle;
  final OwnFields ownFields;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> supertypes;

  @SuppressWarnings("ImmutableEnumChecker") // Filters have no state, so a race makes a spare one.
  private @Nullable Filter filter;

  Family(String bundle, OwnFields ownFields, String... supertypes) {
    this.bundle = bundle;
    this.ownFields = ownFields;
    this.supertypes = List.of(supertypes);
  }

  private Filter create() {
    return switch (this) {
      case CONTENT -> new Content();
      case CONTAINERS -> new Containers();
    };
  }

  /** The names that the {@code filters} option knows. */
  public static List<String> bundles() {
    Set<String> names = new TreeSet<>();
    for (Family family : values()) {
      names.add(family.bundle);
    }
    names.remove(ALWAYS);
    return List.copyOf(names);
  }

  /** The families of these bundles, and those that are always on. */
  public static Set<Family> of(Collection<String> bundles) {
    Set<Family> families = EnumSet.noneOf(Family.class);
    for (Family family : values()) {
      if (family.bundle.equals(ALWAYS) || bundles.contains(family.bundle)) {
        families.add(family);
      }
    }
    return families;
  }

  public @Nullable Shape view(Object value) {
    Filter known = filter;
    if (known == null) {
      known = create();
      filter = known;
    }
    return (Shape) known.view(value);
  }

  boolean appliesTo(Ancestry ancestry) {
    for (String supertype : supertypes) {
      if (ancestry.has(supertype)) {
        return true;
      }
    }
    return false;
  }
}
