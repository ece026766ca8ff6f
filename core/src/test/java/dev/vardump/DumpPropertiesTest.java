package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.vardump.option.Option;
import dev.vardump.render.DisplayWidth;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;

class DumpPropertiesTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final ObjectMapper STRICT_JSON =
      new ObjectMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  @Property(seed = "1", tries = 300)
  void aGraphReadsTheSameTwiceAndIsLeftAsItWas(@ForAll long seed) {
    Object dumped = Graphs.of(seed);
    String first = DUMPER.text(dumped);
    assertThat(first).doesNotContain("<threw").isEqualTo(DUMPER.text(dumped));
    assertThat(dumped)
        .as("against a copy that was never dumped")
        .matches(graph -> DUMPER.diff(Graphs.of(seed), graph).isEmpty());
    assertThat(DUMPER.text(Graphs.of(seed))).isEqualTo(first);
  }

  @Property(seed = "2", tries = 300)
  void aDumpStaysWithinItsBudget(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int budget) {
    String dump =
        DUMPER.with(Option.NODE_MAX, budget).with(Option.LINE_WIDTH, 1).text(Graphs.of(seed));
    // At this width each value starts a line; a map's key shares its value's.
    long values = dump.lines().filter(line -> line.matches(" *(\\[\\d+] |\\w+: ).*")).count();
    assertThat(values).isLessThan(budget);
    assertThat(dump.contains("(...skipping"))
        .isEqualTo(dump.endsWith("(shortened by node_max = " + budget + ")"));
  }

  @Property(seed = "3", tries = 300)
  void onlyALongScalarPassesTheLineWidth(
      @ForAll long seed, @ForAll @IntRange(min = 30, max = 120) int width) {
    for (String line :
        DUMPER.with(Option.LINE_WIDTH, width).text(Graphs.of(seed)).split("\n", -1)) {
      if (DisplayWidth.of(line) > width) {
        String withoutScalars =
            line.replaceAll("<(cycle:|same as) .*>|\"(\\\\.|[^\"\\\\])*\"|'.*'", "x");
        assertThat(withoutScalars).as(line).doesNotContainPattern(", |[\\[{] ");
      }
    }
  }

  @Property(seed = "4", tries = 200)
  void htmlSaysWhatPlainTextSays(@ForAll long seed) {
    Snapshot snapshot =
        DUMPER
            .with(Option.INDEX, false)
            .with(Option.PRINT_ESCAPES, true)
            .with(Option.LINE_WIDTH, 0)
            .capture(Graphs.of(seed));
    assertThat(Jsoup.parse(snapshot.html()).text().replaceAll("\\s", ""))
        .isEqualTo(snapshot.text().replaceAll("\\s", ""));
  }

  @Property(seed = "6", tries = 300)
  void colourAddsNothingButColour(@ForAll long seed, @ForAll @IntRange(max = 120) int width) {
    Snapshot snapshot = DUMPER.with(Option.LINE_WIDTH, width).capture(Graphs.of(seed));
    assertThat(snapshot.ansi().replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(snapshot.text());
  }

  @Property(seed = "5", tries = 300)
  void jsonIsAlwaysValid(@ForAll long seed, @ForAll @IntRange(max = 4) int limit)
      throws IOException {
    Dumper cutting =
        DUMPER
            .with("array_max", limit)
            .with("hash_max", limit)
            .with("string_max", limit)
            .with("max_depth", limit);
    assertThat(STRICT_JSON.readTree(cutting.json(Graphs.of(seed))))
        .isEqualTo(STRICT_JSON.readTree(cutting.with("compress", true).json(Graphs.of(seed))));
  }
}
