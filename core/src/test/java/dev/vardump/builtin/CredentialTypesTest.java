package dev.vardump.builtin;

import static dev.vardump.builtin.Samples.LIBRARIES;
import static dev.vardump.builtin.Samples.each;
import static dev.vardump.builtin.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.OctetSequenceKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.OctetSequenceKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.vardump.Docs;
import dev.vardump.Dumper;
import io.jsonwebtoken.security.Jwks;
import java.util.List;
import java.util.Map;
import okhttp3.FormBody;
import okhttp3.Request;
import okhttp3.RequestBody;
import org.jose4j.jwk.JsonWebKey;
import org.junit.jupiter.api.Test;

/** Requests and keys, which hold secrets under no field's name. */
class CredentialTypesTest {
  private static Request.Builder login() {
    return new Request.Builder()
        .url("https://shop.example/login?api_key=hunter2")
        .header("Authorization", "Bearer hunter2")
        .header("Accept", "text/html")
        .post(new FormBody.Builder().add("user", "mira").add("password", "hunter2").build());
  }

  @Test
  void anOkHttpRequestMasksItsUrlHeadersAndForm() {
    Docs.shows(LIBRARIES, "okhttp", text(login().build()));
    Request raw = login().post(RequestBody.create("hunter2", null)).build();
    assertThat(text(raw)).contains("body: <not read>");
    for (Object value : List.of(login(), login().build(), raw, raw.url(), raw.headers())) {
      assertThat(text(value) + Dumper.defaults().json(value)).doesNotContain("hunter2");
    }
  }

  @Test
  void aWebKeyShowsItsPublicParts() {
    Docs.shows(
        LIBRARIES,
        "jwk",
        each(new OctetSequenceKey.Builder(new byte[32]).keyID("2024-03").build()));
  }

  @Test
  void noLibraryShowsKeyMaterialInAnyFormat() throws Exception {
    for (JWK key :
        List.of(
            new RSAKeyGenerator(2048).keyID("one").generate(),
            new ECKeyGenerator(Curve.P_256).keyID("one").generate(),
            new OctetSequenceKeyGenerator(256).keyID("one").generate())) {
      Map<String, Object> material = key.toJSONObject();
      material.keySet().removeAll(List.of("kty", "kid", "n", "e", "crv", "x", "y"));
      String json = key.toJSONString();
      for (Object value :
          List.of(
              key,
              new JWKSet(key),
              JsonWebKey.Factory.newJwk(json),
              Jwks.parser().build().parse(json))) {
        Dumper dumper = Dumper.defaults();
        for (String dump : List.of(text(value), dumper.json(value), dumper.html(value))) {
          assertThat(dump)
              .contains("kid", "redacted")
              .doesNotContain(material.values().toArray(String[]::new));
        }
      }
    }
  }

  @Test
  void keysThatDifferOnlyInTheirSecretsDiffer() throws Exception {
    OctetSequenceKeyGenerator keys = new OctetSequenceKeyGenerator(256);
    JWK key = keys.generate();
    assertThat(Dumper.defaults().diff(key, keys.generate()).isEmpty()).isFalse();
    assertThat(Dumper.defaults().diff(key, JWK.parse(key.toJSONString())).isEmpty()).isTrue();
  }
}
