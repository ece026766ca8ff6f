package dev.vardump.template.error;

import dev.vardump.Dumper;
import dev.vardump.config.DumperAccess;
import dev.vardump.option.Option;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.RedactionOverrides;
import dev.vardump.template.TemplateScope;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Says where one engine's explanations go.
 *
 * @param dumper null to use the one that the engine's dumps use
 * @param log null to attach each explanation to its exception instead
 */
public record ExplanationTarget(@Nullable Dumper dumper, @Nullable ErrorLog log) {
  /** Of two for one engine, what either hides is hidden, and a log is preferred. */
  public ExplanationTarget after(ExplanationTarget earlier) {
    return new ExplanationTarget(
        hidingOfBoth(dumper, earlier.dumper), log == null ? earlier.log : log);
  }

  private static @Nullable Dumper hidingOfBoth(@Nullable Dumper one, @Nullable Dumper other) {
    return one == null ? other : other == null ? one : RedactionOverrides.ofBoth(one, other);
  }

  /** Hides whatever this other dumper hides, and uses it if there is none yet. */
  public ExplanationTarget combinedWith(@Nullable Dumper other) {
    return new ExplanationTarget(hidingOfBoth(dumper, other), log);
  }

  public ErrorDiagnoser diagnoser(TemplateScope scope, EngineAdapter engine) {
    return new ErrorDiagnoser(
        scope, engine, DumperAccess.rulesOf(bounded().withFilter(engine.filter())));
  }

  /** The explanation of a template that never ran. */
  public ErrorExplanation beforeRunning(LoadFailure failure) {
    return new ErrorExplanation(
        failure.location(),
        failure.diagnosis(),
        failure.message(),
        null,
        Operands.NONE,
        DumperAccess.rulesOf(bounded()));
  }

  private Dumper bounded() {
    return Objects.requireNonNullElse(dumper, Dumper.configured())
        .with(Option.FULLDUMP, false)
        .with(Option.GETTERS, false)
        .with(Option.STYLESHEET, "inline");
  }

  /** Logs a mistake that the engine does not treat as an error. The name in it may be data. */
  public void warn(ErrorLocation location, Diagnosis diagnosis) {
    Redactor redactor = new Redactor(DumperAccess.rulesOf(bounded()).secrets());
    String text =
        redactor.remark(location.heading() + ": " + diagnosis.text(), Redactor.Scope.VALUE);
    DumpSwitch.warn(TextRenderer.visible(text));
  }

  /** Explains a failure, unless a template further in has. It never throws. */
  public void report(Throwable thrown, Callable<ErrorExplanation> explanation) {
    try {
      if (log == null && ExplanationException.in(thrown).isEmpty()) {
        thrown.addSuppressed(new ExplanationException(explanation.call().text()));
      } else if (log != null && log.find(thrown) == null) {
        log.add(thrown, explanation.call());
      }
    } catch (Exception | LinkageError | StackOverflowError theOriginalMattersMore) {
      System.getLogger("dev.vardump")
          .log(
              System.Logger.Level.DEBUG,
              "Could not explain a template's error.",
              theOriginalMattersMore);
    }
  }

  /**
   * Whether an explanation that is attached to this exception, or its causes, prints as nothing.
   */
  public static void withhold(Throwable thrown, boolean withheld) {
    ExplanationException.in(thrown).forEach(mistake -> mistake.withhold(withheld));
  }
}
