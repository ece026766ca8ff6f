package dev.vardump.thymeleaf.internals;

import dev.vardump.template.PrivateMemberAccess;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.context.EngineContext;
import org.thymeleaf.context.ILazyContextVariable;
import org.thymeleaf.context.LazyContextVariable;
import org.thymeleaf.messageresolver.IMessageResolver;
import org.thymeleaf.preprocessor.IPreProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Reads and adjusts the private state of Thymeleaf, where its API offers no other way.
 *
 * <p>If a version of Thymeleaf lacks one of these members, the method does nothing or reports that
 * the value was not read, and the template renders as it would without that feature.
 */
public final class ThymeleafInternals {
  /** A set that Thymeleaf takes for empty when it parses, and iterates when it processes. */
  private static final class SeeminglyEmptySet extends AbstractSet<IPreProcessor> {
    private final Set<IPreProcessor> elements;

    SeeminglyEmptySet(Set<IPreProcessor> elements) {
      this.elements = elements;
    }

    @Override
    public boolean isEmpty() {
      return true;
    }

    @Override
    public int size() {
      return elements.size();
    }

    @Override
    public Iterator<IPreProcessor> iterator() {
      return elements.iterator();
    }
  }

  private ThymeleafInternals() {}

  /**
   * Returns a variable as it is stored, since {@code getVariable} would load a lazy one. Returns
   * {@code notRead} if that cannot be done.
   */
  @SuppressWarnings("ReferenceEquality") // NULL is a sentinel, and equals would be the user's.
  public static @Nullable Object storedVariable(
      EngineContext context, String name, Object notRead) {
    if (field(context, "maps") instanceof Map<?, ?>[] levels
        && field(context, "index") instanceof Integer innermost) {
      for (int i = innermost; i >= 0; i--) {
        Object stored = levels[i] == null ? null : levels[i].get(name);
        if (stored != null) {
          return stored == field(context, "NULL") ? null : stored;
        }
      }
    }
    return notRead;
  }

  /** Only Thymeleaf's own kind of lazy variable is known to keep its value once it is loaded. */
  public static boolean isLoaded(ILazyContextVariable<?> lazy) {
    return lazy instanceof LazyContextVariable && Boolean.TRUE.equals(field(lazy, "initialized"));
  }

  /** Whether this is the map behind {@code ${application}} or {@code ${session}}. */
  public static boolean isAttributeMap(Object value) {
    return value instanceof Map
        && value.getClass().getName().startsWith("org.thymeleaf.context.WebEngineContext$")
        && value.getClass().getName().endsWith("AttributeMap");
  }

  /**
   * Keeps a pre-processor from changing how pages render. When a mode has any pre-processor,
   * Thymeleaf stops turning {@code [[...]]} into elements as it parses, which changes white space
   * and what {@code th:remove} counts. It decides that by {@code isEmpty}, but builds its handler
   * chain by {@code size}. A mode that also has another pre-processor is left alone.
   */
  @SuppressWarnings("unchecked") // That is the field's declared type.
  public static void hidePreProcessor(IEngineConfiguration configuration, Class<?> handlerClass) {
    for (TemplateMode mode : TemplateMode.values()) {
      Set<IPreProcessor> all = configuration.getPreProcessors(mode);
      if (!all.isEmpty()
          && all.stream().allMatch(each -> each.getHandlerClass() == handlerClass)
          && field(field(configuration, "dialectSetConfiguration"), "preProcessors")
              instanceof Map<?, ?> byMode) {
        ((Map<TemplateMode, Set<IPreProcessor>>) byMode).put(mode, new SeeminglyEmptySet(all));
      }
    }
  }

  /**
   * Puts a message resolver before the others. {@code addMessageResolver} is no use here: it stops
   * Spring's engine from adding its own resolver or, in older versions, is overwritten by it.
   */
  public static void prependMessageResolver(
      IEngineConfiguration configuration, IMessageResolver resolver) {
    if (!configuration.getMessageResolvers().contains(resolver)) {
      Set<IMessageResolver> all = new LinkedHashSet<>(List.of(resolver));
      all.addAll(configuration.getMessageResolvers());
      try {
        PrivateMemberAccess.setField(
            configuration, "messageResolvers", Collections.unmodifiableSet(all));
      } catch (PrivateMemberAccess.UnsupportedHostException unsupported) {
        // Missing messages are then not logged.
      }
    }
  }

  private static @Nullable Object field(@Nullable Object owner, String name) {
    return owner != null && PrivateMemberAccess.hasField(owner, name)
        ? PrivateMemberAccess.field(owner, name)
        : null;
  }
}
