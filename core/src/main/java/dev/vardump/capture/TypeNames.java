package dev.vardump.capture;

import dev.vardump.type.TypeName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notices when two types in one dump have the same simple name. */
final class TypeNames {
  /** Most dumps have few types, met over and over, and a short search beats hashing them. */
  private final TypeName[] first = new TypeName[8];

  private int count;
  private @Nullable Map<String, TypeName> others;
  private Set<String> ambiguous = Set.of();

  @SuppressWarnings("ReferenceEquality") // A class has one name object.
  TypeName note(TypeName type) {
    for (int i = 0; i < count; i++) {
      if (first[i] == type) {
        return type;
      }
    }
    for (int i = 0; i < count; i++) {
      compare(first[i], type);
    }
    if (count < first.length) {
      first[count++] = type;
    } else {
      others = others == null ? new HashMap<>() : others;
      compare(others.putIfAbsent(type.simple(), type), type);
    }
    return type;
  }

  private void compare(@Nullable TypeName known, TypeName type) {
    if (known != null
        && known.simple().equals(type.simple())
        && !known.qualified().equals(type.qualified())) {
      ambiguous = ambiguous.isEmpty() ? new HashSet<>() : ambiguous;
      ambiguous.add(type.simple());
    }
  }

  Set<String> ambiguous() {
    return Set.copyOf(ambiguous);
  }
}
