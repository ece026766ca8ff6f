package dev.vardump.junit.rewrite;

/** How much a method records. Each level takes less code than the one before. */
enum RecordingLevel {
  /** The values inside statements, and calls with their lines and variables. */
  ALL,
  /** From here on, a call has only its arguments and its outcome. */
  VALUES,
  LOCALS,
  /** Handlers and little else: the line is taken from the exception. */
  LEAN,
  NONE;

  RecordingLevel less() {
    return switch (this) {
      case ALL -> VALUES;
      case VALUES -> LOCALS;
      case LOCALS -> LEAN;
      case LEAN, NONE -> NONE;
    };
  }

  boolean keepsValues() {
    return this == ALL || this == VALUES;
  }
}
