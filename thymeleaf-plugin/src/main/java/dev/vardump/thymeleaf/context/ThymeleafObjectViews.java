package dev.vardump.thymeleaf.context;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.FrameworkVariables;
import dev.vardump.template.TemplateViews;
import dev.vardump.thymeleaf.internals.ThymeleafInternals;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ILazyContextVariable;
import org.thymeleaf.engine.DataDrivenTemplateIterator;
import org.thymeleaf.engine.IterationStatusVar;
import org.thymeleaf.standard.expression.Fragment;

/**
 * Views of Thymeleaf's own objects, such as lazy variables and iteration status, as a template's
 * author thinks of them.
 */
public enum ThymeleafObjectViews implements EngineAdapter, Filter {
  INSTANCE;

  @Override
  public Filter filter() {
    return this;
  }

  @Override
  public @Nullable Object unwrap(Object value) {
    if (value instanceof ILazyContextVariable<?> lazy) {
      return ThymeleafInternals.isLoaded(lazy) ? lazy.getValue() : view(lazy);
    }
    return value;
  }

  @Override
  public @Nullable View view(Object value) {
    if (value instanceof ILazyContextVariable<?> lazy) {
      return ThymeleafInternals.isLoaded(lazy)
          ? View.of(lazy.getValue())
          : TemplateViews.note("lazy, not loaded");
    } else if (isDataDriver(value)) {
      return TemplateViews.note("a stream, not read").withType("data driver");
    } else if (ThymeleafInternals.isAttributeMap(value)) {
      Map<String, @Nullable Object> attributes = new HashMap<>();
      ((Map<?, ?>) value)
          .entrySet()
          .forEach(entry -> attributes.put(String.valueOf(entry.getKey()), entry.getValue()));
      return View.of(FrameworkVariables.applicationAttributes(attributes));
    } else if (value instanceof IterationStatusVar status) {
      return iteration(status);
    } else if (value instanceof Fragment fragment) {
      return View.text(
          fragment.getTemplateModel() == null
              ? "~{}"
              : fragment.getTemplateModel().getTemplateData().getTemplate());
    }
    if (value instanceof IEngineContext context) {
      Class<?> type = value.getClass();
      return TemplateViews.typed(
          ContextVariables.asFields(context),
          type.isAnonymousClass() ? type.getSuperclass() : type);
    }
    return null;
  }

  private static boolean isDataDriver(Object value) {
    return value instanceof DataDrivenTemplateIterator
        || ClassInfo.is(
            value, "org.thymeleaf.spring6.context.webflux.IReactiveDataDriverContextVariable");
  }

  private static View iteration(IterationStatusVar status) {
    View view =
        View.fields()
            .withField("index", status.getIndex())
            .withField("count", status.getCount())
            .withField("size", status.getSize())
            .withField("even", status.isEven())
            .withField("odd", status.isOdd())
            .withField("first", status.isFirst());
    return (status.hasSize() ? view.withField("last", status.isLast()) : view)
        .withField("current", status.getCurrent());
  }
}
