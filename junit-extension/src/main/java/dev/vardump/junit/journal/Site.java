package dev.vardump.junit.journal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one method in which the same variables are in scope.
 *
 * @param cleansUp whether an exception here meets {@code finally} or {@code close} and no {@code
 *     catch} on its way out of the method
 */
public record Site(
    String className, String method, @Nullable String file, List<String> names, boolean cleansUp) {}
