package dev.vardump;

import dev.vardump.builtin.BuiltinFilter;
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
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways to see a value that capture it under rules of their own: source, peek and memory. */
final class InspectionFormats {
  /** More than fit in one Java method, so a cut by either is a refusal anyway. */
  private static final int MOST_SOURCE_VALUES = 10_000;

  private static final int MOST_SOURCE_CHARS = 2_000_000;
  private static final int PEEKED_ELEMENTS = 4;
  private static final int PEEKED_LEVELS = 3;

  private InspectionFormats() {}

  /** Of the user's settings, only masking applies to what source is made from. */
  static CaptureRules forSource(CaptureRules rules) {
    Settings own = rules.settings();
    Settings settings =
        Settings.DEFAULTS
            .with(Option.REDACT, own.get(Option.REDACT))
            .with(Option.REDACT_KEYS, own.get(Option.REDACT_KEYS))
            .with(Option.REVEAL_KEYS, own.get(Option.REVEAL_KEYS))
            .with(Option.NODE_MAX, MOST_SOURCE_VALUES)
            .with(Option.TEXT_MAX, MOST_SOURCE_CHARS);
    for (Option<Integer> limit :
        List.of(Option.MAX_DEPTH, Option.STRING_MAX, Option.ARRAY_MAX, Option.HASH_MAX)) {
      settings = settings.with(limit, 0);
    }
    return new CaptureRules(
        settings, List.of(), EnumSet.allOf(BuiltinFilter.class), null, CaptureRules.Purpose.SOURCE);
  }

  static String source(@Nullable Object value, CaptureRules rules) {
    return SourceRenderer.render(
        Capture.of(List.of(RootValue.of(value)), forSource(rules)), rules.settings());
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
