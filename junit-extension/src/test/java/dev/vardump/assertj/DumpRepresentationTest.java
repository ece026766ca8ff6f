package dev.vardump.assertj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.presentation.StandardRepresentation.STANDARD_REPRESENTATION;
import static org.mockito.Mockito.mockStatic;

import com.shop.Customer;
import com.shop.Line;
import com.shop.Order;
import dev.vardump.Dumper;
import dev.vardump.filter.View;
import dev.vardump.junit.Manual;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.SimpleDateFormat;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.Condition;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.presentation.StandardRepresentation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.launcher.core.LauncherFactory;
import org.mockito.MockedStatic;

class DumpRepresentationTest {
  private final Customer mira = new Customer("Mira", "hunter2");
  private final Customer noor = new Customer("Noor", "swordfish");
  private final Line tea = new Line("TEA", 2, "4.50");
  private final Order order = new Order(7, List.of(tea, tea), Map.of());
  private final DumpRepresentation representation = new DumpRepresentation();

  @AfterEach
  void reset() {
    Assertions.useDefaultRepresentation();
    StandardRepresentation.removeAllRegisteredFormatters();
  }

  private static String messageOf(ThrowingCallable assertion) {
    Assertions.useRepresentation(new DumpRepresentation());
    String message = catchThrowable(assertion).getMessage();
    Assertions.useDefaultRepresentation();
    return message.strip().replaceAll(" *\\R", "\n") + "\n";
  }

  @Test
  void theManualsExampleIsReal() {
    Manual.shows("assertj", messageOf(() -> assertThat(mira).isEqualTo(noor)));
  }

  @Test
  void theTwoSidesCompareLineByLineWithSharedObjectsRepeated() {
    Order other = new Order(7, List.of(tea, new Line("MUG", 1, "9.00")), Map.of());
    assertThat(messageOf(() -> assertThat(order).isEqualTo(other)))
        .isEqualTo(
            """
            expected:
              Order {
                id: 7L,
                lines: List(2) [
                  Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 },
                  Line { sku: "MUG", quantity: 1, price: BigDecimal 9.00 }
                ],
                notes: Map(0) {}
              }
             but was:
              Order {
                id: 7L,
                lines: List(2) [
                  Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 },
                  Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }
                ],
                notes: Map(0) {}
              }
            """);
  }

  @Test
  void anIterableOfObjectsIsIndentedUnderAssertJsWording() {
    assertThat(messageOf(() -> assertThat(List.of(tea, tea)).hasSize(1)))
        .isEqualTo(
            """
            Expected size: 1 but was: 2 in:
            [
                Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 },
                Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }
              ]
            """);
    assertThat(messageOf(() -> assertThat(List.of(tea, tea)).doesNotHaveDuplicates()))
        .isEqualTo(
            """
            Found duplicate(s):
              [ Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 } ]
            in:
              [
                Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 },
                Line { sku: "TEA", quantity: 2, price: BigDecimal 4.50 }
              ]
            """);
  }

  @Test
  void aMapsSecretIsMaskedOnBothSides() {
    Map<String, String> login = Map.of("user", "mira", "password", "hunter2");
    assertThat(messageOf(() -> assertThat(login).containsEntry("password", "swordfish")))
        .isEqualTo(
            """
            Expecting map:
              { "password" => <redacted>, "user" => "mira" }
            to contain entries:
              ["password"=<redacted>]
            but the following map entries had different values:
              ["password"=<redacted> (expected: <redacted>)]
            """);
  }

  @Test
  void aSecretOfOneValueIsMaskedInTheOthersOfTheSameMessageOnly() {
    assertThat(messageOf(() -> assertThat((Object) mira).isEqualTo("hunter2")))
        .contains("expected: \"<redacted>\"");
    assertThat(messageOf(() -> assertThat(List.<Object>of(mira)).contains(List.of("db_hunter2"))))
        .contains("db_<redacted>")
        .doesNotContain("hunter2");
    assertThat(messageOf(() -> assertThat("hunter2").isEmpty())).contains("hunter2");
  }

