package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.Headers;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What a request through MockMvc came to. Nothing is waited for, and nothing is consumed. */
public final class MockMvcResults implements Filter {
  private static final String PACKAGE = "org.springframework.test.web.servlet.";
  private static final String ACTIONS = PACKAGE + "ResultActions";
  private static final String RESULT = PACKAGE + "MvcResult";
  private static final String TESTED = PACKAGE + "assertj.MvcTestResult";
  private static final String REQUEST = "org.springframework.mock.web.MockHttpServletRequest";

  @Override
  public @Nullable View view(Object value) {
    if (ClassFacts.is(value, MockResponses.TYPE)) {
      return MockResponses.addTo(Shape.FIELDS, value).partial();
    } else if (!value.getClass().getName().startsWith("org.springframework.")) {
      return null;
    }
    String api =
        ClassFacts.is(value, ACTIONS) ? ACTIONS : ClassFacts.is(value, TESTED) ? TESTED : RESULT;
    Object result =
        switch (api) {
          case ACTIONS -> ByName.on(value, ACTIONS, "andReturn");
          case TESTED -> ByName.field(value, "mvcResult");
          default -> value;
        };
    return (result == null ? Shape.FIELDS : result(result))
        .withOptionalField("unresolvedException", ByName.field(value, "unresolvedException"))
        .withType(ClassFacts.supertype(value, api))
        .partial();
  }

  private static Shape result(Object result) {
    Object request = ByName.on(result, RESULT, "getRequest", Object.class);
    Object query = ByName.on(request, REQUEST, "getQueryString");
    String line =
        ByName.on(request, REQUEST, "getMethod")
            + " "
            + ByName.on(request, REQUEST, "getRequestURI")
            + (query == null ? "" : "?" + query);
    Shape shape =
        Shape.FIELDS
            .withField("request", line)
            .withOptionalField("parameters", parameters(request, query));
    Object response = ByName.on(result, RESULT, "getResponse", Object.class);
    Object modelAndView = ByName.on(result, RESULT, "getModelAndView");
    // What explains a status comes straight after it, and what may be long comes last.
    shape =
        MockResponses.withStatus(shape, response)
            .withOptionalField(
                "resolvedException", ByName.on(result, RESULT, "getResolvedException"))
            .withOptionalField("errors", errorsIn(modelAndView))
            .withOptionalField("view", ByName.field(modelAndView, "view"))
            .withOptionalField("model", attributesIn(modelOf(modelAndView)))
            .withOptionalField("flash", attributesIn(flashOf(result)))
            .withOptionalField("asyncResult", asyncResult(result, request));
    return MockResponses.withContent(shape, response);
  }

  /** Those that the request line does not show. */
  private static @Nullable Shape parameters(Object request, @Nullable Object query) {
    Map<Object, List<Object>> rest = new LinkedHashMap<>();
    Map<?, ?> all = ByName.on(request, REQUEST, "getParameterMap", Map.class);
    all.forEach(
        (name, values) -> {
          if (!("&" + query).contains("&" + name + "=")) {
            rest.put(name, Arrays.asList((Object[]) values));
          }
        });
    return rest.isEmpty() ? null : Headers.of(rest.entrySet());
  }

  private static @Nullable Shape errorsIn(@Nullable Object modelAndView) {
    List<Shape> errors = new ArrayList<>();
    for (Object value : modelOf(modelAndView).values()) {
      if (ClassFacts.is(value, SpringBinding.ERRORS)) {
        errors.addAll(SpringBinding.errorsOf(value));
      }
    }
    return errors.isEmpty() ? null : Shape.items(errors);
  }

  private static @Nullable Shape attributesIn(Map<?, ?> model) {
    Map<Object, @Nullable Object> attributes = new LinkedHashMap<>(model);
    attributes.values().removeIf(value -> ClassFacts.is(value, SpringBinding.ERRORS));
    return attributes.isEmpty() ? null : new Shape(Elements.of(attributes));
  }

  private static Map<?, ?> modelOf(@Nullable Object modelAndView) {
    return ByName.field(modelAndView, "model") instanceof Map<?, ?> model ? model : Map.of();
  }

  /** What a redirect takes with it, which often says why it was made. */
  private static Map<?, ?> flashOf(Object result) {
    return ByName.on(result, RESULT, "getFlashMap") instanceof Map<?, ?> flash ? flash : Map.of();
  }

  /** The getter would wait. Until there is a result, a plain object holds its place. */
  private static @Nullable Object asyncResult(Object result, Object request) {
    if (!ByName.on(request, REQUEST, "isAsyncStarted", Boolean.class)
        || !(ByName.field(result, "asyncResult") instanceof AtomicReference<?> reference)) {
      return null;
    }
    Object value = reference.get();
    return value != null && value.getClass() == Object.class
        ? Shape.note("pending")
        : Shape.instead(value);
  }
}
