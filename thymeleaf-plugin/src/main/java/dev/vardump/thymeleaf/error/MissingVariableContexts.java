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

/** Makes Thymeleaf's usual contexts, but ones that tell when a variable is not there. */
final class MissingVariableContexts implements IEngineContextFactory {
  private final MisspeltVariables misspelt = new MisspeltVariables();
  private final MissingMessages missingMessages = new MissingMessages();
  private final IEngineContextFactory applications;

  MissingVariableContexts(IEngineContextFactory applications) {
    this.applications = applications;
  }

  @Override
  public IEngineContext createEngineContext(
      IEngineConfiguration configuration,
      TemplateData template,
      Map<String, Object> attributes,
      IContext context) {
    // This is the first moment at which there is a configuration, and nothing is parsed yet.
    ThymeleafInternals.hidePreProcessor(configuration, CatchingHandler.class);
    ThymeleafInternals.prependMessageResolver(configuration, missingMessages);
    IEngineContext made =
        applications instanceof StandardEngineContextFactory
            ? watched(configuration, template, attributes, context)
            : applications.createEngineContext(configuration, template, attributes, context);
    // A page that goes out in chunks is resumed behind the pre-processor's back.
    if (context instanceof IWebContext web
        && web.getExchange().getClass().getName().contains("WebFlux")) {
      web.getExchange()
          .setAttributeValue(
              ErrorLog.Witness.ATTRIBUTE,
              (ErrorLog.Witness)
                  thrown -> {
                    if (Causes.innermost(thrown, TemplateProcessingException.class) != null) {
                      new FailedTemplate(made).report(thrown);
                    }
                  });
    }
    return made;
  }

  private IEngineContext watched(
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
          return misspelt.checked(name, super.getVariable(name), this);
        }
      };
    }
    return new EngineContext(configuration, template, attributes, context.getLocale(), variables) {
      @Override
      public @Nullable Object getVariable(String name) {
        return misspelt.checked(name, super.getVariable(name), this);
      }
    };
  }
}
