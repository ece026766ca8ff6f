package dev.vardump;

import static dev.vardump.Shop.ordered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.vardump.option.Option;
import dev.vardump.option.table.OptionDefinition;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.ValueSyntax;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The output of each option that shapes a dump. Those of printing and colour are tested there. */
@SuppressWarnings("unused")
class OptionsTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final String PAGE = "docs/options.md";

  record Point(int x, int y) {}

  record Login(String user, String password) {}

  record Segment(Point from, Object to) {}

  interface Priced {
    default long tax() {
      return 0;
    }
  }

  static class Item implements Priced {
    public long price() {
      return 1;
    }

    public String name() {
      return "item";
    }

    protected void restock(int count) {}
  }

  static final class Book extends Item implements Cloneable {
    private static int printed = 3;
    int pages = 10;

    @Override
    public String name() {
      return "book";
    }

    private Object describe() {
      return "a book";
    }
  }

  /** Options as {@code name=value;name=value}. */
  private static Dumper with(String options) {
    Dumper dumper = DUMPER;
    for (String option : options.split(";", -1)) {
      dumper =
          dumper.with(
              option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
    }
    return dumper;
  }

  static Stream<Arguments> rows() {
    Point point = new Point(1, 2);
    Object map = ordered("b", 1, "a long", 2);
    Object login = new Login("mira", "x");
    List<Object> ring = new ArrayList<>();
    ring.add(ring);
    byte[] bytes = {1, 2, -1};
    return Stream.of(
        arguments(
            "node_max=3",
            List.of(1, 2, 3),
            "List(3) [ 1, 2, (...skipping 1 items...) ]\n(shortened by node_max = 3)"),
        arguments(
            "text_max=4",
            List.of("abc", "def"),
            "List(2) [ \"abc\", \"d(...skipping 2 chars...)\" ]\n(shortened by text_max = 4)"),
        arguments(
            "max_depth=1",
            new Segment(point, Optional.of(1)),
            "Segment { from: Point { (...skipping 2 fields...) }, to: Optional { 1 } }\n(shortened by max_depth = 1)"),
        arguments(
            "string_max=2", "a😀b", "\"a(...skipping 3 chars...)\"\n(shortened by string_max = 2)"),
        arguments(
            "hash_max=1;array_max=1",
            ordered("a", List.of(1, 2), "b", 2),
            "LinkedHashMap(2) { \"a\" => List(2) [ 1, (...skipping 1 items...) ], (...skipping 1 keys...) }\n(shortened by array_max = 1, hash_max = 1)"),
        arguments(
            "hash_max=1;hash_preserve=end;hash_overflow=+__SKIPPED__",
            Map.of("a", 1, "b", 2),
            "Map(2) { +1, \"b\" => 2 }\n(shortened by hash_max = 1)"),
        arguments(
            "array_max=2;array_preserve=middle;array_overflow=..;line_width=20",
            List.of(point, "a", new Point(3, 4), 5),
            "List(4) [\n  ..,\n  [1] \"a\",\n  [2] Point {\n    x: 3,\n    y: 4\n  },\n  ..\n]\n(shortened by array_max = 2)"),
        arguments(
            "array_max=1;string_max=1;max_depth=1;fulldump=on",
            List.of("ab", List.of(1)),
            "List(2) [ \"ab\", List(1) [ 1 ] ]"),
        arguments("line_width=19", point, "Point {\n  x: 1,\n  y: 2\n}"),
        arguments("line_width=20", point, "Point { x: 1, y: 2 }"),
        arguments("line_width=9;indent=4", point, "Point {\n    x: 1,\n    y: 2\n}"),
        arguments("line_width=9;indent=| ", point, "Point {\n| x: 1,\n| y: 2\n}"),
        arguments(
            "line_width=9;multiline=no",
            List.of(point, "a\nb"),
            "List(2) [ Point { x: 1, y: 2 }, \"a\\nb\" ]"),
        arguments(
            "compress=yes",
            ordered("a", List.of(point)),
            "LinkedHashMap(1){\"a\"=>List(1)[Point{x:1,y:2}]}"),
        arguments("line_width=24;index=0", List.of(point), "List(1) [\n  Point { x: 1, y: 2 }\n]"),
        arguments("separator= |", point, "Point { x: 1 | y: 2 }"),
        arguments("line_width=9;end_separator=true", point, "Point {\n  x: 1,\n  y: 2,\n}"),
        arguments("hash_separator=: ", map, "LinkedHashMap(2) { \"b\": 1, \"a long\": 2 }"),
        arguments(
            "line_width=20;align_hash=true",
            map,
            "LinkedHashMap(2) {\n  \"b\"      => 1,\n  \"a long\" => 2\n}"),
        arguments(
            "line_width=20;align_hash=true",
            login,
            "Login {\n  user:     \"mira\",\n  password: <redacted>\n}"),
        arguments(
            "sort_keys=TRUE",
            List.of(map, login),
            "List(2) [\n  [0] LinkedHashMap(2) { \"a long\" => 2, \"b\" => 1 },\n  [1] Login { password: <redacted>, user: \"mira\" }\n]"),
        arguments("sort_keys=off", new HashSet<>(List.of(17, 2)), "HashSet(2) [ 17, 2 ]"),
        arguments(
            "quote_keys=auto",
            ordered("b", 1, "a long", 2, "null", 3),
            "LinkedHashMap(3) { b => 1, \"a long\" => 2, \"null\" => 3 }"),
        arguments("quote_keys=false", map, "LinkedHashMap(2) { b => 1, a long => 2 }"),
        arguments("scalar_quotes='", "it's \"so\"", "'it\\'s \"so\"'"),
        arguments("print_escapes=true", "a\nb", "\"a\\nb\""),
        arguments("escape_chars=nonascii", "aé☺", "\"a\\u00e9\\u263a\""),
        arguments("escape_chars=nonlatin1", "aé☺", "\"aé\\u263a\""),
        arguments(
            "escape_chars=all",
            new Login("a", null),
            "Login { user: \"\\u0061\", password: null }"),
        arguments(
            "escape_chars=nonascii;unicode_charnames=true", "☺", "\"\\N{WHITE SMILING FACE}\""),
        arguments(
            "bytes=hex;line_width=20",
            bytes,
            "byte[3] [\n  0000  01 02  |..|\n  0002  ff     |.|\n]"),
        arguments("bytes=base64", bytes, "byte[3] [ base64 AQL/ ]"),
        arguments("bytes=numbers", bytes, "byte[3] [ 1, 2, -1 ]"),
        arguments(
            "ignore_keys=Point.y, a*, Login.x",
            List.of(point, map),
            "List(2) [ Point { x: 1 }, LinkedHashMap(2) { \"b\" => 1 } ]"),
        arguments(
            "redact=false",
            List.of(login, "a://u:p@h"),
            "List(2) [ Login { user: \"mira\", password: \"x\" }, \"a://u:p@h\" ]"),
        arguments(
            "redact_keys=us*",
            List.of(login, "/?user=mira"),
            "List(2) [ Login { user: <redacted>, password: <redacted> }, \"/?user=<redacted>\" ]"),
        arguments(
            "reveal_keys=Login.password",
            List.of(login, Map.of("password", 1)),
            "List(2) [ Login { user: \"mira\", password: \"x\" }, Map(1) { \"password\" => <redacted> } ]"),
        arguments("name=ring", ring, "ArrayList(1) [ <cycle: ring> ]"),
        arguments(
            "show_readonly=true",
            List.of(point),
            "List(1) /* read-only */ [ Point { final x: 1, final y: 2 } ]"),
        arguments("show_weak=false", new WeakReference<>("held"), "\"held\""),
        arguments(
            "show_refcount=true",
            List.of(point, point),
            "List(2) [ Point /* refcount 2 */ { x: 1, y: 2 }, <same as value[0]> ]"),
        arguments("show_memsize=true", point, "Point /* estimated size 24 B */ { x: 1, y: 2 }"),
        arguments("show_memsize=true;memsize_unit=k", 1, "1 /* estimated size 0.0156 KB */"),
        arguments(
            "profile=brief;brief.max_elements=1;brief.max_depth=1",
            List.of(point, 1),
            "List(2) [ Point { (...skipping 2 fields...) }, (...skipping 1 items...) ]"),
        arguments("profile=brief;brief.max_length=12", point, "Point { x..."),
        arguments("class_method=describe", new Book(), "\"a book\""),
        arguments(
            "class.stringify=true",
            List.of(point, new Book()),
            "List(2) [ Point Point[x=1, y=2], Book { pages: 10 } ]"),
        arguments(
            "class.stringify=dev.vardump.*.Po*",
            new Segment(point, null),
            "Segment { from: Point Point[x=1, y=2], to: null }"),
        arguments(
            "class.expand=1",
            List.of(new Segment(point, null)),
            "List(1) [ Segment { from: Point {...}, to: null } ]\n(shortened by class.expand = 1)"),
        arguments("class.expand=0", point, "Point {...}\n(shortened by class.expand = 0)"),
        arguments("class.internals=false", point, "Point {}"),
        arguments("class.statics=true", new Book(), "Book { pages: 10, static printed: 3 }"),
        arguments(
            "class.show_methods=private",
            new Book(),
            "Book { pages: 10, (methods): [ private Object describe() ] }"),
        arguments(
            "class.show_methods=public;class.sort_methods=false",
            new Item(),
            "Item { (methods): [ public long price(), public String name() ] }"),
        arguments(
            "class.inherited=all;class.format_inheritance=string",
            new Book(),
            "Book { pages: 10, (inherited): Item.price(), Item.restock(int), Priced.tax() }"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void anOptionShapesTheText(String options, Object value, String expected) {
    assertThat(with(options).text(value)).isEqualTo(expected);
  }

  @Test
  void preserveChoosesThePartThatStays() {
    StringJoiner table = new StringJoiner("\n");
    for (String part : List.of("begin", "end", "extremes", "middle", "none")) {
      Dumper dumper =
          with(
              "string_max=4;array_max=4;string_overflow=(__SKIPPED__);array_overflow=(__SKIPPED__);string_preserve="
                  + part
                  + ";array_preserve="
                  + part);
      String text = dumper.text("abcdefghij").lines().findFirst().orElseThrow();
      String items =
          dumper
              .text(new LinkedHashSet<>(List.of("abcdefghij".split("", 10))))
              .lines()
              .findFirst()
              .orElseThrow();
      assertThat(items.substring(items.indexOf('[')).replaceAll("[\\[\\] ,\"]", ""))
          .isEqualTo(text.replace("\"", ""));
      table.add("%-9s %s".formatted(part, text));
    }
    Docs.shows(PAGE, "preserve", table.toString());
  }

  @Test
  void classOptionsShowSupertypesAndMethods() {
    Docs.shows(
        PAGE,
        "classes",
        with("class.parents=1;class.linear_isa=1;class.show_methods=all;class.inherited=public")
            .text(new Book()));
    assertThat(with("class.inherited=public;class.universal=true").text(new Book()))
        .contains("Object: [\n", "public native int hashCode()");
  }

  @Test
  void htmlOptionsFoldAndStyleThePage() {
    Object nested = List.of(List.of(List.of("too long for one line ".repeat(5))));
    assertThat(
            IntStream.of(0, 1, 3)
                .map(
                    depth ->
                        org.jsoup.Jsoup.parse(DUMPER.with(Option.OPEN_DEPTH, depth).html(nested))
                            .select("details[open]")
                            .size()))
        .containsExactly(0, 1, 3);
    assertThat(with("stylesheet=none").html(1)).doesNotContain("<style");
    assertThat(with("nonce=a\"b").html(1)).contains("<style nonce=\"a&quot;b\">");
    assertThat(
            org.jsoup.Jsoup.parse(
                    with("separator=<;hash_separator=&;quote_keys=auto")
                        .html(ordered("a", 1, "b", 2)))
                .text())
        .isEqualTo("LinkedHashMap(2) { a&1< b&2 }");
  }

  @Test
  void aComparatorSeesKeysAndValuesAndMayFail() {
    Dumper byValue = DUMPER.withOrder(Map.Entry.<String, Integer>comparingByValue().reversed());
    assertThat(byValue.with("hash_max", 2).text(Map.of("a", 1, "b", 3, "c", 2)))
        .startsWith("Map(3) { \"b\" => 3, \"c\" => 2, (...skipping 1 keys...) }");
    assertThat(byValue.text(Map.of("b", 1, "a", "x")))
        .isEqualTo(
            "Map(2) /* the given order threw ClassCastException */ { \"a\" => \"x\", \"b\" => 1 }");
  }

  @Test
  void aWrongNameOrValueIsAnsweredWithTheRightOne() {
    assertThatThrownBy(() -> with("max_dept=1"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("Unknown option \"max_dept\". Did you mean \"max_depth\"?");
    assertThatThrownBy(() -> with("max_array=1")).hasMessageEndingWith("\"array_max\"?");
    assertThatThrownBy(() -> with("bytes=octal"))
        .hasMessage("Option bytes cannot be \"octal\". Use one of hex, base64, numbers.");
    assertThatThrownBy(() -> DUMPER.with(Option.ARRAY_MAX, -1))
        .hasMessage("Option array_max cannot be \"-1\". Use a whole number from 0 to 2147483647.");
  }

  @Test
  void theReferencePageIsTheTable() {
    StringBuilder table =
        new StringBuilder("| Option | Default | Meaning | In a template |\n|---|---|---|---|\n");
    for (OptionDefinition<?> row : OptionDefinition.all()) {
      String initial = row.write(Settings.DEFAULTS).replace("\"\"\"", "\"");
      String words =
          row.syntax() instanceof ValueSyntax.Words choice
              ? choice.words().stream().collect(Collectors.joining("`, `", " One of `", "`."))
              : "";
      table.append(
          "| `%s` | %s | %s | %s |\n"
              .formatted(
                  row.name(),
                  initial.isEmpty() || initial.equals("\"\"") ? "" : "`" + initial + "`",
                  row.description() + words,
                  row.access() == OptionDefinition.Access.APPLICATION_ONLY ? "no" : "yes"));
    }
    Docs.holds(PAGE, "table", table.toString());
  }
}
