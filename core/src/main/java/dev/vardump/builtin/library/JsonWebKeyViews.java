package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.TypeName;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Views of the JSON Web Keys of Nimbus, jose4j and JJWT, with private and symmetric parameters
 * masked.
 */
public final class JsonWebKeyViews implements Filter {
  private static final String NIMBUS = "com.nimbusds.jose.jwk.JWK";
  private static final String NIMBUS_SET = NIMBUS + "Set";
  private static final String JOSE4J = "org.jose4j.jwk.JsonWebKey";

  @Override
  public View view(Object value) {
    if (ClassInfo.is(value, NIMBUS_SET)) {
      Map<?, ?> more = LibraryReflection.call(value, NIMBUS_SET, "getAdditionalMembers", Map.class);
      return ViewImpl.FIELDS
          .withField(
              "keys",
              ViewImpl.items(LibraryReflection.call(value, NIMBUS_SET, "getKeys", List.class)))
          .withOptionalField("members", more.isEmpty() ? null : more)
          .complete();
    } else if (ClassInfo.is(value, NIMBUS)) {
      ViewImpl key = key(LibraryReflection.call(value, NIMBUS, "toJSONObject", Map.class));
      // A private key that is kept in hardware is not among the parameters.
      return LibraryReflection.field(value, "privateKey") == null ? key.complete() : key;
    }
    return key(value instanceof Map<?, ?> parameters ? parameters : jose4j(value)).complete();
  }

  private static Map<?, ?> jose4j(Object key) {
    Class<?> api = ClassInfo.supertype(key, JOSE4J);
    Class<?> levels =
        Objects.requireNonNull(
            LibraryReflection.load(JOSE4J + "$OutputControlLevel", api.getClassLoader()));
    Object all =
        Objects.requireNonNull(
            LibraryReflection.invoke(
                LibraryReflection.find(levels, "valueOf", String.class), null, "INCLUDE_PRIVATE"));
    return (Map<?, ?>)
        Objects.requireNonNull(
            LibraryReflection.invoke(LibraryReflection.find(api, "toParams", levels), key, all));
  }

  private static ViewImpl key(Map<?, ?> parameters) {
    Map<String, @Nullable Object> sorted = new TreeMap<>();
    parameters.forEach((name, value) -> sorted.put(String.valueOf(name), value));
    ViewImpl key = ViewImpl.FIELDS.withField("kty", sorted.remove("kty"));
    for (Map.Entry<String, @Nullable Object> parameter : sorted.entrySet()) {
      String name = parameter.getKey();
      Secrecy secrecy = SecretNames.isKeyMaterial(name) ? Secrecy.ALL : SecretNames.of(name);
      Object value = parameter.getValue();
      boolean wrapped = ClassInfo.is(value, "io.jsonwebtoken.impl.lang.Redacted*");
      key =
          key.with(
              new FieldValue(
                  new FieldInfo(name, name, TypeName.NONE, secrecy, false, false),
                  wrapped && value != null
                      ? LibraryReflection.fieldOrUnread(value, "value")
                      : value));
    }
    return key;
  }
}
