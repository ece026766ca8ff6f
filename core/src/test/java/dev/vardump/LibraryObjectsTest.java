package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Suppliers;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.vardump.filter.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EventObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import org.apache.commons.lang3.mutable.MutableObject;
import org.apache.commons.lang3.tuple.Pair;
import org.joda.time.DateTime;
import org.joda.time.DateTimeZone;
import org.junit.jupiter.api.Test;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import software.amazon.awssdk.services.secretsmanager.model.GetSecretValueResponse;

/** The general rule for other people's objects, on libraries that have no filter. */
class LibraryObjectsTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final DateTime MORNING = new DateTime(2024, 3, 4, 10, 0, DateTimeZone.UTC);

  record Order(long id, DateTime placed) {
    @Override
    public String toString() {
      throw new AssertionError("the user's toString ran");
    }
  }

  record Checkout(String shop, Object client) {}

  @Test
  void theManualsExamplesAreReal() {
    Object page =
        new PageImpl<>(List.of(new Order(7, MORNING)), PageRequest.of(0, 1, Sort.by("id")), 40);
    Docs.shows(
        "docs/types.md",
        "libraries",
        Stream.of(
                MORNING,
                GetSecretValueResponse.builder().name("db").secretString("hunter22").build(),
                page,
                new Checkout("north", new OkHttpClient()))
            .map(DUMPER::text)
            .collect(Collectors.joining("\n")));
  }

  @Test
  void noneOfTheUsersCodeRunsThroughAWrapper() {
    Order order = new Order(7, MORNING);
    String shown = "Order { id: 7L, placed: DateTime 2024-03-04T10:00:00.000Z }";
    Dumper line = DUMPER.with("multiline", false);
    assertThat(line.text(new MutableObject<>(order)))
        .isEqualTo("MutableObject { value: " + shown + " }");
    for (Object holder :
        List.of(
            List.of(order),
            Optional.of(order),
            Map.of(1, order),
            new AtomicReference<>(order),
            Pair.of(1, order),
            Collections.unmodifiableList(Lists.newArrayList(order)),
            Suppliers.ofInstance(order))) {
      assertThat(line.text(new MutableObject<>(holder)))
          .startsWith("MutableObject { value: ")
          .contains(shown);
    }
    List<Integer> calls = new ArrayList<>();
    assertThat(line.text(Iterables.transform(List.of(1), calls::add)))
        .startsWith("anonymous FluentIterable {");
    assertThat(line.text(new MutableObject<>(new EventObject(order))))
        .isEqualTo("MutableObject { value: EventObject }");
    assertThat(calls).isEmpty();
  }

  @Test
  void anEndlessOrHugeValueIsNotAskedForItsText() {
    Set<Integer> thirty = IntStream.range(0, 30).boxed().collect(Collectors.toSet());
    for (Object huge :
        List.of(
            FluentIterable.concat(Iterables.cycle(1, 2), List.of(3)),
            Collections.nCopies(100_001, 0),
            Sets.powerSet(thirty))) {
      assertThat(DUMPER.with("array_max", 2).text(new MutableObject<>(huge)))
          .startsWith("MutableObject {")
          .matches(text -> text.lines().count() < 20);
    }
    assertThat(DUMPER.text(new MutableObject<>(Collections.nCopies(3, 0))))
        .isEqualTo("MutableObject [0, 0, 0]");
  }

  @Test
  void theSecretsThatAValueHoldsAreBlankedInItsText() {
    assertThat(DUMPER.text(Pair.of("password", "two words")))
        .isEqualTo("ImmutablePair (password,<redacted>)");
    assertThat(
            DUMPER.text(Pair.of("iban", 1234))
                + DUMPER.with("redact_keys", "iban").text(Pair.of("iban", 1234)))
        .isEqualTo("ImmutablePair (iban,1234)ImmutablePair (iban,<redacted>)");
    assertThat(DUMPER.text(new MutableObject<>(List.of("Authorization", "Bearer abc"))))
        .isEqualTo("MutableObject [Authorization, <redacted>]");
    assertThat(DUMPER.with("ignore_keys", "left").text(Pair.of("abcd", 1)))
        .isEqualTo("ImmutablePair (<redacted>,1)");
    assertThat(DUMPER.with("redact", false).text(Pair.of("password", "x")))
        .isEqualTo("ImmutablePair (password,x)");
  }

  @Test
  void aFilterIsNotBypassedByTheTextOfAHolder() {
    assertThat(
            DUMPER
                .withFilter(DateTime.class, time -> View.text("some day"))
                .text(Pair.of(1, MORNING)))
        .isEqualTo("ImmutablePair { left: 1, right: DateTime some day }");
    assertThat(
            DUMPER
                .withFilter(Pair.class, pair -> View.standard().withoutField("left"))
                .text(Pair.of(1, 2)))
        .isEqualTo("ImmutablePair { right: 2 }");
  }

  @Test
  void librariesObjectsAreExpandedForSoManyInARow() {
    Dumper fields = DUMPER.with("class.stringify", false).with("multiline", false);
    Object three = new MutableObject<>(List.of(new MutableObject<>(new MutableObject<>(1))));
    assertThat(fields.text(three))
        .isEqualTo(
            "MutableObject { value: List(1) [ MutableObject { value: MutableObject {...} } ] } (shortened by library_depth = 2)");
    assertThat(fields.with("library_depth", 0).text(three))
        .isEqualTo(
            "MutableObject { value: List(1) [ MutableObject { value: MutableObject { value: 1 } } ] }");
    assertThat(
            fields
                .with("library_depth", 1)
                .text(new MutableObject<>(new Checkout("north", new MutableObject<>(1)))))
        .isEqualTo(
            "MutableObject { value: Checkout { shop: \"north\", client: MutableObject { value: 1 } } }");
  }

  @Test
  void aLibrarysBuffersShowTheirLengthAlone() {
    Dumper fields = DUMPER.with("class.stringify", false);
    Object buffer = new MutableObject<>(new byte[] {1, 2});
    assertThat(fields.text(buffer))
        .isEqualTo("MutableObject { value: byte[2] [...] }\n(shortened by library_depth = 2)");
    assertThat(fields.with("library_depth", 0).text(buffer))
        .isEqualTo("MutableObject { value: byte[2] [ 01 02 |..| ] }");
  }

  @Test
  void theOldFormCanBeHad() {
    String dump = DUMPER.with("class.stringify", false).with("library_depth", 0).text(MORNING);
    assertThat(dump)
        .startsWith("DateTime {\n  iMillis: 1709546400000L,")
        .doesNotContain("{...}")
        .matches(text -> text.lines().count() > 300);
    assertThat(
            DUMPER.with("class.stringify", "Checkout").text(List.of(new Checkout("a", 1), MORNING)))
        .isEqualTo(
            "List(2) [ Checkout Checkout[shop=a, client=1], DateTime 2024-03-04T10:00:00.000Z ]");
  }

  @Test
  void jsonKeepsToFieldsAndMasksWhatTheTextHid() {
    Dumper line = DUMPER.with("multiline", false);
    String json =
        "{\"$type\": \"ImmutablePair\", \"left\": 1, \"right\": [\"Authorization\", \"<redacted>\"]}";
    Object pair = Pair.of(1, new String[] {"Authorization", "Bearer abc"});
    assertThat(
            List.of(
                line.json(pair),
                line.capture(pair).json(),
                line.with("profile", "json").text(pair)))
        .containsOnly(json);
    assertThat(line.json(GetSecretValueResponse.builder().secretString("hunter22").build()))
        .contains("\"secretString\": \"<redacted>\"")
        .doesNotContain("hunter22");
  }

  @Test
  void addressesAreLeftOutOfAText() {
    assertThat(DUMPER.text(Pair.of(new Object(), "Mira@face1.example")))
        .isEqualTo("ImmutablePair (java.lang.Object,Mira@face1.example)");
  }

  @Test
  void anAnonymousOrLocalClassShowsWhatItCaptured() {
    for (String password : List.of("hunter22")) {
      int limit = password.length();
      class Check implements BooleanSupplier {
        @Override
        public boolean getAsBoolean() {
          return password.length() < limit;
        }
      }
      assertThat(DUMPER.text(new Check()))
          .isEqualTo("Check { captured: { password: <redacted>, limit: 8 } }");
    }
  }

  @Test
  void aFewSharedObjectsCannotMakeAnEndlessText() {
    Object shared = "a";
    for (int i = 0; i < 60; i++) {
      shared = Pair.of(shared, shared);
    }
    assertThat(DUMPER.with("multiline", false).text(shared))
        .isEqualTo(
            "ImmutablePair { left: ImmutablePair { left: ImmutablePair {...}, right: ImmutablePair {...} }, right: <same as value.left> } (shortened by library_depth = 2)");
  }

  @Test
  void anEitherIsNotAskedAboutWhatItHolds() {
    Stream<Integer> endless = Stream.iterate(0, i -> i + 1);
    assertThat(
            DUMPER
                .with("filters", "-vavr")
                .with("multiline", false)
                .text(
                    List.of(
                        io.vavr.control.Either.left(new Order(7, MORNING)),
                        Pair.of(endless, new Order(8, MORNING)))))
        .contains("Order { id: 7L", "left: Stream <not read>");
    assertThat(endless.findFirst()).contains(0);
    assertThat(
            DUMPER.text(
                new MutableObject<>(Collections.unmodifiableList(List.of(new Order(7, MORNING))))))
        .contains("Order { id: 7L");
  }

  @Test
  void aServicesAccountOfItsPartsIsLeftOutWhereItIsOnlyHeld() {
    assertThat(
            DUMPER.text(
                new Checkout(
                    "north",
                    new org.springframework.core.convert.support.DefaultConversionService())))
        .isEqualTo(
            "Checkout { shop: \"north\", client: DefaultConversionService {...} }\n(shortened by library_depth = 2)");
    assertThat(DUMPER.text(new groovy.util.Expando(new HashMap<>(Map.of("a", 1)))))
        .isEqualTo("Expando {a=1}");
  }

  @Test
  void aKeyWithNoTextOfItsOwnDoesNotCostItsHolderTheText() {
    assertThat(DUMPER.text(com.google.common.hash.Hashing.hmacSha256(new byte[] {1, 2, 3})))
        .startsWith("MacHashFunction Hashing.hmacSha256(")
        .hasLineCount(1);
  }
}
