package dev.vardump.capture;

/**
 * The reason why a diff cannot rely on an object's view alone.
 *
 * @param object the object concerned; if filters replaced one object with another, the first whose
 *     view is lossy
 * @param dropsState whether the object's state must be captured beside the view
 */
record LossyView(Object object, IncompleteView.Reason reason, boolean dropsState) {}
