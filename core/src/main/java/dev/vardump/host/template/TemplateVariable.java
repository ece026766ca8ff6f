package dev.vardump.host.template;

import dev.vardump.capture.Subject;
import org.jspecify.annotations.Nullable;

/** One value of a template's dump, and the title that it goes under, if any. */
record TemplateVariable(@Nullable String group, Subject subject) {}
