/**
 * The {@code th:dump} dialect for Thymeleaf. Start at {@link dev.vardump.thymeleaf.DumpDialect}.
 */
@NullMarked
package dev.vardump.thymeleaf;

import org.jspecify.annotations.NullMarked;
