package dev.vardump.config;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** A configuration file that was found, before it is read. */
sealed interface ConfigSource {
  int LARGEST = 1 << 20;

  String name();

  InputStream open() throws IOException;

  /** The same file if it has been written since, or null if it has not or is gone. */
  @Nullable ConfigSource edited();

  static ConfigSource of(File file) {
    return new OnDisk(file, file.lastModified(), file.length());
  }

  static ConfigSource of(URL resource) {
    try {
      return resource.getProtocol().equals("file")
          ? of(new File(resource.toURI()))
          : new Packed(resource);
    } catch (URISyntaxException | IllegalArgumentException notAPlainPath) {
      return new Packed(resource);
    }
  }

  /** Never throws: what goes wrong is among the file's problems. */
  default ConfigFile read() {
    try (InputStream in = open()) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      if (bytes.length > LARGEST) {
        return ConfigFile.unread(name(), "It is over 1 MB. Check that it is the right file.");
      }
      String text = ConfigDecoder.decode(bytes);
      return text.indexOf('\0') >= 0
          ? ConfigFile.unread(name(), "It is not text. Save it as plain text in UTF-8.")
          : ConfigParser.parse(name(), text);
    } catch (IOException | SecurityException unreadable) {
      return ConfigFile.unread(name(), "Check that it is a plain file that this user may read.");
    }
  }

  /** A file as it stood when it was found. */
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
  record Packed(URL resource) implements ConfigSource {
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
