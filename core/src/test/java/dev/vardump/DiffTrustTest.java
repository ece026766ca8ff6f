package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import com.google.auto.value.AutoValue;
import com.google.auto.value.processor.AutoValueProcessor;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import dev.vardump.filter.View;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import lombok.Lombok;
import org.apache.commons.lang3.Range;
import org.joda.time.DateTime;
import org.joda.time.DateTimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.security.core.authority.SimpleGrantedAuthority;
import org.springframework.security.core.userdetails.User;
import software.amazon.awssdk.services.secretsmanager.model.DescribeSecretResponse;
import software.amazon.awssdk.services.secretsmanager.model.GetSecretValueResponse;

/** "No differences" is a claim: that no state differs, and that none was left unread. */
class DiffTrustTest {
  private static final String SAME = "No differences";
  private static final String TITLE = "Differences (expected -> actual)\n";

  record Ticket(int id, String pin) {
    Object toDump() {
      return View.fields().withField("id", id);
    }
  }

  record Vault(Object credentials) {}

  static final class Checked extends AbstractList<String> {
    final List<String> errors;
    private final List<String> items = List.of("a");

    Checked(String... errors) {
      this.errors = List.of(errors);
    }

    @Override
    public String get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  private static String diff(Object expected, Object actual) {
    return Dumper.defaults().diff(expected, actual).toString();
  }

  private static IntSupplier capturing(int number) {
    return new IntSupplier() {
      @Override
      public int getAsInt() {
        return number;
      }
    };
  }

  @Test
  void whatAClassLeavesOutOfItsDumpIsComparedAndNotShown() {
    assertThat(diff(new Ticket(1, "1234"), new Ticket(1, "1234"))).isEqualTo(SAME);
    assertThat(diff(new Ticket(1, "1234"), new Ticket(2, "1234")))
        .isEqualTo(TITLE + "  id  1 -> 2");
    Diff diff =
        Dumper.defaults().diff(List.of(new Ticket(1, "1234")), List.of(new Ticket(1, "9999")));
    assertThat(diff)
        .hasToString(
            TITLE + "  [0].pin  <not shown> -> <not shown> (differs, and its class leaves it out)");
    assertThat(Dumper.defaults().text(diff)).doesNotContain("1234", "9999");
    assertThat(diff(List.of(), List.of(new Ticket(1, "1234"))))
        .isEqualTo(TITLE + "  [0]  (missing) -> { id: 1 }");
    assertThat(diff(Map.of(new Ticket(1, "1"), 0), Map.of(new Ticket(1, "2"), 0)))
        .startsWith(TITLE + "  keys[0].pin");
  }

  @Test
  void aFilterThatHidesADifferenceLeavesTheDiffIncomplete() {
    Dumper rounding =
        Dumper.defaults().withFilter(BigDecimal.class, number -> View.of(number.intValue()));
    assertThat(rounding.diff(new BigDecimal("1.5"), new BigDecimal("1.5"))).hasToString(SAME);
    assertThat(rounding.diff(new BigDecimal("1.5"), new BigDecimal("1.6")))
        .hasToString(
            "No differences in what was compared\n  (a filter hides a difference in BigDecimal)");
  }

  @Test
  void aCollectionsOtherFieldsAndCapturedValuesAreState() {
    assertThat(Dumper.defaults().text(new Checked("late")))
        .isEqualTo("Checked(1) [ errors: List(1) [ \"late\" ], \"a\" ]");
    assertThat(diff(new Checked(), new Checked("late")))
        .isEqualTo(TITLE + "  errors[0]  (missing) -> \"late\"");
    assertThat(diff(capturing(1), capturing(2))).isEqualTo(TITLE + "  captured.number  1 -> 2");
    int step = Integer.parseInt("1");
    IntSupplier up = () -> step;
    IntSupplier down = () -> -step;
    assertThat(diff(up, down))
        .isEqualTo(
            "No differences in what was compared\n  (could not look inside DiffTrustTest lambda)");
  }

