package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.ExplanationTarget;
import dev.vardump.thymeleaf.dialect.Dialect;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.dialect.AbstractDialect;
import org.thymeleaf.dialect.IDialect;
import org.thymeleaf.dialect.IPreProcessorDialect;
import org.thymeleaf.preprocessor.IPreProcessor;
import org.thymeleaf.preprocessor.PreProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** Thymeleaf has no hook for errors, but a pre-processor can catch around what it passes on. */
public final class ErrorDialect extends AbstractDialect implements IPreProcessorDialect {
  private volatile ExplanationTarget explainer;

  private ErrorDialect(ExplanationTarget explainer) {
    super("Vardump errors");
    this.explainer = explainer;
  }

  public static void install(TemplateEngine engine, ExplanationTarget explainer) {
    for (IDialect dialect : engine.getDialects()) {
      if (dialect instanceof ErrorDialect earlier) {
        earlier.explainer = explainer.after(earlier.explainer);
        return;
      }
    }
    if (engine.isInitialized()) {
      throw new IllegalStateException(
          "This TemplateEngine is already in use, and takes no more changes. Call"
              + " DumpDialect.explainErrors before it processes its first template.");
    }
    engine.addDialect(new ErrorDialect(explainer));
    engine.setEngineContextFactory(new MissingVariableContexts(engine.getEngineContextFactory()));
  }

  /** Thymeleaf makes each handler itself, so this is how one finds out what to do. */
  static ExplanationTarget targetOf(IEngineConfiguration configuration) {
    return configuration.getDialects().stream()
        .filter(ErrorDialect.class::isInstance)
        .map(own -> ((ErrorDialect) own).explainer)
        .findFirst()
        .orElseThrow()
        .combinedWith(Dialect.dumperOf(configuration));
  }

  @Override
  public int getDialectPreProcessorPrecedence() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Set<IPreProcessor> getPreProcessors() {
    return Stream.of(TemplateMode.values())
        .filter(mode -> mode != TemplateMode.RAW)
        .map(mode -> new PreProcessor(mode, CatchingHandler.class, Integer.MAX_VALUE))
        .collect(Collectors.toSet());
  }
}
