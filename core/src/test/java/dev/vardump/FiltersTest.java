package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Shop.Address;
import dev.vardump.Shop.Customer;
import dev.vardump.Shop.Money;
import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.filter.Filter;
import dev.vardump.filter.Profile;
import dev.vardump.filter.View;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings("unused")
class FiltersTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final String PAGE = "docs/filters.md";
  private static final Money PRICE = new Money(new BigDecimal("12.50"), "EUR");
  private static final Address HOME = new Address("12 Harbour Road", "Dunedin");

  private static void documented(String name, String output) {
    Docs.quotes(PAGE, name + "-code", FiltersTest.class);
    Docs.shows(PAGE, name, output);
  }

  @Test
  void oneFilterServesEveryFormat() {
    Money price = PRICE;
    // docs: first-code
    Dumper dumper =
        Dumper.defaults()
            .withFilter(Money.class, money -> View.text(money.amount() + " " + money.currency()));
    String text = dumper.text(Map.of("price", price));
    // end
    documented("first", text);
    assertThat(dumper.json(price)).isEqualTo("\"12.50 EUR\"");
  }

  @Test
  void filtersStackAndAdjustTheStandardView() {
    // docs: adjust-code
    Dumper dumper =
        Dumper.defaults()
            .withFilter(
                Address.class,
                address -> View.standard().withoutField("street").withField("country", "NZ"))
            .withFilter(
                value -> value instanceof Record, value -> View.standard().withComment("a record"));
    // end
    documented("adjust", dumper.text(HOME));
  }

  // docs: own-code
  static class Session {
    private final byte[] state = new byte[4096];

    Object toDump() {
      return Map.of("bytes", state.length);
    }
  }

  // end

  @Test
  void aClassDescribesItself() {
    documented("own", DUMPER.text(new Session()));
    assertThat(DUMPER.with("class_method", "").with("array_max", 1).text(new Session()))
        .startsWith("Session { state: ");
  }

  @Test
  void aProfileBringsOptionsAndFilters() {
    // docs: profile-code
    Profile terse =
        new Profile() {
          @Override
          public String name() {
            return "terse";
          }

          @Override
          public Map<String, String> options() {
            return Map.of("compress", "true");
          }

          @Override
          public List<Filter> filters() {
            return List.of(Filter.of(Money.class, money -> View.of(money.amount())));
          }
        };
    Dumper dumper = Dumper.defaults().with("profile", terse);
    // end
    documented("profile", dumper.text(List.of(PRICE, HOME)));
  }

  private static String shown(Function<Address, View> view) {
    return DUMPER.withFilter(Address.class, view).text(HOME);
  }

  @Test
  void eachKindOfViewIsShownUnderTheObjectsType() {
    assertThat(shown(a -> View.fields(Map.of("city", a.city()))))
        .isEqualTo("Address { city: \"Dunedin\" }");
    assertThat(shown(a -> View.items(List.of(a.city(), a))))
        .isEqualTo("Address(2) [ \"Dunedin\", <cycle: value> ]");
    assertThat(shown(a -> View.entries(Map.of(1, a.city())).withType("Place")))
        .isEqualTo("Place(1) { 1 => \"Dunedin\" }");
    assertThat(shown(a -> View.of(a.city()))).isEqualTo("\"Dunedin\"");
    assertThat(shown(a -> View.of(null).withComment("gone"))).isEqualTo("null /* gone */");
    assertThat(shown(a -> View.text("here").withField("floor", 2)))
        .isEqualTo("Address { here, floor: 2 }");
    assertThat(shown(a -> null)).isEqualTo(DUMPER.text(HOME));
  }

  @Test
  void aFilterThatMisbehavesCannotBreakTheDump() {
    assertThat(shown(View::of)).isEqualTo(DUMPER.text(HOME));
    assertThat(shown(a -> View.of(new Address("x", "y"))))
        .isEqualTo("Address { street: \"x\", city: \"y\" }");
    assertThat(shown(a -> View.text(null))).isEqualTo("Address <threw NullPointerException: text>");
    assertThat(shown(a -> View.items(List.of(new Address("x", "y")))))
        .endsWith("(shortened by max_depth = 20)");
    Dumper throwing =
        DUMPER.withFilter(
            Address.class,
            a -> {
              throw new StackOverflowError();
            });
    assertThat(throwing.text(List.of(HOME, 1)))
        .isEqualTo("List(2) [ Address <threw StackOverflowError>, 1 ]");
  }

  @Test
  void filtersTakeScalarsAndCannotUnmask() {
    Dumper shouting =
        DUMPER
            .withFilter(String.class, text -> View.of(text.toUpperCase(Locale.ROOT)))
            .withFilter(int.class, n -> View.text("#" + n));
    assertThat(shouting.text(List.of(new Customer("mira", "x"), 1)))
        .isEqualTo("List(2) [ Customer { name: \"MIRA\", password: <redacted> }, Integer #1 ]");
  }

  @Test
  void whateverAFilterWritesIsMaskedAndBounded() {
    String url = "https://u:hunter2@h/?token=abc&page=2";
    String masked = "https://u:<redacted>@h/?token=<redacted>&page=2";
    assertThat(shown(a -> View.text(url))).isEqualTo("Address " + masked);
    assertThat(shown(a -> View.text("user=mira, password=x")))
        .isEqualTo("Address user=mira, password=<redacted>");
    assertThat(shown(a -> View.fields().withField(url, 1).withType(url)))
        .isEqualTo(masked + " {\n  " + masked + ": 1\n}");
    assertThat(DUMPER.withFilter(Address.class, a -> View.text("x")).text(Map.of("token", HOME)))
        .isEqualTo("Map(1) { \"token\" => <redacted> }");
    String huge = "x".repeat(1_000_000);
    assertThat(shown(a -> View.fields().withField(huge, 1).withType(huge).withComment(huge)))
        .hasSizeLessThan(2000);
    Map<String, Integer> many =
        IntStream.range(0, 200_000).boxed().collect(Collectors.toMap(i -> "f" + i, i -> i));
    assertThat(shown(a -> View.fields(many)))
        .endsWith("(...skipping 195001 fields...)\n}\n(shortened by node_max = 5000)");
  }

  @Test
  void parentFiltersDecidesWhetherSubtypesAreTaken() {
    Dumper numbers = DUMPER.withFilter(Number.class, n -> View.of("n"));
    assertThat(numbers.text(1)).isEqualTo("\"n\"");
    assertThat(numbers.with("class.parent_filters", false).text(1)).isEqualTo("1");
  }

  @Test
  void bundlesAreDroppedOrChosenByName() {
    Object values = List.of(LocalDate.EPOCH, BigDecimal.ONE);
    assertThat(DUMPER.with("filters", "-datetime").text(values))
        .isEqualTo("List(2) [ LocalDate, BigDecimal 1 ]");
    assertThat(DUMPER.with("filters", "datetime").text(values))
        .isEqualTo("List(2) [ LocalDate 1970-01-01, BigDecimal ]");
    Docs.shows(PAGE, "bundles", String.join(", ", BuiltinFilter.bundles()));
  }
}
