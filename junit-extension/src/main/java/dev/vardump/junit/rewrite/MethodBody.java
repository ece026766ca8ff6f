package dev.vardump.junit.rewrite;

/**
 * The instructions of a method that the programmer wrote, as a range of indexes. It is the whole
 * method unless another agent has wrapped it.
 *
 * @param slotShift how far the wrapper has moved the receiver and the parameters
 */
record MethodBody(int start, int end, int slotShift) {
  boolean isWrapped() {
    return start > 0;
  }
}
