/**
 * Where settings come from. The layers (defaults, the {@code .vardump} file, system properties, a
 * dumper's own {@link dev.vardump.config.Choices}) are folded into one {@link
 * dev.vardump.config.Setup}, which a {@link dev.vardump.config.SetupCache} keeps until the file
 * changes.
 */
@NullMarked
package dev.vardump.config;

import org.jspecify.annotations.NullMarked;
