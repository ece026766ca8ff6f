package dev.vardump.junit.expression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.record.RecordedFrame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Checks the exact rows of the forms whose bytecode has lost something that was written. */
class LabelFormsTest {
  /** Each case is an expression, its rows with source, and its rows without, or "same". */
  private static final String CASES =
      """
      (double) x / count
        (double) x / count = 1.0
        same
      "" + x + count
        "" + x + count = 11
        same
      a[x] + a[++x]
        a[x] = 0 ; a[++x] = -7 ; a[x] + a[++x] = -7
        same
      x + (x += 5)
        x + (x += 5) = 7
        same
      x++ + x
        x++ + x = 3
        none
      n++
        n++ = 4
        same
      big++ * 2
        big++ * 2 = 2000
        ... * 2 = 2000
      this.count + count
        this.count + count = 101
        same
      p && (q ? p : box.open)
        box.open = false ; p && (q ? p : box.open) = false
        same
      !(x < 1 && q)
        x < 1 = false ; x < 1 && q = false ; !(x < 1 && q) = true
        x >= 1 = true ; x >= 1 || !q = true
      (p ? 1 : 0) + x
        (p ? 1 : 0) + x = 2
        same
      object instanceof int[]
        object instanceof int[] = false
        same
      first(new int[] {x, 2})
        first(new int[] {x, 2}) = 1
        same
      sum(x, 2)
        sum(x, 2) = 3
        same
      ids.contains((long) x + 1) != ids.contains(2)
        (long) x + 1 = 2 ; ids.contains((long) x + 1) = true ; ids.contains(2) = false ; ids.contains((long) x + 1) != ids.contains(2) = true
        x + 1L = 2 ; ids.contains(x + 1L) = true ; ids.contains(2) = false ; ids.contains(x + 1L) != ids.contains(2) = true
      (int) big == sameBig
        (int) big == sameBig = true
        big.intValue() == sameBig.intValue() = true
      x > LIMIT
        LIMIT = 3 ; x > LIMIT = false
        x > 3 = false
      next() + next()
        next() = 1 ; next() = 2 ; next() + next() = 3
        same
      flip() ^ flip() & flip()
        flip() = true ; flip() = false ; flip() = true ; flip() & flip() = false ; flip() ^ flip() & flip() = true
        same
      super.toString()
        super.toString() = base
        same
      java.util.Optional.<String>of(word).map(w -> { return w.length(); }).get() + 1e-1
        java.util.Optional.<String>of(word) = Optional[mug] ; java.util.Optional.<String>of(word).map(w -> { return w.length(); }) = Optional[3] ; java.util.Optional.<String>of(word).map(w -> { return w.length(); }).get() = 3 ; java.util.Optional.<String>of(word).map(w -> {...}).get() + 1e-1 = 3.1
        Optional.of(word) = Optional[mug] ; Optional.of(word).map(...) = Optional[3] ; Optional.of(word).map(...).get() = 3 ; Optional.of(word).map(...).get() + 0.1 = 3.1
      kind(switch (x) { case 1 -> 5L; default -> 6L; } + next())
        next() = 1 ; switch (x) { case 1 -> 5L; default -> 6L; } + next() = 6 ; kind(switch (x) { case 1 -> 5L; default -> 6L; } + next()) = long 6
        next() = 1 ; ... + next() = 6 ; kind(... + next()) = long 6
      """;

  @TestFactory
  Stream<DynamicTest> eachFormHasItsRows(@TempDir Path directory) throws IOException {
    List<String> lines = CASES.lines().map(String::strip).toList();
    List<String> bodies =
        IntStream.range(0, lines.size() / 3)
            .mapToObj(i -> "stop(" + lines.get(3 * i) + "); return null;")
            .toList();
    LabelLab lab = new LabelLab(directory);
    lab.compile(
        Map.of("Base", LabelLab.BASE_CLASS, "Recorded", LabelLab.classOf("Recorded", bodies)));
    return IntStream.range(0, bodies.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    lines.get(3 * i),
                    () -> {
                      RecordedFrame frame = lab.run(i);
                      String written = lines.get(3 * i + 1);
                      String rebuilt = lines.get(3 * i + 2);
                      assertThat(rowsOf(lab, frame, true)).isEqualTo(written);
                      assertThat(rowsOf(lab, frame, false))
                          .isEqualTo(rebuilt.equals("same") ? written : rebuilt);
                    }));
  }

  private static String rowsOf(LabelLab lab, RecordedFrame frame, boolean withSource) {
    String rows =
        lab.rows(frame, withSource).stream()
            .map(row -> row.text() + " = " + row.value())
            .collect(Collectors.joining(" ; "));
    return rows.isEmpty() ? "none" : rows;
  }
}
