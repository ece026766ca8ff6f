package dev.vardump;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Writes a jar, with entries for its folders and nothing compressed, as Boot's loader needs. */
public final class Archive {
  private final Map<String, byte[]> entries = new TreeMap<>();
  private final Manifest manifest = new Manifest();

  public Archive() {
    with("Manifest-Version", "1.0");
  }

  public Archive with(String attribute, String value) {
    manifest.getMainAttributes().putValue(attribute, value);
    return this;
  }

  public Archive file(String name, Path file) throws IOException {
    for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
      entries.put(name.substring(0, slash + 1), new byte[0]);
    }
    entries.put(name, Files.readAllBytes(file));
    return this;
  }

  /** Adds what is in a folder or another jar, under a prefix. */
  public Archive content(String prefix, Path source) throws IOException {
    if (Files.isDirectory(source)) {
      return tree(prefix, source);
    }
    try (FileSystem jar = FileSystems.newFileSystem(source)) {
      return tree(prefix, jar.getPath("/"));
    }
  }

  private Archive tree(String prefix, Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        if (!name.endsWith("MANIFEST.MF") && !name.endsWith("module-info.class")) {
          file(prefix + name, file);
        }
      }
    }
    return this;
  }

  public Path write(Path jar) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, byte[]> each : entries.entrySet()) {
        CRC32 checksum = new CRC32();
        checksum.update(each.getValue());
        JarEntry entry = new JarEntry(each.getKey());
        entry.setMethod(JarEntry.STORED);
        entry.setSize(each.getValue().length);
        entry.setCrc(checksum.getValue());
        out.putNextEntry(entry);
        out.write(each.getValue());
      }
    }
    return jar;
  }
}
