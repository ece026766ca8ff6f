package dev.vardump;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.inspect.JvmMemory;
import dev.vardump.inspect.Peek;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.source.SourceRenderer;
import dev.vardump.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways to see a value that capture it under rules of their own: source, peek and memory. */
final class InspectionFormats {
  private static final int PEEKED_ELEMENTS = 4;
  private static final int PEEKED_LEVELS = 3;

  private InspectionFormats() {}

  static String source(@Nullable Object value, CaptureRules rules) {
    return SourceRenderer.render(
        Capture.of(List.of(RootValue.of(value)), rules.forSource()), rules.settings());
  }

  static String peek(@Nullable Object value, CaptureRules rules) {
    Settings settings =
        rules
            .settings()
            .with(Option.FULLDUMP, false)
            .with(Option.SHOW_MEMSIZE, false)
            .with(Option.ARRAY_MAX, PEEKED_ELEMENTS)
            .with(Option.HASH_MAX, PEEKED_ELEMENTS)
            .with(Option.MAX_DEPTH, PEEKED_LEVELS);
    return text(Peek.of(value, settings), rules.with(settings));
  }

  static String memory(CaptureRules rules) {
    return text(JvmMemory.now(rules.settings()), rules);
  }

  /** With no closing line, which would name limits that the user did not set. */
  private static String text(ViewImpl report, CaptureRules rules) {
    CaptureRules unfiltered =
        new CaptureRules(
            rules.settings(), List.of(), rules.families(), null, CaptureRules.Purpose.DISPLAY);
    Tree tree = Capture.of(List.of(RootValue.of(report)), unfiltered);
    return TextRenderer.value(tree, tree.value(), rules.settings());
  }
}
