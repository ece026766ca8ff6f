package dev.vardump.print;

import dev.vardump.config.UserPaths;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A destination for printed dumps. */
sealed interface Output permits StandardStream, Output.ToFile, Output.ToLogger, Output.ToConsumer {
  /** Writes one whole dump, whose lines are separated by {@code \n}. */
  void write(String dump) throws IOException;

  /** Returns the name of this output in a warning. */
  String description();

  static Output of(Settings settings, @Nullable Consumer<String> consumer) {
    if (consumer != null) {
      return new ToConsumer(consumer);
    }
    String output = settings.get(Option.OUTPUT);
    return switch (output.strip().toLowerCase(Locale.ROOT)) {
      case "stderr", "" -> StandardStream.ERR;
      case "stdout" -> StandardStream.OUT;
      case "logger" -> new ToLogger();
      default -> new ToFile(UserPaths.file(output));
    };
  }

  /** Returns the dump with the platform's line separator after every line. */
  static String asLines(String dump) {
    return (dump + '\n').replace("\n", System.lineSeparator());
  }

  /**
   * Appends to a file. It is opened for each dump, so it can be deleted or rotated while the
   * program runs.
   */
  record ToFile(File file) implements Output {
    @Override
    public void write(String dump) throws IOException {
      if (file.exists() && !file.isFile() && !file.getPath().startsWith("/dev/")) {
        // Opening a named pipe would wait for a reader.
        throw new IOException("Not a plain file");
      }
      try (OutputStream out = new FileOutputStream(file, true)) {
        out.write(asLines(dump).getBytes(StandardCharsets.UTF_8));
      }
    }

    @Override
    public String description() {
      return file.getPath();
    }
  }

  /** Logs to {@code dev.vardump}, at a level that is shown by default. */
  record ToLogger() implements Output {
    @Override
    public void write(String dump) {
      System.getLogger("dev.vardump").log(System.Logger.Level.INFO, dump);
    }

    @Override
    public String description() {
      return "the logger";
    }
  }

  /** Passes each dump to the consumer that was given to {@code withOutput}. */
  record ToConsumer(Consumer<String> consumer) implements Output {
    @Override
    public void write(String dump) {
      consumer.accept(dump);
    }

    @Override
    public String description() {
      return "the consumer given to withOutput";
    }
  }
}
