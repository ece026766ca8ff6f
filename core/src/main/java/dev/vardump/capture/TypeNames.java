package dev.vardump.capture;

import dev.vardump.type.TypeName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Notices when two types in one dump have the same simple name. */
final class TypeNames {
  private final Map<String, TypeName> met = new HashMap<>();
  private final Set<String> ambiguous = new HashSet<>();

  TypeName note(TypeName type) {
    TypeName known = met.putIfAbsent(type.simple(), type);
    if (known != null && !known.qualified().equals(type.qualified())) {
      ambiguous.add(type.simple());
    }
    return type;
  }

  Set<String> ambiguous() {
    return Set.copyOf(ambiguous);
  }
}
