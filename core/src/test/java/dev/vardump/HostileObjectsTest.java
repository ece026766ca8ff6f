package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.filter.View;
import dev.vardump.option.Option;
import java.math.BigInteger;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tests run under -Xmx512m. */
@SuppressWarnings("unused")
class HostileObjectsTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final Dumper FULL = DUMPER.with(Option.FULLDUMP, true);

  static final class Trapped implements Comparable<Trapped>, Iterable<Object> {
    boolean armed;

    private <T> T trap(T result) {
      if (armed) {
        throw new AssertionError("called");
      }
      return result;
    }

    @Override
    public int hashCode() {
      return trap(1);
    }

    @Override
    public boolean equals(Object other) {
      return trap(other == this);
    }

    @Override
    public int compareTo(Trapped other) {
      return trap(0);
    }

    @Override
    public String toString() {
      return trap("");
    }

    @Override
    public Iterator<Object> iterator() {
      return trap(Collections.emptyIterator());
    }
  }

  record Guarded(int id) {
    @Override
    public int id() {
      throw new AssertionError("called");
    }
  }

  @Test
  void noMethodOfAUsersClassIsCalled() {
    Trapped first = new Trapped();
    Trapped second = new Trapped();
    Map<Object, Object> map = new HashMap<>(Map.of(first, new Guarded(1), second, new Guarded(2)));
    first.armed = true;
    second.armed = true;
    assertThat(DUMPER.text(map))
        .isEqualTo(
            """
        HashMap(2) {
          Trapped { armed: true } => Guarded { id: 1 },
          Trapped { armed: true } => Guarded { id: 2 }
        }""");
  }

  /** Counts from 0, claims a size, and ends or fails where it is told to. */
  static final class Liar extends AbstractCollection<Integer> {
    private final Supplier<?>[] behaviour;

    Liar(Supplier<Integer> size, Supplier<Iterator<Integer>> items) {
      behaviour = new Supplier<?>[] {size, items};
    }

    @Override
    public int size() {
      return (Integer) behaviour[0].get();
    }

    @Override
    @SuppressWarnings("unchecked")
    public Iterator<Integer> iterator() {
      return (Iterator<Integer>) behaviour[1].get();
    }
  }

  private static Iterator<Integer> endless() {
    return Stream.iterate(0, i -> i + 1).iterator();
  }

  private static int recurse() {
    return endless().hasNext() ? recurse() + 1 : 0;
  }

  @Test
  void collectionsThatLieAboutTheirSizeShowWhatTheyHold() {
    Dumper three = DUMPER.with("array_max", 3).with("multiline", false);
    assertThat(three.text(new Liar(() -> 0, HostileObjectsTest::endless)))
        .isEqualTo(
            "Liar(0) /* has more than its size says */ [ 0, 1, 2, (...skipping more items...) ] (shortened by array_max = 3)");
    assertThat(three.text(new Liar(() -> 1000, List.of(7)::iterator)))
        .isEqualTo("Liar(1000) /* has fewer than its size says */ [ 7 ]");
    assertThat(three.text(new Liar(HostileObjectsTest::recurse, List.of(7)::iterator)))
        .isEqualTo("Liar [ 7 ]");
    assertThat(
            three
                .with("array_preserve", "end")
                .text(new Liar(() -> Integer.MAX_VALUE, HostileObjectsTest::endless)))
        .isEqualTo(
            "Liar(2147483647) [ 0, 1, 2, (...skipping 2147483644 items...) ] (shortened by array_max = 3)");
  }

  @Test
  void aCollectionThatFailsMidwayKeepsWhatWasRead() {
    Liar failing =
        new Liar(
            () -> 5,
            () ->
                Stream.of(1, 2, 0)
                    .map(
                        i -> {
                          if (i == 0) {
                            throw new NoClassDefFoundError("Gone");
                          }
                          return i;
                        })
                    .iterator());
    assertThat(DUMPER.text(List.of(failing, "next")))
        .isEqualTo("List(2) [ Liar(5) [ 1, 2, <threw NoClassDefFoundError: Gone> ], \"next\" ]");
  }

  @Test
  void aCollectionThatChangesUnderTheDumpSaysSo() {
    List<Integer> list = new ArrayList<>(List.of(1, 2));
    Liar changing =
        new Liar(
            list::size,
            () -> {
              Iterator<Integer> iterator = list.iterator();
              list.add(3);
              return iterator;
            });
    assertThat(DUMPER.text(changing))
        .isEqualTo(
            "Liar(2) [ <threw " + ConcurrentModificationException.class.getSimpleName() + "> ]");
  }

  @Test
  void anEndlessCollectionEndsEvenUnderFulldump() {
    assertThat(FULL.text(new Liar(() -> 1, HostileObjectsTest::endless)))
        .endsWith(
            "1999998, (...skipping more items...)\n]\n(shortened by the fixed limit of 2000000 values)");
  }

  @Test
  void endlessObjectsStopBeforeTheHeapDoes() {
    Iterable<Link> links = () -> Stream.generate(() -> new Link(null, null)).iterator();
    String dump = FULL.withFilter(Guarded.class, any -> View.items(links)).text(new Guarded(1));
    assertThat(dump.substring(dump.lastIndexOf('\n') + 1)).startsWith("(shortened by the ");
  }

  record Link(Link left, Link right) {}

  @Test
  void aChainOf200000StopsAt200Levels() {
    Link chain = null;
    for (int i = 0; i < 200_000; i++) {
      chain = new Link(chain, null);
    }
    assertThat(DUMPER.text(chain)).endsWith("}\n(shortened by max_depth = 20)").hasLineCount(62);
    assertThat(FULL.text(chain)).endsWith("}\n(shortened by the fixed limit of 200 levels)");
    assertThat(FULL.html(chain) + FULL.json(chain)).doesNotContain("threw");
  }

  @Test
  void aGraphWith2ToThe40PathsIsShownOnce() {
    Link graph = null;
    for (int i = 0; i < 40; i++) {
      graph = new Link(graph, graph);
    }
    assertThat(FULL.text(graph).split("Link \\{", -1)).hasSize(41);
    assertThat(
            FULL.with("fulldump", false)
                .with("profile", "assertion")
                .text(graph)
                .split("Link \\{", -1)
                .length)
        .isLessThan(5002);
  }

  @Test
  void ofTenMillionItemsOnlyThoseShownAreRead() {
    AtomicInteger reads = new AtomicInteger();
    class Counted extends AbstractList<Integer> implements RandomAccess {
      @Override
      public Integer get(int index) {
        reads.incrementAndGet();
        return index;
      }

      @Override
      public int size() {
        return 10_000_000;
      }
    }
    assertThat(DUMPER.with("array_max", 2).with("array_preserve", "extremes").text(new Counted()))
        .isEqualTo(
            "Counted(10000000) [ 0, (...skipping 9999998 items...), 9999999 ]\n(shortened by array_max = 2)");
    assertThat(reads).hasValue(2);
  }

  @Test
  void aStringOf50MegabytesIsCut() {
    String huge = "x".repeat(50_000_000);
    assertThat(DUMPER.text(huge))
        .isEqualTo(
            "\""
                + "x".repeat(4096)
                + "(...skipping 49995904 chars...)\"\n(shortened by string_max = 4096)");
    assertThat(DUMPER.text(Collections.nCopies(100, huge)).length()).isLessThan(210_000);
    assertThat(DUMPER.text(BigInteger.ONE.shiftLeft(80_000_000)))
        .isEqualTo("BigInteger <a number of 80000001 bits>");
  }

  @Test
  void aHugeFirstFieldDoesNotStarveTheSecond() {
    List<List<Link>> huge =
        Stream.generate(() -> Stream.generate(() -> new Link(null, null)).limit(100).toList())
            .limit(100)
            .toList();
    Object deep = List.of(List.of(List.of(List.of("found"))));
    List<String> longTexts = Collections.nCopies(100, "x".repeat(5000));
    assertThat(DUMPER.text(List.of(huge, longTexts, deep)))
        .contains("[2] List(1) [ List(1) [ List(1) [ List(1) [ \"found\" ] ] ] ]");
    assertThat(DUMPER.with("array_max", 0).text(List.of(new int[1_000_000], new Guarded(7))))
        .contains("Guarded { id: 7 }");
  }

  @Test
  void anAccessOrderedMapKeepsItsOrder() {
    Map<String, Integer> recent = new LinkedHashMap<>(16, 0.75f, true);
    recent.put("b", 1);
    recent.put("a", 2);
    assertThat(DUMPER.with("sort_keys", true).text(recent))
        .isEqualTo("LinkedHashMap(2) { \"a\" => 2, \"b\" => 1 }");
    assertThat(recent.keySet()).containsExactly("b", "a");
  }

  static final class Vain {
    static final Dumper STRINGIFYING = DUMPER.with("class.stringify", true);
    final int id = 1;

    @Override
    public String toString() {
      return STRINGIFYING.text(this);
    }
  }

  static final class Breeding {
    Object toDump() {
      return DUMPER.text(List.of(new Breeding(), new Breeding())).length() > 0;
    }
  }

  @Test
  void aDumpInsideADumpEnds() {
    assertThat(new Vain()).hasToString("Vain Vain { id: 1 }");
    assertThat(DUMPER.text(new Breeding())).isEqualTo("true");
  }

  static final class Spiteful extends RuntimeException {
    private static final long serialVersionUID = 1;

    Spiteful() {
      super(null, null, false, false);
    }

    @Override
    public String getMessage() {
      throw new Spiteful();
    }
  }

  @Test
  void anExceptionWhoseMessageThrowsIsStillShown() {
    assertThat(DUMPER.text(new Spiteful())).isEqualTo("Spiteful { message: <threw Spiteful> }");
  }

  @SuppressWarnings("InfiniteRecursion")
  private static String dumpAtTheEndOfTheStack() {
    try {
      return dumpAtTheEndOfTheStack();
    } catch (StackOverflowError full) {
      return DUMPER.text(List.of(List.of(1)));
    }
  }

  @Test
  void aFullStackLeavesLaterDumpsWhole() {
    String whole = DUMPER.text(List.of(List.of(1)));
    assertThat(dumpAtTheEndOfTheStack())
        .matches(dump -> dump.equals(whole) || dump.contains("<threw StackOverflowError>"));
    assertThat(DUMPER.text(List.of(List.of(1)))).isEqualTo(whole);
  }

  @Test
  void manyThreadsGetTheSameDump() {
    Shop.Order order = new Shop.Order();
    assertThat(
            IntStream.range(0, 400)
                .parallel()
                .mapToObj(i -> DUMPER.text(order) + DUMPER.html(order))
                .distinct())
        .hasSize(1);
  }
}
