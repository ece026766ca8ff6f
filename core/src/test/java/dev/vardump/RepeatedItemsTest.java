package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatedItemsTest {
  record Seat(int row) {}

  private static final Dumper DUMPER = Dumper.defaults();

  @Test
  void aLongRunIsItsValueAndACount() {
    assertThat(DUMPER.text(new char[64])).isEqualTo("char[64] [ '\\u0000' /* 64 times */ ]");
    assertThat(DUMPER.text(new short[12])).isEqualTo("short[12] [ 0 /* 12 times */ ]");
    assertThat(DUMPER.text(new ArrayList<>(Collections.nCopies(80, "free"))))
        .isEqualTo("ArrayList(80) [ \"free\" /* 80 times */ ]");
    assertThat(DUMPER.html(new char[64])).contains("/* 64 times */").containsOnlyOnce("\\u0000");
  }

  @Test
  void theItemsAroundARunAndShortRunsStay() {
    int[] numbers = new int[30];
    numbers[3] = 7;
    numbers[28] = 9;
    Docs.shows("docs/types.md", "runs", DUMPER.text(numbers));
    assertThat(DUMPER.text(numbers)).isEqualTo("int[30] [ 0, 0, 0, 7, 0 /* 24 times */, 9, 0 ]");
    assertThat(DUMPER.text(new int[9])).doesNotContain("times");
  }

  @Test
  void itemsAfterARunKeepTheirIndexes() {
    Seat[] seats = new Seat[40];
    for (int i = 30; i < seats.length; i++) {
      seats[i] = new Seat(i);
    }
    assertThat(DUMPER.text(seats)).contains("[0] null /* 30 times */,\n  [30] Seat { row: 30 }");
    assertThat(DUMPER.html(seats)).contains("/* 30 times */");
  }

  @Test
  void aRunOfBytesReplacesWholeRows() {
    byte[] bytes = new byte[100];
    bytes[70] = 'A';
    assertThat(DUMPER.text(bytes).lines().map(String::strip))
        .containsSequence(
            "0000  00 /* 64 times */",
            "0040  00 00 00 00 00 00 41 00 00 00 00 00 00 00 00 00  |......A.........|");
  }

  @Test
  void itemsThatOnlyLookAlikeAreNotARun() {
    List<String> urls = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      urls.add("https://mira:pw" + i + "@example.com/");
      texts.add("abcdefghij" + i % 10);
    }
    assertThat(DUMPER.text(urls)).contains("<redacted>").doesNotContain("times");
    assertThat(DUMPER.with(Option.STRING_MAX, 5).text(texts)).doesNotContain("times");
  }

  @Test
  void fulldumpAndJsonShowEveryItem() {
    Dumper full = DUMPER.with(Option.FULLDUMP, true);
    assertThat(full.text(new char[64]).split("u0000", -1)).hasSize(65);
    assertThat(full.text(new byte[100])).doesNotContain("times");
    assertThat(DUMPER.json(new boolean[20]).split("false", -1)).hasSize(21);
  }
}