  @Test
  void whatIsUnreadMakesADiffIncompleteUnlessBothSidesShareIt() {
    assertThat(diff(new Vault(new Random(1)), new Vault(new Random(2))))
        .isEqualTo("No differences in what was compared\n  (could not look inside Random)");
    Diff partly = Dumper.defaults().diff(List.of(1, new Random(1)), List.of(2, new Random(2)));
    assertThat(partly.isComplete()).isFalse();
    assertThat(partly).hasToString(TITLE + "  [0]  1 -> 2\n  (could not look inside Random)");
    Random shared = new Random(1);
    assertThat(diff(List.of(shared, new Vault(shared)), List.of(shared, new Vault(shared))))
        .isEqualTo(SAME);
    assertThat(diff(new CompletableFuture<String>(), new CompletableFuture<String>()))
        .contains("could not look inside CompletableFuture");
    assertThat(diff(new Vault(List.of(1)), new Vault(List.of(2))))
        .isEqualTo(TITLE + "  credentials  <redacted> -> <redacted> (the secret differs)");
  }

  @Test
  void mocksAreComparedByIdentity() {
    Runnable audit = mock(Runnable.class, "audit");
    Runnable mail = mock(Runnable.class, "mail");
    assertThat(Dumper.defaults().text(mock(Runnable.class, "java.lang.Runnable#0")))
        .isEqualTo("Runnable <mock Runnable#0>");
    assertThat(diff(List.of(audit, mail), List.of(audit, mail))).isEqualTo(SAME);
    assertThat(diff(List.of(audit, mail), List.of(mail, audit)))
        .isEqualTo(
            TITLE
                + "  [0]  Runnable <mock audit> -> Runnable <mock mail>\n  [1]  Runnable <mock mail> -> Runnable <mock audit>");
    Runnable first = mock(Runnable.class);
    Runnable second = mock(Runnable.class);
    assertThat(diff(first, second))
        .isEqualTo(TITLE + "  value  Runnable <mock> -> Runnable <mock> (another mock)");
    assertThat(
            diff(
                new LinkedHashSet<>(List.of(first, second)),
                new LinkedHashSet<>(List.of(second, first))))
        .isEqualTo(SAME);
  }

  @Test
  void aLibrarysEqualsIsBelievedWhenItSaysNo() {
    assertThat(
            Dumper.defaults()
                .diff(
                    DescribeSecretResponse.builder().build(),
                    DescribeSecretResponse.builder().versionIdsToStages(Map.of()).build())
                .differences())
        .hasSize(1);
    DateTime ten = new DateTime(2024, 3, 4, 10, 0, DateTimeZone.UTC);
    assertThat(diff(List.of(ten), List.of(ten.plusHours(1))))
        .isEqualTo(
            TITLE
                + "  [0]  DateTime 2024-03-04T10:00:00.000Z -> DateTime 2024-03-04T11:00:00.000Z");
    assertThat(
            diff(
                GetSecretValueResponse.builder().secretString("one").build(),
                GetSecretValueResponse.builder().secretString("two").build()))
        .isEqualTo(
            """
     Differences (expected -> actual)
       value
            GetSecretValueResponse(SecretString=<redacted>)
         -> GetSecretValueResponse(SecretString=<redacted>) (differs in secretString)""");
  }

  @Test
  void aLibrarysEqualsExcusesOnlyWhereTextsAndSecretsAgree() {
    Range<Integer> used = Range.of(1, 3);
    assertThat(new HashSet<>(List.of(used))).hasToString("[[1..3]]");
    assertThat(diff(Map.of(used, "a"), Map.of(Range.of(1, 3), "a"))).isEqualTo(SAME);
    User user = new User("mira", "one", List.of());
    assertThat(diff(user, new User("mira", "one", List.of()))).isEqualTo(SAME);
    assertThat(diff(user, new User("mira", "two", List.of())))
        .endsWith("(differs in password)")
        .doesNotContain("one", "two");
    assertThat(diff(user, new User("mira", "one", List.of(new SimpleGrantedAuthority("ADMIN")))))
        .contains("Authorities=[ADMIN]");
  }

