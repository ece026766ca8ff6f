package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.reflect.FieldReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lambda's interface, the class that defines it, and the values it captured. */
public final class Lambdas implements Filter {
  @Override
  public View view(Object value) {
    Class<?> type = value.getClass();
    String definer = definerOf(type);
    String origin =
        "lambda in " + definer.substring(definer.lastIndexOf('.') + 1).replace('$', '.');
    List<@Nullable Object> captured = new ArrayList<>();
    for (FieldReader reader : ClassFacts.of(type).layout().instance) {
      captured.add(reader.value(value));
    }
    Shape shape =
        captured.isEmpty()
            ? Shape.unread(origin)
            : Shape.FIELDS.withField("captured", Shape.items(captured)).withComment(origin);
    return shape.withType(type.getInterfaces()[0]);
  }

  /** The name of the class in whose source the lambda stands. */
  public static String definerOf(Class<?> lambda) {
    return lambda.getName().substring(0, lambda.getName().indexOf("$$Lambda"));
  }
}
