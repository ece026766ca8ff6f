package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.Headers;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A servlet request's line and headers. Its parameters are not asked for: that reads the body. */
public final class Servlets implements Filter {
  private static final String JAKARTA = "jakarta.servlet.http.HttpServletRequest";
  private static final int MOST_HEADERS = 1000;

  @Override
  public View view(Object request) {
    String api =
        ClassFacts.is(request, JAKARTA) ? JAKARTA : "javax.servlet.http.HttpServletRequest";
    Object query = ByName.on(request, api, "getQueryString");
    return Shape.FIELDS
        .withField("method", ByName.on(request, api, "getMethod"))
        .withField(
            "uri", ByName.on(request, api, "getRequestURI") + (query == null ? "" : "?" + query))
        .withField("headers", ByName.attempt(() -> headers(request, api)));
  }

  private static Shape headers(Object request, String api) {
    Method values = ByName.find(ClassFacts.supertype(request, api), "getHeaders", String.class);
    Map<Object, List<Object>> headers = new LinkedHashMap<>();
    for (Object name : listOf(ByName.on(request, api, "getHeaderNames"))) {
      headers.put(name, listOf(ByName.invoke(values, request, name)));
    }
    return Headers.of(headers.entrySet());
  }

  private static List<Object> listOf(@Nullable Object enumeration) {
    List<Object> all = new ArrayList<>();
    while (enumeration instanceof Enumeration<?> more
        && more.hasMoreElements()
        && all.size() < MOST_HEADERS) {
      all.add(more.nextElement());
    }
    return all;
  }
}
