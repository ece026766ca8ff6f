package dev.vardump.template.error;

import dev.vardump.capture.RootValue;
import dev.vardump.filter.View;
import dev.vardump.template.TemplateViews;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Why a template failed.
 *
 * @param step the word in the source that is to blame, if one is
 * @param nearest the name that was probably meant
 * @param holder the object on which the step failed, if it can be had without calling anything
 * @param names what that object offers
 */
public record Diagnosis(
    String sentence,
    @Nullable String step,
    @Nullable String nearest,
    @Nullable RootValue holder,
    List<String> names) {

  static Diagnosis of(String sentence, @Nullable String step) {
    return new Diagnosis(sentence, step, null, null, List.of());
  }

  /**
   * What a dump shows for a misspelt name. Null if no right name is near, or looking for one fails.
   */
  public static @Nullable View suggestion(Callable<@Nullable Diagnosis> search) {
    try {
      Diagnosis cause = search.call();
      return cause == null || cause.nearest == null ? null : TemplateViews.note(cause.text());
    } catch (Exception | LinkageError thePageMattersMore) {
      return null;
    }
  }

  /** The sentence, with the suggestion if there is one. */
  public String text() {
    return nearest == null ? sentence : sentence + " Did you mean " + nearest + "?";
  }
}
