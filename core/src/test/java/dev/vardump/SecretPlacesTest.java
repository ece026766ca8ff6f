package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.lang3.builder.ToStringExclude;
import org.junit.jupiter.api.Test;

/** Secrets that are marked or named somewhere other than where they stand. */
class SecretPlacesTest {
  private static final Dumper DUMPER = Dumper.defaults();

  @interface Secret {}

  static class Stored {
    final String text = "hunter2";
  }

  @Secret
  static final class Pin extends Stored {}

  @Secret
  static final class Codes extends ArrayList<String> {
    private static final long serialVersionUID = 1;
  }

  @Secret
  enum Illness {
    FLU
  }

  interface Card {
    @Secret
    String getCode();
  }

  record Visa(String code, String holder) implements Card {
    @Override
    public String getCode() {
      return code;
    }
  }

  record Login(String user, @Secret int pin, Illness illness) {
    @Override
    public String toString() {
      return user + "/" + pin + "/" + illness;
    }
  }

  static final class Patient {
    final String name = "Mira";
    @ToStringExclude final String notes = "anxious";
  }

  record Variable(String value, String name) {}

  @Test
  void aMarkCountsWhereverItIs() {
    Codes codes = new Codes();
    codes.add("hunter2");
    assertThat(
            DUMPER.text(
                List.of(new Pin(), codes, Illness.FLU, new Visa("123", "Mira"), new Patient())))
        .isEqualTo(
            """
     List(5) [
       [0] Pin { text: <redacted> },
       [1] <redacted>,
       [2] <redacted>,
       [3] Visa { code: <redacted>, holder: "Mira" },
       [4] Patient { name: "Mira", notes: <redacted> }
     ]""");
    assertThat(DUMPER.with("class.stringify", true).text(new Login("mira", 1234, Illness.FLU)))
        .isEqualTo("Login mira/<redacted>/<redacted>");
  }

  @Test
  void inAnArrayAValueGoesByTheNameBeforeIt() {
    assertThat(DUMPER.text(new String[] {"run", "--password", "x", "-v"}))
        .isEqualTo("String[4] [ \"run\", \"--password\", <redacted>, \"-v\" ]");
    assertThat(DUMPER.text(new String[] {"id", "password", "email"}))
        .isEqualTo("String[3] [ \"id\", \"password\", \"email\" ]");
  }

  @Provide
  Arbitrary<List<String>> displayOptions() {
    return Arbitraries.of(
            "string_max=8",
            "string_preserve=end",
            "ignore_keys=name",
            "ignore_keys=na*",
            "hash_max=1",
            "hash_preserve=end",
            "array_max=1",
            "array_preserve=end",
            "sort_keys=true",
            "node_max=3",
            "text_max=9",
            "library_depth=1",
            "class.stringify=true",
            "class.stringify=false")
        .list()
        .ofMaxSize(4);
  }

  @Property(seed = "1", tries = 300)
  void maskingDependsOnNoOrderAndNoDisplayOption(
      @ForAll("displayOptions") List<String> options,
      @ForAll @IntRange(max = 20) int others,
      @ForAll long seed) {
    List<String> keys = new ArrayList<>(List.of("name", "value"));
    IntStream.range(0, others).forEach(i -> keys.add("k" + i));
    Collections.shuffle(keys, new Random(seed));
    Map<String, String> map = new LinkedHashMap<>();
    keys.forEach(
        key ->
            map.put(
                key,
                key.equals("name") ? "MAIN_DB_PASSWORD" : key.equals("value") ? "zzzzzz" : "-"));
    Dumper dumper = DUMPER;
    for (String option : options) {
      dumper =
          dumper.with(
              option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
    }
    for (Object value :
        List.of(
            map,
            new HashMap<>(map),
            new ObjectMapper().valueToTree(map),
            new Variable("zzzzzz", "MAIN_DB_PASSWORD"),
            new String[] {"MAIN_DB_PASSWORD", "zzzzzz"},
            org.apache.commons.lang3.tuple.Pair.of(1, map))) {
      assertThat(dumper.text(value) + dumper.json(value) + dumper.html(value)).doesNotContain("zz");
    }
  }

  record Header(String headerValue, String headerName, UUID token) {}

  @SuppressWarnings("ArrayRecordComponent") // Its text is the point.
  record Badge(@Secret char[] pin, String holder) {}

  @Test
  void pairsAreKnownInTheirUsualSpellings() throws Exception {
    assertThat(DUMPER.text(List.of("run", "--password", "x")))
        .isEqualTo("List(3) [ \"run\", \"--password\", <redacted> ]");
    assertThat(DUMPER.text(new Header("x", "Authorization", new UUID(1, 2))))
        .isEqualTo(
            "Header { headerValue: <redacted>, headerName: \"Authorization\", token: <redacted> }");
    assertThat(DUMPER.text(Map.of("ParameterKey", "DbPassword", "ParameterValue", "x")))
        .isEqualTo(
            "Map(2) { \"ParameterKey\" => \"DbPassword\", \"ParameterValue\" => <redacted> }");
    Object xml =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    "<p><value>hunter2</value><name>db.password</name></p>"
                        .getBytes(StandardCharsets.UTF_8)));
    assertThat(DUMPER.text(xml)).contains("Element <value> { text: <redacted> }");
    assertThat(
            DUMPER.text(
                new groovy.lang.GroovyShell().evaluate("def p = 'hunter2'; \"password=${p}\"")))
        .isEqualTo("GString \"password=<redacted>\"");
  }

  @Test
  void aMaskedArrayDoesNotTakeTheRestOfATextWithIt() {
    assertThat(DUMPER.with("class.stringify", true).text(new Badge(new char[] {'7'}, "Mira")))
        .isEqualTo("Badge Badge[pin=<redacted>, holder=Mira]");
  }
}
