package dev.vardump.capture;

import dev.vardump.filter.shape.ViewImpl;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The reason why a diff cannot rely on an object's view alone.
 *
 * @param object the object concerned; if filters replaced one object with another, the first whose
 *     view is lossy
 * @param dropsState whether the object's state must be captured beside the view
 * @param extraState reads the part that the view lacks; null if that is not known, so that the
 *     whole object must be read
 */
record LossyView(
    Object object,
    IncompleteView.Reason reason,
    boolean dropsState,
    @Nullable Supplier<ViewImpl> extraState) {
  LossyView(Object object, IncompleteView.Reason reason, boolean dropsState) {
    this(object, reason, dropsState, null);
  }
}
