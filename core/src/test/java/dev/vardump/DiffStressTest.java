package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A diff of values that fill much of a small heap gives a bounded and true answer. */
class DiffStressTest {
  private static final String TITLE = "Differences (expected -> actual)\n";

  record Item(int id) {}

  static final class Program {
    public static void main(String[] arguments) {
      show("ints", ints(i -> i), ints(i -> i == 899_000 ? -1 : i));
      show("shifted", ints(i -> i), ints(i -> i < 5 ? i : i + 1));
      show("unrelated", ints(i -> i), ints(i -> ~i));
      show("lists", list(900_000, i -> i), list(900_000, i -> i == 899_000 ? -1 : i));
      show("lines", lines(i -> i), lines(i -> i % 700_000 == 1 ? -1 : i));
      show("unrelated lines", lines(i -> i), lines(i -> ~i));
      show("maps", map(i -> i), map(i -> i == 7 ? -1 : i));
      show("objects", list(900_000, Item::new), list(900_000, i -> new Item(i == 7 ? -1 : i)));
      byte[] bytes = new byte[12_000_000];
      bytes[11_000_000] = 1;
      show("bytes", new byte[bytes.length], bytes);
    }

    private static void show(String name, Object expected, Object actual) {
      Diff diff = Dump.diff(expected, actual);
      List<String> lines = diff.toString().lines().map(String::strip).toList();
      System.out.println(
          name
              + ": "
              + lines.get(1)
              + (lines.size() > 2 ? " ... " + lines.get(lines.size() - 1) : ""));
    }

    private static String lines(IntUnaryOperator number) {
      StringBuilder text = new StringBuilder(13_000_000);
      IntStream.range(0, 1_500_000).map(number).forEach(i -> text.append(i).append('\n'));
      return text.toString();
    }

    private static Map<Integer, Integer> map(IntUnaryOperator value) {
      Map<Integer, Integer> map = new HashMap<>();
      IntStream.range(0, 350_000).forEach(i -> map.put(i, value.applyAsInt(i)));
      return map;
    }

    private static int[] ints(IntUnaryOperator item) {
      return IntStream.range(0, 900_000).map(item).toArray();
    }

    static <T> List<T> list(int size, IntFunction<T> item) {
      List<T> list = new ArrayList<>(size);
      IntStream.range(0, size).forEach(i -> list.add(item.apply(i)));
      return list;
    }
  }

  @Test
  void hugeValuesAreComparedIn96Megabytes(@TempDir Path folder) throws Exception {
    Jvm.Result result = new Jvm(folder).option("-Xmx96m").run(Program.class);
    assertThat(result.out().replaceAll(" +", " "))
        .as(result.err())
        .isEqualTo(
            """
            ints: [899000] 899000 -> -1
            shifted: [5] 5 -> (missing) ... [899999] (missing) -> 900000
            unrelated: [0] 0 -> -1 ... %1$s
            lists: [899000] 899000 -> -1
            lines: value line 2 "1" -> "-1" ... value line 1400002 "1400001" -> "-1"
            unrelated lines: value line 1 "0" -> "-1" ... %1$s
            maps: [7] 7 -> -1 ... %2$s
            objects: [7].id 7 -> -1 ... %2$s
            bytes: [11000000] (byte) 0 -> (byte) 1
            """
                .formatted(
                    "(stopped at as many differences as fit in the heap; the rest was not compared)",
                    "(stopped at the size of the heap; the rest was not compared)"));
  }

  @Test
  void aLongListOfNumbersIsComparedWithAnyOtherList() {
    List<Object> numbers = Program.list(20_000, i -> 1);
    Dumper dumper = Dumper.defaults();
    assertThat(dumper.diff(numbers, Collections.nCopies(20_000, 1))).hasToString("No differences");
    List<Object> mixed = new ArrayList<>(numbers);
    mixed.set(15_000, "x");
    assertThat(dumper.diff(numbers, mixed)).hasToString(TITLE + "  [15000]  1 -> \"x\"");
    assertThat(dumper.diff(numbers, null).toString()).contains("ArrayList(20000) [ 1");
  }

  @Test
  void filtersAndMaskingStillApplyToALongArray() {
    int[] changed = new int[20_000];
    changed[15_000] = 4711;
    Dumper blind = Dumper.defaults().withFilter(int.class, i -> dev.vardump.filter.View.of(0));
    assertThat(blind.diff(new int[20_000], changed).isEmpty()).isTrue();
    assertThat(Dumper.defaults().diff(Map.of("secret", new int[20_000]), Map.of("secret", changed)))
        .asString()
        .endsWith("(the secret differs)")
        .doesNotContain("4711");
  }

  @Test
  void aTruncatedComparisonReportsOnlyWhatIsCertain() {
    Dumper dumper = Dumper.defaults().with("diff_max", 100);
    List<Integer> inserted = Program.list(1000, i -> i);
    inserted.add(5, -1);
    assertThat(dumper.diff(Program.list(1000, i -> i), inserted).differences())
        .containsExactly(
            new Diff.Difference("size()", "1000", "1001"),
            new Diff.Difference("[5]", "(missing)", "-1"));
    List<List<Integer>> rows = Program.list(1000, i -> List.of(0, 0, 0, i));
    Object forwards = new java.util.LinkedHashSet<>(rows);
    Collections.reverse(rows);
    assertThat(dumper.diff(forwards, new java.util.LinkedHashSet<>(rows)).differences()).isEmpty();
  }
}
