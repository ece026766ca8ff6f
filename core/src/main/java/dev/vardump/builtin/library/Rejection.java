package dev.vardump.builtin.library;

import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Slot;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.reflect.FieldReader;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.secret.TextSecrets;
import dev.vardump.type.Jdk;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A value that validation refused, which is as secret as the property that it was meant for. */
final class Rejection {
  private final Slot property;
  private final @Nullable Object value;

  /**
   * @param path the property, such as {@code users[0].password}
   * @param holder the object that declares it, if that is known, whose annotations then count
   */
  Rejection(String path, @Nullable Object holder, @Nullable Object value) {
    this.value = value;
    Secrecy secrecy = Secrecy.NONE;
    String name = path;
    for (String step : path.split("[.\\[\\]']+", -1)) {
      if (!step.isEmpty() && !Character.isDigit(step.charAt(0))) {
        name = step;
        secrecy = secrecy.or(SecretNames.of(step));
      }
    }
    Slot declared = declared(holder, name);
    property = new Slot(name, name, declared.owner(), secrecy.or(declared.secrecy()), false, false);
  }

  private static Slot declared(@Nullable Object holder, String name) {
    if (holder != null) {
      for (FieldReader field : ClassFacts.of(holder.getClass()).layout().instance) {
        if (field.slot().name().equals(name)) {
          return field.slot();
        }
      }
    }
    return Slot.named(name);
  }

  /** The object that declares the last property of a path, as far as fields lead to it. */
  static @Nullable Object holderOf(String path, @Nullable Object root) {
    Object holder = root;
    String[] steps = path.split("\\.", -1);
    for (int i = 0; i < steps.length - 1; i++) {
      int bracket = steps[i].indexOf('[');
      holder = ByName.field(holder, bracket < 0 ? steps[i] : steps[i].substring(0, bracket));
      if (holder instanceof List<?> items && Jdk.owns(items.getClass()) && !items.isEmpty()) {
        holder = items.get(0);
      }
    }
    return holder;
  }

  Member value(String label) {
    return new Member(labelled(label, property.secrecy()), value);
  }

  /** A message may quote the value, as "For input string" does. */
  Member message(@Nullable Object message) {
    String quoted = quoted();
    if (quoted.isEmpty() || !(message instanceof String text)) {
      return new Member(Slot.named("message"), message);
    }
    Matcher found = Pattern.compile("(?<!\\w)" + Pattern.quote(quoted) + "(?!\\w)").matcher(text);
    if (!found.find()) {
      return new Member(Slot.named("message"), message);
    }
    // The options may yet call the property secret, and then hide the whole of such a message.
    return property.secrecy().hides(value)
        ? new Member(Slot.named("message"), found.replaceAll(TextSecrets.MASK))
        : new Member(labelled("message", Secrecy.NONE), message);
  }

  private String quoted() {
    Object one = value instanceof String[] several && several.length > 0 ? several[0] : value;
    boolean plain = one instanceof String || (one != null && Jdk.isBoxed(one.getClass()));
    return plain ? String.valueOf(one).strip() : "";
  }

  private Slot labelled(String label, Secrecy secrecy) {
    return new Slot(property.name(), label, property.owner(), secrecy, false, false);
  }
}
