package com.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests that fail in random ways, with a text copied into random carriers. */
public final class Planted {
  /** Each run has a cause of its own, and there are too few for any report to be shortened. */
  public static final int RUNS = 48;

  private static final List<String> HARMLESS =
      List.of(
          "admin",
          "password",
          "jdbc:postgresql://db",
          "a&&token==null",
          "secretary",
          "className",
          "1",
          "key 7",
          "pin",
          "https://shop.example/?q=tea",
          "token",
          "passwordPolicy");

  private Planted() {}

  record Login(String user, String password) {}

  record Vault(Optional<String> apiKey) {}

  record Box(Object content) {}

  interface Inbox {
    void put(Object item);
  }

  /** Returns the secret of a run. Its first eight characters survive any escaping. */
  public static String secretOf(int seed) {
    return "q" + Long.toString(new Random(seed).nextLong() | 1L << 62, 36).substring(1, 8) + "9 &/";
  }

  /** Returns a text that is near to the rules for secrets, and holds none. */
  public static String harmlessTextOf(int seed) {
    Random random = new Random(seed * 7919L);
    return HARMLESS.get(random.nextInt(HARMLESS.size()))
        + " "
        + HARMLESS.get(random.nextInt(HARMLESS.size()));
  }

  private static Object under(String text, Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> new Login("mira", text);
      case 1 -> Map.of("DB_PASSWORD_PROD", text);
      case 2 -> new Vault(Optional.of(text));
      default -> Map.of("secret", text.toCharArray());
    };
  }

  private static Object leafOf(String text, Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> text;
      case 1 -> new StringBuilder(text).insert(0, "<");
      case 2 -> text.getBytes(UTF_8);
      case 3 -> "{\"p\":\"" + text + "\"}";
      case 4 -> "https://shop.example/?q=" + URLEncoder.encode(text, UTF_8);
      default -> "x".repeat(random.nextInt(1500)) + text;
    };
  }

  private static Object wrap(Object leaf, Random random) {
    Object value = leaf;
    for (int depth = random.nextInt(3); depth > 0; depth--) {
      value =
          switch (random.nextInt(6)) {
            case 0 -> List.of(value);
            case 1 -> Map.of("item", value);
            case 2 -> Map.of(value, 1);
            case 3 -> Optional.of(value);
            case 4 -> new AtomicReference<>(value);
            default -> new Box(value);
          };
    }
    return value;
  }

  /** It is a superclass so that its lines count as the test's own. */
  abstract static class Failing extends Kinds.Covered {
    static IntStream seeds() {
      return IntStream.range(0, RUNS);
    }

    void failWith(Object carrier, int seed) {
      switch (seed % 6) {
        case 0 -> assertEquals(seed, carrier);
        case 1 -> assertThat(carrier).isEqualTo(seed);
        case 2 -> assertTrue(List.of(carrier).isEmpty(), seed + " " + carrier);
        case 3 -> throw new IllegalStateException("", new Error(seed + " " + carrier));
        case 4 -> assertThat(List.of(carrier)).containsExactly(seed);
        default -> {
          Inbox inbox = mock(Inbox.class);
          List.of(carrier).forEach(inbox::put);
          verify(inbox).put(seed);
        }
      }
    }
  }

  /** The secret is under a secret name in one variable, and under none in the other. */
  public static class WithSecret extends Failing {
    @ParameterizedTest(name = "{index}")
    @MethodSource("seeds")
    void test(int seed) {
      Random random = new Random(seed * 7919L);
      Object holder = wrap(under(secretOf(seed), random), random);
      Object carrier = wrap(leafOf(secretOf(seed), random), random);
      failWith(holder == null ? 0 : carrier, seed);
    }
  }

  /** There is no secret. */
  public static class WithoutSecret extends Failing {
    @ParameterizedTest(name = "{index}")
    @MethodSource("seeds")
    void test(int seed) {
      String text = harmlessTextOf(seed);
      failWith(wrap(text, new Random(seed * 7919L)), seed);
    }
  }
}
