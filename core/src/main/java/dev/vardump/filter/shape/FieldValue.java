package dev.vardump.filter.shape;

import org.jspecify.annotations.Nullable;

/** A field and its value. The value may be a {@link ViewImpl}, which is then shown as it is. */
public record FieldValue(FieldInfo info, @Nullable Object value) {}
