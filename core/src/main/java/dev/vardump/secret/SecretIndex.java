package dev.vardump.secret;

import java.util.HashSet;
import java.util.Set;

/**
 * A set of secret strings that can all be searched for in one pass over a text, so that the cost of
 * a search does not grow with the number of secrets.
 */
final class SecretIndex {
  /**
   * A longer secret is stored in pieces of this length. That bounds the work at each position, and
   * also finds most of a secret that someone else has abbreviated.
   */
  static final int MAX_PIECE = Long.SIZE;

  private static final int SLOTS_PER_PIECE = 16;

  /** From here on, scripts put no spaces between words. */
  private static final char FIRST_UNSPACED_SCRIPT = '\u2e80';

  private final int minLength;
  private final Set<String> pieces = new HashSet<>();

  /** By the hash of a piece's first characters: a bit for each length that such a piece has. */
  private long[] lengths = {};

  /**
   * Creates an empty index.
   *
   * @param minLength no secret that is added is shorter
   */
  SecretIndex(int minLength) {
    this.minLength = minLength;
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  void add(String secret) {
    String text = normalize(secret);
    for (int start = 0; start < text.length(); start += MAX_PIECE) {
      int end = Math.min(text.length(), start + MAX_PIECE);
      String piece = text.substring(Math.max(0, end - MAX_PIECE), end);
      if (!isBlank(piece) && pieces.add(piece)) {
        index(piece);
      }
    }
  }

  private void index(String piece) {
    if (pieces.size() * SLOTS_PER_PIECE > lengths.length) {
      lengths = new long[Integer.highestOneBit(pieces.size()) * SLOTS_PER_PIECE * 4];
      pieces.forEach(this::index);
    } else {
      lengths[slotAt(piece, 0)] |= 1L << (piece.length() - 1);
    }
  }

  /** Whether the whole text is one of the secrets. */
  boolean contains(String secret) {
    String text = normalize(secret);
    return text.length() <= MAX_PIECE
        ? pieces.contains(text)
        : pieces.contains(text.substring(0, MAX_PIECE))
            && pieces.contains(text.substring(text.length() - MAX_PIECE));
  }

  /** Adds a span for each occurrence of a secret. */
  void find(String original, Spans found) {
    if (pieces.isEmpty()) {
      return;
    }
    String text = normalize(original);
    int runStart = 0;
    int runEnd = 0;
    for (int start = 0; start + minLength <= text.length(); start++) {
      for (long each = lengths[slotAt(text, start)]; each != 0; each &= each - 1) {
        int end = start + Long.numberOfTrailingZeros(each) + 1;
        if (end > runEnd && end <= text.length() && matches(text, start, end)) {
          if (start > runEnd) {
            found.add(runStart, runEnd);
            runStart = start;
          }
          runEnd = end;
        }
      }
    }
    found.add(runStart, runEnd);
  }

  private boolean matches(String text, int start, int end) {
    String piece = text.substring(start, end);
    if (!pieces.contains(piece) || isInsideMask(text, start, end)) {
      return false;
    }
    boolean wholeWordOnly =
        piece.length() < Redactor.MIN_LENGTH
            || (piece.length() < MAX_PIECE && piece.chars().allMatch(Character::isLetter));
    return !wholeWordOnly || !(continuesWord(text, start, -1) || continuesWord(text, end - 1, 1));
  }

  private static boolean isInsideMask(String text, int start, int end) {
    int offset = Redactor.MASK.indexOf(text.substring(start, end));
    return offset >= 0 && text.startsWith(Redactor.MASK, start - offset);
  }

  /** Whether the character at {@code edge} is part of a longer word, or of a number such as 1.5. */
  private static boolean continuesWord(String text, int edge, int step) {
    char next = charAt(text, edge + step);
    return (Character.isLetterOrDigit(next) && next < FIRST_UNSPACED_SCRIPT)
        || (next == '.'
            && Character.isDigit(text.charAt(edge))
            && Character.isDigit(charAt(text, edge + 2 * step)));
  }

  private static char charAt(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
  }

  private int slotAt(String text, int start) {
    int hash = 0;
    for (int i = start; i < start + minLength; i++) {
      hash = hash * 0x01000193 + text.charAt(i);
    }
    return (hash ^ (hash >>> 15)) & (lengths.length - 1);
  }

  /** Form encoding writes a space as a plus sign, so the two are treated as one character. */
  private static String normalize(String text) {
    return text.replace('+', ' ');
  }

  /** A wiped key is all zeros, and must not mask every other run of zeros. */
  private static boolean isBlank(String piece) {
    return piece.trim().isEmpty();
  }
}
