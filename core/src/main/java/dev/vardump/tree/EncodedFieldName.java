package dev.vardump.tree;

import java.nio.charset.StandardCharsets;

/** A plain name as most lines of text start: spaces, the name, a colon and a space, in one copy. */
public final class EncodedFieldName {
  public static final int MOST_SPACES = 32;

  private static final String SPACES = " ".repeat(MOST_SPACES);

  private final byte[] line;

  public EncodedFieldName(String plain) {
    line = (SPACES + plain + ": ").getBytes(StandardCharsets.ISO_8859_1);
  }

  public int length(int spaces) {
    return line.length - MOST_SPACES + spaces;
  }

  public void copy(int spaces, byte[] to, int at) {
    System.arraycopy(line, MOST_SPACES - spaces, to, at, length(spaces));
  }
}
