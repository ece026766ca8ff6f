package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.type.JdkClasses;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jspecify.annotations.Nullable;

/** Views of the requests, responses and headers of the JDK's HTTP client. */
public final class HttpClientViews implements Filter {
  @Override
  public @Nullable View view(Object value) {
    if (!JdkClasses.owns(value.getClass())) {
      return null;
    } else if (value instanceof HttpRequest request) {
      return ViewImpl.FIELDS
          .withField("method", request.method())
          .withField("uri", request.uri())
          .withField("headers", request.headers())
          .withOptionalField("timeout", request.timeout().orElse(null))
          .withOptionalField(
              "body", request.bodyPublisher().isPresent() ? ViewImpl.unread("not read") : null)
          .completeWith(
              () ->
                  ViewImpl.FIELDS
                      .withField("version", request.version().orElse(null))
                      .withField("expectContinue", request.expectContinue())
                      .withField(
                          "contentLength",
                          request
                              .bodyPublisher()
                              .map(HttpRequest.BodyPublisher::contentLength)
                              .orElse(null)));
    } else if (value instanceof HttpResponse<?> response) {
      return ViewImpl.FIELDS
          .withField("status", response.statusCode())
          .withField("uri", response.uri())
          .withField("headers", response.headers())
          .withField("body", response.body())
          .withType(HttpResponse.class);
    }
    return HttpHeaderViews.of(((HttpHeaders) value).map().entrySet()).complete();
  }
}
