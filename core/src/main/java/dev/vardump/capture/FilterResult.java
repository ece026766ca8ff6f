package dev.vardump.capture;

import dev.vardump.filter.shape.ViewImpl;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link FilterChain} decided about one object.
 *
 * @param view null if the object is shown as its class plan says: as a leaf, or by its fields
 * @param subject the object that the view describes, which a filter may have put in place of the
 *     original; meaningless if there is no view
 * @param libraryDepth see {@link LibraryDepth}
 * @param loss in a diff, what the view may leave out; null if the view is complete
 */
record FilterResult(
    @Nullable ViewImpl view, @Nullable Object subject, int libraryDepth, @Nullable LossyView loss) {
  private static final FilterResult NO_VIEW = new FilterResult(null, null, 0, null);

  /** Returns a result without a view. Most objects get one, so the common case is shared. */
  static FilterResult noView(int libraryDepth) {
    return libraryDepth == 0 ? NO_VIEW : new FilterResult(null, null, libraryDepth, null);
  }

  FilterResult withView(ViewImpl other) {
    return new FilterResult(other, subject, libraryDepth, loss);
  }
}
