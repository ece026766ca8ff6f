package dev.vardump.junit.report.console;

import static dev.vardump.junit.report.Priority.ANSWER;
import static dev.vardump.junit.report.Priority.BACKGROUND;
import static dev.vardump.junit.report.Priority.RELATED;
import static dev.vardump.junit.report.Priority.VARIABLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.console.Fitter.Group;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitterTest {
  /** Prints its name on each of the lines that it gets, up to its height. */
  private record Stub(String name, Priority priority, int height) implements Fitter.Entry {
    @Override
    public List<String> print(int maxLines) {
      return Collections.nCopies(Math.min(height, maxLines), name);
    }
  }

  private static String fit(int room, Group... groups) {
    Fitter fitter = new Fitter(List.of(groups), room);
    List<String> lines = new ArrayList<>();
    List.of(groups).forEach(group -> lines.addAll(fitter.linesOf(group)));
    return String.join("", lines) + (fitter.dropped() == 0 ? "" : " -" + fitter.dropped());
  }

  private static Group group(Stub... entries) {
    return new Group("#", List.of(entries), false);
  }

  private static List<Stub> oneLineEach(String names, Priority priority) {
    return names.chars().mapToObj(name -> new Stub(Character.toString(name), priority, 1)).toList();
  }

  @Test
  void anUnrelatedValueGetsOneLineHoweverMuchRoomThereIs() {
    assertThat(fit(100, group(new Stub("a", VARIABLE, 5), new Stub("b", RELATED, 3))))
        .isEqualTo("#abbb");
  }

  @Test
  void aHigherPriorityIsExpandedFirst() {
    assertThat(fit(7, group(new Stub("a", RELATED, 9), new Stub("b", ANSWER, 4))))
        .isEqualTo("#aabbbb");
  }

  @Test
  void whatAShortValueDoesNotNeedIsSharedEquallyByTheOthers() {
    Group group =
        group(new Stub("a", ANSWER, 9), new Stub("b", ANSWER, 9), new Stub("c", ANSWER, 2));
    assertThat(fit(11, group)).isEqualTo("#aaaabbbbcc");
  }

  @Test
  void aLargeAnswerLeavesAThirdOfTheRoomToTheRest() {
    Group fields = new Group("#", oneLineEach("stuvwxyz", BACKGROUND), false);
    assertThat(fit(12, group(new Stub("a", ANSWER, 50)), fields)).isEqualTo("#aaaaaaa#stu -5");
  }

  @Test
  void aStatementKeepsItsLastRows() {
    assertThat(fit(3, new Group("#", oneLineEach("abcd", ANSWER), true))).isEqualTo("#cd -2");
  }

  @Test
  void aGroupWithNoRoomLosesItsTitleToo() {
    assertThat(fit(3, group(new Stub("a", VARIABLE, 1)), group(new Stub("b", ANSWER, 1))))
        .isEqualTo("#b -1");
  }

  @Test
  void itNeverExceedsItsRoom() {
    Random random = new Random(21);
    for (int run = 0; run < 500; run++) {
      List<Group> groups = IntStream.range(0, 4).mapToObj(i -> randomGroup(i, random)).toList();
      int room = random.nextInt(60);
      Fitter fitter = new Fitter(groups, room);
      assertThat(groups.stream().flatMap(group -> fitter.linesOf(group).stream()))
          .hasSizeLessThanOrEqualTo(room);
    }
  }

  private static Group randomGroup(int number, Random random) {
    List<Stub> entries = new ArrayList<>();
    for (int i = random.nextInt(10); i > 0; i--) {
      Priority priority = List.of(Priority.values()).get(random.nextInt(Priority.values().length));
      entries.add(new Stub(number + "." + i, priority, 1 + random.nextInt(30)));
    }
    return new Group("#", entries, random.nextBoolean());
  }
}
