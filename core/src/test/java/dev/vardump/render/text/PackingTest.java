package dev.vardump.render.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import dev.vardump.Graphs;
import dev.vardump.filter.View;
import dev.vardump.option.Option;
import dev.vardump.session.CapturedValues;
import dev.vardump.session.NamedValues;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PackingTest {
  /** In any order, and without the indexes and commas that depend on the layout. */
  private static List<String> wordsOf(String text) {
    return Arrays.stream(text.replaceAll("(?m)^ *\\[\\d+] ", "").split("[\\s,]+"))
        .sorted()
        .toList();
  }

  @Property(seed = "1", tries = 300)
  void packingLosesNothingAndAddsNoLine(
      @ForAll long seed, @ForAll @IntRange(min = 40, max = 120) int width) {
    NamedValues named = new NamedValues();
    named.add("value", Graphs.of(seed));
    // A hex dump has as many bytes in a row as its indentation leaves room for.
    Dumper dumper = Dumper.defaults().withFilter(byte[].class, bytes -> View.text("bytes"));
    CapturedValues values = named.capture(dumper.with(Option.LINE_WIDTH, width));
    String plain =
        TextRenderer.root(values.tree(), values.tree().roots().get(0), values.settings(), false);
    String packed =
        TextRenderer.root(values.tree(), values.tree().roots().get(0), values.settings(), true);
    assertThat(wordsOf(packed)).as(packed).isEqualTo(wordsOf(plain));
    assertThat(packed.lines().count()).as(packed).isLessThanOrEqualTo(plain.lines().count());
  }
}
