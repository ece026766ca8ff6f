package dev.vardump.page;

import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file and line, which a page shows as a link to the IDE that the {@code editor} option names.
 *
 * @param fileName the name to show, such as {@code Order.java}
 * @param line counted from 1, or 0 or less if it is unknown
 * @param file where the file is on this machine, or null if that is unknown
 */
public record SourceLocation(String fileName, int line, @Nullable Path file) {
  /** Returns the location as in {@code Order.java:42}. */
  public String text() {
    return line > 0 ? fileName + ":" + line : fileName;
  }

  /** Returns {@link #text}, as a link if an editor is set and the file is known. */
  public Markup html(Settings settings) {
    if (file == null || settings.is(Option.EDITOR, "none")) {
      return Markup.text(text());
    }
    String path = encode(file.toAbsolutePath().normalize());
    int target = Math.max(line, 1);
    return Markup.link(
        settings.is(Option.EDITOR, "idea")
            ? "idea://open?file=" + path + "&line=" + target
            : "vscode://file" + (path.startsWith("/") ? "" : "/") + path + ":" + target,
        text());
  }

  private static String encode(Path file) {
    String path = file.toString().replace(file.getFileSystem().getSeparator(), "/");
    return URLEncoder.encode(path, StandardCharsets.UTF_8)
        .replace("+", "%20")
        .replace("%2F", "/")
        .replace("%3A", ":");
  }
}
