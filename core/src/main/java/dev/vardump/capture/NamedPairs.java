package dev.vardump.capture;

import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a value that goes by the name beside it, as {@code {"name": ..., "value": ...}} does.
 */
final class NamedPairs {
  private static final int LARGEST_PAIR = 16;

  private NamedPairs() {}

  static boolean isValue(String name) {
    return name.equals("value") || name.equals("values");
  }

  static boolean isName(String name) {
    return name.equals("key") || name.equals("name");
  }

  static Secrecy ofEntry(@Nullable Object key, List<Child> earlier, SecretPolicy secrets) {
    Secrecy secrecy = secrets.ofKey(key);
    if (key instanceof String name && isValue(name) && earlier.size() <= LARGEST_PAIR) {
      for (Child entry : earlier) {
        if (entry.label() instanceof Label.Key label
            && label.key() instanceof Node.Text sibling
            && isName(sibling.head())
            && entry.value() instanceof Node.Text named) {
          secrecy = secrecy.or(secrets.ofKey(named.head()));
        }
      }
    }
    return secrecy;
  }
}
