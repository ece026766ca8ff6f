package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class DiffPropertiesTest {
  record Pair(Object first, Object second) {}

  static final class Vertex {
    int mark;
    final List<Vertex> edges = new ArrayList<>();
  }

  /** A view that drops state. */
  record Veiled(Object shown, Object hidden) {
    Object toDump() {
      return shown;
    }
  }

  record Locked(Object password) {}

  static final class Tagged extends AbstractList<Object> {
    final List<Object> tags;
    private final Object[] items;

    Tagged(Object item, Object tag) {
      items = new Object[] {item};
      tags = List.of(tag);
    }

    @Override
    public Object get(int index) {
      return items[index];
    }

    @Override
    public int size() {
      return items.length;
    }
  }

  static final class Hashed {
    private final Object content;
    private transient int hash;

    Hashed(Object content) {
      this.content = content;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Hashed that && content.equals(that.content);
    }

    @Override
    public int hashCode() {
      hash = 1;
      return hash;
    }
  }

  /** Puts a value where a dump would not show it, or shows it beside what is not state. */
  private static Object tucked(Object value, List<Integer> ways, boolean used) {
    Object result = value;
    for (int way : ways) {
      Object inner = result;
      result =
          switch (way) {
            case 0 -> new Veiled(1, inner);
            case 1 -> new Veiled(inner, 1);
            case 2 -> new Locked(inner);
            case 3 -> new Tagged(1, inner);
            case 4 ->
                new Supplier<Object>() {
                  @Override
                  public Object get() {
                    return inner;
                  }
                };
            case 5 -> {
              Hashed hashed = new Hashed(inner);
              yield used && hashed.hashCode() == 1
                  ? Map.of(hashed, 0)
                  : Collections.singletonMap(hashed, 0);
            }
            case 6 ->
                new LinkedHashSet<>(
                    used
                        ? List.of(new Veiled(1, inner), new Veiled(1, 'x'))
                        : List.of(new Veiled(1, 'x'), new Veiled(1, inner)));
            case 7 -> org.apache.commons.lang3.tuple.Pair.of(1, inner);
            default -> Map.of("value", inner, "name", "DB_PASSWORD");
          };
    }
    return result;
  }

  @Property(seed = "6", tries = 1000)
  void stateIsComparedWhereverItIsTuckedAndCachesAreNot(
      @ForAll("values") Object first,
      @ForAll("values") Object second,
      @ForAll @Size(max = 3) List<@IntRange(max = 8) Integer> ways) {
    assertThat(Dumper.defaults().diff(tucked(first, ways, false), tucked(first, ways, true)))
        .hasToString("No differences");
    assertThat(
            Dumper.defaults()
                .diff(tucked(first, ways, false), tucked(second, ways, true))
                .isEmpty())
        .isEqualTo(first.equals(second));
  }

  /** Few kinds of leaf, so that two values are often equal or nearly so. */
  @Provide
  Arbitrary<Object> values() {
    return values(3);
  }

  private static Arbitrary<Object> values(int depth) {
    Arbitrary<Object> leaves = Arbitraries.of(0, 1, 1L, "", "a", "a\nb", "a\nb\n", true);
    if (depth == 0) {
      return leaves;
    }
    Arbitrary<Object> inner = values(depth - 1);
    return Arbitraries.oneOf(
        leaves,
        inner.list().ofMaxSize(3).asGeneric(),
        inner.set().ofMaxSize(2).asGeneric(),
        Arbitraries.maps(inner, inner).ofMaxSize(2).asGeneric(),
        Combinators.combine(inner, inner).as(Pair::new).asGeneric());
  }

  @Provide
  Arbitrary<List<Object>> lists() {
    return values(2).list().ofMaxSize(30);
  }

  /** The same seed gives the same graph, in which every vertex can be reached from the first. */
  private static List<Vertex> graph(long seed) {
    Random random = new Random(seed);
    List<Vertex> all = new ArrayList<>();
    for (int i = 1 + random.nextInt(12); i > 0; i--) {
      Vertex vertex = new Vertex();
      vertex.mark = random.nextInt(3);
      if (!all.isEmpty()) {
        all.get(random.nextInt(all.size())).edges.add(vertex);
      }
      all.add(vertex);
    }
    for (int i = random.nextInt(12); i > 0; i--) {
      all.get(random.nextInt(all.size())).edges.add(all.get(random.nextInt(all.size())));
    }
    return all;
  }

  @Property(seed = "1", tries = 500)
  void thereIsADifferenceExactlyWhenEqualsSaysSo(
      @ForAll("values") Object expected, @ForAll("values") Object actual) {
    assertThat(Dumper.defaults().diff(expected, actual).isEmpty())
        .isEqualTo(expected.equals(actual));
    assertThat(Dumper.defaults().diff(expected, expected).isEmpty()).isTrue();
  }

  @Property(seed = "2", tries = 300)
  void oneInsertionOrRemovalIsOneDifference(
      @ForAll("lists") List<Object> shorter,
      @ForAll("values") Object item,
      @ForAll @IntRange(max = 30) int place) {
    List<Object> longer = new ArrayList<>(shorter);
    longer.add(Math.min(place, shorter.size()), item);
    assertThat(Dumper.defaults().diff(shorter, longer).differences())
        .extracting(Diff.Difference::expected)
        .containsExactly("(missing)");
    assertThat(Dumper.defaults().diff(longer, shorter).differences())
        .extracting(Diff.Difference::actual)
        .containsExactly("(missing)");
  }

  @Property(seed = "3", tries = 200)
  void theDifferencesOfTwoListsAccountForTheirSizesAndTheirSums(
      @ForAll @Size(max = 600) List<@IntRange(min = 1, max = 4) Integer> expected,
      @ForAll @Size(max = 600) List<@IntRange(min = 1, max = 4) Integer> actual) {
    int size = expected.size();
    int sum = expected.stream().mapToInt(n -> n).sum();
    for (Diff.Difference each : Dumper.defaults().diff(expected, actual).differences()) {
      int removed = each.expected().equals("(missing)") ? 0 : Integer.parseInt(each.expected());
      int added = each.actual().equals("(missing)") ? 0 : Integer.parseInt(each.actual());
      size += Integer.signum(added) - Integer.signum(removed);
      sum += added - removed;
    }
    assertThat(size).isEqualTo(actual.size());
    assertThat(sum).isEqualTo(actual.stream().mapToInt(n -> n).sum());
  }

  @Property(seed = "5", tries = 500)
  void anyGraphIsAlikeToItsCopy(@ForAll long seed) {
    assertThat(Dumper.defaults().diff(Graphs.of(seed), Graphs.of(seed)))
        .hasToString("No differences");
  }

  @Property(seed = "4", tries = 500)
  void aGraphWithCyclesEqualsItsCopyAndDiffersByOneChange(
      @ForAll long seed, @ForAll @IntRange(max = 11) int changed) {
    List<Vertex> original = graph(seed);
    List<Vertex> copy = graph(seed);
    assertThat(Dumper.defaults().diff(original.get(0), copy.get(0))).hasToString("No differences");
    Vertex vertex = copy.get(changed % copy.size());
    int before = vertex.mark;
    vertex.mark = 99;
    assertThat(Dumper.defaults().diff(original.get(0), copy.get(0)).differences())
        .extracting(each -> each.expected() + " -> " + each.actual())
        .containsExactly(before + " -> 99");
  }
}
