package dev.vardump;

import static dev.vardump.Shop.ordered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.filter.View;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OneLineAndJsonTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final String PAGE = "docs/formats.md";

  @Test
  void jsonHasOneFormForEachThingThatJsonLacks() {
    Object address = new Shop.Address("12 Harbour Road", "Dunedin");
    Object value =
        ordered(
            "billing",
            address,
            "shipping",
            address,
            "price",
            new BigDecimal("19.90"),
            "ratio",
            Double.NaN,
            "samples",
            new int[100],
            "keys",
            ordered(1, "int", "1", "text", "$type", "mine", List.of(2), "list"),
            "password",
            "x");
    Docs.shows(PAGE, "json", DUMPER.with("array_max", 2).json(value));
  }

  @Test
  void jsonCoversWrappersFieldsBesideItemsCutsAndAwkwardText() {
    DumpTest.Batch batch = new DumpTest.Batch();
    batch.add("a");
    Dumper compact = DUMPER.with("compress", true);
    assertThat(
            compact.json(
                List.of(
                    Optional.of(1),
                    Optional.empty(),
                    batch,
                    new byte[] {1, -1},
                    'c',
                    Shop.State.PAID,
                    LocalDate.EPOCH,
                    "\0\"" + (char) 0xd800)))
        .isEqualTo(
            """
            [{"$type":"Optional","value":1},"Optional <empty>",{"$type":"Batch","total":40,"$items":["a"]},"01ff","c","PAID","1970-01-01","\\u0000\\"\\\\ud800"]""");
    assertThat(compact.with("hash_max", 1).with("string_max", 2).json(ordered("a", "long", "b", 2)))
        .isEqualTo("{\"a\":\"lo(...skipping 2 chars...)\",\"$skipped\":1}");
  }

  @Test
  void briefMessageAndLazyServeLogs() {
    Shop.Customer user = new Shop.Customer("Mira Osei", "hunter2");
    List<Integer> row = IntStream.range(0, 10).boxed().toList();
    // docs: brief-code
    String line = Dump.brief("id", 7, "user", user, "token", "abc");
    String message = Dump.message("bad row ", 3, ": ", row);
    // end
    Docs.quotes(PAGE, "brief-code", getClass());
    Docs.shows(PAGE, "brief", line + "\n" + message);
  }

  @Test
  void briefIsOneLineOfTwoLevels() {
    assertThat(DUMPER.brief(List.of(List.of(List.of(1))), "a\nb", null))
        .isEqualTo("List(1) [ List(1) [ List(1) [ (...skipping 1 items...) ] ] ], \"a\\nb\", null");
    assertThat(DUMPER.brief("not a name", 1)).isEqualTo("\"not a name\", 1");
    assertThat(DUMPER.message("cannot reach ", "https://u:hunter2@h"))
        .isEqualTo("cannot reach https://u:<redacted>@h");
  }

  @Test
  void anArrayOrNullIsOneValue() {
    assertThat(DUMPER.brief(new Object[] {1, 2})).isEqualTo("Object[2] [ 1, 2 ]");
    assertThat(DUMPER.brief(null)).isEqualTo("null");
    assertThat(DUMPER.brief(1, (Object[]) null)).isEqualTo("1, null");
    assertThat(DUMPER.brief(1, (Object[]) new String[] {"a"})).isEqualTo("1, String[1] [ \"a\" ]");
  }

  @Test
  void lazyDumpsOnlyWhenAsked() {
    AtomicInteger asked = new AtomicInteger();
    Object lazy =
        DUMPER.withFilter(UUID.class, id -> View.of(asked.incrementAndGet())).lazy(new UUID(0, 0));
    assertThat(asked).hasValue(0);
    assertThat(lazy).hasToString("1");
  }
}
