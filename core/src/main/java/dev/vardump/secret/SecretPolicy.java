package dev.vardump.secret;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.type.TypeName;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a name is secret or ignored, from the built-in terms and a dumper's options. It
 * is immutable, unlike the {@link Redactor} of one output.
 */
public final class SecretPolicy implements Function<String, Secrecy> {
  private final boolean redacts;
  private final List<String> redactedNames;
  private final List<String> revealedNames;
  private final List<String> ignoredNames;

  private final boolean inCalls;

  public SecretPolicy(Settings settings) {
    this(settings, false);
  }

  /**
   * Creates a policy.
   *
   * @param inCalls whether a bare token or cookie name masks only what looks like a credential
   */
  public SecretPolicy(Settings settings, boolean inCalls) {
    this.inCalls = inCalls;
    redacts = settings.get(Option.REDACT);
    redactedNames = settings.get(Option.REDACT_KEYS);
    revealedNames = settings.get(Option.REVEAL_KEYS);
    ignoredNames = settings.get(Option.IGNORE_KEYS);
  }

  public boolean redacts() {
    return redacts;
  }

  /**
   * Returns the name that a map key gives its value, or null if the key is not text or an enum
   * constant.
   */
  private static @Nullable String nameOf(@Nullable Object key) {
    if (key instanceof String name) {
      return name;
    }
    if (key instanceof Enum<?> constant) {
      return constant.name();
    }
    return key instanceof StringBuilder || key instanceof StringBuffer ? key.toString() : null;
  }

  public boolean ignoresAny() {
    return !ignoredNames.isEmpty();
  }

  public boolean ignoresMember(String name, TypeName holder, TypeName declarer) {
    return ignoresAny() && NamePatterns.match(ignoredNames, name, holder, declarer);
  }

  public boolean ignoresKey(@Nullable Object key) {
    String name = ignoresAny() ? nameOf(key) : null;
    return name != null && ignoresMember(name, TypeName.NONE, TypeName.NONE);
  }

  /**
   * Returns the secrecy of a field.
   *
   * @param declared what its name and annotations say, before the options
   */
  public Secrecy ofMember(Secrecy declared, String name, TypeName holder, TypeName declarer) {
    if (!redacts
        || (!revealedNames.isEmpty()
            && NamePatterns.match(revealedNames, name, holder, declarer))) {
      return Secrecy.NONE;
    }
    return !redactedNames.isEmpty() && isRedacted(name, holder, declarer)
        ? Secrecy.ALL
        : inCalls ? declared.inCall() : declared;
  }

  /** A pattern need not name the prefix of an XML name, which each document chooses for itself. */
  private boolean isRedacted(String name, TypeName holder, TypeName declarer) {
    int colon = name.lastIndexOf(':');
    return NamePatterns.match(redactedNames, name, holder, declarer)
        || (colon >= 0
            && NamePatterns.match(redactedNames, name.substring(colon + 1), holder, declarer));
  }

  /** Returns the secrecy of the value under a map key or a variable's name. */
  public Secrecy ofKey(@Nullable Object key) {
    String name = nameOf(key);
    return name == null
        ? Secrecy.NONE
        : ofMember(SecretNames.of(name), name, TypeName.NONE, TypeName.NONE);
  }

  /** Returns the secrecy of the value of an expression, such as {@code user.getPassword()}. */
  public Secrecy ofLabel(@Nullable String label) {
    if (label == null) {
      return Secrecy.NONE;
    }
    String last = label.substring(label.lastIndexOf('.') + 1).replace("()", "");
    Secrecy whole = ofMember(ExpressionNames.ofLabel(label), label, TypeName.NONE, TypeName.NONE);
    return ofMember(whole, last, TypeName.NONE, TypeName.NONE);
  }

  /** Returns the secrecy of a parameter of this name inside a text. */
  @Override
  public Secrecy apply(String name) {
    return ofKey(name);
  }

  /** Returns the secrecy of the names that a template expression works on. */
  public Secrecy ofOperands(String expression) {
    return ExpressionNames.ofOperands(expression, this);
  }

  /** Whether a string holds a URL's password, or another secret that it names itself. */
  public boolean findsSecretIn(String text) {
    return redacts
        && TextSecrets.mayHoldSecret(text)
        && !TextSecrets.find(text, 0, text.length(), this).list().isEmpty();
  }

  /** Masks the URLs in a name that belongs to no one output, and truncates it if it is long. */
  public String remark(String text) {
    return text.length() <= Redactor.MAX_REMARK_LENGTH && !findsSecretIn(text)
        ? text
        : new Redactor(this).remark(text, Redactor.Scope.VALUE);
  }
}
