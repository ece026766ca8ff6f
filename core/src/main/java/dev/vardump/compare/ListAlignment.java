package dev.vardump.compare;

import java.util.Arrays;

/**
 * Pairs the equal items of two sequences, so that one insertion is one difference. The time is near
 * linear however much they differ.
 */
final class ListAlignment {
  static final int UNPAIRED = -1;

  private final long[] left;
  private final long[] right;
  private final int[] partners;
  private final EditSearch edits;

  private ListAlignment(long[] left, long[] right) {
    this.left = left;
    this.right = right;
    partners = new int[left.length];
    Arrays.fill(partners, UNPAIRED);
    edits = new EditSearch(left, right, partners);
  }

  /** Returns the index of each left item's partner on the right. The indexes are increasing. */
  static int[] of(long[] left, long[] right) {
    ListAlignment alignment = new ListAlignment(left, right);
    if (!alignment.edits.shortest(0, left.length, 0, right.length)) {
      alignment.anchorOnUniqueItems();
    }
    alignment.preferPositions();
    return alignment.partners;
  }

  /**
   * Pairs the longest increasing run of items that occur once on each side, as patience diff does,
   * and then aligns the gaps.
   */
  private void anchorOnUniqueItems() {
    HashIndex onLeft = new HashIndex(left);
    HashIndex onRight = new HashIndex(right);
    int[] candidate = new int[left.length];
    int[] previous = new int[left.length];
    int[] endsAt = new int[left.length];
    int[] endsWith = new int[left.length];
    int longest = 0;
    for (int i = 0; i < left.length; i++) {
      candidate[i] = onRight.only(left[i]);
      if (candidate[i] != HashIndex.NONE && onLeft.only(left[i]) == i) {
        int length = -Arrays.binarySearch(endsWith, 0, longest, candidate[i]) - 1;
        previous[i] = length == 0 ? UNPAIRED : endsAt[length - 1];
        endsAt[length] = i;
        endsWith[length] = candidate[i];
        longest = Math.max(longest, length + 1);
      }
    }
    int leftEnd = left.length;
    int rightEnd = right.length;
    for (int i = longest == 0 ? UNPAIRED : endsAt[longest - 1]; i != UNPAIRED; i = previous[i]) {
      partners[i] = candidate[i];
      alignBetweenAnchors(i + 1, leftEnd, candidate[i] + 1, rightEnd);
      leftEnd = i;
      rightEnd = candidate[i];
    }
    alignBetweenAnchors(0, leftEnd, 0, rightEnd);
  }

  private void alignBetweenAnchors(int leftStart, int leftEnd, int rightStart, int rightEnd) {
    if (leftStart == leftEnd
        || rightStart == rightEnd
        || edits.shortest(leftStart, leftEnd, rightStart, rightEnd)) {
      return;
    }
    // The gap is too different for one search. A common prefix and suffix reveal an added or
    // removed block.
    int shorter = Math.min(leftEnd - leftStart, rightEnd - rightStart);
    int same = 0;
    for (; same < shorter && left[leftStart + same] == right[rightStart + same]; same++) {
      partners[leftStart + same] = rightStart + same;
    }
    int back = 0;
    while (back < shorter - same && left[leftEnd - back - 1] == right[rightEnd - back - 1]) {
      back++;
      partners[leftEnd - back] = rightEnd - back;
    }
    edits.inStages(leftStart + same, leftEnd - back, rightStart + same, rightEnd - back);
  }

  /** Pairs items by position if that gives no more differences, since a reader expects it. */
  private void preferPositions() {
    if (left.length != right.length) {
      return;
    }
    int byPosition = 0;
    int aligned = 0;
    int lastLeft = UNPAIRED;
    int lastRight = UNPAIRED;
    for (int i = 0; i <= left.length; i++) {
      byPosition += i < left.length && left[i] != right[i] ? 1 : 0;
      int partner = i < left.length ? partners[i] : right.length;
      if (partner != UNPAIRED) {
        aligned += Math.max(i - lastLeft, partner - lastRight) - 1;
        lastLeft = i;
        lastRight = partner;
      }
    }
    if (byPosition <= aligned) {
      Arrays.setAll(partners, i -> left[i] == right[i] ? i : UNPAIRED);
    }
  }
}
