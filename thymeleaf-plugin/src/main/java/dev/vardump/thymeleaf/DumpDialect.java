package dev.vardump.thymeleaf;

import dev.vardump.Dumper;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.error.ExplanationTarget;
import dev.vardump.thymeleaf.dialect.Dialect;
import dev.vardump.thymeleaf.error.ErrorDialect;
import java.util.Objects;
import java.util.Set;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.dialect.IProcessorDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;

/**
 * Lets Thymeleaf templates show a value, or everything in scope.
 *
 * <pre>{@code
 * templateEngine.addDialect(new DumpDialect());
 * }</pre>
 *
 * <p>Templates can then write <code>&lt;div th:dump="${order}"&gt;&lt;/div&gt;</code>, {@code <div
 * th:dump></div>} and {@code #dump.text(order)}. Under Spring Boot the jar adds the dialect itself,
 * and shows dumps only with {@code vardump.enabled=true} or DevTools.
 */
public final class DumpDialect implements IProcessorDialect, IExpressionObjectDialect {
  private final Dialect dialect;

  /** Dumps with the options of {@link Dumper#configured}. */
  public DumpDialect() {
    this(Dumper.configured());
  }

  /** Dumps with your own options and filters. */
  public DumpDialect(Dumper dumper) {
    dialect = new Dialect(DumpSwitch.on(dumper));
  }

  /**
   * Makes a template's error explain itself: the lines around it, the step that failed, the names
   * that would work, and what was in scope. Thymeleaf throws what it threw before, with the
   * explanation attached as a suppressed exception, so that any log prints it. A misspelt variable,
   * which is no error to Thymeleaf, logs a warning.
   *
   * <p>Values are shown with the dialect's dumper, or else with {@link Dumper#configured}.
   *
   * @throws IllegalStateException if the engine has already processed a template
   */
  public static void explainErrors(TemplateEngine engine) {
    ErrorDialect.install(engine, new ExplanationTarget(null, null));
  }

  /** As {@link #explainErrors(TemplateEngine)}, with your own options and filters. */
  public static void explainErrors(TemplateEngine engine, Dumper dumper) {
    ErrorDialect.install(
        engine, new ExplanationTarget(Objects.requireNonNull(dumper, "dumper"), null));
  }

  @Override
  public String getName() {
    return dialect.getName();
  }

  @Override
  public String getPrefix() {
    return dialect.getPrefix();
  }

  @Override
  public int getDialectProcessorPrecedence() {
    return dialect.getDialectProcessorPrecedence();
  }

  @Override
  public Set<IProcessor> getProcessors(String dialectPrefix) {
    return dialect.getProcessors(dialectPrefix);
  }

  @Override
  public IExpressionObjectFactory getExpressionObjectFactory() {
    return dialect.getExpressionObjectFactory();
  }
}
