package dev.vardump.secret;

import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Slot;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.tree.Child;
import dev.vardump.tree.Label;
import dev.vardump.tree.Node;
import dev.vardump.type.TypeName;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which names are masked or left out, under the {@code redact} and {@code *_keys} options. */
public final class SecretPolicy implements Predicate<String> {
  private static final int LARGEST_PAIR = 16;

  public final boolean redacts;
  private final List<String> more;
  private final List<String> revealed;
  private final List<String> ignored;
  private final boolean byNameAlone;

  public SecretPolicy(Settings settings) {
    redacts = settings.get(Option.REDACT);
    more = settings.get(Option.REDACT_KEYS);
    revealed = settings.get(Option.REVEAL_KEYS);
    ignored = settings.get(Option.IGNORE_KEYS);
    byNameAlone = redacts && more.isEmpty() && revealed.isEmpty();
  }

  /** The name that a map's key gives its value, if it is the sort of key that gives one. */
  static @Nullable String nameOf(@Nullable Object key) {
    if (key instanceof String name) {
      return name;
    }
    if (key instanceof Enum<?> constant) {
      return constant.name();
    }
    return key instanceof StringBuilder || key instanceof StringBuffer ? key.toString() : null;
  }

  public boolean ignoresAny() {
    return !ignored.isEmpty();
  }

  public boolean ignores(Slot slot, TypeName holder) {
    return NamePatterns.match(ignored, slot.name(), holder, slot.owner());
  }

  public boolean ignoresKey(@Nullable Object key) {
    String name = ignoresAny() ? nameOf(key) : null;
    return name != null && NamePatterns.match(ignored, name, TypeName.NONE, TypeName.NONE);
  }

  public Secrecy ofField(Slot slot, List<Member> siblings, TypeName holder) {
    Secrecy secrecy = adjust(slot.secrecy(), slot.name(), holder, slot.owner());
    // An entry or a header is a pair: its value goes by the name beside it.
    if (isPairValue(slot.name())) {
      for (Member sibling : siblings) {
        if (isPairName(sibling.slot().name())) {
          secrecy = secrecy.or(ofKey(sibling.value()));
        }
      }
    }
    return secrecy;
  }

  private static boolean isPairValue(String name) {
    return !name.isEmpty()
        && name.charAt(0) == 'v'
        && (name.equals("value") || name.equals("values"));
  }

  private static boolean isPairName(String name) {
    return name.equals("key") || name.equals("name");
  }

  /** A map may be a pair too, as {@code {"name": "DB_PASSWORD", "value": ...}} is. */
  public Secrecy ofEntry(@Nullable Object key, List<Child> earlier) {
    Secrecy secrecy = ofKey(key);
    if (key instanceof String name && isPairValue(name) && earlier.size() <= LARGEST_PAIR) {
      for (Child entry : earlier) {
        if (entry.label() instanceof Label.Key label
            && label.key() instanceof Node.Text sibling
            && isPairName(sibling.head())
            && entry.value() instanceof Node.Text named) {
          secrecy = secrecy.or(ofKey(named.head()));
        }
      }
    }
    return secrecy;
  }

  Secrecy ofKey(@Nullable Object key) {
    String name = nameOf(key);
    return name == null
        ? Secrecy.NONE
        : adjust(SecretNames.of(name), name, TypeName.NONE, TypeName.NONE);
  }

  public Secrecy ofLabel(@Nullable String label) {
    if (label == null) {
      return Secrecy.NONE;
    }
    String last = label.substring(label.lastIndexOf('.') + 1).replace("()", "");
    Secrecy byWholeLabel = adjust(SecretNames.ofLabel(label), label, TypeName.NONE, TypeName.NONE);
    return adjust(byWholeLabel, last, TypeName.NONE, TypeName.NONE);
  }

  private Secrecy adjust(Secrecy byName, String name, TypeName holder, TypeName declarer) {
    if (byNameAlone) {
      return byName;
    }
    if (!redacts || (!revealed.isEmpty() && NamePatterns.match(revealed, name, holder, declarer))) {
      return Secrecy.NONE;
    }
    return !more.isEmpty() && NamePatterns.match(more, name, holder, declarer)
        ? Secrecy.ALL
        : byName;
  }

  /** Whether a parameter of this name, inside a text, is secret. */
  @Override
  public boolean test(String name) {
    return ofKey(name) != Secrecy.NONE;
  }

  public String mask(String text, int from, int to) {
    return redacts ? TextSecrets.mask(text, from, to, this) : text.substring(from, to);
  }
}
