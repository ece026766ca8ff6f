package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.JdkClasses;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@code GString} as its text. A value whose text would need a closure or a user's {@code
 * toString} is replaced by a placeholder, and shown after the text.
 */
public final class GroovyViews implements Filter {
  private static final String STRING = "groovy.lang.GString";
  private static final int MAX_NESTING = 8;
  private static final int MAX_INLINED_ITEMS = 100;
  private static final int MAX_TEXT_LENGTH = 1 << 24;

  @Override
  public @Nullable View view(Object value) {
    StringBuilder text = new StringBuilder();
    List<FieldValue> placeholders = new ArrayList<>();
    if (!append(value, text, placeholders, 0)) {
      return null;
    }
    return new ViewImpl(new ViewBody.Chars(text.toString()))
        .withFields(placeholders)
        .withType(ClassInfo.supertype(value, STRING))
        .complete();
  }

  /** Reads the private fields, because the getters turn off the string's cache. */
  private static boolean append(
      Object string, StringBuilder text, List<FieldValue> placeholders, int depth) {
    if (!(LibraryReflection.field(string, "strings") instanceof String[] pieces
        && LibraryReflection.field(string, "values") instanceof Object[] values)) {
      return false;
    }
    for (int i = 0; i < pieces.length; i++) {
      text.append(pieces[i]);
      if (i >= values.length) {
        continue;
      }
      Object value = values[i];
      String itemText = value instanceof List<?> list ? safeListText(list) : safeText(value);
      boolean nests =
          depth < MAX_NESTING && text.length() < MAX_TEXT_LENGTH && ClassInfo.is(value, STRING);
      if (itemText != null) {
        text.append(itemText);
      } else if (!nests || !append(value, text, placeholders, depth + 1)) {
        String name = "$" + (placeholders.size() + 1);
        text.append(name);
        boolean closure = ClassInfo.is(value, "groovy.lang.Closure");
        placeholders.add(
            new FieldValue(
                FieldInfo.named(name), closure ? ViewImpl.unread("closure, not run") : value));
      }
    }
    return true;
  }

  private static @Nullable String safeListText(List<?> list) {
    // Iterating any other list could run user code.
    boolean plain =
        list.getClass() == ArrayList.class
            || list.getClass().getName().startsWith("java.util.ImmutableCollections$");
    if (!plain || list.size() > MAX_INLINED_ITEMS) {
      return null;
    }
    StringJoiner items = new StringJoiner(", ", "[", "]");
    for (Object item : list) {
      String itemText = safeText(item);
      if (itemText == null) {
        return null;
      }
      items.add(itemText);
    }
    return items.toString();
  }

  private static @Nullable String safeText(@Nullable Object value) {
    if (value == null || value instanceof Enum) {
      return value instanceof Enum<?> constant ? constant.name() : "null";
    }
    Class<?> type = value.getClass();
    boolean plain =
        JdkClasses.isBoxed(type)
            || (JdkClasses.owns(type)
                && (value instanceof CharSequence
                    || value instanceof Number
                    || value instanceof UUID
                    || value instanceof File
                    || value instanceof Path
                    || value instanceof URI
                    || value instanceof Temporal
                    || value instanceof TemporalAmount));
    return plain ? value.toString() : null;
  }
}
