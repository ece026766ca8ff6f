package dev.vardump.template;

import dev.vardump.capture.RootValue;
import org.jspecify.annotations.Nullable;

/** One value of a template's dump, and the title of its group, if it has one. */
public record TemplateVariable(@Nullable String group, RootValue root) {}
