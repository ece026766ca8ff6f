package dev.vardump.example.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Saves the pictures that the docs show: in {@code target}, or in {@code docs} with -Ddocs.update.
 */
final class Screenshots {
  private Screenshots() {}

  static void save(String name, byte[] png) throws IOException {
    String folder = System.getProperty("docs.update") == null ? "target" : "../../docs";
    Files.write(Path.of(folder, name + ".png"), png);
  }
}
