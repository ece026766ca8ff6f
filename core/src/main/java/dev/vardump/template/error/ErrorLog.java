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

/**
 * Logs an application's template errors, and keeps each explanation for the error page for as long
 * as its exception is reachable.
 */
public final class ErrorLog {
  /**
   * Explains a failure with the variables of the template that was running. An engine leaves one in
   * a request attribute when its usual hook cannot see the failure.
   */
  @FunctionalInterface
  public interface FailureReporter {
    String ATTRIBUTE = "vardump::witness";

    void report(Throwable thrown);
  }

  private final Map<Throwable, ErrorExplanation> logged =
      Collections.synchronizedMap(new WeakHashMap<>());
  private final List<Function<Throwable, @Nullable ErrorExplanation>> loadFailureExplainers =
      new CopyOnWriteArrayList<>();

  /** Adds a function that explains a template that failed to load, which no engine's hook sees. */
  public void addLoadFailureExplainer(Function<Throwable, @Nullable ErrorExplanation> explainer) {
    loadFailureExplainers.add(explainer);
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

  /**
   * Returns the explanation, logging it if it is new, or null if this is not a template's failure.
   */
  public @Nullable ErrorExplanation explain(Throwable thrown) {
    try {
      ErrorExplanation explanation = find(thrown);
      for (int i = 0; explanation == null && i < loadFailureExplainers.size(); i++) {
        explanation = loadFailureExplainers.get(i).apply(thrown);
        if (explanation != null) {
          add(thrown, explanation);
        }
      }
      return explanation;
    } catch (RuntimeException | LinkageError | StackOverflowError failedExplanation) {
      return null;
    }
  }
}
