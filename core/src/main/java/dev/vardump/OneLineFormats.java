package dev.vardump;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.render.text.BriefRenderer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one-line forms: {@code brief} and {@code message}. */
final class OneLineFormats {
  private static final int LONGEST_NAME = 40;

  private OneLineFormats() {}

  static CaptureRules limited(CaptureRules rules) {
    return rules.with(BriefRenderer.limits(rules.settings()));
  }

  static String brief(List<@Nullable Object> values, CaptureRules rules) {
    List<RootValue> subjects = new ArrayList<>();
    boolean pairs = arePairs(values);
    for (int i = 0; i < values.size(); i += pairs ? 2 : 1) {
      subjects.add(
          pairs
              ? new RootValue((String) values.get(i), values.get(i + 1), true)
              : RootValue.of(values.get(i)));
    }
    return BriefRenderer.render(Capture.of(subjects, limited(rules)), rules.settings());
  }

  private static boolean arePairs(List<@Nullable Object> values) {
    for (int i = 0; i < values.size(); i += 2) {
      if (!(values.get(i) instanceof String name
          && name.length() <= LONGEST_NAME
          && name.matches("[\\p{L}_$][\\p{L}\\p{N}_$.-]*"))) {
        return false;
      }
    }
    return values.size() % 2 == 0;
  }

  static String message(List<@Nullable Object> parts, CaptureRules rules) {
    StringBuilder message = new StringBuilder();
    for (Object part : parts) {
      message.append(
          part instanceof String text
              ? Capture.plainText(text, rules)
              : brief(Collections.singletonList(part), rules));
    }
    return BriefRenderer.shorten(message.toString(), rules.settings());
  }
}
