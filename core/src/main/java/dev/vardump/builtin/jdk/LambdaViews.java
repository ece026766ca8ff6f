package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.secret.Secrecy;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The view of a lambda: its interface, the class that defines it, and the values that it captured.
 */
public final class LambdaViews implements Filter {
  @Override
  public View view(Object value) {
    Class<?> type = value.getClass();
    String definer = definerOf(type);
    String origin =
        "lambda in " + definer.substring(definer.lastIndexOf('.') + 1).replace('$', '.');
    List<@Nullable Object> captured = new ArrayList<>();
    for (FieldReader reader : ClassInfo.of(type).layout().instance) {
      captured.add(reader.value(value));
    }
    // Captured values have no names, so they are masked if the interface's name suggests a secret.
    Secrecy secrecy = ClassInfo.of(type).isNamedForSecret() ? Secrecy.TEXT : Secrecy.NONE;
    FieldInfo slot = new FieldInfo("captured", "captured", TypeName.NONE, secrecy, false, false);
    ViewImpl view =
        captured.isEmpty()
            ? ViewImpl.unread(origin)
            : ViewImpl.FIELDS
                .with(new FieldValue(slot, ViewImpl.items(captured)))
                .withComment(origin);
    return view.withType(type.getInterfaces()[0]).complete();
  }

  /** Returns the name of the class whose source contains the lambda. */
  public static String definerOf(Class<?> lambda) {
    return lambda.getName().substring(0, lambda.getName().indexOf("$$Lambda"));
  }
}
