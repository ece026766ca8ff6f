package dev.vardump.junit.report;

import dev.vardump.builtin.FieldsFilter;
import dev.vardump.capture.CaptureRules;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.secret.TextSecrets;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The secrets of one failed test, so that each is masked wherever else it turns up. */
final class KnownSecrets {
  /** Inside a text, anything shorter is masked only where it stands alone. */
  private static final int SHORTEST_INSIDE = 6;

  /** In a field, anything shorter is a placeholder, which would mask much that is innocent. */
  private static final int SHORTEST_INNER = 3;

  private static final int LARGEST_MAP = 1000;

  /** As in {@code password = "x"}, {@code setPassword("x")} and {@code put("password", "x")}. */
  private static final Pattern NAMED_LITERAL =
      Pattern.compile(
          "(?<![\\w-])([\\w-]++)(?:\"\\s*,|\\s*[!=]?=|\\(|(?:\\(\\))?\\)?\\.(?:equals|isEqualTo|\\w+With|contains)\\()"
              + "\\s*(\"(?:[^\"\\\\]++|\\\\.)++\")");

  /** As in {@code "x".equals(user.password)}. */
  private static final Pattern LITERAL_FIRST =
      Pattern.compile(
          "(\"(?:[^\"\\\\]++|\\\\.)++\")(?=\\.equals\\w*\\((?:\\w+(?:\\(\\))?\\.)*(\\w+))");

  private static final Pattern NAMED_PAIR =
      Pattern.compile("(?<![\\w-])([\\w-]++)[\"']\\s*[:=]\\s*(\"(?:[^\"\\\\]++|\\\\.)++\")");

  private final CaptureRules rules;
  private final SecretPolicy policy;
  private final Set<String> instances = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<String> texts = new HashSet<>();
  private final Map<String, String> dumps = new HashMap<>();
  private final IdentityHashMap<SubexpressionValue, Boolean> judged = new IdentityHashMap<>();

  KnownSecrets(CaptureRules rules) {
    this.rules = rules;
    policy = rules.secrets();
  }

  /** Notes a variable, which is secret if its name says so. */
  void note(String name, @Nullable Object value) {
    if (policy.ofLabel(name).hides(value)) {
      add(value);
    }
  }

  void add(@Nullable Object secret) {
    if (secret instanceof String text && !text.isBlank()) {
      instances.add(text);
    }
    addText(secret);
  }

  private void addText(@Nullable Object secret) {
    boolean plain =
        secret instanceof String || (secret != null && JdkClasses.isBoxed(secret.getClass()));
    String text = secret instanceof char[] chars ? new String(chars) : plain ? "" + secret : "";
    if (!text.isBlank() && !(secret instanceof Boolean)) {
      texts.add(text);
    }
  }

  /** Whether this very string is a secret's. */
  boolean has(@Nullable Object value) {
    return value instanceof String text && instances.contains(text);
  }

  /** Notes what a dump of this object hides, for the sake of messages that spell it out. */
  void noteInside(Object holder) {
    if (holder instanceof Map<?, ?> map && JdkClasses.owns(map.getClass())) {
      try {
        map.entrySet().stream()
            .limit(LARGEST_MAP)
            .filter(entry -> policy.ofKey(entry.getKey()).hides(entry.getValue()))
            .forEach(entry -> addInner(entry.getValue()));
      } catch (RuntimeException changedUnderUs) {
        // The dump has said so already.
      }
    }
    hiddenFieldsOf(holder).forEach(field -> addInner(field.value()));
  }

  private void addInner(@Nullable Object secret) {
    if (!(secret instanceof String text) || text.length() >= SHORTEST_INNER) {
      addText(secret);
    }
  }

  /** Has a message show the dump of a value where it has this text for it. */
  void replace(String written, String dump) {
    dumps.put(written, dump);
  }

  List<FieldValue> fieldsOf(Object holder) {
    return new FieldsFilter(rules.settings())
        .view(holder, ClassInfo.of(holder.getClass()))
        .fields();
  }

  List<FieldValue> hiddenFieldsOf(Object holder) {
    TypeName type = TypeName.of(holder.getClass());
    List<FieldValue> hidden = new ArrayList<>();
    for (FieldValue field : fieldsOf(holder)) {
      FieldInfo slot = field.slot();
      if (policy.ofMember(slot.secrecy(), slot.name(), type, slot.owner()).hides(field.value())) {
        hidden.add(field);
      }
    }
    return hidden;
  }

