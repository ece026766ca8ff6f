package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.type.Jdk;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** The requests, responses and headers of the JDK's HTTP client. */
public final class HttpMessages implements Filter {
  @Override
  public @Nullable View view(Object value) {
    if (!Jdk.owns(value.getClass())) {
      return null;
    } else if (value instanceof HttpRequest request) {
      return Shape.FIELDS
          .withField("method", request.method())
          .withField("uri", request.uri())
          .withField("headers", request.headers())
          .withOptionalField("timeout", request.timeout().orElse(null))
          .withOptionalField(
              "body", request.bodyPublisher().isPresent() ? Shape.unread("not read") : null);
    } else if (value instanceof HttpResponse<?> response) {
      return Shape.FIELDS
          .withField("status", response.statusCode())
          .withField("uri", response.uri())
          .withField("headers", response.headers())
          .withField("body", response.body())
          .withType(HttpResponse.class);
    }
    return Headers.of(((HttpHeaders) value).map().entrySet());
  }
}
