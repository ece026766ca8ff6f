package dev.vardump.filter.shape;

import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.TypeName;

/**
 * A field's names and properties, without its value.
 *
 * @param name the name that options and filters use
 * @param label the name that a dump shows, which for a shadowed field includes its class
 * @param owner the class that declares the field, if there is one
 * @param mayCache whether a diff treats the field as a cache when it is unset on one side
 */
public record FieldInfo(
    String name,
    String label,
    TypeName owner,
    Secrecy secrecy,
    boolean isFinal,
    boolean isStatic,
    boolean mayCache) {
  public FieldInfo(
      String name,
      String label,
      TypeName owner,
      Secrecy secrecy,
      boolean isFinal,
      boolean isStatic) {
    this(name, label, owner, secrecy, isFinal, isStatic, false);
  }

  public static FieldInfo named(String name) {
    return new FieldInfo(name, name, TypeName.NONE, SecretNames.of(name), false, false);
  }
}
