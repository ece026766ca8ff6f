package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.ExplanationTarget;
import dev.vardump.thymeleaf.dialect.SwitchableDumpDialect;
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

/**
 * The dialect that installs error explanations. Thymeleaf has no hook for errors, so it adds a
 * pre-processor that catches what the rest of the chain throws.
 */
public final class ErrorExplainingDialect extends AbstractDialect implements IPreProcessorDialect {
  private volatile ExplanationTarget target;

  private ErrorExplainingDialect(ExplanationTarget target) {
    super("Vardump errors");
    this.target = target;
  }

  public static void install(TemplateEngine engine, ExplanationTarget target) {
    for (IDialect dialect : engine.getDialects()) {
      if (dialect instanceof ErrorExplainingDialect earlier) {
        earlier.target = target.mergedWith(earlier.target);
        return;
      }
    }
    if (engine.isInitialized()) {
      throw new IllegalStateException(
          "This TemplateEngine is already in use, and takes no more changes. Call"
              + " DumpDialect.explainErrors before it processes its first template.");
    }
    engine.addDialect(new ErrorExplainingDialect(target));
    engine.setEngineContextFactory(new MonitoringContextFactory(engine.getEngineContextFactory()));
  }

  /**
   * Returns an engine's target. Thymeleaf creates each handler by reflection, so none can be given
   * it directly.
   */
  static ExplanationTarget targetOf(IEngineConfiguration configuration) {
    return configuration.getDialects().stream()
        .filter(ErrorExplainingDialect.class::isInstance)
        .map(dialect -> ((ErrorExplainingDialect) dialect).target)
        .findFirst()
        .orElseThrow()
        .combinedWith(SwitchableDumpDialect.dumperOf(configuration));
  }

  @Override
  public int getDialectPreProcessorPrecedence() {
    return Integer.MAX_VALUE;
  }

  @Override
  public Set<IPreProcessor> getPreProcessors() {
    return Stream.of(TemplateMode.values())
        .filter(mode -> mode != TemplateMode.RAW)
        .map(mode -> new PreProcessor(mode, ErrorCatchingHandler.class, Integer.MAX_VALUE))
        .collect(Collectors.toSet());
  }
}
