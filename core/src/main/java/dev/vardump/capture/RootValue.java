package dev.vardump.capture;

import org.jspecify.annotations.Nullable;

/**
 * A value to capture.
 *
 * @param label its name or expression, which masks the value if it is a secret name
 * @param requested whether the user asked for this value itself, so that it is expanded even if it
 *     is an infrastructure object
 */
public record RootValue(@Nullable String label, @Nullable Object value, boolean requested) {
  public static RootValue of(@Nullable Object value) {
    return new RootValue(null, value, true);
  }
}
