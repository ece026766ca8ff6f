package dev.vardump.builtin.library;

import dev.vardump.builtin.jdk.HttpHeaderViews;
import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Views of OkHttp's requests, URLs, headers and forms. They pair each name with its value, so that
 * secrets can be masked.
 */
public final class OkHttpViews implements Filter {
  private static final String REQUEST = "okhttp3.Request";
  private static final String FORM = "okhttp3.FormBody";

  @Override
  public View view(Object value) {
    String name = value.getClass().getName();
    if (name.endsWith("$Builder")) {
      return completePairs(LibraryReflection.call(value, name, "build", Object.class));
    } else if (name.equals("okhttp3.HttpUrl")) {
      return ViewImpl.text(value.toString()).complete();
    }
    return name.equals(REQUEST) ? request(value) : completePairs(value);
  }

  private static ViewImpl request(Object request) {
    Object body = LibraryReflection.call(request, REQUEST, "body");
    Object headers = LibraryReflection.call(request, REQUEST, "headers", Object.class);
    boolean read = body == null || ClassInfo.is(body, FORM);
    ViewImpl view =
        ViewImpl.FIELDS
            .withField("method", LibraryReflection.call(request, REQUEST, "method"))
            .withField(
                "url", LibraryReflection.call(request, REQUEST, "url", Object.class).toString())
            .withField("headers", pairs(headers))
            .withOptionalField("body", read ? body : ViewImpl.unread("not read"));
    Object tags = LibraryReflection.field(request, "tags");
    boolean tagged =
        !ClassInfo.is(tags, "okhttp3.internal.EmptyTags")
            && !(tags instanceof Map<?, ?> map && map.isEmpty());
    return read && !tagged && LibraryReflection.field(request, "cacheUrlOverride") == null
        ? view.completeWith(() -> namesInOrder(headers))
        : view;
  }

  private static ViewImpl completePairs(Object pairs) {
    return pairs(pairs).completeWith(() -> namesInOrder(pairs));
  }

  /** The view groups values by name, which loses the order in which they are sent. */
  private static ViewImpl namesInOrder(Object pairs) {
    Method name = LibraryReflection.find(pairs.getClass(), "name", int.class);
    int size = LibraryReflection.call(pairs, pairs.getClass().getName(), "size", Integer.class);
    IndexedList names = new IndexedList(size, i -> LibraryReflection.invoke(name, pairs, i));
    return ViewImpl.FIELDS.withField("names", names.asItems());
  }

  private static ViewImpl pairs(Object pairs) {
    Class<?> type = pairs.getClass();
    Method name = LibraryReflection.find(type, "name", int.class);
    Method value = LibraryReflection.find(type, "value", int.class);
    Map<@Nullable Object, List<@Nullable Object>> byName = new LinkedHashMap<>();
    int size = LibraryReflection.call(pairs, type.getName(), "size", Integer.class);
    for (int i = 0; i < size; i++) {
      byName
          .computeIfAbsent(LibraryReflection.invoke(name, pairs, i), first -> new ArrayList<>())
          .add(LibraryReflection.invoke(value, pairs, i));
    }
    return HttpHeaderViews.of(byName.entrySet());
  }
}
