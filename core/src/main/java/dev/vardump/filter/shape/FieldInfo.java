package dev.vardump.filter.shape;

import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.TypeName;

/**
 * What is known of a field before it is read.
 *
 * @param name what options and filters call it
 * @param label what the dump calls it: a shadowed field is told apart by its class
 * @param owner the class that declares it, if a class does
 * @param mayCache whether a diff takes it for a cache where it is unset on one side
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
