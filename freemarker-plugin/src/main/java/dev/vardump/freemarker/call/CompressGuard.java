package dev.vardump.freemarker.call;

import dev.vardump.freemarker.internals.FreeMarkerInternals;
import dev.vardump.freemarker.internals.FreeMarkerInternals.InternalClass;
import freemarker.core.Environment;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps {@code <#compress>} from changing the white space in a dumped string. */
final class CompressGuard {
  /** A lone space is safe, and a stylesheet takes no entities. */
  private static final Pattern AT_RISK =
      Pattern.compile(
          "(?s)(<style[ >].*?</style>)|\\p{javaWhitespace}{2,}+|[\\p{javaWhitespace}&&[^ ]]");

  private CompressGuard() {}

  static boolean isAround(Environment environment) {
    return InternalClass.COMPRESS_WRITER.isInstance(environment.getOut())
        || FreeMarkerInternals.runningInstructions(environment).stream()
            .anyMatch(block -> block.is(InternalClass.COMPRESS_BLOCK));
  }

  static String withSpacesAsEntities(String markup) {
    return AT_RISK
        .matcher(markup)
        .replaceAll(
            found ->
                found.group(1) != null
                    ? "$1"
                    : found
                        .group()
                        .chars()
                        .mapToObj(space -> "&#" + space + ";")
                        .collect(Collectors.joining()));
  }

  /** Plain text has no entities, so all but its first character goes to the writer behind. */
  static void writePast(Writer out, String text) throws IOException {
    Writer behind = FreeMarkerInternals.behindCompression(out);
    if (!text.isEmpty() && behind != null) {
      out.write(text, 0, 1);
      // This only empties its buffer. Flushing would commit a response.
      out.close();
      writePast(behind, text.substring(1));
    } else {
      out.write(text);
    }
  }
}
