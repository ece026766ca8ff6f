package dev.vardump.template.error;

import dev.vardump.capture.RootValue;
import dev.vardump.filter.View;
import dev.vardump.template.TemplateViews;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Why a template failed. Nothing in it is masked yet.
 *
 * @param sentence the cause
 * @param step the word in the source to highlight, if there is one
 * @param suggestion what the author probably meant to write
 * @param notes further lines of advice, such as the signatures of a method
 * @param holder the object on which the step failed, if it can be read without calling anything
 * @param names the properties or keys that the holder has
 */
public record Diagnosis(
    String sentence,
    @Nullable String step,
    @Nullable String suggestion,
    List<String> notes,
    @Nullable RootValue holder,
    List<String> names) {

  public static Diagnosis of(String sentence, @Nullable String step) {
    return new Diagnosis(sentence, step, null, List.of(), null, List.of());
  }

  /** Returns the diagnosis "There is no {@code kind} {@code name}", with the nearest name. */
  public static Diagnosis noSuch(String kind, String name, Collection<String> candidates) {
    return of("There is no " + kind + " " + name + ".", name)
        .suggesting(NameSuggestions.nearest(name, candidates));
  }

  /** Returns the diagnosis of a template that was not found, with the nearest template's name. */
  public static Diagnosis noSuchTemplate(String name, Collection<String> templates) {
    return of("There is no template " + name + ".", name.substring(name.lastIndexOf('/') + 1))
        .suggesting(NameSuggestions.nearestPath(name, templates));
  }

  /** Returns the diagnosis of a fragment that is not among those that a template declares. */
  public static Diagnosis noSuchFragment(String name, String template, List<String> declared) {
    return of("There is no fragment " + name + " in " + template + ".", name)
        .suggesting(NameSuggestions.nearest(name, declared))
        .withHolder(null, declared);
  }

  Diagnosis suggesting(@Nullable String meant) {
    return new Diagnosis(sentence, step, meant, notes, holder, names);
  }

  Diagnosis withNotes(List<String> lines) {
    return new Diagnosis(sentence, step, suggestion, lines, holder, names);
  }

  Diagnosis withHolder(@Nullable RootValue value, List<String> itsNames) {
    return new Diagnosis(sentence, step, suggestion, notes, value, itsNames);
  }

  /**
   * Returns the note that a dump shows for a misspelt name. Returns null if there is no suggestion,
   * or if looking for one fails, since the page must still render.
   */
  public static @Nullable View suggestionNote(Callable<@Nullable Diagnosis> search) {
    try {
      Diagnosis diagnosis = search.call();
      return diagnosis == null || diagnosis.suggestion == null
          ? null
          : TemplateViews.note(diagnosis.text());
    } catch (Exception | LinkageError failedSearch) {
      return null;
    }
  }

  /** Returns the sentence, followed by the suggestion if there is one. */
  public String text() {
    return suggestion == null ? sentence : sentence + " Did you mean " + suggestion + "?";
  }
}