  @Test
  void aTestsStaticMocksSeeNothingOfTheDump() {
    try (MockedStatic<Files> files = mockStatic(Files.class);
        MockedStatic<Instant> instants = mockStatic(Instant.class)) {
      List<Object> values = List.of(mira, Calendar.getInstance());
      assertThat(messageOf(() -> assertThat(values).isEmpty())).contains("Customer { name");
      files.verifyNoInteractions();
      instants.verifyNoInteractions();
    }
  }

  @Test
  void aValueThatTheTestHasLockedIsStillDumped() {
    List<Customer> locked = Collections.synchronizedList(new ArrayList<>(List.of(mira)));
    synchronized (locked) {
      assertThat(representation.toStringOf(locked)).contains("Customer { name");
    }
  }

  @Test
  void objectsInsideAssertJsOwnFormsAreDumped() {
    String fields = "Customer { name: \"Mira\", password: <redacted> }";
    assertThat(
            Stream.of(
                    tuple(1, mira),
                    entry("a", mira),
                    Optional.of(mira),
                    new AtomicReference<>(mira),
                    CompletableFuture.completedFuture(mira),
                    (Iterable<Customer>) () -> List.of(mira).iterator())
                .map(value -> representation.toStringOf(value).replace(fields, "MIRA")))
        .containsExactly(
            "(1, MIRA)",
            "\"a\"=MIRA",
            "Optional { MIRA }",
            "AtomicReference[MIRA]",
            "CompletableFuture[Completed: MIRA]",
            "[MIRA]");
  }

