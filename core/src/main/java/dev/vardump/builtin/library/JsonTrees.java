package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.type.TypeName;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The trees of Jackson 2 and 3 and of Gson, as the JSON they hold. */
public final class JsonTrees implements Filter {
  private static final String JACKSON_2 = "com.fasterxml.jackson.databind.JsonNode";
  private static final String JACKSON_3 = "tools.jackson.databind.JsonNode";
  private static final String GSON = "com.google.gson.Json";

  @Override
  public @Nullable View view(Object value) {
    if (ClassFacts.is(value, JACKSON_2)) {
      return jackson(value, JACKSON_2, "textValue");
    }
    return ClassFacts.is(value, JACKSON_3) ? jackson(value, JACKSON_3, "stringValue") : gson(value);
  }

  private static @Nullable View jackson(Object node, String api, String textValue) {
    return switch (((Enum<?>) ByName.on(node, api, "getNodeType", Object.class)).name()) {
      case "OBJECT" -> {
        String fields = api.equals(JACKSON_2) ? "fields" : "properties";
        Iterable<Object> entries = () -> iterator(ByName.on(node, api, fields, Object.class));
        yield container(Elements.Kind.MAP, entries, node, api);
      }
      case "ARRAY" -> container(Elements.Kind.LIST, (Iterable<?>) node, node, api);
      case "STRING" -> Shape.instead(ByName.on(node, api, textValue));
      case "NUMBER" -> Shape.instead(ByName.on(node, api, "numberValue"));
      case "BOOLEAN" -> Shape.instead(ByName.on(node, api, "booleanValue"));
      case "BINARY" -> Shape.instead(ByName.on(node, api, "binaryValue"));
      case "NULL" -> Shape.instead(null);
      case "MISSING" -> Shape.note("missing");
      default -> null;
    };
  }

  @SuppressWarnings("unchecked") // Only read from.
  private static Iterator<Object> iterator(Object source) {
    return (Iterator<Object>)
        (source instanceof Iterable<?> iterable ? iterable.iterator() : source);
  }

  private static @Nullable View gson(Object element) {
    if (ClassFacts.is(element, GSON + "Object")) {
      Iterable<?> entries =
          (Iterable<?>) ByName.on(element, GSON + "Object", "entrySet", Object.class);
      return container(Elements.Kind.MAP, entries, element, GSON + "Object");
    } else if (ClassFacts.is(element, GSON + "Array")) {
      return container(Elements.Kind.LIST, (Iterable<?>) element, element, GSON + "Array");
    } else if (ClassFacts.is(element, GSON + "Primitive")) {
      return gsonPrimitive(element, GSON + "Primitive");
    }
    return ClassFacts.is(element, GSON + "Null") ? Shape.instead(null) : null;
  }

  private static Shape gsonPrimitive(Object primitive, String api) {
    if (!ByName.on(primitive, api, "isNumber", Boolean.class)) {
      boolean flag = ByName.on(primitive, api, "isBoolean", Boolean.class);
      return Shape.instead(ByName.on(primitive, api, flag ? "getAsBoolean" : "getAsString"));
    }
    Number number = ByName.on(primitive, api, "getAsNumber", Number.class);
    return ClassFacts.is(number, "com.google.gson.internal.LazilyParsedNumber")
        ? Shape.number(number.toString()).withType(TypeName.NONE)
        : Shape.instead(number);
  }

  private static Shape container(Elements.Kind kind, Iterable<?> source, Object node, String api) {
    return new Shape(
        new Elements(kind, source, ByName.on(node, api, "size", Integer.class), false));
  }
}
