package dev.vardump.config;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** A configuration file that has been found but not yet read. */
sealed interface ConfigSource {
  int MAX_BYTES = 1 << 20;

  String name();

  InputStream open() throws IOException;

  /**
   * Returns the same file if it has been modified since it was found, or null if it is unchanged or
   * deleted.
   */
  @Nullable ConfigSource edited();

  static ConfigSource of(File file) {
    return new OnDisk(file, file.lastModified(), file.length());
  }

  static ConfigSource of(URL resource) {
    try {
      return resource.getProtocol().equals("file")
          ? of(new File(resource.toURI()))
          : new InJar(resource);
    } catch (URISyntaxException | IllegalArgumentException notAPlainPath) {
      return new InJar(resource);
    }
  }

  /**
   * Reads and parses the file. Errors are returned in {@link ConfigFile#problems} and never thrown.
   */
  default ConfigFile read() {
    try (InputStream in = open()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        return ConfigFile.unreadable(name(), "It is over 1 MB. Check that it is the right file.");
      }
      String text = ConfigDecoder.decode(bytes);
      return text.indexOf('\0') >= 0
          ? ConfigFile.unreadable(name(), "It is not text. Save it as plain text in UTF-8.")
          : ConfigParser.parse(name(), text);
    } catch (IOException | SecurityException unreadable) {
      return ConfigFile.unreadable(
          name(), "Check that it is a plain file that this user may read.");
    }
  }

  /** A file on disk, with the modification time and length that it had when it was found. */
  record OnDisk(File file, long modified, long length) implements ConfigSource {
    @Override
    public String name() {
      return file.getPath();
    }

    @Override
    public InputStream open() throws IOException {
      if (!file.isFile() && !name().equals("/dev/null")) {
        throw new IOException("opening a pipe could wait for ever");
      }
      return new FileInputStream(file);
    }

    @Override
    public @Nullable ConfigSource edited() {
      boolean same = file.lastModified() == modified && file.length() == length;
      return same || !file.isFile() ? null : of(file);
    }
  }

  /** A resource in a jar, which does not change. */
  record InJar(URL resource) implements ConfigSource {
    @Override
    public String name() {
      return resource.toString();
    }

    @Override
    public InputStream open() throws IOException {
      return resource.openStream();
    }

    @Override
    public @Nullable ConfigSource edited() {
      return null;
    }
  }
}
