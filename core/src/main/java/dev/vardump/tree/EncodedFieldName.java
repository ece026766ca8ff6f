package dev.vardump.tree;

import java.nio.charset.StandardCharsets;

/**
 * The bytes that start a field's line of text (indentation, name, colon and space), encoded once so
 * that they can be written with one array copy.
 */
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
