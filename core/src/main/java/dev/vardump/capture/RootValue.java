package dev.vardump.capture;

import org.jspecify.annotations.Nullable;

/**
 * A value to capture.
 *
 * @param label its name or expression, which masks it if it is a secret's
 * @param chosen whether the user asked for this very value, so that even machinery is expanded
 */
public record RootValue(@Nullable String label, @Nullable Object value, boolean chosen) {
  public static RootValue of(@Nullable Object value) {
    return new RootValue(null, value, true);
  }
}
