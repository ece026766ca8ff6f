package dev.vardump.builtin.jdk;

import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.ViewImpl;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows HTTP headers as a map, in the same way for every library. */
public final class HttpHeaderViews {
  private HttpHeaderViews() {}

  /**
   * Takes entries that map a name to a list of values. A single value is shown without its list.
   */
  public static ViewImpl of(Iterable<?> entries) {
    Map<Object, @Nullable Object> headers = new LinkedHashMap<>();
    for (Object each : entries) {
      Map.Entry<?, ?> header = (Map.Entry<?, ?>) each;
      List<?> values = (List<?>) header.getValue();
      headers.put(header.getKey(), values.size() == 1 ? values.get(0) : ViewImpl.items(values));
    }
    return new ViewImpl(Elements.of(headers));
  }
}
