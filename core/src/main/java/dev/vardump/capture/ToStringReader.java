package dev.vardump.capture;

import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.secret.Redactor;
import dev.vardump.type.TypeName;
import java.util.IdentityHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Asks objects for their {@code toString}, and blanks in it the secrets that they hold. One serves
 * one capture.
 */
final class ToStringReader {
  /** After this many objects were walked in vain, only small values are still tried. */
  private static final int PATIENCE = 500_000;

  private static final int MOST_OBJECTS_THEN = 100;

  /** As {@link Object#toString} ends. It says nothing, and differs from run to run. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(\\b[A-Z][\\w$]{0,200}+;?|=)(?:/0x\\p{XDigit}{1,16})?@[0-9a-f]{5,10}(?![\\w-]|\\.\\w)");

  private static final Pattern LEADING_NAME =
      Pattern.compile("(?:[\\w$]{1,100}+\\.){0,20}([A-Z][\\w$]*+) ?[(\\[{<:]");

  private final CaptureRules rules;
  private final GuardFilters guards;
  private final Redactor redactor;
  private final IdentityHashMap<Object, Long> cleared = new IdentityHashMap<>();
  private int walkedInVain;

  ToStringReader(CaptureRules rules, GuardFilters guards, Redactor redactor) {
    this.redactor = redactor;
    this.rules = rules;
    this.guards = guards;
  }

  /** The secrets in a library's object, or null if its methods could do harm. */
  @Nullable Redactor clear(Object value) {
    ToStringSafetyCheck holdings = new ToStringSafetyCheck(value, rules, guards, cleared, redactor);
    holdings.walk(
        walkedInVain < PATIENCE ? ToStringSafetyCheck.MOST_OBJECTS : MOST_OBJECTS_THEN, false);
    holdings.clearIfSpotless();
    walkedInVain += holdings.harmless ? 0 : holdings.met.size();
    return holdings.harmless ? holdings.secrets : null;
  }

  /** A library's object as its author presents it, or null if that says nothing or fails. */
  @Nullable ViewImpl ofLibrary(Object value, TypeName type, NestedDumpGuard nesting) {
    Redactor secrets = clear(value);
    if (secrets == null) {
      return null;
    }
    nesting.describing(value);
    String text;
    try {
      text = value.toString();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError hasNoTextNow) {
      return null;
    }
    if (text == null) {
      return null;
    }
    text = redactor.maskHeld(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text, secrets);
    text = text.indexOf('@') < 0 ? text : ADDRESS.matcher(text).replaceAll("$1");
    if (text.equals(value.getClass().getName()) || text.equals(type.simple())) {
      return null;
    }
    ViewImpl shape = new ViewImpl(new ViewBody.Text(text, ViewBody.Text.Kind.LIBRARY));
    Matcher leading = LEADING_NAME.matcher(text);
    boolean namesItself =
        leading.lookingAt() && value.getClass().getName().contains(leading.group(1));
    return namesItself ? shape.withType(TypeName.NONE) : shape;
  }

  /** The text of an object that the options ask for, whatever it holds. */
  ViewImpl asked(Object value) {
    ToStringSafetyCheck holdings = new ToStringSafetyCheck(value, rules, guards, cleared, redactor);
    holdings.walk(ToStringSafetyCheck.MOST_OBJECTS, true);
    return new ViewImpl(
        new ViewBody.Text(
            redactor.maskHeld(String.valueOf(value.toString()), holdings.secrets),
            ViewBody.Text.Kind.WRITTEN));
  }
}
