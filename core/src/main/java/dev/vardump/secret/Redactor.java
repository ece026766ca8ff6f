package dev.vardump.secret;

import dev.vardump.option.table.TruncationMark;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the secrets of one output, and masks them wherever else they appear in it.
 *
 * <p>Add every secret first and mask afterwards, since a copy may come before the value that shows
 * it to be secret. Mask a text before truncating it. An instance is not thread-safe. The rules are
 * in {@code docs/secrets.md}.
 */
public final class Redactor {
  public static final String MASK = "<redacted>";

  /** A shorter secret would match too much unrelated text to be masked everywhere. */
  static final int MIN_LENGTH = 6;

  /** Covers one piece of a secret in which every character is escaped. */
  private static final int SEARCH_MARGIN = 16 * SecretIndex.MAX_PIECE;

  static final int MAX_REMARK_LENGTH = 500;

  /** Which secrets are masked in a text. Each scope includes those before it. */
  public enum Scope {
    /** The secrets that are masked everywhere. */
    VALUE,
    /** Also the short secrets that the failing statement evaluated. */
    STATEMENT,
    /** Also the short secrets of an object, for that object's own text and fields. */
    HOLDER
  }

  /** Created with the first secret, so that an output without one costs nothing. */
  private static final class Known {
    final SecretIndex everywhere = new SecretIndex(MIN_LENGTH);
    final SecretIndex evaluated = new SecretIndex(1);
    final SecretIndex held = new SecretIndex(1);
    final Set<String> names = new HashSet<>();
  }

  private final SecretPolicy policy;
  private @Nullable Known known;

  /** Where a secret that is too short to be masked everywhere is masked, if it is added now. */
  private Scope shortSecretScope = Scope.VALUE;

  public Redactor(SecretPolicy policy) {
    this.policy = policy;
  }

  /**
   * Returns a redactor for a part of the same output that has its own policy. Whatever secret
   * either of the two collects, both mask.
   */
  public Redactor forPart(SecretPolicy partPolicy) {
    Redactor part = new Redactor(partPolicy);
    part.known = known();
    return part;
  }

  public SecretPolicy policy() {
    return policy;
  }

  /** Whether no secret has been collected. */
  public boolean isEmpty() {
    return known == null;
  }

  /** Adds a secret that is text, bytes or another simple value. Any other object is ignored. */
  public void add(@Nullable Object secret) {
    add(secret, Secrecy.ALL);
  }

  /** Adds a value, if a name of this secrecy masks it. */
  public void add(@Nullable Object value, Secrecy secrecy) {
    if (secrecy.masks(value)) {
      add(value, secrecy, shortSecretScope);
    }
  }

  /**
   * Adds a secret that the failing statement evaluated, or that a user typed. However short it is,
   * it is masked where it stands alone in a message, a diff or source code.
   */
  public void addEvaluated(@Nullable Object secret) {
    add(secret, Secrecy.ALL, Scope.STATEMENT);
  }

  /** Adds a secret that is masked only in the scope {@link Scope#HOLDER}, whatever its length. */
  public void addHeld(@Nullable Object secret) {
    add(secret, Secrecy.NONE, Scope.HOLDER);
  }

  /** Runs a capture, and keeps its short secrets for the scope {@link Scope#HOLDER}. */
  public void collectAsHeld(Runnable capture) {
    Scope before = shortSecretScope;
    shortSecretScope = Scope.HOLDER;
    try {
      capture.run();
    } finally {
      shortSecretScope = before;
    }
  }

  /** Adds the name of a field that an annotation or option makes secret, for {@link #maskHeld}. */
  public void addName(String name) {
    // Too many unrelated pairs are called "value", and a secret term needs no help.
    if (!name.equals("value") && SecretNames.of(name) != Secrecy.ALL) {
      known().names.add(name.toLowerCase(Locale.ROOT));
    }
  }

