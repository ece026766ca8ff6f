/**
 * What every output format is written with. Text and HTML spell values alike because both write
 * {@link dev.vardump.render.NodeFormatter}, each with its own {@link
 * dev.vardump.render.StyledWriter}.
 */
@NullMarked
package dev.vardump.render;

import org.jspecify.annotations.NullMarked;
