package dev.vardump.template.error;

import dev.vardump.render.html.PathSyntax;
import dev.vardump.type.TypeName;
import java.util.List;

/**
 * What a template engine itself says about a failure. An explanation includes it, so that it never
 * tells the reader less than the engine did.
 *
 * @param engine which engine it is
 * @param expression the source text that was being evaluated, or empty if there is none
 * @param messages the engine's message, and those of its causes
 * @param tips the engine's general advice, which quotes none of the application's values
 */
public record EngineMessage(
    PathSyntax engine, String expression, List<String> messages, List<String> tips) {

  String engineName() {
    return engine == PathSyntax.FREEMARKER ? "FreeMarker" : "Thymeleaf";
  }

  /** Returns an exception that is not the engine's own as "Type: message". */
  public static String describe(Throwable cause) {
    String type = TypeName.of(cause.getClass()).simple();
    return cause.getMessage() == null ? type : type + ": " + cause.getMessage();
  }
}
