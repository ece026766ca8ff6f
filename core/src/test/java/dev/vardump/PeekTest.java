package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jol.info.ClassLayout;
import org.openjdk.jol.info.GraphLayout;

@SuppressWarnings("unused")
class PeekTest {
  private static final Dumper DUMPER = Dumper.defaults();

  private static String peek(Object value) {
    return DUMPER.peek(value).replaceAll("identityHash: \\w+", "identityHash: 1b6d3586");
  }

  private static long figure(String text, String name) {
    Matcher found = Pattern.compile(name + ":? (\\d+)").matcher(text);
    assertThat(found.find()).as(text).isTrue();
    return Long.parseLong(found.group(1));
  }

  @Test
  void anObjectShowsItsClassSizeAndDeclaredFields() {
    Object customer = new Shop.Customer("Mira Osei", "hunter2");
    Docs.shows("docs/formats.md", "peek", peek(customer));
    assertThat(DUMPER.peek(customer))
        .contains(Integer.toHexString(System.identityHashCode(customer)));
  }

  @Test
  void stringsBuffersLambdasAndListsShowWhatIsParticularToThem() {
    assertThat(peek("é😀"))
        .endsWith(
            """
          chars: 3,
          codePoints: 2,
          utf8Bytes: 6,
          latin1: false,
          content: "é😀"
        }""")
        .contains(
            "module: java.base,\n  loader: bootstrap", "private final byte[] value: <closed>");
    assertThat(peek(ByteBuffer.allocate(8).putShort((short) 1).limit(5)))
        .contains("class: java.nio.HeapByteBuffer", "position: 2,\n  limit: 5,\n  capacity: 8,");
    assertThat(peek((Runnable) () -> {})).endsWith("definedIn: dev.vardump.PeekTest\n}");
    assertThat(peek(new int[10]))
        .endsWith("content: int[10] [ 0, 0, 0, 0, (...skipping 6 items...) ]\n}");
    assertThat(peek(null)).isEqualTo("null");
  }

  record Clash(int id) {
    @Override
    public int hashCode() {
      return id % 2;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Clash clash && clash.id == id;
    }
  }

  @Test
  void aBadHashCodeShowsInTheHistogram() {
    String peeked =
        peek(
            IntStream.range(0, 100)
                .mapToObj(Clash::new)
                .collect(Collectors.toCollection(HashSet::new)));
    Docs.shows(
        "docs/formats.md",
        "peek-table",
        peeked
            .substring(peeked.indexOf("  table:"), peeked.indexOf(",\n  content:"))
            .stripIndent());
  }

  @Test
  void theHistogramIsThatOfTheRealTable(@TempDir Path folder) throws Exception {
    Path classes =
        Javac.compile(
            folder,
            Map.of(
                "Table.java",
                """
        import java.util.*;
        public class Table {
          static Object read(Object owner, Class<?> type, String name) throws Exception {
            var field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
          }
          public static void main(String[] arguments) throws Exception {
            for (Map<String, Integer> map : List.<Map<String, Integer>>of(new HashMap<>(), new HashMap<>(5000), new LinkedHashMap<>())) {
              for (int i = 0; i < 700; i++) map.put("key" + i * 37, i);
              Map<Integer, Integer> histogram = new TreeMap<>();
              for (Object node : (Object[]) read(map, HashMap.class, "table")) {
                int size = 0;
                for (; node != null; node = read(node, Class.forName("java.util.HashMap$Node"), "next")) size++;
                histogram.merge(size, 1, Integer::sum);
              }
              System.out.println(histogram);
              String peeked = dev.vardump.Dumper.defaults().with("compress", true).peek(map);
              System.out.println(peeked.replaceAll(".*bucketsHolding:(.*?}).*", "$1").replaceAll(" keys?:", "=").replace(",", ", "));
            }
          }
        }
        """));
    Jvm jvm =
        new Jvm(folder)
            .onClassPath(classes.toString())
            .option("--add-opens=java.base/java.util=ALL-UNNAMED");
    List<String> lines = jvm.run(jvm.process("Table")).out().lines().toList();
    assertThat(lines)
        .hasSize(6)
        .containsExactly(
            lines.get(0), lines.get(0), lines.get(2), lines.get(2), lines.get(4), lines.get(4));
  }

  static class Base {
    byte flag;
    long stamp;
  }

  static final class Plain extends Base {
    final String text = "some text";
    final int[] numbers = new int[33];
    char letter;
  }

  @Test
  void sizesAreWithinATenthOfJols() {
    Dumper inBytes = DUMPER.with("memsize_unit", "b");
    List<Object> values =
        List.of(
            new Plain(),
            new long[1000],
            "x".repeat(100),
            "日本語".repeat(100),
            Stream.generate(Plain::new).limit(50).toArray(),
            IntStream.range(1000, 2000).boxed().collect(Collectors.toMap(i -> i, i -> "v" + i)));
    for (Object value : values) {
      long deep = GraphLayout.parseInstance(value).totalSize();
      assertThat(figure(inBytes.with("show_memsize", true).text(value), "estimated size"))
          .isCloseTo(deep, org.assertj.core.data.Percentage.withPercentage(10));
      assertThat(figure(inBytes.peek(value), "deepSize"))
          .isCloseTo(deep, org.assertj.core.data.Percentage.withPercentage(10));
      assertThat(figure(inBytes.peek(value), "shallowSize"))
          .isEqualTo(ClassLayout.parseInstance(value).instanceSize());
    }
  }

  @Test
  void memoryListsTheHeapPoolsAndCollectors() {
    String memory = DUMPER.with("memsize_unit", "b").memory();
    assertThat(figure(memory, "max")).isEqualTo(Runtime.getRuntime().maxMemory());
    assertThat(memory)
        .startsWith("Memory {\n  heap: { used: ")
        .contains(
            "Metaspace: { used: ",
            java.lang.management.ManagementFactory.getGarbageCollectorMXBeans().get(0).getName()
                + ": { count: ");
  }
}
