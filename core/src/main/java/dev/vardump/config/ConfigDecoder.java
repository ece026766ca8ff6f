package dev.vardump.config;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes a configuration file in any of the encodings that editors commonly save. */
final class ConfigDecoder {
  private ConfigDecoder() {}

  static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    // Without a byte order mark, UTF-16 is recognised by the zero byte of the first character,
    // which is ASCII.
    if (bytes.length > 1 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return new String(
          bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    // Each line is decoded separately, so that one line in Windows-1252 does not garble the others.
    StringBuilder text = new StringBuilder();
    int start = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
    for (int at = start; at < bytes.length; at++) {
      if (bytes[at] == '\n' || bytes[at] == '\r' || at == bytes.length - 1) {
        text.append(line(ByteBuffer.wrap(bytes, start, at + 1 - start)));
        start = at + 1;
      }
    }
    return text.toString();
  }

  private static CharBuffer line(ByteBuffer bytes) {
    CharBuffer utf8 = CharBuffer.allocate(bytes.remaining());
    CoderResult result = StandardCharsets.UTF_8.newDecoder().decode(bytes.duplicate(), utf8, true);
    return result.isError() ? Charset.forName("windows-1252").decode(bytes) : utf8.flip();
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
