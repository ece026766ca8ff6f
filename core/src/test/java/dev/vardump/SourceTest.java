package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vardump.option.Option;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Currency;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Every source here is compiled and run, and the copy is compared with the original. */
@SuppressWarnings({
  "ClassCanBeStatic",
  "JavaUtilDate",
  "JdkObsolete",
  "UnnecessaryStringBuilder",
  "unused"
})
public class SourceTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final Dumper FULL = DUMPER.with(Option.FULLDUMP, true);

  /** Compiles each source as a method in a package of its own, and returns what they make. */
  private static List<Object> run(List<String> sources) throws Exception {
    Map<String, String> files = new HashMap<>();
    for (int i = 0; i < sources.size(); i++) {
      Map<Boolean, String> parts =
          sources
              .get(i)
              .lines()
              .collect(
                  Collectors.partitioningBy(
                      line -> line.startsWith("import "), Collectors.joining("\n")));
      files.put(
          "Copy" + i + ".java",
          "package copies;\n%s\npublic class Copy%d { public static Object make() {\n%s\nreturn value; } }"
              .formatted(parts.get(true), i, parts.get(false)));
    }
    Path folder = Files.createTempDirectory(Path.of("target"), "source");
    List<Object> copies = new ArrayList<>();
    try (URLClassLoader loader = Javac.loader(Javac.compile(folder, files))) {
      for (int i = 0; i < sources.size(); i++) {
        copies.add(loader.loadClass("copies.Copy" + i).getMethod("make").invoke(null));
      }
    }
    return copies;
  }

  private static List<Object> assertRebuilt(List<?> originals) throws Exception {
    List<String> sources = originals.stream().map(DUMPER::source).toList();
    List<Object> copies = run(sources);
    for (int i = 0; i < originals.size(); i++) {
      assertThat(FULL.text(copies.get(i)))
          .as(sources.get(i))
          .isEqualTo(FULL.text(originals.get(i)));
    }
    return copies;
  }

  @Property(
      seed = "7",
      tries = 2,
      shrinking = net.jqwik.api.ShrinkingMode.OFF,
      edgeCases = net.jqwik.api.EdgeCasesMode.NONE)
  void generatedGraphsAreRebuiltWithTheirSharingAndCycles(@ForAll @Size(150) Set<Long> seeds)
      throws Exception {
    assertRebuilt(seeds.stream().map(Graphs::of).toList());
  }

  public record Basket(
      String owner,
      List<Shop.Money> prices,
      Map<String, Integer> counts,
      LocalDate day,
      Shop.State state) {}

  @Test
  void maskedCopiesOfASecretStillCompile() throws Exception {
    long card = 4111111111111111L;
    List<Object> copies =
        List.of(
            "hunter2",
            new StringBuilder("hunter2"),
            new IllegalStateException("hunter2"),
            "hunter2".toCharArray(),
            "hunter2".getBytes(StandardCharsets.UTF_8),
            new long[] {1, card},
            new AtomicLong(card),
            Map.of("hunter2", card));
    String source = DUMPER.source(List.of(copies, Map.of("password", "hunter2", "cardNo", card)));
    assertThat(source).doesNotContain("hunter2", "4111", "'h'", "104, ");
    assertThat(run(List.of(source))).hasSize(1);
  }

  private static Basket basket() {
    return new Basket(
        "Mira",
        List.of(new Shop.Money(new BigDecimal("1.50"), "NZD")),
        Map.of("a", 1),
        LocalDate.of(2026, 3, 4),
        Shop.State.PAID);
  }

  @Test
  void itReadsAsAPersonWouldWriteIt() throws Exception {
    Docs.shows("docs/formats.md", "source", DUMPER.source(basket()));
    assertThat(run(List.of(DUMPER.source(basket())))).containsExactly(basket());
  }

  public static final class Employee {
    private final String name;
    private String password = "hunter2";
    private final List<Employee> reports = new ArrayList<>();
    private Employee manager;

    Employee(String name) {
      this.name = name;
    }
  }

  @Test
  void privateFieldsAndCyclesGoThroughRebuild() throws Exception {
    Employee boss = new Employee("Mira");
    boss.reports.add(new Employee("Tane"));
    boss.reports.get(0).manager = boss;
    Docs.shows("docs/formats.md", "source-cycle", DUMPER.source(boss));
    Employee copy = (Employee) run(List.of(DUMPER.source(boss))).get(0);
    assertThat(copy.reports.get(0).manager).isSameAs(copy);
    assertThat(copy.password).isNull();
  }

  private enum Hidden {
    ONE
  }

  private record Private(int id) {}

  public record Address(int number) {}

  public record Overloaded(Object content) {
    public Overloaded(String text) {
      this((Object) (text + "!"));
    }
  }

  public record Typed(
      Map<String, List<Shop.State>> first,
      List<? extends Shop.State> second,
      Comparable<?> third) {}

  class Inner extends DumpTest.Heir {
    final char letter = 'x';
  }

  @Test
  void theJdksValuesAndOddClassesAreRebuilt() throws Exception {
    Instant instant = Instant.parse("2026-03-04T10:15:30.123Z");
    List<Shop.State> shared = new ArrayList<>(List.of(Shop.State.OPEN));
    Map<String, List<Shop.State>> ordered = new LinkedHashMap<>(Map.of("b", shared));
    ordered.put("a", List.of());
    Map<String, Integer> caseless = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    caseless.putAll(Map.of("a", 1, "B", 2));
    DumpTest.Batch batch = new DumpTest.Batch();
    batch.add("a");
    Properties properties = new Properties();
    properties.put("a", "b");
    assertRebuilt(
        Arrays.asList(
            null,
            1,
            Long.MIN_VALUE,
            Float.NaN,
            '\'',
            "\\u000a */ \"\"\" \0 😀",
            "é".repeat(70_000),
            new byte[] {-1, 2},
            new byte[99_999],
            new short[] {-1},
            new int[5000],
            List.of(
                instant,
                instant.atZone(ZoneId.of("Asia/Tokyo")),
                Duration.ofDays(1),
                Period.ofDays(2),
                ZoneOffset.UTC,
                java.time.YearMonth.of(12345, 1),
                Clock.fixed(instant, ZoneOffset.UTC)),
            List.of(
                java.util.Date.from(instant),
                java.sql.Date.valueOf("2026-03-04"),
                java.sql.Timestamp.from(instant),
                GregorianCalendar.from(instant.atZone(ZoneOffset.UTC))),
            List.of(
                new UUID(1, 2),
                URI.create("a:b"),
                Path.of("a"),
                new File("b"),
                Locale.UK,
                StandardCharsets.UTF_8,
                Currency.getInstance("NZD"),
                Pattern.compile("\\d$", 2),
                int[].class),
            List.of(
                new AtomicInteger(1),
                new AtomicBoolean(),
                new AtomicReference<>(),
                OptionalInt.of(1),
                Map.entry(1, 2),
                BitSet.valueOf(new long[] {5}),
                new Object()),
            Arrays.asList((Object) null),
            List.of((Object) new String[] {"a"}),
            Arrays.asList(1, null),
            new HashSet<>(Arrays.asList(1, null)),
            Shop.ordered(null, null, 1, 2),
            caseless,
            properties,
            new ArrayDeque<>(List.of(2, 1)),
            new ConcurrentHashMap<>(Map.of(1, 2)),
            new ConcurrentHashMap<>(Map.of(1, 2)).keySet(),
            ConcurrentHashMap.newKeySet(),
            Collections.unmodifiableSet(new LinkedHashSet<>(List.of(2, 1))),
            EnumSet.of(TimeUnit.DAYS),
            EnumSet.noneOf(TimeUnit.class),
            EnumSet.of(Hidden.ONE),
            new EnumMap<>(Map.of(Hidden.ONE, 1)),
            new EnumMap<>(Map.of(TimeUnit.DAYS, 1)),
            IntStream.range(0, 30).boxed().collect(Collectors.toUnmodifiableMap(i -> i, i -> "v")),
            IntStream.range(0, 300).mapToObj(i -> List.of(Map.of(i, Set.of(i)))).toList(),
            new Private[] {new Private(1), null},
            new Comparable<?>[] {Hidden.ONE},
            List.of(new Address(1), new Shop.Address("a", "b")),
            new Overloaded((Object) "a"),
            new Typed(ordered, shared, 1),
            new Typed(Map.of(), null, Hidden.ONE),
            new Inner(),
            batch,
            com.google.common.collect.ImmutableList.of(1, 2)));
  }

  public record Card(int cvv, String password, URI site, Runnable action) {}

  @Test
  void whatIsMaskedOrCannotBeRebuiltIsNullOrZeroWithAComment() throws Exception {
    Object card = new Card(123, "hunter2", URI.create("https://u:hunter2@h"), () -> {});
    Object map = new ConcurrentHashMap<>(Map.of("token", "hunter2", "worker", new Thread()));
    assertThat(DUMPER.with("name", "card").source(card))
        .isEqualTo(
            """
        import dev.vardump.SourceTest.Card;

        Card card = new Card(
            0 /* redacted */,
            null /* redacted */,
            null /* redacted */,
            null /* SourceTest lambda cannot be rebuilt */);""");
    assertThat(DUMPER.source(map))
        .isEqualTo(
            """
        import java.util.concurrent.ConcurrentHashMap;

        var value = new ConcurrentHashMap<String, Object>();
        // value.put("token", null /* redacted */);
        // value.put("worker", null /* Thread cannot be rebuilt */);""");
    assertThat(run(List.of(DUMPER.source(card), DUMPER.source(map))))
        .containsExactly(new Card(0, null, null, null), Map.of());
  }

  @Test
  void aQueueKeepsItsBoundAndPropertiesDoNotLoseTheirDefaultsSilently() {
    Dumper bare = DUMPER.with(Option.SOURCE_EXPRESSION, true);
    Properties defaults = new Properties();
    defaults.setProperty("port", "80");
    assertThat(bare.source(new java.util.concurrent.LinkedBlockingQueue<>(2)))
        .isEqualTo("new java.util.concurrent.LinkedBlockingQueue<>(2)");
    assertThat(bare.source(new Properties(defaults)))
        .isEqualTo("null /* Properties cannot be rebuilt */");
  }

  @Test
  void aPlainExceptionKeepsItsMessageAndCause() {
    assertThat(
            DUMPER
                .with("source.expression", true)
                .source(new IllegalStateException("a", new IOException())))
        .isEqualTo("new IllegalStateException(\"a\", new java.io.IOException())");
  }

  public static final class Member {
    Object club;

    @Override
    public boolean equals(Object other) {
      return other == this;
    }

    @Override
    public int hashCode() {
      return club == null ? 0 : 12345;
    }
  }

  @Test
  void aKeyIsHashedOnlyOnceItsCycleIsClosed() throws Exception {
    Member member = new Member();
    Object[] club = new Object[1];
    member.club = club;
    club[0] = new HashSet<>(List.of(member));
    Set<?> members = (Set<?>) ((Object[]) assertRebuilt(List.of((Object) club)).get(0))[0];
    assertThat(members.contains(members.iterator().next())).isTrue();
  }

  @Test
  void whatWouldNotFitInAMethodIsRefusedAndWhatJustFitsCompiles() throws Exception {
    Object deep = List.of();
    for (int i = 0; i < 190; i++) {
      deep = List.of(deep);
    }
    List<Object> sizes = new ArrayList<>(List.of(deep));
    for (int size = 500; size < 9000; size += size / 3) {
      sizes.add(IntStream.range(1000, 1000 + size).mapToObj(i -> (long) i).toList());
      sizes.add(IntStream.range(0, size / 4).mapToObj(i -> new Private(i + 999)).toArray());
    }
    assertRebuilt(
        sizes.stream().filter(value -> !DUMPER.source(value).startsWith("// No source")).toList());
    assertThat(DUMPER.source(new int[100_000]))
        .isEqualTo(
            "// No source: this value is too large for one Java method. Dump a smaller part of it.");
    for (int i = 0; i < 20; i++) {
      deep = List.of(deep);
    }
    assertThat(DUMPER.source(deep))
        .isEqualTo(
            "// No source: this value is too deep for one Java method. Dump a smaller part of it.");
  }

  @Test
  void theBareExpressionHasQualifiedNamesAndGivesWayWhereStatementsAreNeeded() {
    Dumper bare = DUMPER.with(Option.SOURCE_EXPRESSION, true);
    assertThat(bare.source(List.of(new BigDecimal("1.50"))))
        .isEqualTo("java.util.List.of(new java.math.BigDecimal(\"1.50\"))");
    assertThat(bare.source(Shop.ordered("b", 1, "a", 2)))
        .isEqualTo(
            """
        import java.util.LinkedHashMap;

        var value = new LinkedHashMap<String, Integer>();
        value.put("b", 1);
        value.put("a", 2);""");
    assertThat(DUMPER.with("profile", "source").text(1L)).isEqualTo("var value = 1L;");
  }

  @Test
  void rebuildSaysWhenTheClassHasChanged() {
    assertThatThrownBy(() -> Rebuild.of(Address.class, "numbr", 1))
        .hasMessage("dev.vardump.SourceTest$Address has no field numbr. Its fields are [number].");
    assertThatThrownBy(() -> Rebuild.type("com.shop.Gone"))
        .hasMessage("There is no class com.shop.Gone. Was it renamed?");
  }

  /** Types the lines into JShell one at a time, as a paste does, and returns the last value. */
  private static String type(JShell shell, String lines) {
    String pending = "";
    String last = null;
    for (String line : lines.split("\n", -1)) {
      pending += line + "\n";
      SourceCodeAnalysis.CompletionInfo analysis =
          shell.sourceCodeAnalysis().analyzeCompletion(pending);
      if (analysis.completeness().isComplete()) {
        jdk.jshell.SnippetEvent event = shell.eval(analysis.source()).get(0);
        assertThat(event.status()).as(pending).isEqualTo(Snippet.Status.VALID);
        assertThat(event.exception()).isNull();
        last = event.value();
        pending = "";
      }
    }
    return last;
  }

  @Test
  void jshellTakesTheSourceAsItIsAndRunsTheRecipe() {
    String recipe =
        """
        import dev.vardump.Dump;
        record Point(int x, int y) {}
        Dump.text(java.util.List.of(new Point(1, 2)))""";
    Docs.shows("docs/formats.md", "jshell", recipe);
    try (JShell shell = JShell.builder().executionEngine("local").build()) {
      shell.addToClasspath(Javac.ownClasses());
      assertThat(type(shell, recipe)).isEqualTo("\"List(1) [ Point { x: 1, y: 2 } ]\"");
      assertThat(type(shell, "Dump.source(new Point(1, 2))"))
          .isEqualTo("\"Point value = new Point(1, 2);\"");
      type(shell, DUMPER.with("array_max", 1).source(List.of(new Shop.Order(), basket())));
      assertThat(type(shell, "Dump.brief(value.get(1))")).contains("Basket { owner: \\\"Mira\\\"");
    }
  }
}
