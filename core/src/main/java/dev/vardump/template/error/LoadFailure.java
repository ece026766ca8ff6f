package dev.vardump.template.error;

import java.util.List;

/**
 * A template that never ran.
 *
 * @param found whether it is there, and has a syntax error
 */
public record LoadFailure(ErrorLocation place, String sentence, boolean found) {
  /** The kind is "template", or another word that the engine has for what it inserts. */
  public static LoadFailure notFound(String kind, String name) {
    return new LoadFailure(
        new ErrorLocation(name, 0, List.of(), List.of()),
        "There is no " + kind + " " + name + ".",
        false);
  }

  public static LoadFailure ofSyntax(
      String template, int line, List<String> source, String problem) {
    return new LoadFailure(
        new ErrorLocation(template, line, source, List.of()), "Syntax error: " + problem, true);
  }

  /** The explanation, where a running template was about to insert this one. */
  public ErrorExplanation explain(ErrorLocation insertion, ErrorDiagnoser causes) {
    return causes.explain(
        found ? place.reachedFrom(insertion) : insertion, Diagnosis.of(sentence, null));
  }
}
