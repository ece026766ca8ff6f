package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.filter.View;
import dev.vardump.option.Option;
import java.util.AbstractCollection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"unused", "ClassCanBeStatic"})
class DumpTest {
  private static final Dumper DUMPER = Dumper.defaults();

  private static String printed(Dumper dumper, String label, Object value) {
    List<String> out = new ArrayList<>();
    dumper.with(Option.CALLER_INFO, false).withOutput(out::add).p(label, value);
    return out.get(0).stripTrailing();
  }

  @Test
  void anOrderReadsAsOneScreenWithItsCyclesSecretsAndCutsMarked() {
    assertThat(printed(DUMPER.with(Option.ARRAY_MAX, 6), "order", new Shop.Order()))
        .isEqualTo(
            """
        order = Order {
          id: 1042L,
          state: State.PAID,
          placed: Instant 2026-03-04T10:15:30Z,
          customer: Customer { name: "Mira Osei", password: <redacted> },
          lines: ArrayList(2) [
            [0] Line { sku: "SKU-1", quantity: 2, price: BigDecimal 19.90, order: <cycle: order> },
            [1] Line { sku: "SKU\\u00a02", quantity: 1, price: BigDecimal 5.00, order: <cycle: order> }
          ],
          billing: Address { street: "12 Harbour Road", city: "Dunedin" },
          shipping: <same as order.billing>,
          notes: HashMap(2) { "attempt" => 2, "channel" => "web" },
          samples: int[5000] [ 3, 1, 4, 1, 5, 9, (...skipping 4994 items...) ]
        }
        (shortened by array_max = 6)""");
  }

  @Test
  void aSharedObjectIsExpandedWhereItIsShallowestAndEmptyOnesAreRepeated() {
    List<Integer> shared = List.of(1);
    List<Integer> empty = new ArrayList<>();
    assertThat(
            DUMPER
                .with("multiline", false)
                .text(Shop.ordered("deep", List.of(shared, empty), "near", shared, "none", empty)))
        .isEqualTo(
            "LinkedHashMap(3) { \"deep\" => List(2) [ <same as value[\"near\"]>, ArrayList(0) [] ], \"near\" => List(1) [ 1 ], \"none\" => ArrayList(0) [] }");
  }

  static final class Tag {
    final int number;
    final Object shared;

    Tag(int number, Object shared) {
      this.number = number;
      this.shared = shared;
    }
  }

  @Test
  void objectsHashedByIdentityAndWhatTheyShareComeInTheSameOrderEveryTime() {
    for (int run = 0; run < 20; run++) {
      Object shared = List.of("s");
      Map<Object, Object> map =
          new HashMap<>(Map.of(new Tag(10, shared), List.of(1), new Tag(9, shared), 2, "text", 3));
      map.put(null, 4);
      assertThat(DUMPER.text(map))
          .isEqualTo(
              """
          HashMap(4) {
            "text" => 3,
            null => 4,
            Tag { number: 9, shared: List(1) [ "s" ] } => 2,
            Tag { number: 10, shared: <same as value.keys[2].shared> } => List(1) [ 1 ]
          }""");
    }
  }

  @Test
  void alikeObjectsInASetKeepTheOrderTheyHaveElsewhere() {
    for (int run = 0; run < 20; run++) {
      List<Tag> tags = List.of(new Tag(1, null), new Tag(1, null));
      assertThat(DUMPER.text(List.of(tags, new HashSet<>(tags))))
          .contains("HashSet(2) [ <same as value[0][0]>, <same as value[0][1]> ]");
    }
  }

  static class Parent {
    private final String name = "parent";
    static int ignored;
  }

  static class Heir extends Parent {
    private final String name = "heir";
  }

  class Inner {
    final int depth = 1;
  }

  enum Operation {
    PLUS {
      @Override
      public String toString() {
        return "+";
      }
    }
  }

  static final class Batch extends ArrayList<String> {
    private static final long serialVersionUID = 1;
    final int total = 40;
  }

