package dev.vardump.thymeleaf;

import dev.vardump.Dumper;
import dev.vardump.template.DumpSwitch;
import dev.vardump.template.error.ExplanationTarget;
import dev.vardump.thymeleaf.dialect.SwitchableDumpDialect;
import dev.vardump.thymeleaf.error.ErrorExplainingDialect;
import java.util.Objects;
import java.util.Set;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.dialect.IProcessorDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;

/**
 * A dialect that shows a value or all variables in a Thymeleaf template.
 *
 * <pre>{@code
 * templateEngine.addDialect(new DumpDialect());
 * }</pre>
 *
 * <p>Templates can then write <code>&lt;div th:dump="${order}"&gt;&lt;/div&gt;</code>, {@code <div
 * th:dump></div>} or {@code #dump.text(order)}.
 *
 * <p>Under Spring Boot you do not need this class, because the dialect is added automatically.
 * Dumps are then off unless you set {@code vardump.enabled=true} or run DevTools.
 */
public final class DumpDialect implements IProcessorDialect, IExpressionObjectDialect {
  private final SwitchableDumpDialect dialect;

  /** Creates a dialect that uses {@link Dumper#configured}. */
  public DumpDialect() {
    this(Dumper.configured());
  }

  /** Creates a dialect that uses the options and filters of the given dumper. */
  public DumpDialect(Dumper dumper) {
    dialect = new SwitchableDumpDialect(DumpSwitch.on(dumper));
  }

  /**
   * Adds an explanation to each template error: the lines around it, the step that failed, the
   * names that would work, and the variables in scope. Thymeleaf throws the same exception as
   * before, with the explanation attached as a suppressed exception, so that any log prints it. A
   * misspelt variable or a missing message key, which Thymeleaf does not report, logs a warning.
   *
   * <p>Values are shown with the dialect's dumper if the engine has the dialect, and otherwise with
   * {@link Dumper#configured}.
   *
   * @throws IllegalStateException if the engine has already processed a template
   */
  public static void explainErrors(TemplateEngine engine) {
    ErrorExplainingDialect.install(engine, new ExplanationTarget(null, null));
  }

  /**
   * Explains errors as {@link #explainErrors(TemplateEngine)} does, with the options and filters of
   * the given dumper. Whatever the dialect's own dumper hides stays hidden.
   */
  public static void explainErrors(TemplateEngine engine, Dumper dumper) {
    ErrorExplainingDialect.install(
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
