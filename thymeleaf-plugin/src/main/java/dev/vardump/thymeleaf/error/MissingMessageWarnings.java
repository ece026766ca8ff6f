package dev.vardump.thymeleaf.error;

import dev.vardump.template.error.ErrorLocation;
import dev.vardump.template.error.MessageKeys;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateData;
import org.thymeleaf.messageresolver.IMessageResolver;
import org.thymeleaf.messageresolver.StandardMessageResolver;
import org.thymeleaf.templateresource.ITemplateResource;

/**
 * Logs a warning for each message key that has no message, which Thymeleaf renders as {@code
 * ??key_en??} with no error. It resolves nothing itself, so pages do not change.
 */
final class MissingMessageWarnings implements IMessageResolver {
  private static final int MAX_KEYS = 1000;

  private final Set<List<Object>> logged = ConcurrentHashMap.newKeySet();

  @Override
  public String getName() {
    return "Vardump missing messages";
  }

  @Override
  public Integer getOrder() {
    return Integer.MIN_VALUE;
  }

  @Override
  public @Nullable String resolveMessage(
      ITemplateContext context, Class<?> origin, String key, Object[] parameters) {
    return null;
  }

  /** Thymeleaf calls this only after every resolver has failed, and not for {@code msgOrNull}. */
  @Override
  public @Nullable String createAbsentMessageRepresentation(
      ITemplateContext context, Class<?> origin, String key, Object[] parameters) {
    try {
      if (logged.size() < MAX_KEYS && logged.add(List.of(key, context.getLocale()))) {
        ErrorLocation location =
            new ErrorLocator(context).locate(null, Pattern.compile(key, Pattern.LITERAL));
        ErrorExplainingDialect.targetOf(context.getConfiguration())
            .warn(
                location,
                MessageKeys.diagnose(key, context.getLocale().toString(), keysIn(context)));
      }
    } catch (RuntimeException | LinkageError failedWarning) {
      // The page must still render.
    }
    return null;
  }

  /** Returns the keys of Spring's bundles, and of the properties files beside the templates. */
  static Set<String> keysIn(ITemplateContext context) {
    Set<String> keys = new TreeSet<>();
    for (IMessageResolver resolver : context.getConfiguration().getMessageResolvers()) {
      keys.addAll(
          resolver instanceof StandardMessageResolver standard
              ? standard.getDefaultMessages().stringPropertyNames()
              : MessageKeys.ofSpringOwner(resolver, context.getLocale()));
    }
    for (TemplateData template : context.getTemplateStack()) {
      ITemplateResource file = template.getTemplateResource();
      keys.addAll(
          MessageKeys.inBundle(
              context.getLocale(), suffix -> file.relative(file.getBaseName() + suffix).reader()));
    }
    return keys;
  }
}
