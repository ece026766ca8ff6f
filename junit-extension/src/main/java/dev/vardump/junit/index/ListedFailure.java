package dev.vardump.junit.index;

/**
 * What the index and {@code failures.md} show of one failure. All of it is already masked.
 *
 * @param summary one line that describes the cause
 * @param page the file name of the failure's page, or empty if it has none
 * @param pageSize in characters
 * @param report the console report
 */
public record ListedFailure(
    String summary, String heading, String page, int pageSize, String report) {}
