package dev.vardump.capture;

import dev.vardump.type.TypeName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notices when two types in one dump have the same simple name. */
final class TypeNames {
  /** Most dumps have few types, met over and over, and these need no map. */
  private final @Nullable TypeName[] first = new TypeName[32];

  private @Nullable Map<String, TypeName> others;
  private Set<String> ambiguous = Set.of();

  @SuppressWarnings("ReferenceEquality") // A class has one name object.
  TypeName note(TypeName type) {
    int place = type.simple().hashCode() & (first.length - 1);
    TypeName known = first[place];
    if (known == null) {
      first[place] = type;
    } else if (known != type) {
      compare(known, type);
    }
    return type;
  }

  private void compare(TypeName inItsPlace, TypeName type) {
    TypeName namesake = inItsPlace;
    if (!inItsPlace.simple().equals(type.simple())) {
      others = others == null ? new HashMap<>() : others;
      namesake = others.putIfAbsent(type.simple(), type);
    }
    if (namesake != null && !namesake.qualified().equals(type.qualified())) {
      ambiguous = ambiguous.isEmpty() ? new HashSet<>() : ambiguous;
      ambiguous.add(type.simple());
    }
  }

  Set<String> ambiguous() {
    return ambiguous;
  }
}
