package dev.vardump.builtin;

import static dev.vardump.builtin.Samples.nested;
import static dev.vardump.builtin.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import dev.vardump.Dumper;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.ToStringRisks;
import java.util.ArrayList;
import java.util.function.Function;
import org.apache.avro.SchemaBuilder;
import org.apache.avro.generic.GenericData;
import org.junit.jupiter.api.Test;

/** What the general rule makes of real libraries that have no filter. */
class UnfilteredLibrariesTest {
  private static final String SECRET = "hunter2";

  @Test
  void aSchemasFieldCalledPasswordIsNoSecretButItsValueIs() {
    GenericData.Record user =
        new GenericData.Record(
            SchemaBuilder.record("User")
                .fields()
                .requiredString("name")
                .requiredString("password")
                .endRecord());
    user.put("name", "mira");
    user.put("password", SECRET);
    assertThat(text(user)).isEqualTo("Record {\"name\": \"mira\", \"password\": \"<redacted>\"}");
  }

  @Test
  void aSecretThatSpellsANameDoesNotUncoverThatNamesValue() {
    JWTClaimsSet claims =
        new JWTClaimsSet.Builder()
            .claim("secret", "password")
            .claim("note", "password=" + SECRET)
            .build();
    assertThat(text(claims)).contains("<redacted>").doesNotContain(SECRET);
  }

  @Test
  void aSettingInALibrarysFieldsIsMaskedAsItsTextWouldBe() {
    Cache<String, String> settings = CacheBuilder.newBuilder().build();
    settings.put("jaas", "user=mira, password=" + SECRET);
    assertThat(text(settings)).contains("\"user=mira, password=<redacted>\"");
    assertThat(Dumper.defaults().json(settings)).doesNotContain(SECRET);
  }

  @Test
  void aFullCacheIsOneLineUnlessItIsTheValueDumped() {
    Cache<Integer, Integer> cache = CacheBuilder.newBuilder().build();
    cache.put(0, 0);
    assertThat(nested(cache))
        .isEqualTo("LocalManualCache { localCache: LocalCache(1) { 0 => 0 } }");
    for (int i = 0; i < 50; i++) {
      cache.put(i, i);
    }
    assertThat(Dumper.defaults().text(new Object[] {cache})).contains("LocalManualCache {...}");
    assertThat(text(cache)).contains("49 => 49");
  }

  @Test
  void aBuilderShowsWhatIsSet() {
    JWSHeader.Builder builder = new JWSHeader.Builder(JWSAlgorithm.HS256).keyID("one");
    assertThat(text(builder))
        .isEqualTo(
            "Builder /* 11 more fields are null or false */ { alg: JWSAlgorithm HS256, kid: \"one\", b64: true }");
    assertThat(Dumper.defaults().with("library_depth", 0).text(builder)).contains("typ: null");
    assertThat(Dumper.defaults().json(builder)).contains("\"typ\": null");
  }

  @Test
  void aTokenCannotBePutTogetherFromItsFields() throws Exception {
    SignedJWT token =
        new SignedJWT(
            new JWSHeader(JWSAlgorithm.HS256), new JWTClaimsSet.Builder().subject("mira").build());
    token.sign(new MACSigner(new byte[32]));
    SignedJWT parsed = SignedJWT.parse(token.serialize());
    assertThat(text(parsed)).contains("HS256").doesNotContain(token.getSignature().toString());
    assertThat(Dumper.defaults().json(parsed)).doesNotContain(token.getSignature().toString());
  }

  interface CredentialsProvider {
    String resolve();
  }

  private static CredentialsProvider providerOf(String captured) {
    return () -> captured;
  }

  @Test
  void whatAProviderOfSecretsCapturedIsMasked() {
    assertThat(text(providerOf(SECRET)))
        .isEqualTo(
            "CredentialsProvider /* lambda in UnfilteredLibrariesTest */ { captured: [ <redacted> ] }");
  }

  @SuppressWarnings({"serial", "unused"})
  private static final class Parts extends ArrayList<String> {
    Function<String, String> mapper;
  }

  @Test
  void aListWhoseFunctionIsNotSetIsNoLazyView() {
    Parts parts = new Parts();
    assertThat(ToStringRisks.isLazyView(parts, ClassInfo.of(Parts.class))).isFalse();
    parts.mapper = String::trim;
    assertThat(ToStringRisks.isLazyView(parts, ClassInfo.of(Parts.class))).isTrue();
  }
}