  static Stream<Arguments> plainValues() {
    return Stream.of(
            1,
            1L,
            1f,
            'c',
            "a\n\"b\"",
            new StringBuilder("a").reverse(),
            new BigDecimal("1.50"),
            DayOfWeek.MONDAY,
            LocalDate.EPOCH,
            Instant.EPOCH,
            Date.from(Instant.EPOCH),
            Calendar.getInstance(),
            new SimpleDateFormat("y"),
            Duration.ofSeconds(90),
            new UUID(1, 2),
            Path.of("a"),
            new File("a"),
            Pattern.compile("a+"),
            String.class,
            new AtomicInteger(1),
            Optional.of(1),
            Optional.empty(),
            OptionalInt.of(1),
            new int[][] {{1}, {2}},
            List.of("a", List.of(1L)),
            Map.of("b", 2, "a", 1),
            new IllegalStateException("a"),
            Comparator.naturalOrder(),
            new Condition<>(any -> true, "fine"),
            withinPercentage(1))
        .map(value -> Arguments.of(value));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("plainValues")
  void plainValuesKeepAssertJsForms(Object value) {
    assertThat(representation.toStringOf(value))
        .isEqualTo(STANDARD_REPRESENTATION.toStringOf(value));
  }

  @Test
  void aSetsOrderIsStable() {
    assertThat(representation.toStringOf(Set.of(10, 9, 100))).isEqualTo("[9, 10, 100]");
  }

  @Test
  void aPasswordInAUrlIsMasked() {
    assertThat(representation.toStringOf("ftp://mira:hunter2@shop.example"))
        .isEqualTo("\"ftp://mira:<redacted>@shop.example\"");
  }

  @Test
  void aPasswordInAnExceptionsMessageIsMasked() {
    Exception cause = new IllegalStateException("no route to ftp://mira:hunter2@shop.example");
    for (Object value :
        List.of(
            cause,
            new RuntimeException("failed", cause),
            new AtomicReference<>(cause),
            List.of(cause),
            CompletableFuture.failedFuture(cause))) {
      assertThat(representation.toStringOf(value) + representation.unambiguousToStringOf(value))
          .doesNotContain("hunter2");
    }
    assertThat(messageOf(() -> assertThat(cause).isNull()))
        .contains("no route to ftp://mira:<redacted>@shop.example")
        .doesNotContain("hunter2");
  }

  private static List<Integer> numbersWith(int at1500) {
    return IntStream.range(0, 2000).mapToObj(i -> i == 1500 ? at1500 : i).toList();
  }

  private static String remarksOf(ThrowingCallable assertion) {
    return Pattern.compile("/\\*.*\\*/")
        .matcher(messageOf(assertion))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void twoSidesThatAreCutAlikeSayWhereTheyDiffer() {
    assertThat(remarksOf(() -> assertThat(numbersWith(-1)).isEqualTo(numbersWith(1500))))
        .isEqualTo(
            """
            /* unlike the other, [1500] is 1500, not -1 */
            /* unlike the other, [1500] is -1, not 1500 */""");
    Customer one = new Customer("x".repeat(5000) + "1", "");
    Customer two = new Customer("x".repeat(5000) + "2", "");
    assertThat(remarksOf(() -> assertThat(List.of(one)).contains(two)))
        .contains("[0].name is ", "x1\"", "x2\"");
  }

  @Test
  void theManualsLookalikesAreReal() {
    Dumper dumper = Dumper.defaults().with("array_max", 2);
    Throwable failure =
        catchThrowable(
            () ->
                assertThat(numbersWith(-1))
                    .withRepresentation(new DumpRepresentation(dumper))
                    .isEqualTo(numbersWith(1500)));
    Manual.shows("lookalikes", failure.getMessage().replaceAll(" *\\R", "\n"));
  }

  @Test
  void twoSidesThatDifferInASecretSaySo() {
    assertThat(remarksOf(() -> assertThat(mira).isEqualTo(new Customer("Mira", "swordfish"))))
        .contains("/* unlike the other, password is <redacted> (the secret differs) */");
  }

  @Test
  void aValueOfAnEarlierAssertionIsNotTheOther() {
    List<Integer> earlier = numbersWith(1);
    assertThat(remarksOf(() -> assertThat(earlier).isEmpty())).isEmpty();
    assertThat(remarksOf(() -> assertThat(numbersWith(2)).isEmpty())).isEmpty();
    assertThat(earlier).hasSize(2000);
  }

  /** If this fails, AssertJ has changed and the manual can drop a limit. */
  @Test
  void whatAssertJWritesWithoutItsRepresentationIsOutOfReach() {
    record Login(String password) {}
    List<Login> logins = List.of(new Login("hunter2"), new Login("swordfish"));
    assertThat(messageOf(() -> assertThat(logins).containsExactly(logins.get(1), logins.get(0))))
        .contains("element at index 0: expected \"Login[password=swordfish]\"");
    assertThat(messageOf(() -> assertThat(logins).isEqualTo(List.of(logins.get(1), logins.get(0)))))
        .doesNotContain("swordfish");
    Exception thrown = new IllegalStateException("ftp://mira:hunter2@shop.example");
    assertThat(messageOf(() -> assertThat(thrown).hasMessage("other"))).contains("hunter2");
  }

  @Test
  void aLibrarysEngineIsNotTakenApart() {
    assertThat(representation.toStringOf(LauncherFactory.create()).lines()).hasSizeBetween(1, 2);
  }

  @Test
  void registeredFormattersAndTheDumpersFiltersApply() {
    Assertions.registerFormatterForType(Line.class, Line::sku);
    Dumper dumper = Dumper.defaults().withFilter(Customer.class, any -> View.text("someone"));
    assertThat(new DumpRepresentation(dumper).toStringOf(List.of(mira, tea)))
        .isEqualTo("[ Customer someone, TEA ]");
  }

  @Test
  void itNeverThrowsHangsOrFloods() {
    List<Object> ring = new ArrayList<>();
    ring.add(List.of(ring));
    AtomicReference<Object> self = new AtomicReference<>();
    self.set(self);
    Iterable<Object> broken =
        () -> {
          throw new IllegalStateException();
        };
    List<?> billion = Collections.nCopies(1000, Collections.nCopies(1_000_000, 0));
    assertThat(Stream.of(ring, self, broken, billion).map(representation::toStringOf))
        .allSatisfy(text -> assertThat(text).hasSizeBetween(1, 50_000));
  }
}
