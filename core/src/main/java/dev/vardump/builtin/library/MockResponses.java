package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.Headers;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The status, headers and body of Spring's mock response. */
final class MockResponses {
  static final String TYPE = "org.springframework.mock.web.MockHttpServletResponse";

  private MockResponses() {}

  static Shape addTo(Shape shape, Object response) {
    return withContent(withStatus(shape, response), response);
  }

  static Shape withStatus(Shape shape, Object response) {
    return shape
        .withField("status", ByName.on(response, TYPE, "getStatus"))
        .withOptionalField("error", ByName.on(response, TYPE, "getErrorMessage"));
  }

  static Shape withContent(Shape shape, Object response) {
    Method values = ByName.find(ClassFacts.supertype(response, TYPE), "getHeaders", String.class);
    Map<Object, @Nullable Object> headers = new LinkedHashMap<>();
    for (Object name : ByName.on(response, TYPE, "getHeaderNames", Collection.class)) {
      headers.put(name, ByName.invoke(values, response, name));
    }
    return shape
        .withOptionalField("headers", headers.isEmpty() ? null : Headers.of(headers.entrySet()))
        .withOptionalField("body", body(response));
  }

  /** Text is masked as a {@code toString} is, which finds the secrets of JSON, XML and forms. */
  private static @Nullable Object body(Object response) {
    byte[] bytes = ByName.on(response, TYPE, "getContentAsByteArray", byte[].class);
    if (bytes.length == 0) {
      return null;
    }
    Charset declared =
        Charset.forName(ByName.on(response, TYPE, "getCharacterEncoding", String.class));
    // Where none was set the response says Latin-1, though JSON is written in UTF-8.
    String text =
        declared.equals(StandardCharsets.ISO_8859_1)
            ? decoded(bytes, StandardCharsets.UTF_8)
            : null;
    text = text != null ? text : decoded(bytes, declared);
    return text == null || text.chars().anyMatch(c -> c < '\t')
        ? bytes
        : new Shape(new Body.Text(text, Body.Text.Kind.WRITTEN));
  }

  private static @Nullable String decoded(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notThatCharset) {
      return null;
    }
  }
}
