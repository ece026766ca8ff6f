package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.Headers;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** OkHttp's requests, URLs, headers and forms, which keep names and values in lists apart. */
public final class OkHttp implements Filter {
  private static final String REQUEST = "okhttp3.Request";
  private static final String FORM = "okhttp3.FormBody";

  @Override
  public View view(Object value) {
    String name = value.getClass().getName();
    if (name.endsWith("$Builder")) {
      return pairs(ByName.on(value, name, "build", Object.class));
    } else if (name.equals("okhttp3.HttpUrl")) {
      return Shape.text(value.toString());
    }
    return name.equals(REQUEST) ? request(value) : pairs(value);
  }

  private static Shape request(Object request) {
    Object body = ByName.on(request, REQUEST, "body");
    boolean read = body == null || ClassFacts.is(body, FORM);
    Shape shape =
        Shape.FIELDS
            .withField("method", ByName.on(request, REQUEST, "method"))
            .withField("url", ByName.on(request, REQUEST, "url", Object.class).toString())
            .withField("headers", pairs(ByName.on(request, REQUEST, "headers", Object.class)))
            .withOptionalField("body", read ? body : Shape.unread("not read"));
    Object tags = ByName.field(request, "tags");
    boolean tagged =
        !ClassFacts.is(tags, "okhttp3.internal.EmptyTags")
            && !(tags instanceof Map<?, ?> map && map.isEmpty());
    return read && !tagged && ByName.field(request, "cacheUrlOverride") == null
        ? shape
        : shape.partial();
  }

  private static Shape pairs(Object pairs) {
    Class<?> type = pairs.getClass();
    Method name = ByName.find(type, "name", int.class);
    Method value = ByName.find(type, "value", int.class);
    Map<@Nullable Object, List<@Nullable Object>> byName = new LinkedHashMap<>();
    int size = ByName.on(pairs, type.getName(), "size", Integer.class);
    for (int i = 0; i < size; i++) {
      byName
          .computeIfAbsent(ByName.invoke(name, pairs, i), first -> new ArrayList<>())
          .add(ByName.invoke(value, pairs, i));
    }
    return Headers.of(byName.entrySet());
  }
}
