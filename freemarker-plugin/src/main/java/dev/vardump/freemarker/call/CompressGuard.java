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
  /**
   * The white space that compression would change. A stylesheet is matched so as to skip it, since
   * it cannot contain entities.
   */
  private static final Pattern COMPRESSIBLE =
      Pattern.compile(
          "(?s)(<style[ >].*?</style>)|\\p{javaWhitespace}{2,}+|[\\p{javaWhitespace}&&[^ ]]");

  private CompressGuard() {}

  static boolean isCompressing(Environment environment) {
    return InternalClass.COMPRESS_WRITER.isInstance(environment.getOut())
        || FreeMarkerInternals.runningInstructions(environment).stream()
            .anyMatch(block -> block.is(InternalClass.COMPRESS_BLOCK));
  }

  static String withSpacesAsEntities(String markup) {
    return COMPRESSIBLE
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

  /** Plain text has no entities, so all but its first character bypass the compressing writer. */
  static void writeUncompressed(Writer out, String text) throws IOException {
    Writer behind = FreeMarkerInternals.behindCompression(out);
    if (!text.isEmpty() && behind != null) {
      out.write(text, 0, 1);
      // Closing this writer only empties its buffer. Flushing would commit the HTTP response.
      out.close();
      writeUncompressed(behind, text.substring(1));
    } else {
      out.write(text);
    }
  }
}