  @Test
  void oddClassesHaveReadableNamesAndOnlyTheFieldsThatWereWritten() {
    Batch batch = new Batch();
    batch.add("a");
    Supplier<Integer> anonymous =
        new Supplier<>() {
          final int own = 2;

          @Override
          public Integer get() {
            return batch.size();
          }
        };
    assertThat(DUMPER.text(List.of(new Heir(), new Inner(), Operation.PLUS, anonymous, batch)))
        .isEqualTo(
            """
        List(5) [
          [0] Heir { Parent.name: "parent", name: "heir" },
          [1] Inner { depth: 1 },
          [2] Operation.PLUS,
          [3] anonymous Supplier { own: 2, captured: { batch: <same as value[4]> } },
          [4] Batch(1) [ total: 40, "a" ]
        ]""");
  }

  record Address(int number) {}

  @Test
  void namesakesAreQualified() {
    assertThat(DUMPER.text(List.of(new Address(1), new Shop.Address("a", "b"))))
        .isEqualTo(
            """
        List(2) [
          [0] dev.vardump.DumpTest.Address { number: 1 },
          [1] dev.vardump.Shop.Address { street: "a", city: "b" }
        ]""");
  }

  @Test
  void charactersThatHideOrActAreEscapedEverywhere() {
    String nasty =
        "\033[2J" + Character.toString(0x202e) + Character.toString(0x200b) + "\t" + (char) 0xd800;
    String shown = "\\u001b[2J\\u202e\\u200b\\t\\ud800";
    Dumper dumper =
        DUMPER
            .with("line_width", 0)
            .withFilter(
                Address.class,
                a ->
                    View.fields()
                        .withField(nasty, Map.of(nasty, nasty))
                        .withType(nasty)
                        .withComment(nasty));
    assertThat(printed(dumper, nasty, new Address(1)))
        .isEqualTo("# = # /* # */ { #: Map(1) { \"#\" => \"#\" } }".replace("#", shown));
  }

  @Test
  void emojiKeepTheirJoinersAndWideCharactersCountTwoCells() {
    String family = "👩" + Character.toString(0x200d) + "👧";
    assertThat(DUMPER.text(family)).isEqualTo('"' + family + '"');
    Dumper narrow = DUMPER.with("line_width", 20);
    assertThat(narrow.text(List.of("abcde"))).isEqualTo("List(1) [ \"abcde\" ]");
    assertThat(narrow.text(List.of("e\u0301".repeat(6)))).doesNotContain("\n");
    assertThat(narrow.text(List.of("日本語"))).isEqualTo("List(1) [ \"日本語\" ]");
    assertThat(narrow.text(List.of("日本語😀"))).isEqualTo("List(1) [\n  \"日本語😀\"\n]");
  }

  @Test
  void aStringWithLineBreaksIsATextBlockThatHidesNothing() {
    assertThat(DUMPER.text(List.of("say \"hi\" \nC:\\\r\n", "a\nb\"")))
        .isEqualTo(
            """
        List(2) [
          [0] \"""
            say "hi"\\s
            C:\\\\\\r
            \""",
          [1] \"""
            a
            b\\"\"""
        ]""");
  }

  @Test
  void runsOfShortScalarsFillTheirLines() {
    assertThat(DUMPER.with("line_width", 20).text(IntStream.range(95, 105).toArray()))
        .isEqualTo(
            """
        int[10] [
          95, 96, 97, 98,
          99, 100, 101, 102,
          103, 104
        ]""");
  }

