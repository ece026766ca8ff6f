package dev.vardump.secret;

import dev.vardump.type.JdkClasses;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** The secrets inside an object, in the forms that its {@code toString} might write them. */
public final class HeldSecrets {
  /** A shorter secret is blanked only as a whole word, or a 1 would take every number with it. */
  private static final int SHORTEST_INSIDE_A_WORD = 4;

  private static final int MOST_BYTES = 8192;

  private final Set<String> forms = new TreeSet<>();
  private final Map<String, Secrecy> names = new HashMap<>();
  private final SecretPolicy policy;

  public HeldSecrets(SecretPolicy policy) {
    this.policy = policy;
  }

  public boolean isEmpty() {
    return forms.isEmpty() && names.isEmpty();
  }

  /** Whether two objects hold the same secrets. */
  public boolean agreeWith(HeldSecrets other) {
    return forms.equals(other.forms);
  }

  /** Notes a field that an annotation or an option makes secret, though its name alone does not. */
  public void noteName(String name, Secrecy secrecy) {
    if (secrecy == Secrecy.ALL && SecretNames.of(name) != Secrecy.ALL && !name.equals("value")) {
      names.put(name.toLowerCase(Locale.ROOT), secrecy);
    }
  }

  public void note(Object value, Secrecy secrecy) {
    if (!secrecy.hides(value)) {
      return;
    }
    if (value instanceof byte[] bytes) {
      if (bytes.length <= MOST_BYTES) {
        String hex = HexFormat.of().formatHex(bytes);
        Collections.addAll(
            forms,
            hex,
            hex.toUpperCase(Locale.ROOT),
            Arrays.toString(bytes),
            Base64.getEncoder().withoutPadding().encodeToString(bytes),
            Base64.getUrlEncoder().withoutPadding().encodeToString(bytes),
            new String(bytes, StandardCharsets.UTF_8));
      }
    } else if (value instanceof char[] chars) {
      forms.add(Arrays.toString(chars));
      noteText(new String(chars));
    } else if (value instanceof Enum<?> constant) {
      forms.add(constant.name());
    } else if (JdkClasses.owns(value.getClass())
        && (value instanceof CharSequence
            || value instanceof Number
            || value instanceof Character
            || value instanceof TemporalAccessor
            || value instanceof Date
            || value instanceof UUID
            || value instanceof URI)) {
      noteText(value.toString());
    }
    forms.remove("");
  }

  private void noteText(String text) {
    String encoded = URLEncoder.encode(text, StandardCharsets.UTF_8);
    Collections.addAll(
        forms,
        text,
        encoded,
        encoded.replace("+", "%20"),
        text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"));
  }

  public String blankIn(String text) {
    if (isEmpty()) {
      return text;
    }
    // Both searches read the whole text: a blank could hide the name that a pair goes by.
    BitSet secret = new BitSet();
    TextPairs.find(text, this::secrecyOf).list().forEach(s -> secret.set(s.start(), s.end()));
    for (String form : forms) {
      for (int at = text.indexOf(form); at >= 0; at = text.indexOf(form, at + form.length())) {
        int end = at + form.length();
        if (form.length() >= SHORTEST_INSIDE_A_WORD
            || !(isWordPart(text, at - 1) || isWordPart(text, end))) {
          secret.set(at, end);
        }
      }
    }
    StringBuilder blanked = new StringBuilder();
    int copied = 0;
    for (int at = secret.nextSetBit(0); at >= 0; at = secret.nextSetBit(copied)) {
      blanked.append(text, copied, at).append(TextSecrets.MASK);
      copied = secret.nextClearBit(at);
    }
    return blanked.append(text, copied, text.length()).toString();
  }

  private Secrecy secrecyOf(String name) {
    return names.getOrDefault(name.toLowerCase(Locale.ROOT), Secrecy.NONE).or(policy.ofKey(name));
  }

  private static boolean isWordPart(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
  }
}
