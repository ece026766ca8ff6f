package dev.vardump.filter.shape;

import org.jspecify.annotations.Nullable;

/** A field and its value. The value may be a {@link Shape}, which is then shown as it is. */
public record Member(Slot slot, @Nullable Object value) {}