  /** {@code shortScope} is the scope of the secret if it is not fit to be masked everywhere. */
  private void add(@Nullable Object value, Secrecy secrecy, Scope shortScope) {
    // An object's ignored fields are kept out of its text even when masking is off.
    String text = policy.redacts() || shortScope == Scope.HOLDER ? SecretForms.textOf(value) : null;
    if (value == null || text == null || text.trim().isEmpty() || text.contains(MASK)) {
      return;
    }
    boolean spreads =
        text.length() >= MIN_LENGTH
            && secrecy.spreads(text)
            && !SecretForms.isCommonplace(value)
            && !SecretNames.isTerm(text.strip());
    if (!spreads && shortScope == Scope.VALUE) {
      return;
    }
    for (String form : SecretForms.of(value, text)) {
      if (spreads && form.length() >= MIN_LENGTH) {
        known().everywhere.add(form);
      } else if (shortScope != Scope.VALUE) {
        (shortScope == Scope.STATEMENT ? known().evaluated : known().held).add(form);
      }
    }
  }

  private Known known() {
    if (known == null) {
      known = new Known();
    }
    return known;
  }

  /** Whether a value is, as a whole, a secret that is masked everywhere or was evaluated. */
  public boolean isSecret(@Nullable Object value) {
    return isSecret(value, Scope.STATEMENT);
  }

  public boolean isSecret(@Nullable Object value, Scope scope) {
    String text = known == null ? null : SecretForms.textOf(value);
    return known != null
        && text != null
        && (known.everywhere.contains(text)
            || (scope != Scope.VALUE && known.evaluated.contains(text))
            || (scope == Scope.HOLDER && known.held.contains(text)));
  }

  /** Whether text or an array of characters or bytes has a known secret anywhere in it. */
  public boolean containsSecret(@Nullable Object value, Scope scope) {
    String text = known == null ? null : SecretForms.textOf(value);
    return text != null && !findKnown(text, scope).list().isEmpty();
  }

  /** Collects the secrets that a message gives away by their names, as in {@code password=x}. */
  public void collectFromMessage(String message) {
    collect(message, namedInMessage(message));
  }

  /** Collects the literals that source code puts under secret names. */
  public void collectFromSource(String code, boolean kotlin) {
    if (policy.redacts()) {
      new SourceSecrets(code, kotlin, this).collect();
    }
  }

  /** Masks a string value: the known secrets, and the passwords and parameters of URLs. */
  public String maskValue(String text) {
    return maskPart(text, 0, text.length(), Scope.VALUE);
  }

  /**
   * Returns {@code text[from, to)} masked as a value, including a secret that lies only partly in
   * that range. The cost follows the length of the range.
   */
  public String maskPart(String text, int from, int to, Scope scope) {
    if (!policy.redacts()) {
      return text.substring(from, to);
    }
    Spans spans = TextSecrets.find(text, from, to, policy);
    collect(text, spans);
    findKnownNear(text, from, to, scope, spans);
    return spans.mask(text, from, to);
  }

  /** Whether any part of a known secret lies in {@code text[from, to)}. */
  public boolean overlapsSecret(String text, int from, int to, Scope scope) {
    Spans spans = new Spans();
    findKnownNear(text, from, to, scope, spans);
    for (Spans.Span span : spans.list()) {
      if (from < to && span.start() < to && span.end() > from) {
        return true;
      }
    }
    return false;
  }

  private void findKnownNear(String text, int from, int to, Scope scope, Spans spans) {
    if (known != null) {
      int start = Math.max(0, from - SEARCH_MARGIN);
      int end = (int) Math.min(text.length(), (long) to + SEARCH_MARGIN);
      spans.addAll(findKnown(text.substring(start, end), scope), start);
    }
  }

  /** Masks a label, comment or short message as a value, and truncates it if it is long. */
  public String remark(String text, Scope scope) {
    int end = Math.min(text.length(), MAX_REMARK_LENGTH);
    String kept = maskPart(text, 0, end, scope);
    return end == text.length() ? kept : kept + TruncationMark.of(text.length() - end, "char");
  }

