package dev.vardump.compare;

import org.jspecify.annotations.Nullable;

/**
 * The incomplete views that enclose two nodes, which decide how a difference is reported.
 *
 * @param hiddenBy the outermost pair whose hidden state holds the nodes; null if they may be shown
 * @param excusedBy the outermost pair of library objects whose {@code equals} returned true, which
 *     excuses differences of {@link Representation}
 */
record EnclosingViews(
    @Nullable IncompleteViewPair hiddenBy, @Nullable IncompleteViewPair excusedBy) {
  static final EnclosingViews SHOWN = new EnclosingViews(null, null);

  boolean isHidden() {
    return hiddenBy != null;
  }

  boolean isExcused() {
    return excusedBy != null;
  }

  EnclosingViews withoutExcuse() {
    return new EnclosingViews(hiddenBy, null);
  }
}
