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

/** A place to print to. */
sealed interface Output permits StandardStream, Output.ToFile, Output.ToLogger, Output.ToConsumer {
  /** Writes one whole dump, whose lines are separated by {@code \n}. */
  void write(String dump) throws IOException;

  /** How a warning names it. */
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

  /** The dump with each line, the last too, ended as this platform does it. */
  static String asLines(String dump) {
    return (dump + '\n').replace("\n", System.lineSeparator());
  }

  /** Opened for each dump, so that the file may be deleted or rotated while the program runs. */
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

  /** The logger {@code dev.vardump}, at a level that is shown by default. */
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

  /** What was given to {@code withOutput}. */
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
