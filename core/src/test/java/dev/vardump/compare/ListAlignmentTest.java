package dev.vardump.compare;

import static dev.vardump.compare.ListAlignment.UNPAIRED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ListAlignmentTest {
  private static long[] items(String letters) {
    return letters.chars().asLongStream().toArray();
  }

  /** Writes an equal pair as its letter, and the others as -removed, +added or old/new. */
  private static String script(String left, String right, int window) {
    List<String> steps = new ArrayList<>();
    AlignedPairs.of(
        new AlignedPairs.Sequence(left.length(), left::charAt),
        new AlignedPairs.Sequence(right.length(), right::charAt),
        (i, j) -> left.regionMatches(true, i, right, j, 1) ? 1 : 0,
        (i, j) -> {
          String x = i == UNPAIRED ? "" : left.substring(i, i + 1);
          String y = j == UNPAIRED ? "" : right.substring(j, j + 1);
          return steps.add(
              x.equals(y) ? x : x.isEmpty() ? "+" + y : y.isEmpty() ? "-" + x : x + "/" + y);
        },
        window);
    return String.join(" ", steps);
  }

  private static int longestCommonSubsequence(long[] left, long[] right) {
    int[][] lengths = new int[left.length + 1][right.length + 1];
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < right.length; j++) {
        lengths[i + 1][j + 1] =
            left[i] == right[j]
                ? lengths[i][j] + 1
                : Math.max(lengths[i][j + 1], lengths[i + 1][j]);
      }
    }
    return lengths[left.length][right.length];
  }

  /** Checks that partners are equal and never cross, and returns their number. */
  private static int countPartners(long[] left, long[] right) {
    int[] partners = ListAlignment.of(left, right);
    int[] paired = IntStream.range(0, left.length).filter(i -> partners[i] != UNPAIRED).toArray();
    assertThat(IntStream.of(paired).allMatch(i -> left[i] == right[partners[i]])).isTrue();
    assertThat(IntStream.of(paired).map(i -> partners[i]).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
    return paired.length;
  }

  @Test
  void anInsertionOrRemovalLeavesTheOtherItemsPaired() {
    assertThat(ListAlignment.of(items("abc"), items("xabc"))).containsExactly(1, 2, 3);
    assertThat(ListAlignment.of(items("abc"), items("ac"))).containsExactly(0, UNPAIRED, 1);
    assertThat(ListAlignment.of(items("a"), items(""))).containsExactly(UNPAIRED);
    assertThat(ListAlignment.of(items(""), items("a"))).isEmpty();
  }

  @Test
  void itemsKeepTheirPositionsUnlessAShiftGivesFewerDifferences() {
    assertThat(script("ab", "ba", 100)).isEqualTo("a/b b/a");
    assertThat(script("abcd", "bcda", 100)).isEqualTo("-a b c d +a");
  }

  @Test
  void aChangedItemIsPairedWithTheMostSimilar() {
    assertThat(script("axyz", "aYz", 100)).isEqualTo("a -x y/Y z");
    assertThat(script("aYz", "axyz", 100)).isEqualTo("a +x Y/y z");
  }

  @Test
  void shortListsGetALongestCommonSubsequence() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      long[] left = random.longs(2L * random.nextInt(8), 0, 4).toArray();
      long[] right = random.longs(2L * random.nextInt(8) + 1, 0, 4).toArray();
      assertThat(countPartners(left, right))
          .as(Arrays.toString(left) + Arrays.toString(right))
          .isEqualTo(longestCommonSubsequence(left, right));
    }
  }

  @Test
  void listsTooDifferentForOneSearchAreAnchoredOnTheirUniqueItems() {
    long[] left = LongStream.range(0, 6000).toArray();
    assertThat(countPartners(left, LongStream.of(left).filter(i -> i % 3 != 0).toArray()))
        .isEqualTo(4000);
  }

  @Test
  void windowsGiveTheSameAnswerAsOneAlignment() {
    String left = "abcdefghijklmnopqrstuvwxyz";
    String right = "ab1cdefghiklmnopqr2tuvwxy";
    assertThat(script(left, right, 8)).isEqualTo(script(left, right, 100));
    assertThat(script("ab", "a0123456789b", 4)).isEqualTo("a +0 +1 +2 +3 +4 +5 +6 +7 +8 +9 b");
  }

  @Test
  void everyItemIsListedOnceAndInOrderWhateverTheWindow() {
    Random random = new Random(2);
    for (int round = 0; round < 500; round++) {
      String left = Long.toString(random.nextLong() >>> (1 + random.nextInt(60)), 3);
      String right = Long.toString(random.nextLong() >>> (1 + random.nextInt(60)), 3);
      String script = script(left, right, 2 + random.nextInt(10));
      assertThat(script.replaceAll("[+/].|[- ]", "")).isEqualTo(left);
      assertThat(script.replaceAll("-.|./|[+ ]", "")).isEqualTo(right);
    }
  }
}
