/**
 * The building blocks of every output format. Text and HTML format values alike because both use
 * {@link dev.vardump.render.NodeFormatter}, each with its own {@link
 * dev.vardump.render.StyledWriter}.
 */
@NullMarked
package dev.vardump.render;

import org.jspecify.annotations.NullMarked;
