package dev.vardump.spring;

/**
 * The properties that decide which pages are shown to whom.
 *
 * @param errorPage who sees the page for a template error
 * @param exceptionPage who sees the page for any other exception, and the panel
 */
record PageSettings(Audience errorPage, Audience exceptionPage, boolean panel) {}
