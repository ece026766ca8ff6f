package dev.vardump.thymeleaf;

import dev.vardump.Dumper;
import dev.vardump.host.template.DumpSwitch;
import dev.vardump.thymeleaf.dialect.Dialect;
import java.util.Set;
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
