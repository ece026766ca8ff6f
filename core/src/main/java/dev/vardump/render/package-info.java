/**
 * What every output format is written with. Text and HTML spell values alike because both write
 * {@link dev.vardump.render.Phrases}, each with its own {@link dev.vardump.render.Pen}.
 */
@NullMarked
package dev.vardump.render;

import org.jspecify.annotations.NullMarked;
