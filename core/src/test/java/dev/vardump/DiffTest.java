package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class DiffTest {
  private static final String TITLE = "Differences (expected -> actual)\n";

  record Item(String sku, int quantity) {}

  record Login(String user, Object password) {}

  record Basket(List<Item> items, Map<String, Object> notes) {}

  static final class Link {
    final String name;
    Link next;
    final List<Link> children = new ArrayList<>();

    Link(String name) {
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      throw new AssertionError("a diff calls no equals");
    }

    @Override
    public int hashCode() {
      throw new AssertionError("a diff calls no hashCode");
    }
  }

  private static String diff(Object expected, Object actual) {
    return Dumper.defaults().diff(expected, actual) + "\n";
  }

  private static <T> List<T> listOf(int size, IntFunction<T> item) {
    return new ArrayList<>(IntStream.range(0, size).mapToObj(item).toList());
  }

  private static Link ring(String first, String second) {
    Link start = new Link(first);
    start.next = new Link(second);
    start.next.next = start;
    return start;
  }

  private static Link family(String... names) {
    Link parent = new Link("parent");
    for (String name : names) {
      Link child = new Link(name);
      child.next = parent;
      parent.children.add(child);
    }
    return parent;
  }

  @Test
  void theManualsExampleIsReal() {
    // docs: diff
    var expected = Map.of("sizes", List.of("S", "M", "L"), "price", new BigDecimal("5.00"));
    var actual = Map.of("sizes", List.of("XS", "S", "M", "L"), "price", 5.0);
    Diff diff = Dump.diff(expected, actual);
    // end
    Docs.quotes("docs/diff.md", "diff", DiffTest.class);
    Docs.shows("docs/diff.md", "diff output", diff.toString());
    assertThat(diff.differences())
        .containsExactly(
            new Diff.Difference("[\"price\"]", "BigDecimal 5.00", "5.0"),
            new Diff.Difference("[\"sizes\"][0]", "(missing)", "\"XS\""));
  }

  @Test
  void differencesAreListedByPath() {
    Basket expected = new Basket(List.of(new Item("tea", 1)), Map.of("coupon", "SPRING"));
    Basket actual = new Basket(List.of(new Item("tea", 2)), Map.of("gift", true));
    assertThat(diff(expected, actual))
        .isEqualTo(
            """
            Differences (expected -> actual)
              items[0].quantity  1 -> 2
              notes["coupon"]    "SPRING" -> (missing)
              notes["gift"]      (missing) -> true
            """);
  }

  @Test
  void listsWithTheSameItemsAreAlikeWhateverTheirClass() {
    Diff diff = Dumper.defaults().diff(List.of(1, 2), new ArrayList<>(List.of(1, 2)));
    assertThat(diff.isEmpty() && diff.isComplete()).isTrue();
    assertThat(diff).hasToString("No differences");
  }

  @Test
  void aRemovalBesideAChangePairsTheItemsThatAreMostAlike() {
    assertThat(diff(List.of(new Item("a", 1), new Item("b", 2)), List.of(new Item("b", 5))))
        .isEqualTo(
            """
            Differences (expected -> actual)
              [0]           Item { sku: "a", quantity: 1 } -> (missing)
              [1].quantity  2 -> 5
            """);
  }

  @Test
  void swappedObjectsAreNotComparedFieldByField() {
    Item a = new Item("a", 1);
    Item b = new Item("b", 2);
    assertThat(diff(List.of(a, b), List.of(b, a)))
        .isEqualTo(
            """
            Differences (expected -> actual)
              [0]  Item { sku: "a", quantity: 1 } -> Item { sku: "b", quantity: 2 } (the order differs)
              [1]  Item { sku: "b", quantity: 2 } -> Item { sku: "a", quantity: 1 } (the order differs)
            """);
  }

  @Test
  void setsAndMapsAreComparedByKey() {
    assertThat(diff(Set.of("a", "b"), Set.of("c", "a")))
        .isEqualTo(TITLE + "  value  \"b\" -> (missing)\n  value  (missing) -> \"c\"\n");
    assertThat(diff(Map.of(new Item("a", 1), 1), Map.of(new Item("a", 1), 2)))
        .isEqualTo(TITLE + "  [Item { sku: \"a\", quantity: 1 }]  1 -> 2\n");
  }

  @Test
  void aChangedTypeIsOneDifference() {
    assertThat(diff(List.of(1, List.of(1), "null"), List.of(1L, Set.of(1), new Item("a", 1))))
        .isEqualTo(
            """
            Differences (expected -> actual)
              [0]  1 -> 1L
              [1]  List(1) [ 1 ] -> Set(1) [ 1 ]
              [2]  "null" -> Item { sku: "a", quantity: 1 }
            """);
  }

  static final class Other {
    record Item(String sku, int quantity) {}
  }

  @Test
  void typesThatShareASimpleNameAreQualified() {
    assertThat(diff(new Item("a", 1), new Other.Item("a", 2)))
        .isEqualTo(
            """
            Differences (expected -> actual)
              value
                   dev.vardump.DiffTest.Item { sku: "a", quantity: 1 }
                -> dev.vardump.DiffTest.Other.Item { sku: "a", quantity: 2 }
            """);
  }

  @Test
  void aLongStringIsCutToThePlaceThatDiffers() {
    String start = "x".repeat(50_000);
    assertThat(diff(start + "old!", start + "new!"))
        .isEqualTo(
            """
            Differences (expected -> actual)
              value
                   "(...skipping 49980 chars...)xxxxxxxxxxxxxxxxxxxxold!"
                -> "(...skipping 49980 chars...)xxxxxxxxxxxxxxxxxxxxnew!"
            """);
  }

  @Test
  void aTextOfSeveralLinesIsComparedByLine() {
    assertThat(diff("one\ntwo\nthree\nfour", "one\n2\nthree\nextra\nfour"))
        .isEqualTo(
            """
            Differences (expected -> actual)
              value line 2  "two" -> "2"
              value line 4  (missing) -> "extra"
            """);
  }

  @Test
  void whatTheEyeWouldMissIsSpeltOut() {
    assertThat(
            diff(
                List.of("a b", "end\r", "caf\u00e9", "pay"),
                List.of("a\u00a0b", "end", "cafe\u0301", "p\u0430y")))
        .isEqualTo(
            """
            Differences (expected -> actual)
              [0]  "a b" -> "a\\u00a0b"
              [1]  "end\\r" -> "end"
              [2]  "caf\\u00e9" -> "cafe\\u0301"
              [3]  "pay" -> "p\\u0430y"
            """);
  }

  @Test
  void cyclesEndAndEachDifferenceInThemIsListedOnce() {
    assertThat(diff(ring("a", "b"), ring("a", "b"))).isEqualTo("No differences\n");
    assertThat(diff(ring("a", "b"), ring("a", "c")))
        .isEqualTo(TITLE + "  next.name  \"b\" -> \"c\"\n");
    assertThat(Dumper.defaults().diff(family("a", "b"), family("a", "x", "b")).differences())
        .extracting(Diff.Difference::path)
        .containsExactly("children[1]");
  }

  @Test
  void itLooksPastTheDisplayLimits() {
    assertThat(diff(listOf(10_000, i -> i), listOf(10_000, i -> i == 7321 ? -1 : i)))
        .isEqualTo(TITLE + "  [7321]  7321 -> -1\n");
  }

  @Test
  void itSaysWhenItStopped() {
    Dumper dumper = Dumper.defaults().with("diff_max", 100);
    Diff unseen = dumper.diff(listOf(1000, i -> i), listOf(1000, i -> i == 700 ? -1 : i));
    assertThat(unseen.isComplete()).isFalse();
    assertThat(unseen)
        .hasToString(
            """
            No differences in what was compared
              (stopped at diff_max = 100; the rest was not compared)\
            """);
    assertThat(dumper.diff(listOf(1000, i -> i), listOf(1001, i -> i)).differences())
        .containsExactly(new Diff.Difference("size()", "1000", "1001"));
  }

  @Test
  void itSaysWhatItCouldNotLookInside() {
    assertThat(diff(List.of(new Random(1), new Object()), List.of(new Random(2), new Object())))
        .isEqualTo("No differences in what was compared\n  (could not look inside Random)\n");
  }

  @Test
  void aSecretThatDiffersIsReportedAndNotShown() {
    assertThat(diff(new Login("a", "hunter2"), new Login("a", "hunter2")))
        .isEqualTo("No differences\n");
    assertThat(
            diff(
                List.of(new Login("a", "x"), new Login("b", new char[] {'x'}), "ftp://u:x@h/"),
                List.of(new Login("a", "y"), new Login("b", new char[] {'y'}), "ftp://u:y@h/")))
        .isEqualTo(
            """
            Differences (expected -> actual)
              [0].password  <redacted> -> <redacted> (the secret differs)
              [1].password  <redacted> -> <redacted> (the secret differs)
              [2]           "ftp://u:<redacted>@h/" -> "ftp://u:<redacted>@h/" (the secret differs)
            """);
  }

  @Test
  void theHtmlHoldsTheDataAsText() {
    String html = Dumper.defaults().diff(Map.of("<i>", "<b>&"), Map.of("<i>", "</table>")).html();
    assertThat(Jsoup.parse(html).select("td").eachText())
        .containsExactly("[\"<i>\"]", "\"<b>&\"", "->", "\"</table>\"");
  }

  // A table of 100,000 by 100,000 would not fit the 512 MB that the tests run in.

  @Test
  void twoLongListsWithNothingInCommonAreComparedInASmallHeap() {
    Diff diff =
        Dumper.defaults()
            .diff(
                listOf(100_000, i -> new Item("a" + i, i)),
                listOf(100_000, i -> new Item("b" + i, ~i)));
    assertThat(diff.isComplete()).isTrue();
    assertThat(diff.differences()).hasSize(200_000);
    assertThat(diff.toString().lines())
        .hasSize(52)
        .endsWith("  (...skipping 199950 differences...)");
  }

  @Test
  void aLongListAndItsReverseAreComparedInASmallHeap() {
    Diff diff = Dumper.defaults().diff(listOf(100_000, i -> i), listOf(100_000, i -> 99_999 - i));
    assertThat(diff.differences()).hasSize(100_000);
  }

  @Test
  void manyInsertionsAmongRepeatingItemsAreOneDifferenceEach() {
    Random random = new Random(1);
    List<Integer> expected = listOf(100_000, i -> random.nextInt(5));
    List<Integer> actual = new ArrayList<>(expected);
    for (int i = 0; i < 1000; i++) {
      actual.add(random.nextInt(100_000), 9);
    }
    assertThat(Dumper.defaults().diff(expected, actual).differences()).hasSize(1000);
  }

  @Test
  void aSetTooLargeToSortIsStillComparedByKey() {
    Set<Item> expected = new HashSet<>(listOf(20_000, i -> new Item("s", i)));
    Set<Item> actual = new HashSet<>(listOf(19_999, i -> new Item("s", 19_999 - i)));
    assertThat(diff(expected, actual))
        .isEqualTo(TITLE + "  value  Item { sku: \"s\", quantity: 0 } -> (missing)\n");
  }

  record Row(
      int id, String first, String last, String street, String town, String phone, String note) {
    static Row of(int id, String note) {
      return new Row(
          id, "a".repeat(40), "b".repeat(40), "c".repeat(40), "d".repeat(40), "e".repeat(40), note);
    }
  }

  @Test
  void theNearestItemsOfTwoSetsArePaired() {
    assertThat(
            diff(
                Set.of(Row.of(1, "x"), Row.of(2, "y"), Row.of(3, "z")),
                Set.of(Row.of(1, "x"), Row.of(2, "Y"), Row.of(3, "Z"))))
        .isEqualTo(
            """
     Differences (expected -> actual)
       [Row { id: 2, ... }].note  "y" -> "Y"
       [Row { id: 3, ... }].note  "z" -> "Z"
     """);
    assertThat(diff(Map.of(Row.of(1, "x"), 0), Map.of(Row.of(1, "y"), 0)))
        .isEqualTo(TITLE + "  keys[0].note  \"x\" -> \"y\"\n");
  }

  @Test
  void everyChangeInALongLineIsShown() {
    String line = String.join("-".repeat(200), "one", "%s", "%s", "%s", "five");
    assertThat(
            Dumper.defaults()
                .diff(line.formatted("two", "three", "four"), line.formatted("2", "3", "4"))
                .differences())
        .extracting(each -> (each.expected() + each.actual()).replaceAll("\\(.*?\\)|-", ""))
        .containsExactly("\"two\"\"2\"", "\"three\"\"3\"", "\"four\"\"4\"");
  }

  @Test
  void lineEndsThatDifferAreOneDifference() {
    assertThat(diff("a\n".repeat(60), "a\r\n".repeat(60)))
        .isEqualTo(TITLE + "  value  \"\\n\" -> \"\\r\\n\" (only the line ends differ)\n");
    assertThat(diff("a\r\nb\r\nc", "a\nB\nc"))
        .isEqualTo(
            """
     Differences (expected -> actual)
       value         "\\r\\n" -> "\\n" (the line ends differ)
       value line 2  "b" -> "B"
     """);
    assertThat(Dumper.defaults().text("\n")).isEqualTo("\"\\n\"");
  }

  @Test
  void aMaskedLineThatDiffersIsReportedBesideAVisibleOne() {
    assertThat(
            Dumper.defaults()
                .diff(
                    List.of(new Login("a", "hunter2"), "a hunter2\nc"),
                    List.of(new Login("a", "hunter3"), "a hunter3\nd"))
                .differences())
        .extracting(Diff.Difference::path)
        .containsExactly("[0].password", "[1] line 1", "[1] line 2");
  }

  @Test
  void aCopyOfASecretIsMaskedInALongSequenceOfNumbers() {
    long secret = 4111111111111111L;
    long[] withCopies = new long[12_000];
    withCopies[9_000] = secret;
    withCopies[11_000] = secret;
    long[] withOneCopy = withCopies.clone();
    withOneCopy[9_000] = 7;
    Login login = new Login("a", secret);
    assertThat(Dumper.defaults().diff(List.of(login, withCopies), List.of(login, withOneCopy)))
        .hasToString("Differences (expected -> actual)\n  [1][9000]  <redacted> -> 7L");
  }
}