  @Test
  void aSnapshotDoesNotFollowLaterChanges() {
    List<StringBuilder> list = new ArrayList<>(List.of(new StringBuilder().append("then")));
    Snapshot snapshot = DUMPER.capture(list);
    list.get(0).append(" and now");
    list.clear();
    assertThat(snapshot.text()).isEqualTo("ArrayList(1) [ StringBuilder \"then\" ]");
    assertThat(snapshot.ansi()).isNotEqualTo(snapshot.text());
    assertThat(snapshot.ansi().replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(snapshot.text());
  }

  @Test
  void pKeepsPrimitivesPrimitive() {
    Dumper quiet = DUMPER.withOutput(dump -> {});
    List<Integer> list = new ArrayList<>(List.of(5, 0));
    list.remove(quiet.p(0));
    assertThat(list).containsExactly(0);
    assertThat(quiet.p(1000L) == quiet.p("other", 1000L)).isTrue();
  }

  record PetType(int id, String name) {}

  @Test
  void aSmallObjectIsOneLineInHtml() {
    Dumper bare = DUMPER.with("stylesheet", "none").with("line_width", 40);
    String cat =
        "<span class=\"vd-t\">PetType</span> { <span class=\"vd-f\">id</span>: <span class=\"vd-n\">1</span>, <span class=\"vd-f\">name</span>: <span class=\"vd-s\">\"cat\"</span> }";
    assertThat(bare.html(new PetType(1, "cat")))
        .isEqualTo(
            "<div class=\"vardump vd-material\"><div><span title=\"value : dev.vardump.DumpTest.PetType\">"
                + cat
                + "</span></div></div>");
    assertThat(bare.html(List.of(new PetType(1, "cat"), new PetType(2, "dog"))))
        .contains(
            "<ul><li title=\"value[0] : dev.vardump.DumpTest.PetType\"><span class=\"vd-c\">[0]</span> "
                + cat
                + ",</li>")
        .containsOnlyOnce("<details");
  }

  @Test
  void theFirstKeysOfALargeHashMapAreItsLeast() {
    Map<String, Integer> large = new HashMap<>();
    IntStream.range(0, 5000).forEach(i -> large.put("k" + (i * 7919 % 5000), 0));
    Dumper few = DUMPER.with("hash_max", 40);
    assertThat(few.text(large))
        .isEqualTo(few.text(new TreeMap<>(large)).replace("TreeMap", "HashMap"));
  }

  static final class Hashtags extends AbstractCollection<Integer> {
    @Override
    public Iterator<Integer> iterator() {
      return List.of(3, 1, 2).iterator();
    }

    @Override
    public int size() {
      return 3;
    }
  }

  @Test
  void onlyWhatIsKnownToHaveNoOrderIsSorted() {
    Map<TimeUnit, Integer> byUnit =
        new EnumMap<>(Map.of(TimeUnit.SECONDS, 3, TimeUnit.MINUTES, 1, TimeUnit.HOURS, 2));
    for (Object ordered :
        List.of(
            byUnit.values(),
            Collections.unmodifiableMap(byUnit).values(),
            new Hashtags(),
            Collections.unmodifiableCollection(new Hashtags()),
            new TreeMap<>(byUnit).headMap(TimeUnit.DAYS).values(),
            new LinkedHashMap<>(byUnit).values())) {
      assertThat(DUMPER.text(ordered)).endsWith("(3) [ 3, 1, 2 ]");
    }
    Set<Integer> hashed = new HashSet<>(List.of(17, 33, 2));
    Map<Integer, Integer> map = Map.of(17, 17, 33, 33, 2, 2);
    for (Object unordered :
        List.of(
            Collections.unmodifiableSet(hashed),
            Collections.synchronizedSet(Set.of(17, 33, 2)),
            map.keySet(),
            new HashMap<>(map).values(),
            new ConcurrentHashMap<>(map).keySet(),
            Collections.unmodifiableMap(new HashMap<>(map)).keySet())) {
      assertThat(DUMPER.text(unordered)).endsWith("(3) [ 2, 17, 33 ]");
    }
  }

  @Test
  void aLargeDumpHasNoTitlesOnPlainValuesThatStartFoldedAway() {
    Dumper narrow = DUMPER.with("line_width", 10).with("open_depth", 1);
    List<PetType> many = IntStream.range(0, 40).mapToObj(id -> new PetType(id, "cat")).toList();
    assertThat(narrow.html(many.subList(0, 2)))
        .contains("title=\"value[0].name : java.lang.String\"");
    assertThat(narrow.html(many)).contains("title=\"value[0] : ").doesNotContain("value[0].name");
  }
}
