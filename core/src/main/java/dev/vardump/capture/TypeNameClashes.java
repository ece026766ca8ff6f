package dev.vardump.capture;

import dev.vardump.type.TypeName;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Detects when two types in one dump have the same simple name. */
final class TypeNameClashes {
  /** An open-addressing hash table with the first type of each simple name. */
  private @Nullable TypeName[] table = new TypeName[32];

  private int count;
  private Set<String> ambiguous = Set.of();

  @SuppressWarnings("ReferenceEquality") // A class has one name object.
  TypeName note(TypeName type) {
    if (table[type.simple().hashCode() & (table.length - 1)] != type) {
      search(type);
    }
    return type;
  }

  @SuppressWarnings("ReferenceEquality")
  private void search(TypeName type) {
    int slot = type.simple().hashCode() & (table.length - 1);
    for (TypeName known = table[slot]; known != null; known = table[slot]) {
      if (known == type
          || (known.simple().hashCode() == type.simple().hashCode()
              && known.simple().equals(type.simple()))) {
        if (known != type && !known.qualified().equals(type.qualified())) {
          ambiguous = ambiguous.isEmpty() ? new HashSet<>() : ambiguous;
          ambiguous.add(type.simple());
        }
        return;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    table[slot] = type;
    if (2 * ++count > table.length) {
      grow();
    }
  }

  private void grow() {
    @Nullable TypeName[] old = table;
    table = new TypeName[4 * old.length];
    count = 0;
    for (TypeName type : old) {
      if (type != null) {
        search(type);
      }
    }
  }

  Set<String> ambiguous() {
    return ambiguous;
  }
}
