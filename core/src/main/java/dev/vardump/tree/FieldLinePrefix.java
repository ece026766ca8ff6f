package dev.vardump.tree;

import java.nio.charset.StandardCharsets;

/**
 * The bytes that start a field's line of text (indentation, name, colon and space), encoded once so
 * that they can be written with one array copy.
 */
public final class FieldLinePrefix {
  public static final int MAX_SPACES = 32;

  private static final String SPACES = " ".repeat(MAX_SPACES);

  private final byte[] line;

  public FieldLinePrefix(String plain) {
    line = (SPACES + plain + ": ").getBytes(StandardCharsets.ISO_8859_1);
  }

  public int length(int spaces) {
    return line.length - MAX_SPACES + spaces;
  }

  public void copy(int spaces, byte[] to, int at) {
    System.arraycopy(line, MAX_SPACES - spaces, to, at, length(spaces));
  }
}
