package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.TypeName;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Shows the tree nodes of Jackson 2, Jackson 3 and Gson as the JSON that they hold. */
public final class JsonTreeViews implements Filter {
  private static final String JACKSON_2 = "com.fasterxml.jackson.databind.JsonNode";
  private static final String JACKSON_3 = "tools.jackson.databind.JsonNode";
  private static final String GSON = "com.google.gson.Json";

  @Override
  public @Nullable View view(Object value) {
    ViewImpl view;
    if (ClassInfo.is(value, JACKSON_2)) {
      view = jackson(value, JACKSON_2, "textValue");
    } else {
      view =
          ClassInfo.is(value, JACKSON_3) ? jackson(value, JACKSON_3, "stringValue") : gson(value);
    }
    return view == null ? null : view.complete();
  }

  private static @Nullable ViewImpl jackson(Object node, String api, String textValue) {
    return switch (((Enum<?>) LibraryReflection.call(node, api, "getNodeType", Object.class))
        .name()) {
      case "OBJECT" -> {
        String fields = api.equals(JACKSON_2) ? "fields" : "properties";
        Iterable<Object> entries =
            () -> iterator(LibraryReflection.call(node, api, fields, Object.class));
        yield container(Elements.Kind.MAP, entries, node, api);
      }
      case "ARRAY" -> container(Elements.Kind.LIST, (Iterable<?>) node, node, api);
      case "STRING" -> ViewImpl.instead(LibraryReflection.call(node, api, textValue));
      case "NUMBER" -> ViewImpl.instead(LibraryReflection.call(node, api, "numberValue"));
      case "BOOLEAN" -> ViewImpl.instead(LibraryReflection.call(node, api, "booleanValue"));
      case "BINARY" -> ViewImpl.instead(LibraryReflection.call(node, api, "binaryValue"));
      case "NULL" -> ViewImpl.instead(null);
      case "MISSING" -> ViewImpl.note("missing");
      default -> null;
    };
  }

  @SuppressWarnings("unchecked") // The iterator is only read.
  private static Iterator<Object> iterator(Object source) {
    return (Iterator<Object>)
        (source instanceof Iterable<?> iterable ? iterable.iterator() : source);
  }

  private static @Nullable ViewImpl gson(Object element) {
    if (ClassInfo.is(element, GSON + "Object")) {
      Iterable<?> entries =
          (Iterable<?>) LibraryReflection.call(element, GSON + "Object", "entrySet", Object.class);
      return container(Elements.Kind.MAP, entries, element, GSON + "Object");
    } else if (ClassInfo.is(element, GSON + "Array")) {
      return container(Elements.Kind.LIST, (Iterable<?>) element, element, GSON + "Array");
    } else if (ClassInfo.is(element, GSON + "Primitive")) {
      return gsonPrimitive(element, GSON + "Primitive");
    }
    return ClassInfo.is(element, GSON + "Null") ? ViewImpl.instead(null) : null;
  }

  private static ViewImpl gsonPrimitive(Object primitive, String api) {
    if (!LibraryReflection.call(primitive, api, "isNumber", Boolean.class)) {
      boolean flag = LibraryReflection.call(primitive, api, "isBoolean", Boolean.class);
      return ViewImpl.instead(
          LibraryReflection.call(primitive, api, flag ? "getAsBoolean" : "getAsString"));
    }
    Number number = LibraryReflection.call(primitive, api, "getAsNumber", Number.class);
    return ClassInfo.is(number, "com.google.gson.internal.LazilyParsedNumber")
        ? ViewImpl.number(number.toString()).withType(TypeName.NONE)
        : ViewImpl.instead(number);
  }

  private static ViewImpl container(
      Elements.Kind kind, Iterable<?> source, Object node, String api) {
    return new ViewImpl(
        new Elements(
            kind, source, LibraryReflection.call(node, api, "size", Integer.class), false));
  }
}
