package dev.vardump.thymeleaf.dialect;

import dev.vardump.Dumper;
import dev.vardump.template.DumpSwitch;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.IElementProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.ProcessorConfigurationUtils;

/**
 * The implementation of the dialect, which Spring Boot can switch off. It shares the {@code th}
 * prefix with the standard dialect.
 */
public final class SwitchableDumpDialect extends AbstractProcessorDialect
    implements IExpressionObjectDialect {
  /** The name of the attribute, the element and the expression object. */
  static final String DUMP = "dump";

  private final DumpSwitch dumps;

  public SwitchableDumpDialect(DumpSwitch dumps) {
    super("Vardump", StandardDialect.PREFIX, StandardDialect.PROCESSOR_PRECEDENCE);
    this.dumps = dumps;
  }

  /** Returns the dumper of an engine's dialect, or null if it has none or dumps are off. */
  public static @Nullable Dumper dumperOf(IEngineConfiguration configuration) {
    for (IElementProcessor processor : configuration.getElementProcessors(TemplateMode.HTML)) {
      if (ProcessorConfigurationUtils.unwrap(processor)
          instanceof DumpAttributeProcessor attribute) {
        return attribute.dumps.dumper();
      }
    }
    return null;
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    Set<IProcessor> processors = new HashSet<>();
    for (TemplateMode mode : TemplateMode.values()) {
      if (mode != TemplateMode.RAW) {
        processors.add(new DumpAttributeProcessor(mode, prefix, dumps));
        processors.add(new DumpElementProcessor(mode, prefix, dumps));
      }
    }
    return processors;
  }

  @Override
  public IExpressionObjectFactory getExpressionObjectFactory() {
    return new IExpressionObjectFactory() {
      @Override
      public Set<String> getAllExpressionObjectNames() {
        return Set.of(DUMP);
      }

      @Override
      public Object buildObject(IExpressionContext context, String name) {
        return new DumpExpressionObject(context, dumps);
      }

      /** One object serves a whole page and its fragments, so that it can hold the page's state. */
      @Override
      public boolean isCacheable(String name) {
        return true;
      }
    };
  }
}
