package dev.vardump.junit.report.html;

import static dev.vardump.junit.report.Reports.report;
import static dev.vardump.junit.report.Reports.values;
import static dev.vardump.junit.report.Reports.variables;
import static org.assertj.core.api.Assertions.assertThat;

import com.shop.Line;
import dev.vardump.junit.report.Priority;
import dev.vardump.junit.report.ReportSection;
import dev.vardump.junit.report.Value;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageWriterTest {
  private static ReportSection section(String title, List<Value> values) {
    return variables(title, Priority.VARIABLE, values);
  }

  private static String textOf(String page) {
    return page.substring(page.indexOf("<main>")).replaceAll("<[^>]*>", "").replace("&quot;", "\"");
  }

  @Test
  void eachSectionIsCompleteByItselfAndEveryLinkHasItsTarget() {
    Line tea = new Line("TEA", 2, "4.50");
    List<Value> values = values("line", tea, "twice", List.of(tea, tea));
    String page =
        PageWriter.write(
            report(
                List.of(), section("A", values.subList(0, 1)), section("B", values.subList(1, 2))));
    assertThat(textOf(page))
        .containsSubsequence("A", "sku: \"TEA\"", "B", "sku: \"TEA\"", "same as twice[0]");
    assertThat(Pattern.compile("href=\"#([\\w-]+)\"").matcher(page).results())
        .singleElement()
        .satisfies(link -> assertThat(page).containsOnlyOnce("id=\"" + link.group(1) + "\""));
  }

  @Test
  void aLargeObjectThatManyFramesHoldIsNotWrittenForEach() {
    List<List<Line>> large =
        IntStream.range(0, 20)
            .mapToObj(i -> IntStream.range(0, 50).mapToObj(j -> new Line("S", j, "1")).toList())
            .toList();
    List<Value> values = values("large", large);
    ReportSection[] frames =
        IntStream.range(0, 40)
            .mapToObj(i -> section("Frame " + i, values))
            .toArray(ReportSection[]::new);
    assertThat(PageWriter.write(report(List.of(), frames)))
        .hasSizeLessThan(1_000_000)
        .contains("shown in Frame 0");
  }

  @Test
  void titlesLabelsRemarksAndNotesStayText() {
    Value value = values("<b>label", "<b>text").get(0);
    String page =
        PageWriter.write(
            report(
                    List.of(),
                    section(
                        "<b>title", List.of(new Value(value.tree(), value.root(), "<b>remark"))))
                .withNotes(List.of("<b>note")));
    assertThat(page)
        .contains(
            "&lt;b&gt;label", "&lt;b&gt;text", "&lt;b&gt;title", "&lt;b&gt;remark", "&lt;b&gt;note")
        .doesNotContainPattern("<b>(label|text|title|remark|note)");
  }
}
