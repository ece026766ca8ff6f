package dev.vardump.secret;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import dev.vardump.Snapshot;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.mutable.MutableObject;

/**
 * Plants a secret, copies it into random carriers, and searches every format for any part of it.
 */
@SuppressWarnings({"UnnecessaryStringBuilder", "ArrayRecordComponent"})
class MaskingPropertiesTest {
  record User(String name, String password) {}

  record Box(Object content) {}

  record Pin(char[] passphrase) {}

  /** Secrets use these letters and nothing else does, so two in a row are a part of one. */
  private static final String SECRET_LETTERS = "QZXJ";

  private static final List<Function<String, Object>> ORIGINS =
      List.of(
          secret -> new User("mira", secret),
          secret -> new Pin(secret.toCharArray()),
          secret -> Map.of("DB_PASSWORD_PROD", secret),
          secret -> Map.of("apiKey", Optional.of(secret)),
          secret -> Map.of("secrets", List.of(secret.getBytes(UTF_8))),
          secret -> Map.of("credentials", new Box(new StringBuilder(secret))),
          secret -> "https://mira:" + URLEncoder.encode(secret, UTF_8) + "@db/shop");

  private static final List<Function<String, Object>> CARRIERS =
      List.of(
          text -> text,
          StringBuilder::new,
          String::toCharArray,
          text -> text.getBytes(UTF_8),
          text -> ByteBuffer.wrap(text.getBytes(UTF_8)),
          text -> "{\"typed\":\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"}",
          text -> URI.create("https://shop/find?q=" + URLEncoder.encode(text, UTF_8)),
          text -> "first line\n" + text + "\nlast line",
          text -> new IllegalStateException("refused " + text),
          text -> new MutableObject<>(text),
          text -> View.text(text),
          text -> View.fields().withField("a", 1).withComment(text),
          text -> {
            List<Integer> shared = List.of(1);
            return List.of(Map.of(text, shared), List.of(List.of(shared)));
          });

  private static final List<Function<Object, Object>> WRAPPERS =
      List.of(
          value -> value,
          Box::new,
          Optional::of,
          AtomicReference::new,
          value -> Set.of(value),
          value -> Map.of("k", value),
          value -> new Object[] {value});

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String text(Random random, String alphabet, int length) {
    return random
        .ints(length, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private static Dumper dumper(Random random) {
    return Dumper.defaults()
        .with(Option.STRING_MAX, pick(random, List.of(0, 9, 14, 30)))
        .with(Option.STRING_PRESERVE, pick(random, List.of("begin", "end", "middle", "extremes")))
        .with(Option.ARRAY_MAX, pick(random, List.of(0, 12)))
        .with(Option.BYTES, pick(random, List.of("hex", "base64", "numbers")));
  }

  private static Map<String, String> outputs(Dumper dumper, Object value, Object other) {
    Map<String, String> outputs = new LinkedHashMap<>();
    Snapshot snapshot = dumper.capture(value);
    dumper.withOutput(printed -> outputs.put("p", printed)).p("value", value);
    outputs.put("text", dumper.text(value));
    outputs.put("html", dumper.html(value));
    outputs.put("json", dumper.json(value));
    outputs.put("source", dumper.source(value));
    outputs.put("brief", dumper.with(Option.BRIEF_MAX_DEPTH, 9).brief(value));
    outputs.put("message", dumper.with(Option.BRIEF_MAX_DEPTH, 9).message("got ", value));
    outputs.put("snapshot", snapshot.text() + snapshot.json());
    outputs.put("diff", dumper.diff(other, value) + dumper.diff(value, other).html());
    return outputs;
  }

  @Property(seed = "21", tries = 250)
  void noFormatShowsAnyPartOfASecret(@ForAll long seed) {
    Random random = new Random(seed);
    String start = text(random, SECRET_LETTERS, 6);
    String secret =
        start
            + pick(random, List.of("7", "&", "\"", "\\", " 7", "é7", "%2", "/+"))
            + text(random, SECRET_LETTERS, pick(random, List.of(3, 10, 150)));
    List<Object> items = new ArrayList<>();
    List<Object> others = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Function<String, Object> carrier = pick(random, CARRIERS).andThen(pick(random, WRAPPERS));
      String before = text(random, "ab ", random.nextInt(12));
      items.add(carrier.apply(before + secret + text(random, "ab ", random.nextInt(12))));
      others.add(carrier.apply(before));
    }
    int place = random.nextInt(4);
    items.add(place, pick(random, WRAPPERS).apply(pick(random, ORIGINS).apply(secret)));
    others.add(place, "none");

    Dumper dumper = dumper(random);
    Map<String, String> outputs = outputs(dumper, items, others);
    outputs.put("peek", dumper.peek(items));
    byte[] bytes = start.getBytes(UTF_8);
    outputs.forEach(
        (format, output) ->
            assertThat(output)
                .as(format)
                .doesNotContainPattern("[QZXJ]{2}|'[QZXJ]'")
                .doesNotContain(
                    HexFormat.ofDelimiter(" ").formatHex(bytes, 0, 3),
                    bytes[0] + ", " + bytes[1] + ", " + bytes[2],
                    Base64.getEncoder().encodeToString(bytes).substring(0, 7)));
    assertThat(outputs.get("text")).contains("<redacted>");
  }

  @Property(seed = "22", tries = 250)
  void textWithNoSecretInItIsNeverAltered(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words =
        List.of(
            "name",
            "url",
            "postgresql",
            "admin",
            "1",
            "className",
            "secretary",
            "tokenType",
            "passwordPolicy",
            "hunter",
            "jdbc:h2:mem",
            "http://a/b?",
            "=",
            "==",
            ":",
            ";",
            "&",
            ", ",
            " ",
            "\n",
            "\"",
            "\\",
            "%41",
            "(",
            ")",
            "{",
            "}",
            "--",
            "é");
    String text =
        Collections.nCopies(1 + random.nextInt(10), words).stream()
            .map(all -> pick(random, all) + pick(random, List.of("_", "/", " ")))
            .collect(Collectors.joining());
    List<String> secrets = List.of("postgres", "admin", "1", "hunter2", "password");

    Redactor redactor = new Redactor(new SecretPolicy(Settings.DEFAULTS));
    secrets.forEach(redactor::add);
    assertThat(redactor.maskMessage(text)).isEqualTo(text);
    assertThat(redactor.maskSource(text, false)).isEqualTo(text);

    // Beside unrelated secrets, a value looks as it does with masking off and nothing to mask.
    Object carrier = pick(random, CARRIERS).andThen(pick(random, WRAPPERS)).apply(text);
    Dumper dumper = dumper(random).with(Option.CALLER_INFO, false);
    Object beside = List.of(carrier, Map.of("passwords", secrets));
    Object unmasked = List.of(carrier, Map.of("passwords", ViewImpl.SECRET));
    assertThat(dumper.text(beside)).isEqualTo(dumper.with(Option.REDACT, false).text(unmasked));
    assertThat(dumper.json(beside)).isEqualTo(dumper.with(Option.REDACT, false).json(unmasked));
  }
}
