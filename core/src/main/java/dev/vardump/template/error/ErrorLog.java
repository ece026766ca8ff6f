package dev.vardump.template.error;

import dev.vardump.type.Causes;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Logs an application's explanations, and keeps each while its exception lives, for a page. */
public final class ErrorLog {
  /**
   * A page's own way to explain a failure, which its engine leaves among a request's attributes.
   */
  @FunctionalInterface
  public interface Witness {
    String ATTRIBUTE = "vardump::witness";

    void report(Throwable thrown);
  }

  private final Map<Throwable, ErrorExplanation> logged =
      Collections.synchronizedMap(new WeakHashMap<>());
  private final List<Function<Throwable, @Nullable ErrorExplanation>> readers =
      new CopyOnWriteArrayList<>();

  /** Adds an engine's way to explain a failure from before a template runs, which no hook sees. */
  public void addReader(Function<Throwable, @Nullable ErrorExplanation> reader) {
    readers.add(reader);
  }

  void add(Throwable thrown, ErrorExplanation explanation) {
    logged.put(thrown, explanation);
    System.getLogger("dev.vardump").log(System.Logger.Level.ERROR, explanation.text());
  }

  @Nullable ErrorExplanation find(Throwable thrown) {
    return Causes.chain(thrown).stream()
        .map(logged::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The explanation, which is logged if it is new. Null if this is no template's failure. */
  public @Nullable ErrorExplanation explain(Throwable thrown) {
    try {
      ErrorExplanation explanation = find(thrown);
      for (int i = 0; explanation == null && i < readers.size(); i++) {
        explanation = readers.get(i).apply(thrown);
        if (explanation != null) {
          add(thrown, explanation);
        }
      }
      return explanation;
    } catch (RuntimeException | LinkageError | StackOverflowError theOriginalMattersMore) {
      return null;
    }
  }
}
