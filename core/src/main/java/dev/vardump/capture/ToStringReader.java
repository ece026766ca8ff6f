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
 * Calls {@code toString}, and masks in the result the secrets that the object holds. One instance
 * serves one capture.
 */
final class ToStringReader {
  /**
   * After this many objects were visited in checks that failed, only small objects are still
   * checked.
   */
  private static final int MAX_WASTED_VISITS = 500_000;

  private static final int MAX_OBJECTS_AFTERWARDS = 100;

  /** The ending of {@link Object#toString}, which says nothing and differs from run to run. */
  private static final Pattern IDENTITY_HASH =
      Pattern.compile(
          "(\\b[A-Z][\\w$]{0,200}+;?|=)(?:/0x\\p{XDigit}{1,16})?@[0-9a-f]{5,10}(?![\\w-]|\\.\\w)");

  private static final Pattern LEADING_NAME =
      Pattern.compile("(?:[\\w$]{1,100}+\\.){0,20}([A-Z][\\w$]*+) ?[(\\[{<:]");

  private final CaptureRules rules;
  private final GuardFilters guards;
  private final Redactor redactor;
  private final IdentityHashMap<Object, Long> safeCache = new IdentityHashMap<>();
  private int wastedVisits;

  ToStringReader(CaptureRules rules, GuardFilters guards, Redactor redactor) {
    this.redactor = redactor;
    this.rules = rules;
    this.guards = guards;
  }

  /** Returns the secrets inside a library object, or null if calling its methods could do harm. */
  @Nullable Redactor secretsIfSafe(Object value) {
    ToStringSafetyCheck check = new ToStringSafetyCheck(value, rules, guards, safeCache, redactor);
    check.walk(
        wastedVisits < MAX_WASTED_VISITS ? ToStringSafetyCheck.MAX_OBJECTS : MAX_OBJECTS_AFTERWARDS,
        false);
    check.cacheIfSafe();
    wastedVisits += check.safe ? 0 : check.visited.size();
    return check.safe ? check.secrets : null;
  }

  /**
   * Returns a library object's {@code toString}, or null if that is unsafe, fails or says nothing.
   */
  @Nullable ViewImpl ofLibrary(Object value, TypeName type, NestedDumpGuard nesting) {
    Redactor secrets = secretsIfSafe(value);
    if (secrets == null) {
      return null;
    }
    nesting.describing(value);
    String text;
    try {
      text = value.toString();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError toStringFailed) {
      return null;
    }
    if (text == null) {
      return null;
    }
    text =
        redactor.maskHeld(
            text.endsWith("\n") ? text.substring(0, text.length() - 1) : text, secrets);
    text = text.indexOf('@') < 0 ? text : IDENTITY_HASH.matcher(text).replaceAll("$1");
    if (text.equals(value.getClass().getName()) || text.equals(type.simple())) {
      return null;
    }
    ViewImpl view = new ViewImpl(new ViewBody.Text(text, ViewBody.Text.Kind.LIBRARY));
    Matcher leading = LEADING_NAME.matcher(text);
    boolean namesItself =
        leading.lookingAt() && value.getClass().getName().contains(leading.group(1));
    return namesItself ? view.withType(TypeName.NONE) : view;
  }

  /**
   * Returns the {@code toString} of an object that the options ask for, whatever the object holds.
   */
  ViewImpl readRegardless(Object value) {
    ToStringSafetyCheck check = new ToStringSafetyCheck(value, rules, guards, safeCache, redactor);
    check.walk(ToStringSafetyCheck.MAX_OBJECTS, true);
    return new ViewImpl(
        new ViewBody.Text(
            redactor.maskHeld(String.valueOf(value.toString()), check.secrets),
            ViewBody.Text.Kind.WRITTEN));
  }
}
