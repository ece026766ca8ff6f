package dev.vardump.template.error;

import dev.vardump.Dumper;
import dev.vardump.config.DumperAccess;
import dev.vardump.option.Option;
import dev.vardump.render.text.TextRenderer;
import dev.vardump.secret.Redactor;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.DumperMerger;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.TemplateScope;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Sends one engine's explanations to a log or attaches them to their exceptions, and holds the
 * dumper that captures their values.
 *
 * @param dumper null to use the dumper of the engine's dumps
 * @param log null to attach each explanation to its exception instead
 */
public record ExplanationTarget(@Nullable Dumper dumper, @Nullable ErrorLog log) {
  /**
   * Merges two targets of one engine. Whatever either hides stays hidden, and a log is preferred.
   */
  public ExplanationTarget mergedWith(ExplanationTarget earlier) {
    return new ExplanationTarget(combine(dumper, earlier.dumper), log == null ? earlier.log : log);
  }

  private static @Nullable Dumper combine(@Nullable Dumper one, @Nullable Dumper other) {
    return one == null ? other : other == null ? one : DumperMerger.merge(one, other);
  }

  /**
   * Returns a target that also hides what another dumper hides, or uses that dumper if it has none.
   */
  public ExplanationTarget combinedWith(@Nullable Dumper other) {
    return new ExplanationTarget(combine(dumper, other), log);
  }

  public ErrorDiagnoser diagnoser(TemplateScope scope, EngineAdapter engine) {
    return new ErrorDiagnoser(
        scope, engine, DumperAccess.rulesOf(boundedDumper().withFilter(engine.filter())));
  }

  /** Returns the explanation of a template that never ran. */
  public ErrorExplanation explainLoadFailure(LoadFailure failure) {
    return new ErrorExplanation(
        failure.location(),
        failure.diagnosis(),
        failure.message(),
        null,
        Operands.NONE,
        DumperAccess.rulesOf(boundedDumper()));
  }

  private Dumper boundedDumper() {
    return Objects.requireNonNullElse(dumper, Dumper.configured())
        .with(Option.FULLDUMP, false)
        .with(Option.GETTERS, false)
        .with(Option.STYLESHEET, "inline");
  }

  /** Logs a mistake that the engine does not treat as an error. The name in it may be data. */
  public void warn(ErrorLocation location, Diagnosis diagnosis) {
    Redactor redactor = new Redactor(DumperAccess.rulesOf(boundedDumper()).secretPolicy());
    String text =
        redactor.remark(location.heading() + ": " + diagnosis.text(), Redactor.Scope.VALUE);
    DumpSwitch.warn(TextRenderer.visible(text));
  }

  /** Explains a failure, unless an inner template has already done so. It never throws. */
  public void report(Throwable thrown, Callable<ErrorExplanation> explanation) {
    try {
      if (log == null && ExplanationException.in(thrown).isEmpty()) {
        thrown.addSuppressed(new ExplanationException(explanation.call().text()));
      } else if (log != null && log.find(thrown) == null) {
        log.add(thrown, explanation.call());
      }
    } catch (Exception | LinkageError | StackOverflowError failedExplanation) {
      System.getLogger("dev.vardump")
          .log(
              System.Logger.Level.DEBUG,
              "Could not explain a template's error.",
              failedExplanation);
    }
  }

  /** Hides or reveals the text of the explanations attached to an exception and its causes. */
  public static void setHidden(Throwable thrown, boolean hidden) {
    ExplanationException.in(thrown).forEach(attached -> attached.setHidden(hidden));
  }
}
