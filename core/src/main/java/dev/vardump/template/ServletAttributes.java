package dev.vardump.template;

import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.lang.reflect.Method;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists the attributes of a servlet request and its session, for both {@code jakarta} and {@code
 * javax}.
 */
public final class ServletAttributes {
  private static final int MAX_ATTRIBUTES = 10_000;

  private ServletAttributes() {}

  /** Returns the request's attributes, or none if the object is not a request. */
  public static Map<String, @Nullable Object> ofRequest(@Nullable Object request) {
    return of(request, "ServletRequest");
  }

  /** Returns the session's attributes, without creating a session. */
  public static Map<String, @Nullable Object> ofSession(@Nullable Object request) {
    Class<?> api = api(request, "http.HttpServletRequest");
    return api == null
        ? new HashMap<>()
        : of(
            LibraryReflection.invoke(
                LibraryReflection.find(api, "getSession", boolean.class), request, false),
            "http.HttpSession");
  }

  private static Map<String, @Nullable Object> of(@Nullable Object holder, String type) {
    Map<String, @Nullable Object> attributes = new HashMap<>();
    Class<?> api = api(holder, type);
    if (api != null
        && LibraryReflection.invoke(LibraryReflection.find(api, "getAttributeNames"), holder)
            instanceof Enumeration<?> names) {
      Method get = LibraryReflection.find(api, "getAttribute", String.class);
      for (int i = 0; i < MAX_ATTRIBUTES && names.hasMoreElements(); i++) {
        String name = (String) names.nextElement();
        attributes.put(name, LibraryReflection.invoke(get, holder, name));
      }
    }
    return attributes;
  }

  private static @Nullable Class<?> api(@Nullable Object object, String type) {
    for (String name : List.of("jakarta.servlet." + type, "javax.servlet." + type)) {
      if (object != null && ClassInfo.is(object, name)) {
        return ClassInfo.supertype(object, name);
      }
    }
    return null;
  }
}
