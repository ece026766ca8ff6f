package dev.vardump;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.option.table.TruncationMark;
import dev.vardump.render.text.BriefRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.session.CaptureSession;
import dev.vardump.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one-line formats: {@code brief} and {@code message}. */
final class OneLineFormats {
  private static final int MAX_NAME_LENGTH = 40;

  private OneLineFormats() {}

  static CaptureRules withBriefLimits(CaptureRules rules) {
    return rules.with(BriefRenderer.limits(rules.settings()));
  }

  static String brief(List<@Nullable Object> values, CaptureRules rules) {
    List<RootValue> roots = new ArrayList<>();
    boolean pairs = arePairs(values);
    for (int i = 0; i < values.size(); i += pairs ? 2 : 1) {
      roots.add(
          pairs
              ? new RootValue((String) values.get(i), values.get(i + 1), true)
              : RootValue.of(values.get(i)));
    }
    return BriefRenderer.render(Capture.of(roots, withBriefLimits(rules)), rules.settings());
  }

  private static boolean arePairs(List<@Nullable Object> values) {
    for (int i = 0; i < values.size(); i += 2) {
      if (!(values.get(i) instanceof String name
          && name.length() <= MAX_NAME_LENGTH
          && name.matches("[\\p{L}_$][\\p{L}\\p{N}_$.-]*"))) {
        return false;
      }
    }
    return values.size() % 2 == 0;
  }

  static String message(List<@Nullable Object> parts, CaptureRules rules) {
    CaptureSession session = new CaptureSession(withBriefLimits(rules));
    List<Supplier<String>> pieces = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof String text) {
        // The first call collects the secrets of the URLs in the text, for the other parts.
        maskAndTruncate(text, session.redactor(), rules.settings());
        pieces.add(() -> maskAndTruncate(text, session.redactor(), rules.settings()));
      } else {
        Supplier<Tree> tree = session.capture(List.of(RootValue.of(part)));
        pieces.add(() -> BriefRenderer.render(tree.get(), rules.settings()));
      }
    }
    String message = pieces.stream().map(Supplier::get).collect(Collectors.joining());
    return BriefRenderer.shorten(message, rules.settings());
  }

  private static String maskAndTruncate(String text, Redactor redactor, Settings settings) {
    int end = Math.min(text.length(), settings.limit(Option.STRING_MAX));
    String kept = redactor.maskPart(text, 0, end, Redactor.Scope.VALUE);
    return end == text.length()
        ? kept
        : kept + TruncationMark.of(settings, Option.STRING_OVERFLOW, text.length() - end);
  }
}
