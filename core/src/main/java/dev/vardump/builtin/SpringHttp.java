package dev.vardump.builtin;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spring's HTTP entities, headers and media types. */
final class SpringHttp implements Filter {
  private static final String HEADERS = "org.springframework.http.HttpHeaders";
  private static final String ENTITY = "org.springframework.http.HttpEntity";
  private static final String REQUEST = "org.springframework.http.RequestEntity";
  private static final String RESPONSE = "org.springframework.http.ResponseEntity";

  @Override
  public @Nullable View view(Object value) {
    if (ClassFacts.is(value, HEADERS)) {
      // They were a map until Spring 7.
      Object entries =
          value instanceof Map<?, ?> map
              ? map.entrySet()
              : Calls.on(value, HEADERS, "headerSet", Object.class);
      return Headers.of((Iterable<?>) entries).withType(ClassFacts.supertype(value, HEADERS));
    }
    if (!ClassFacts.is(value, ENTITY)) {
      return value.getClass().getName().startsWith("org.springframework.")
          ? Shape.text(value.toString())
          : null;
    }
    Shape entity = Shape.FIELDS;
    if (ClassFacts.is(value, RESPONSE)) {
      entity =
          entity.withField(
              "status", Shape.text(String.valueOf(Calls.on(value, RESPONSE, "getStatusCode"))));
    } else if (ClassFacts.is(value, REQUEST)) {
      Object template = Calls.field(value, "uriTemplate");
      entity =
          entity
              .withField("method", Calls.on(value, REQUEST, "getMethod"))
              .withField("url", template != null ? template : Calls.on(value, REQUEST, "getUrl"));
    }
    return entity
        .withField("headers", Calls.on(value, ENTITY, "getHeaders"))
        .withField("body", Calls.on(value, ENTITY, "getBody"));
  }
}
