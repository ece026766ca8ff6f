package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.Headers;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spring's HTTP entities, headers and media types. */
public final class SpringHttp implements Filter {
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
              : ByName.on(value, HEADERS, "headerSet", Object.class);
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
              "status", Shape.text(String.valueOf(ByName.on(value, RESPONSE, "getStatusCode"))));
    } else if (ClassFacts.is(value, REQUEST)) {
      Object template = ByName.field(value, "uriTemplate");
      entity =
          entity
              .withField("method", ByName.on(value, REQUEST, "getMethod"))
              .withField("url", template != null ? template : ByName.on(value, REQUEST, "getUrl"))
              .partial();
    }
    return entity
        .withField("headers", ByName.on(value, ENTITY, "getHeaders"))
        .withField("body", ByName.on(value, ENTITY, "getBody"));
  }
}
