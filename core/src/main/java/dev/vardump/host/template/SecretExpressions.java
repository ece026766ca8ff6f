package dev.vardump.host.template;

import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.Subject;
import dev.vardump.filter.View;
import dev.vardump.host.Masks;
import dev.vardump.option.Option;
import dev.vardump.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What capture does to a value of a given name. It is asked, so that every option applies. */
public final class SecretExpressions {
  /** A name that no property or getter follows: what {@code user.password?trim} starts from. */
  private static final Pattern OPERAND =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}_-])[\\p{L}_][\\p{L}\\p{N}_-]*+"
              + "(?!\\??\\.(?:get\\p{Lu}|[\\p{L}\\p{N}_]++(?!\\()))");

  private final CaptureRules rules;

  public SecretExpressions(CaptureRules rules) {
    this.rules = rules;
  }

  /** Whether at least text is masked under this name or expression. */
  boolean isSecret(String name) {
    return Masks.isMask(captured(name, ""));
  }

  /** Whether an expression works on a secret, as {@code password!"none"} does. */
  boolean usesSecret(String expression) {
    Matcher operands = OPERAND.matcher(expression);
    while (operands.find()) {
      if (isSecret(operands.group())) {
        return true;
      }
    }
    return false;
  }

  public boolean isIgnored(String name) {
    return !rules.settings().get(Option.IGNORE_KEYS).isEmpty()
        && captured(null, View.entries(Map.of(name, true))) instanceof Node.Branch map
        && map.children().isEmpty();
  }

  private Node captured(@Nullable String name, Object sample) {
    return Capture.of(List.of(new Subject(name, sample, false)), rules).value();
  }
}
