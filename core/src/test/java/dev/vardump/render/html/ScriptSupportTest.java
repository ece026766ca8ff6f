package dev.vardump.render.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Dumper;
import dev.vardump.capture.Capture;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.tree.Node;
import dev.vardump.tree.Tree;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** What the HTML gives the script. The script itself is tested in Chromium. */
class ScriptSupportTest {
  record Point(int x) {}

  static class Bean {
    private final boolean paid = true;

    boolean isPaid() {
      return paid;
    }
  }

  static final class SubBean extends Bean {}

  static final class Bare {
    final int size = 1;

    int getSize(int factor) {
      return size * factor;
    }
  }

  private static Tree treeOf(Object value) {
    return Capture.of(List.of(RootValue.of(value)), DumperAccess.rulesOf(Dumper.defaults()));
  }

  static Stream<Arguments> steps() {
    return Stream.of(
        Arguments.of(new Point(1), ".x()", ".x", ".x"),
        Arguments.of(new SubBean(), ".isPaid()", ".paid", ".paid"),
        Arguments.of(new Bare(), ".size", ".size", ".size"),
        Arguments.of(List.of(1), ".get(0)", "[0]", "[0]"),
        Arguments.of(new int[] {1}, "[0]", "[0]", "[0]"),
        Arguments.of(Optional.of(new Point(1)), ".get()", ".get()", ".get()"),
        Arguments.of(
            Map.of("it's \"${a}\"", 1),
            ".get(\"it's \\\"${a}\\\"\")",
            "[\"it's \\\"$\\{a}\\\"\"]",
            "['it''s \"${a}\"']"),
        Arguments.of(Map.of(7L, 1), ".get(7L)", null, "[7L]"),
        Arguments.of(Map.of(TimeUnit.DAYS, 1), ".get(TimeUnit.DAYS)", null, null),
        Arguments.of(Map.of(new Point(1), 1), null, null, null),
        Arguments.of(Set.of(1), null, null, null),
        Arguments.of(new ArrayDeque<>(List.of(1)), null, null, null));
  }

  @ParameterizedTest
  @MethodSource("steps")
  void eachLanguageWritesItsOwnStepOrNone(
      Object value, String java, String freeMarker, String thymeleaf) {
    Node.Branch branch = (Node.Branch) treeOf(value).value();
    assertThat(Stream.of(PathSyntax.values()).map(syntax -> syntax.step(branch, 0)))
        .containsExactly(java, freeMarker, thymeleaf);
  }

  @ParameterizedTest
  @ValueSource(strings = {"index", "compress", "end_separator"})
  void theScriptChangesNoTextAndKeepsTheDumpWellFormed(String option) throws Exception {
    Object value =
        Map.of(
            "a<b",
            List.of(new Point(1), new short[20], List.of(), Optional.of("x")),
            new Point(3),
            Stream.iterate(0, i -> i + 1).limit(200).toList());
    Dumper dumper = Dumper.defaults().with(Option.STYLESHEET, "none").with(option, true);
    assertThat(textOf(dumper.with(Option.SCRIPT, true).html(value)))
        .isEqualTo(HtmlAssets.script() + textOf(dumper.html(value)));
    assertThat(dumper.html(value)).doesNotContain("<script", "data-step", "tabindex");
  }

  private static String textOf(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)))
        .getDocumentElement()
        .getTextContent();
  }

  @Test
  void onlyTheFirstDumpBringsTheAssetsUnlessThePageMayBeTakenApart() {
    Settings settings = Settings.DEFAULTS.with(Option.SCRIPT, true);
    HtmlPageState page = new HtmlPageState();
    assertThat(HtmlRenderer.render(treeOf(1), settings, page)).contains("<style>", "<script>");
    assertThat(HtmlRenderer.render(treeOf(2), settings, page)).doesNotContain("<style", "<script");
    FragmentRequest.begin();
    try {
      assertThat(HtmlRenderer.render(treeOf(3), settings, page)).contains("<style>", "<script>");
    } finally {
      FragmentRequest.end();
    }
  }
}
