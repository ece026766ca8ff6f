package dev.vardump.builtin.library;

import dev.vardump.builtin.host.SpringInternals;
import dev.vardump.builtin.jdk.HttpHeaderViews;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Views of the results of MockMvc requests. They never wait for a result or consume a stream. */
public final class MockMvcViews implements Filter {
  private static final String PACKAGE = "org.springframework.test.web.servlet.";
  private static final String ACTIONS = PACKAGE + "ResultActions";
  private static final String RESULT = PACKAGE + "MvcResult";
  private static final String TESTED = PACKAGE + "assertj.MvcTestResult";
  private static final String REQUEST = "org.springframework.mock.web.MockHttpServletRequest";

  @Override
  public @Nullable View view(Object value) {
    if (ClassInfo.is(value, MockResponseViews.TYPE)) {
      return MockResponseViews.addTo(ViewImpl.FIELDS, value);
    } else if (!value.getClass().getName().startsWith("org.springframework.")) {
      return null;
    }
    String api =
        ClassInfo.is(value, ACTIONS) ? ACTIONS : ClassInfo.is(value, TESTED) ? TESTED : RESULT;
    Object result =
        switch (api) {
          case ACTIONS -> LibraryReflection.call(value, ACTIONS, "andReturn");
          case TESTED -> SpringInternals.TEST_MVC_RESULT.of(value);
          default -> value;
        };
    return (result == null ? ViewImpl.FIELDS : result(result))
        .withOptionalField(
            "unresolvedException", SpringInternals.TEST_UNRESOLVED_EXCEPTION.of(value))
        .withType(ClassInfo.supertype(value, api));
  }

  private static ViewImpl result(Object result) {
    Object request = LibraryReflection.call(result, RESULT, "getRequest", Object.class);
    Object query = LibraryReflection.call(request, REQUEST, "getQueryString");
    String line =
        LibraryReflection.call(request, REQUEST, "getMethod")
            + " "
            + LibraryReflection.call(request, REQUEST, "getRequestURI")
            + (query == null ? "" : "?" + query);
    ViewImpl view =
        ViewImpl.FIELDS
            .withField("request", line)
            .withOptionalField("parameters", parameters(request, query));
    Object response = LibraryReflection.call(result, RESULT, "getResponse", Object.class);
    Object modelAndView = LibraryReflection.call(result, RESULT, "getModelAndView");
    // The fields that explain the status come right after it, and the long ones come last.
    view =
        MockResponseViews.withStatus(view, response)
            .withOptionalField(
                "resolvedException", LibraryReflection.call(result, RESULT, "getResolvedException"))
            .withOptionalField("errors", errorsIn(modelAndView))
            .withOptionalField("view", SpringInternals.MVC_VIEW.of(modelAndView))
            .withOptionalField("model", attributesIn(modelOf(modelAndView)))
            .withOptionalField("flash", attributesIn(flashOf(result)))
            .withOptionalField("asyncResult", asyncResult(result, request));
    return MockResponseViews.withContent(view, response);
  }

  /** Returns the parameters that are not in the query string. */
  private static @Nullable ViewImpl parameters(Object request, @Nullable Object query) {
    Map<Object, List<Object>> rest = new LinkedHashMap<>();
    Map<?, ?> all = LibraryReflection.call(request, REQUEST, "getParameterMap", Map.class);
    all.forEach(
        (name, values) -> {
          if (!("&" + query).contains("&" + name + "=")) {
            rest.put(name, Arrays.asList((Object[]) values));
          }
        });
    return rest.isEmpty() ? null : HttpHeaderViews.of(rest.entrySet());
  }

  private static @Nullable ViewImpl errorsIn(@Nullable Object modelAndView) {
    List<ViewImpl> errors = new ArrayList<>();
    for (Object value : modelOf(modelAndView).values()) {
      if (ClassInfo.is(value, SpringBindingViews.ERRORS)) {
        errors.addAll(SpringBindingViews.errorsOf(value));
      }
    }
    return errors.isEmpty() ? null : ViewImpl.items(errors);
  }

  private static @Nullable ViewImpl attributesIn(Map<?, ?> model) {
    Map<Object, @Nullable Object> attributes = new LinkedHashMap<>(model);
    attributes.values().removeIf(value -> ClassInfo.is(value, SpringBindingViews.ERRORS));
    return attributes.isEmpty() ? null : new ViewImpl(Elements.of(attributes));
  }

  private static Map<?, ?> modelOf(@Nullable Object modelAndView) {
    return SpringInternals.MVC_MODEL.of(modelAndView) instanceof Map<?, ?> model ? model : Map.of();
  }

  /** Returns a redirect's flash attributes, which often say why it was made. */
  private static Map<?, ?> flashOf(Object result) {
    return LibraryReflection.call(result, RESULT, "getFlashMap") instanceof Map<?, ?> flash
        ? flash
        : Map.of();
  }

  /**
   * Reads the field, because the getter would wait. A plain {@code Object} in it means "no result
   * yet".
   */
  private static @Nullable Object asyncResult(Object result, Object request) {
    if (!LibraryReflection.call(request, REQUEST, "isAsyncStarted", Boolean.class)
        || !(SpringInternals.MVC_ASYNC_RESULT.of(result) instanceof AtomicReference<?> reference)) {
      return null;
    }
    Object value = reference.get();
    return value != null && value.getClass() == Object.class
        ? ViewImpl.note("pending")
        : ViewImpl.instead(value);
  }
}
