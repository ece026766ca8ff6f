package dev.vardump.inspect;

import dev.vardump.builtin.Family;
import dev.vardump.builtin.guard.Guards;
import dev.vardump.builtin.jdk.Lambdas;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.JdkFields;
import dev.vardump.secret.Secrecy;
import dev.vardump.type.Jdk;
import dev.vardump.type.TypeName;
import java.lang.reflect.Field;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the JVM holds one value: its exact class, identity, size and declared fields. */
public final class Peek {
  private Peek() {}

  public static Shape of(@Nullable Object value, Settings settings) {
    if (value == null) {
      return Shape.instead(null);
    }
    try {
      return inside(identity(value, settings), value, settings);
    } catch (Throwable thrown) {
      return Shape.failure(thrown).withType(value.getClass());
    }
  }

  private static Shape identity(Object value, Settings settings) {
    Class<?> type = value.getClass();
    return Shape.FIELDS
        .withType(type)
        .withField("class", Shape.text(type.getTypeName()))
        .withField(
            "module",
            Shape.text(type.getModule().isNamed() ? type.getModule().getName() : "(unnamed)"))
        .withField("loader", Shape.text(nameOf(type.getClassLoader())))
        .withField("identityHash", Shape.text(Integer.toHexString(System.identityHashCode(value))))
        .withField(
            "shallowSize",
            Shape.text(Sizes.write(Sizes.shallow(value), settings)).withComment("estimated"))
        .withField("deepSize", Shape.text(Sizes.deep(value, settings)).withComment("estimated"));
  }

  private static String nameOf(@Nullable ClassLoader loader) {
    if (loader == null) {
      return "bootstrap";
    }
    String name = Jdk.implementsItself(loader.getClass(), "getName") ? loader.getName() : null;
    return name != null
        ? name
        : loader.getClass().getName() + "@" + Integer.toHexString(System.identityHashCode(loader));
  }

  private static Shape inside(Shape identity, Object value, Settings settings) {
    ClassFacts facts = ClassFacts.of(value.getClass());
    if (new Guards().view(value, facts) != null
        || (facts.isSecret() && settings.get(Option.REDACT))) {
      return identity.withField("content", value);
    }
    Shape shape = identity.withOptionalField("fields", fields(value, facts));
    if (value instanceof String text) {
      shape =
          shape
              .withField("chars", text.length())
              .withField("codePoints", text.codePointCount(0, text.length()))
              .withField(
                  "utf8Bytes",
                  Shape.number(String.valueOf(text.codePoints().mapToLong(Peek::utf8Bytes).sum())))
              .withField("latin1", Sizes.isLatin1(text));
    } else if (value instanceof Buffer buffer) {
      shape =
          shape
              .withField("position", buffer.position())
              .withField("limit", buffer.limit())
              .withField("capacity", buffer.capacity())
              .withField("direct", buffer.isDirect());
    } else if (Family.applyingTo(facts.type()).contains(Family.LAMBDAS)) {
      return shape
          .withType(value.getClass().getInterfaces()[0])
          .withField("definedIn", Shape.text(Lambdas.definerOf(value.getClass())));
    }
    shape = shape.withOptionalField("table", ByName.attempt(() -> Buckets.view(value)));
    boolean onlyFields =
        !facts.isJdk() && Family.applyingTo(facts.type()).isEmpty() && !(value instanceof Enum);
    return onlyFields ? shape : shape.withField("content", value);
  }

  private static int utf8Bytes(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  private static @Nullable Shape fields(Object value, ClassFacts facts) {
    List<Member> members = new ArrayList<>();
    for (Field field : JdkFields.of(value.getClass())) {
      String declared =
          ClassDescriptions.declaration(field.getModifiers(), field.getType(), field.getName());
      members.add(
          new Member(
              new Slot("", declared, TypeName.NONE, Secrecy.NONE, false, false),
              Shape.unread("closed")));
    }
    for (List<FieldReader> readers : List.of(facts.layout().instance, facts.layout().synthetic)) {
      for (FieldReader reader : readers) {
        if (!reader.slot().isStatic()) {
          int modifiers = reader.field() == null ? 0 : reader.field().getModifiers();
          members.add(
              reader
                  .labelled(
                      ClassDescriptions.declaration(
                          modifiers, reader.type(), reader.slot().label()))
                  .read(value));
        }
      }
    }
    return members.isEmpty() ? null : Shape.FIELDS.withFields(members);
  }
}