  /**
   * Masks what a {@code toString} or a filter wrote: the known secrets, and the values that follow
   * secret names. URLs are left to {@link #maskPart}.
   */
  public String maskPairs(String written, Scope scope) {
    if (!policy.redacts()) {
      return written;
    }
    String text = TextTables.mask(written, policy, this::add);
    Spans spans = TextPairs.find(text, policy);
    collect(text, spans);
    spans.addAll(findKnown(text, scope), 0);
    return spans.mask(text);
  }

  /** Masks in an object's {@code toString} the secrets and names that were collected from it. */
  public String maskHeld(String written, Redactor held) {
    if (held.known == null) {
      return written;
    }
    Set<String> names = held.known.names;
    // Both searches read the unmasked text, since a mask could hide the name of a pair.
    Spans spans =
        TextPairs.find(
            written,
            name ->
                names.contains(name.toLowerCase(Locale.ROOT)) ? Secrecy.ALL : policy.ofKey(name));
    collect(written, names.isEmpty() ? spans : TextPairs.find(written, policy));
    spans.addAll(held.findKnown(written, Scope.HOLDER), 0);
    return spans.mask(written);
  }

  /** Masks free text, such as an exception's message or a stack trace. */
  public String maskMessage(String message) {
    Spans spans = namedInMessage(message);
    collect(message, spans);
    spans.addAll(findKnown(message, Scope.STATEMENT), 0);
    return spans.mask(message);
  }

  /**
   * Masks the literals and comments of Java or Kotlin source, and keeps the number of lines. Code
   * that starts inside a text block or a comment is misread, so pass a whole file or expression.
   */
  public String maskSource(String code, boolean kotlin) {
    return policy.redacts() ? new SourceSecrets(code, kotlin, this).mask() : code;
  }

  /** Pairs are read line by line, so that one value cannot take the rest of a stack trace. */
  private Spans namedInMessage(String message) {
    if (!policy.redacts()) {
      return new Spans();
    }
    Spans spans = TextSecrets.find(message, 0, message.length(), policy);
    for (int start = 0; start < message.length(); ) {
      int lineBreak = message.indexOf('\n', start);
      int end = lineBreak < 0 ? message.length() : lineBreak;
      spans.addAll(TextPairs.find(message.substring(start, end), policy), start);
      start = end + 1;
    }
    return spans;
  }

  /** Adds the secrets that were found in a text by their names. */
  void collect(String text, Spans named) {
    for (Spans.Span span : named.list()) {
      String value = text.substring(span.start(), span.end());
      boolean quoted = span.start() > 0 && PairSyntax.isQuote(text.charAt(span.start() - 1));
      // With spaces it may be prose, as in "password: must not be blank", and does not spread.
      boolean prose = !quoted && value.indexOf(' ') >= 0 && !SecretForms.hasScheme(value);
      Secrecy secrecy = prose ? Secrecy.NONE : span.secrecy();
      add(value, secrecy, shortSecretScope);
      add(SecretForms.decoded(value, quoted), secrecy, shortSecretScope);
      if (shortSecretScope == Scope.HOLDER) {
        SecretForms.partsOf(value, quoted).forEach(this::addHeld);
      }
    }
  }

  Spans findKnown(String text, Scope scope) {
    Spans spans = new Spans();
    Known secrets = known;
    if (secrets != null) {
      Escaping.search(
          text,
          spans,
          (decoded, found) -> {
            secrets.everywhere.find(decoded, found);
            if (scope != Scope.VALUE) {
              secrets.evaluated.find(decoded, found);
            }
            if (scope == Scope.HOLDER) {
              secrets.held.find(decoded, found);
            }
          });
      spans.list().removeIf(span -> isNameOfPair(text, span));
    }
    return spans;
  }

  /** In {@code password=password}, only the second word is the secret. */
  private static boolean isNameOfPair(String text, Spans.Span span) {
    return SecretNames.isTerm(text.substring(span.start(), span.end()))
        && new PairSyntax(text).valueAfter(span.end()) >= 0;
  }
}
