package dev.vardump.builtin.library;

import dev.vardump.builtin.host.SpringInternals;
import dev.vardump.builtin.jdk.HttpHeaderViews;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Views of Spring's HTTP entities, headers, methods and media types. */
public final class SpringHttpViews implements Filter {
  private static final String HEADERS = "org.springframework.http.HttpHeaders";
  private static final String ENTITY = "org.springframework.http.HttpEntity";
  private static final String REQUEST = "org.springframework.http.RequestEntity";
  private static final String RESPONSE = "org.springframework.http.ResponseEntity";

  @Override
  public @Nullable View view(Object value) {
    if (ClassInfo.is(value, HEADERS)) {
      // HttpHeaders was a Map until Spring 7.
      Object entries =
          value instanceof Map<?, ?> map
              ? map.entrySet()
              : LibraryReflection.call(value, HEADERS, "headerSet", Object.class);
      return HttpHeaderViews.of((Iterable<?>) entries)
          .withType(ClassInfo.supertype(value, HEADERS))
          .complete();
    }
    if (!ClassInfo.is(value, ENTITY)) {
      return value.getClass().getName().startsWith("org.springframework.")
          ? ViewImpl.text(value.toString()).complete()
          : null;
    }
    ViewImpl entity = ViewImpl.FIELDS;
    if (ClassInfo.is(value, RESPONSE)) {
      entity =
          entity.withField(
              "status",
              ViewImpl.text(
                  String.valueOf(LibraryReflection.call(value, RESPONSE, "getStatusCode"))));
    } else if (ClassInfo.is(value, REQUEST)) {
      Object template = SpringInternals.REQUEST_URI_TEMPLATE.of(value);
      entity =
          entity
              .withField("method", LibraryReflection.call(value, REQUEST, "getMethod"))
              .withField(
                  "url",
                  template != null ? template : LibraryReflection.call(value, REQUEST, "getUrl"));
    }
    entity =
        entity
            .withField("headers", LibraryReflection.call(value, ENTITY, "getHeaders"))
            .withField("body", LibraryReflection.call(value, ENTITY, "getBody"));
    // A request also has URI variables and the type of its body.
    return ClassInfo.is(value, REQUEST) ? entity : entity.complete();
  }
}