  /** Whether a term gives a secret, or works one into something else. Its value is then noted. */
  boolean hides(SubexpressionValue term) {
    Boolean known = judged.get(term);
    if (known == null) {
      known = judge(term);
      judged.put(term, known);
      if (known && term.hasValue()) {
        add(term.value());
      }
    }
    return known;
  }

  private boolean judge(SubexpressionValue term) {
    boolean derived = false;
    for (SubexpressionValue operand : term.operands()) {
      derived |= hides(operand) || (namesSecret(operand) && term.operands().size() <= 3);
    }
    Object value = term.value();
    if (!term.hasValue()) {
      return derived || policy.ofLabel(term.name()) == Secrecy.ALL;
    } else if (value == null || value instanceof Boolean) {
      return false;
    }
    SubexpressionValue receiver =
        term.form() == SubexpressionValue.Form.MEMBER ? term.operands().get(0) : null;
    // An object of the user's own that was only given a secret masks it itself.
    boolean opaque = value.getClass().isArray() || JdkClasses.owns(value.getClass());
    return has(value)
        || policy.ofLabel(term.name()).hides(value)
        || (derived && opaque && !(value instanceof Throwable) && !(value instanceof Enum))
        || (receiver != null && (hides(receiver) || readsHiddenField(term, receiver)));
  }

  /** As the literal in {@code headers.get("Authorization")} does. */
  boolean namesSecret(SubexpressionValue term) {
    return term.value() instanceof String key
        && key.indexOf(' ') < 0
        && !has(key)
        && policy.ofKey(key) != Secrecy.NONE;
  }

  /** An annotation or an option can make a field secret, whatever it and its getter are called. */
  private boolean readsHiddenField(SubexpressionValue term, SubexpressionValue receiver) {
    Object holder = receiver.value();
    if (holder == null || !receiver.hasValue()) {
      return false;
    }
    String property = term.name().replaceFirst("^get(?=\\p{Lu})", "");
    return hiddenFieldsOf(holder).stream()
        .anyMatch(
            field ->
                field.slot().name().equalsIgnoreCase(property)
                    || (field.value() instanceof CharSequence && field.value() == term.value()));
  }

  /** Whether a value is what one of the terms that were found secret gave. */
  boolean gave(@Nullable Object value) {
    return has(value)
        || judged.entrySet().stream()
            .anyMatch(
                each -> each.getValue() && SubexpressionValue.isSame(each.getKey().value(), value));
  }

  /** Source code, without the secrets that it spells out. */
  String maskCode(String code) {
    String masked = code;
    for (String secret : texts) {
      masked = masked.replace('"' + secret + '"', TextSecrets.MASK);
      if (secret.matches("\\d{3,}")) {
        masked = maskAlone(masked, secret);
      }
    }
    masked =
        LITERAL_FIRST
            .matcher(maskNamed(NAMED_LITERAL, masked))
            .replaceAll(
                pair -> policy.ofKey(pair.group(2)) != Secrecy.NONE ? TextSecrets.MASK : "$1");
    return policy.mask(masked, 0, masked.length());
  }

  /** A string that was built around a secret, without it. */
  String maskWithin(String text) {
    String masked = text;
    for (String secret : instances) {
      masked =
          secret.length() < SHORTEST_INSIDE ? masked : masked.replace(secret, TextSecrets.MASK);
    }
    return masked;
  }

  String maskKnown(String text) {
    String masked = text;
    for (Map.Entry<String, String> each : dumps.entrySet()) {
      masked = masked.replace(each.getKey(), each.getValue());
    }
    for (String secret :
        texts.stream().sorted(Comparator.comparingInt(String::length).reversed()).toList()) {
      masked =
          secret.length() < SHORTEST_INSIDE
              ? maskAlone(masked, secret)
              : masked.replace(secret, TextSecrets.MASK);
    }
    return masked;
  }

  /** A message, without the known secrets and whatever follows a secret's name. */
  String maskText(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : maskNamed(NAMED_PAIR, maskKnown(text)).split("\\R", -1)) {
      lines.add(policy.maskPairs(policy.mask(line, 0, line.length())));
    }
    return String.join("\n", lines);
  }

  private static String maskAlone(String text, String secret) {
    return text.replaceAll("(?<!\\w)" + Pattern.quote(secret) + "(?!\\w)", TextSecrets.MASK);
  }

  private String maskNamed(Pattern pairs, String text) {
    return pairs
        .matcher(text)
        .replaceAll(
            pair ->
                Matcher.quoteReplacement(
                    policy.ofKey(pair.group(1)) != Secrecy.NONE
                        ? text.substring(pair.start(), pair.start(2)) + TextSecrets.MASK
                        : pair.group()));
  }
}
