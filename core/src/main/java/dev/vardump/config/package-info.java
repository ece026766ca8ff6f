/**
 * Where settings come from. The layers (defaults, the {@code .vardump} file, system properties, a
 * dumper's own {@link dev.vardump.config.DumperOverrides}) are folded into one {@link
 * dev.vardump.config.ResolvedConfig}, which a {@link dev.vardump.config.ConfigCache} keeps until
 * the file changes.
 */
@NullMarked
package dev.vardump.config;

import org.jspecify.annotations.NullMarked;
