package dev.vardump.page;

/**
 * A finished page.
 *
 * @param policy a Content-Security-Policy that allows the page's own styles and script, and nothing
 *     else
 */
public record RenderedPage(String html, String policy) {}