  @Test
  void aMessageEqualsItsParsedCopy() throws IOException {
    Struct message =
        Struct.newBuilder().putFields("size", Value.newBuilder().setNumberValue(2).build()).build();
    assertThat(diff(message, Struct.parseFrom(message.toByteArray()))).isEqualTo(SAME);
  }

  @Test
  void whatGeneratedClassesRememberIsNotState(@TempDir Path folder) throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Samples.java",
                """
     import java.util.*;
     public class Samples {
       @com.google.auto.value.AutoValue abstract static class Auto {
         abstract String name();
         @Redacted abstract String pin();
         @com.google.auto.value.extension.memoized.Memoized int length() { return name().length(); }
         @com.google.auto.value.extension.memoized.Memoized @Override public abstract int hashCode();
       }
       @org.immutables.value.Value.Immutable(lazyhash = true) interface Fixed {
         String name();
         @org.immutables.value.Value.Redacted String pin();
         @org.immutables.value.Value.Lazy default int length() { return name().length(); }
         @org.immutables.value.Value.Lazy default String upper() { return name().toUpperCase(); }
       }
       @lombok.AllArgsConstructor
       @lombok.EqualsAndHashCode(cacheStrategy = lombok.EqualsAndHashCode.CacheStrategy.LAZY, exclude = "upper")
       static final class Made {
         final String name;
         @lombok.Getter(lazy = true) private final String upper = name.toUpperCase();
       }
       @interface Redacted {}
       public static List<Object> of(String name, boolean used) {
         Auto auto = new AutoValue_Samples_Auto(name, "1234");
         Fixed fixed = ImmutableFixed.builder().name(name).pin("1234").build();
         Made made = new Made(name);
         if (used) {
           Objects.hash(auto, fixed, made, auto.length(), fixed.length(), made.getUpper());
         } else {
           fixed.upper();
         }
         return List.of(auto, fixed, made);
       }
     }"""),
            List.of(
                AutoValue.class,
                AutoValueProcessor.class,
                org.immutables.value.Value.class,
                Lombok.class));
    try (URLClassLoader loader = Javac.loader(classes)) {
      Method of = loader.loadClass("Samples").getMethod("of", String.class, boolean.class);
      assertThat(diff(of.invoke(null, "a", false), of.invoke(null, "a", true))).isEqualTo(SAME);
      assertThat(
              Dumper.defaults()
                  .diff(of.invoke(null, "a", false), of.invoke(null, "b", true))
                  .differences())
          .extracting(Diff.Difference::path)
          .containsExactly("[0].name", "[1].name", "[2].name");
      assertThat(Dumper.defaults().text(of.invoke(null, "a", false)))
          .contains("pin: <redacted>")
          .doesNotContain("1234");
    }
  }

  static final class Session {
    final transient int visits;

    Session(int visits) {
      this.visits = visits;
    }
  }

  @Test
  void aTransientFieldIsStateInAClassWithoutEquals() {
    assertThat(diff(new Session(0), new Session(2))).isEqualTo(TITLE + "  visits  0 -> 2");
  }

  @Test
  void aJsonValueIsNotThePlainValueThatItShows() {
    assertThat(diff(List.of(new com.fasterxml.jackson.databind.node.TextNode("1")), List.of("1")))
        .isEqualTo(TITLE + "  [0]  \"1\" -> \"1\" (only one is a TextNode)");
  }

  @Test
  void aDifferenceBehindATextIsToldOnce() {
    assertThat(
            diff(
                    com.google.common.collect.Range.atLeast(1),
                    com.google.common.collect.Range.atLeast(1L))
                .lines())
        .hasSize(2)
        .last()
        .asString()
        .endsWith("(differs in lowerBound)");
  }

  static final class Paged extends ArrayList<String> {
    private static final long serialVersionUID = 1;
    final transient int page;

    Paged(int page) {
      this.page = page;
    }
  }

  @Test
  void anEqualsFromTheJdkMakesNoFieldACache() {
    assertThat(diff(new Paged(0), new Paged(2))).isEqualTo(TITLE + "  page  0 -> 2");
  }
}
