package dev.vardump.builtin.jdk;

import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** HTTP headers as one map, whichever library holds them. */
public final class Headers {
  private Headers() {}

  /** Takes entries of a name and a list of values. A lone value stands without its list. */
  public static Shape of(Iterable<?> entries) {
    Map<Object, @Nullable Object> headers = new LinkedHashMap<>();
    for (Object each : entries) {
      Map.Entry<?, ?> header = (Map.Entry<?, ?>) each;
      List<?> values = (List<?>) header.getValue();
      headers.put(header.getKey(), values.size() == 1 ? values.get(0) : Shape.items(values));
    }
    return new Shape(Elements.of(headers));
  }
}
