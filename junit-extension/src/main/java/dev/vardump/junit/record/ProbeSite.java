package dev.vardump.junit.record;

import java.util.List;

/**
 * A range of one method in which the same variables are in scope.
 *
 * @param sorts the first letter of each variable's descriptor
 * @param cleansUp whether an exception here meets {@code finally} or {@code close} and no {@code
 *     catch} on its way out of the method
 * @param endsStep whether an exception here directly leaves one of the {@link
 *     ClassInvocationFailures}
 */
public record ProbeSite(
    RewrittenMethod method, List<String> names, String sorts, boolean cleansUp, boolean endsStep) {}
