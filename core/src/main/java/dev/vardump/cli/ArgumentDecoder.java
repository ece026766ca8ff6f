package dev.vardump.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Recovers a command-line argument that the JVM could not decode, as happens in the C locale of
 * most containers.
 */
final class ArgumentDecoder {
  private static final char UNDECODED = '\ufffd';

  private ArgumentDecoder() {}

  /** Returns the argument in UTF-8, or its original bytes if the JVM could not decode them. */
  static byte[] bytesOf(String argument) throws CommandFailure {
    if (argument.indexOf(UNDECODED) < 0) {
      return argument.getBytes(StandardCharsets.UTF_8);
    }
    try {
      Charset locale = Charset.forName(System.getProperty("native.encoding"));
      String line = Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1);
      for (String word : line.split("\0", -1)) {
        byte[] typed = word.getBytes(StandardCharsets.ISO_8859_1);
        if (new String(typed, locale).equals(argument)) {
          return typed;
        }
      }
      throw undecodable();
    } catch (IOException | IllegalArgumentException notLinux) {
      throw undecodable();
    }
  }

  private static CommandFailure undecodable() {
    return CommandFailure.ofInput(
        "Java could not decode the argument in this locale. Pass it on standard input instead.");
  }
}
