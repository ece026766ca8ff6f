package dev.vardump;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.capture.TextFormSecrets;
import dev.vardump.inspect.JvmMemory;
import dev.vardump.inspect.Peek;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The formats that describe the JVM and how it holds a value: peek and memory. */
final class InspectionFormats {
  private static final int PEEKED_ELEMENTS = 4;
  private static final int PEEKED_LEVELS = 3;

  private InspectionFormats() {}

  static String peek(@Nullable Object value, CaptureRules rules) {
    Settings settings =
        rules
            .settings()
            .with(Option.FULLDUMP, false)
            .with(Option.SHOW_MEMSIZE, false)
            .with(Option.ARRAY_MAX, PEEKED_ELEMENTS)
            .with(Option.HASH_MAX, PEEKED_ELEMENTS)
            .with(Option.MAX_DEPTH, PEEKED_LEVELS);
    CaptureRules peeked = rules.forPeek(settings);
    Redactor redactor = new Redactor(rules.secretPolicy());
    Redactor.Scope scope = TextFormSecrets.collect(value, peeked, redactor);
    List<RootValue> roots = List.of(RootValue.of(Peek.of(value, settings)));
    return text(Capture.of(roots, peeked, null, redactor).mask(scope), settings);
  }

  static String memory(CaptureRules rules) {
    Settings settings = rules.settings();
    List<RootValue> roots = List.of(RootValue.of(JvmMemory.now(settings)));
    return text(Capture.of(roots, rules.forPeek(settings)), settings);
  }

  /** Renders without the closing line, which would name limits that the user did not set. */
  private static String text(Tree tree, Settings settings) {
    return TextRenderer.value(tree, tree.value(), settings);
  }
}
