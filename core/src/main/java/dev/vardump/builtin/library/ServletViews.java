package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.HttpHeaderViews;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The view of a servlet request: its method, URI and headers. Asking for its parameters would read
 * the body.
 */
public final class ServletViews implements Filter {
  private static final String JAKARTA = "jakarta.servlet.http.HttpServletRequest";
  private static final int MAX_HEADERS = 1000;

  @Override
  public View view(Object request) {
    String api = ClassInfo.is(request, JAKARTA) ? JAKARTA : "javax.servlet.http.HttpServletRequest";
    Object query = LibraryReflection.call(request, api, "getQueryString");
    return ViewImpl.FIELDS
        .withField("method", LibraryReflection.call(request, api, "getMethod"))
        .withField(
            "uri",
            LibraryReflection.call(request, api, "getRequestURI")
                + (query == null ? "" : "?" + query))
        .withField("headers", LibraryReflection.attempt(() -> headers(request, api)));
  }

  private static ViewImpl headers(Object request, String api) {
    Method values =
        LibraryReflection.find(ClassInfo.supertype(request, api), "getHeaders", String.class);
    Map<Object, List<Object>> headers = new LinkedHashMap<>();
    for (Object name : listOf(LibraryReflection.call(request, api, "getHeaderNames"))) {
      headers.put(name, listOf(LibraryReflection.invoke(values, request, name)));
    }
    return HttpHeaderViews.of(headers.entrySet());
  }

  private static List<Object> listOf(@Nullable Object enumeration) {
    List<Object> all = new ArrayList<>();
    while (enumeration instanceof Enumeration<?> more
        && more.hasMoreElements()
        && all.size() < MAX_HEADERS) {
      all.add(more.nextElement());
    }
    return all;
  }
}
