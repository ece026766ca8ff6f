package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program can count only on the depth that the interpreter reaches, so that is the measure. */
class RecursionTest {
  private static final String INTERPRETED = "-XX:CompileCommand=exclude,com.shop.stock.Shelf::*";
  private static final String COMPILED = "-XX:CompileCommand=BackgroundCompilation,com.shop.stock.Shelf::*,false";

  @TempDir Path folder;

  @Test
  void recursionKeepsThreeQuartersOfItsDepthWhetherInterpretedOrCompiled() throws Exception {
    List<Integer> plain = depths(INTERPRETED);
    for (String mode : List.of(INTERPRETED, COMPILED)) {
      List<Integer> recorded = depths(mode, Fork.ON, Fork.javaAgent());
      assertThat(recorded).isNotEqualTo(plain);
      for (int i = 0; i < plain.size(); i++) {
        assertThat(recorded.get(i)).as(mode).isGreaterThanOrEqualTo(plain.get(i) * 3 / 4);
      }
    }
  }

  private List<Integer> depths(String... flags) throws Exception {
    String output = Fork.start(folder, List.of(flags), Recursing.class.getName()).read("out");
    List<Integer> depths =
        output.lines().filter(line -> line.matches("\\d+")).map(Integer::valueOf).toList();
    assertThat(depths).hasSize(2);
    return depths;
  }
}
