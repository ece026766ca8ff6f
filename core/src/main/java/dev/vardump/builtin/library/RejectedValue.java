package dev.vardump.builtin.library;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.secret.Redactor;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.JdkClasses;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value that validation rejected. It is masked if the property that it was meant for is secret.
 */
final class RejectedValue {
  private final FieldInfo property;
  private final @Nullable Object value;

  /**
   * Creates a rejected value.
   *
   * @param path the property, such as {@code users[0].password}
   * @param holder the object that declares the property, if known, so that its annotations apply
   */
  RejectedValue(String path, @Nullable Object holder, @Nullable Object value) {
    this.value = value;
    Secrecy secrecy = Secrecy.NONE;
    String name = path;
    for (String step : path.split("[.\\[\\]']+", -1)) {
      if (!step.isEmpty() && !Character.isDigit(step.charAt(0))) {
        name = step;
        secrecy = secrecy.or(SecretNames.of(step));
      }
    }
    FieldInfo declared = declared(holder, name);
    property =
        new FieldInfo(name, name, declared.owner(), secrecy.or(declared.secrecy()), false, false);
  }

  private static FieldInfo declared(@Nullable Object holder, String name) {
    if (holder != null) {
      for (FieldReader field : ClassInfo.of(holder.getClass()).layout().instance) {
        if (field.info().name().equals(name)) {
          return field.info();
        }
      }
    }
    return FieldInfo.named(name);
  }

  /**
   * Follows fields from the root, and returns the object that declares the path's last property.
   */
  static @Nullable Object holderOf(String path, @Nullable Object root) {
    Object holder = root;
    String[] steps = path.split("\\.", -1);
    for (int i = 0; i < steps.length - 1; i++) {
      int bracket = steps[i].indexOf('[');
      holder =
          LibraryReflection.field(holder, bracket < 0 ? steps[i] : steps[i].substring(0, bracket));
      if (holder instanceof List<?> items
          && JdkClasses.owns(items.getClass())
          && !items.isEmpty()) {
        holder = items.get(0);
      }
    }
    return holder;
  }

  FieldValue value(String label) {
    return new FieldValue(labelled(label, property.secrecy()), value);
  }

  /** Returns the message field. A message may quote a secret value, as "For input string" does. */
  FieldValue message(@Nullable Object message) {
    String quoted = quoted();
    if (quoted.isEmpty() || !(message instanceof String text)) {
      return new FieldValue(FieldInfo.named("message"), message);
    }
    Matcher found = Pattern.compile("(?<!\\w)" + Pattern.quote(quoted) + "(?!\\w)").matcher(text);
    if (!found.find()) {
      return new FieldValue(FieldInfo.named("message"), message);
    }
    // An option may still make the property secret, and the whole message is then masked.
    return property.secrecy().masks(value)
        ? new FieldValue(FieldInfo.named("message"), found.replaceAll(Redactor.MASK))
        : new FieldValue(labelled("message", Secrecy.NONE), message);
  }

  private String quoted() {
    Object one = value instanceof String[] several && several.length > 0 ? several[0] : value;
    boolean plain = one instanceof String || (one != null && JdkClasses.isBoxed(one.getClass()));
    return plain ? String.valueOf(one).strip() : "";
  }

  private FieldInfo labelled(String label, Secrecy secrecy) {
    return new FieldInfo(property.name(), label, property.owner(), secrecy, false, false);
  }
}
