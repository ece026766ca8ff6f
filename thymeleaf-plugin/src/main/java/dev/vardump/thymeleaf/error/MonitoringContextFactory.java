package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.ErrorLog;
import dev.vardump.thymeleaf.internals.ThymeleafInternals;
import dev.vardump.type.Causes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.IContext;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.IEngineContextFactory;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.context.StandardEngineContextFactory;
import org.thymeleaf.context.WebEngineContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.exceptions.TemplateProcessingException;

/**
 * Creates Thymeleaf's standard contexts, extended to report a variable that does not exist. It also
 * completes the set-up that needs an engine's configuration.
 */
final class MonitoringContextFactory implements IEngineContextFactory {
  private final MisspeltVariableWarnings warnings = new MisspeltVariableWarnings();
  private final MissingMessageWarnings missingMessages = new MissingMessageWarnings();
  private final IEngineContextFactory delegate;

  MonitoringContextFactory(IEngineContextFactory delegate) {
    this.delegate = delegate;
  }

  @Override
  public IEngineContext createEngineContext(
      IEngineConfiguration configuration,
      TemplateData template,
      Map<String, Object> attributes,
      IContext context) {
    // This is the first call that has the configuration, and no template has been parsed yet.
    ThymeleafInternals.hidePreProcessor(configuration, ErrorCatchingHandler.class);
    ThymeleafInternals.prependMessageResolver(configuration, missingMessages);
    IEngineContext created =
        delegate instanceof StandardEngineContextFactory
            ? monitoredContext(configuration, template, attributes, context)
            : delegate.createEngineContext(configuration, template, attributes, context);
    // WebFlux resumes a chunked page without passing through the pre-processor.
    if (context instanceof IWebContext web
        && web.getExchange().getClass().getName().contains("WebFlux")) {
      web.getExchange()
          .setAttributeValue(
              ErrorLog.FailureReporter.ATTRIBUTE,
              (ErrorLog.FailureReporter)
                  thrown -> {
                    if (Causes.innermost(thrown, TemplateProcessingException.class) != null) {
                      new FailedTemplate(created).report(thrown);
                    }
                  });
    }
    return created;
  }

  private IEngineContext monitoredContext(
      IEngineConfiguration configuration,
      TemplateData template,
      Map<String, Object> attributes,
      IContext context) {
    Map<String, Object> variables = new LinkedHashMap<>();
    for (String name : Objects.requireNonNullElse(context.getVariableNames(), Set.<String>of())) {
      variables.put(name, context.getVariable(name));
    }
    if (context instanceof IWebContext web) {
      return new WebEngineContext(
          configuration, template, attributes, web.getExchange(), web.getLocale(), variables) {
        @Override
        public @Nullable Object getVariable(String name) {
          return warnings.check(name, super.getVariable(name), this);
        }
      };
    }
    return new EngineContext(configuration, template, attributes, context.getLocale(), variables) {
      @Override
      public @Nullable Object getVariable(String name) {
        return warnings.check(name, super.getVariable(name), this);
      }
    };
  }
}
