package dev.vardump.template.error;

import java.util.List;

/**
 * A template or fragment that never ran, because it was not found or has a syntax error.
 *
 * @param found true for a syntax error
 */
public record LoadFailure(
    ErrorLocation location, Diagnosis diagnosis, EngineMessage message, boolean found) {

  public static LoadFailure notFound(String name, Diagnosis diagnosis, EngineMessage message) {
    return new LoadFailure(
        new ErrorLocation(name, 0, List.of(), List.of()), diagnosis, message, false);
  }

  public static LoadFailure syntaxError(
      String template, int line, List<String> source, String problem, EngineMessage message) {
    return new LoadFailure(
        new ErrorLocation(template, line, source, List.of()),
        Diagnosis.of("Syntax error: " + problem, null),
        message,
        true);
  }

  /** Returns the explanation for when a running template was about to insert this one. */
  public ErrorExplanation explain(ErrorLocation insertion, ErrorDiagnoser diagnoser) {
    return diagnoser.explain(
        found ? location.reachedFrom(insertion) : insertion, diagnosis, message);
  }
}
