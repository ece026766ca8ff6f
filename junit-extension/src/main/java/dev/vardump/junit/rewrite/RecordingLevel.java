package dev.vardump.junit.rewrite;

/** How much a method records. Each takes less code than the one before. */
enum RecordingLevel {
  VALUES,
  LOCALS,
  /** Handlers and little else: the line is taken from the exception. */
  LEAN,
  NONE;

  RecordingLevel less() {
    return this == VALUES ? LOCALS : this == LOCALS ? LEAN : NONE;
  }
}
