/**
 * Loads the configuration. The defaults, the {@code .vardump} file, the system properties and a
 * dumper's own {@link dev.vardump.config.DumperOverrides} are merged into one {@link
 * dev.vardump.config.ResolvedConfig}, which a {@link dev.vardump.config.ConfigCache} keeps until
 * the file changes.
 */
@NullMarked
package dev.vardump.config;

import org.jspecify.annotations.NullMarked;
