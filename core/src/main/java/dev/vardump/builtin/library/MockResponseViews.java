package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.HttpHeaderViews;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds the status, headers and body of Spring's {@code MockHttpServletResponse} to a view. */
final class MockResponseViews {
  static final String TYPE = "org.springframework.mock.web.MockHttpServletResponse";

  private MockResponseViews() {}

  static ViewImpl addTo(ViewImpl view, Object response) {
    return withContent(withStatus(view, response), response);
  }

  static ViewImpl withStatus(ViewImpl view, Object response) {
    return view.withField("status", LibraryReflection.call(response, TYPE, "getStatus"))
        .withOptionalField("error", LibraryReflection.call(response, TYPE, "getErrorMessage"));
  }

  static ViewImpl withContent(ViewImpl view, Object response) {
    Method values =
        LibraryReflection.find(ClassInfo.supertype(response, TYPE), "getHeaders", String.class);
    Map<Object, @Nullable Object> headers = new LinkedHashMap<>();
    for (Object name : LibraryReflection.call(response, TYPE, "getHeaderNames", Collection.class)) {
      headers.put(name, LibraryReflection.invoke(values, response, name));
    }
    return view.withOptionalField(
            "headers", headers.isEmpty() ? null : HttpHeaderViews.of(headers.entrySet()))
        .withOptionalField("body", body(response));
  }

  /** Returns a text body as written text, so that secrets in JSON, XML and forms are masked. */
  private static @Nullable Object body(Object response) {
    byte[] bytes = LibraryReflection.call(response, TYPE, "getContentAsByteArray", byte[].class);
    if (bytes.length == 0) {
      return null;
    }
    Charset declared =
        Charset.forName(
            LibraryReflection.call(response, TYPE, "getCharacterEncoding", String.class));
    // The response reports Latin-1 if no charset was set, although JSON is written in UTF-8.
    String text =
        declared.equals(StandardCharsets.ISO_8859_1)
            ? decoded(bytes, StandardCharsets.UTF_8)
            : null;
    text = text != null ? text : decoded(bytes, declared);
    return text == null || text.chars().anyMatch(c -> c < '\t')
        ? bytes
        : new ViewImpl(new ViewBody.Text(text, ViewBody.Text.Kind.WRITTEN));
  }

  private static @Nullable String decoded(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notThatCharset) {
      return null;
    }
  }
}
