package dev.vardump.host;

import dev.vardump.Dumper;
import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.Subject;
import dev.vardump.option.Option;
import dev.vardump.secret.TextSecrets;
import dev.vardump.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks capture itself whether it masks a value, so that the rules stay in one place. */
public final class Masks {
  public static final String TEXT = TextSecrets.MASK;

  private Masks() {}

  public static boolean hides(String name, @Nullable Object value, Dumper dumper) {
    CaptureRules rules = Setups.of(dumper).rules();
    CaptureRules shallow =
        rules.with(rules.settings().with(Option.FULLDUMP, false).with(Option.NODE_MAX, 1));
    return isMask(Capture.of(List.of(new Subject(name, value, false)), shallow).value());
  }

  public static boolean isMask(Node node) {
    return node instanceof Node.Marker marker && marker.kind() == Node.Marker.Kind.REDACTED;
  }
}
