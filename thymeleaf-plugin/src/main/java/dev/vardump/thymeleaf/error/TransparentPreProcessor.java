package dev.vardump.thymeleaf.error;

import dev.vardump.template.PrivateMemberAccess;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.preprocessor.IPreProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Keeps pages the same with and without explanations. Where Thymeleaf has any pre-processor, it
 * stops turning {@code [[...]]} into elements as it parses, which changes white space and what
 * {@code th:remove} counts. It decides that by {@code isEmpty}, but builds its chain by {@code
 * size}.
 */
final class TransparentPreProcessor extends AbstractSet<IPreProcessor> {
  private final Set<IPreProcessor> only;

  private TransparentPreProcessor(Set<IPreProcessor> only) {
    this.only = only;
  }

  /** Does nothing in a mode that has a pre-processor of someone else's. */
  @SuppressWarnings("unchecked") // The field's own type.
  static void hideIn(IEngineConfiguration configuration) {
    for (TemplateMode mode : TemplateMode.values()) {
      Set<IPreProcessor> all = configuration.getPreProcessors(mode);
      if (!all.isEmpty()
          && PrivateMemberAccess.hasField(configuration, "dialectSetConfiguration")
          && all.stream().allMatch(each -> each.getHandlerClass() == CatchingHandler.class)) {
        Object dialects =
            Objects.requireNonNull(
                PrivateMemberAccess.field(configuration, "dialectSetConfiguration"));
        Object byMode =
            Objects.requireNonNull(PrivateMemberAccess.field(dialects, "preProcessors"));
        ((Map<TemplateMode, Set<IPreProcessor>>) byMode)
            .put(mode, new TransparentPreProcessor(all));
      }
    }
  }

  @Override
  public boolean isEmpty() {
    return true;
  }

  @Override
  public int size() {
    return only.size();
  }

  @Override
  public Iterator<IPreProcessor> iterator() {
    return only.iterator();
  }
}
