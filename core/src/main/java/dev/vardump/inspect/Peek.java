package dev.vardump.inspect;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.builtin.jdk.LambdaViews;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.JdkFields;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.secret.Secrecy;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.lang.reflect.Field;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes how the JVM holds one value: its exact class, identity, size and declared fields. */
public final class Peek {
  private Peek() {}

  public static ViewImpl of(@Nullable Object value, Settings settings) {
    if (value == null) {
      return ViewImpl.instead(null);
    }
    try {
      return withContents(identity(value, settings), value, settings);
    } catch (Throwable thrown) {
      return ViewImpl.failure(thrown).withType(value.getClass());
    }
  }

  private static ViewImpl identity(Object value, Settings settings) {
    Class<?> type = value.getClass();
    return ViewImpl.FIELDS
        .withType(type)
        .withField("class", ViewImpl.text(type.getTypeName()))
        .withField(
            "module",
            ViewImpl.text(type.getModule().isNamed() ? type.getModule().getName() : "(unnamed)"))
        .withField("loader", ViewImpl.text(nameOf(type.getClassLoader())))
        .withField(
            "identityHash", ViewImpl.text(Integer.toHexString(System.identityHashCode(value))))
        .withField(
            "shallowSize",
            ViewImpl.text(SizeEstimator.write(SizeEstimator.shallow(value), settings))
                .withComment("estimated"))
        .withField(
            "deepSize",
            ViewImpl.text(SizeEstimator.deep(value, settings)).withComment("estimated"));
  }

  private static String nameOf(@Nullable ClassLoader loader) {
    if (loader == null) {
      return "bootstrap";
    }
    String name =
        JdkClasses.implementsItself(loader.getClass(), "getName") ? loader.getName() : null;
    return name != null
        ? name
        : loader.getClass().getName() + "@" + Integer.toHexString(System.identityHashCode(loader));
  }

  private static ViewImpl withContents(ViewImpl identity, Object value, Settings settings) {
    ClassInfo info = ClassInfo.of(value.getClass());
    if (new GuardFilters().view(value, info) != null
        || (info.isSecret() && settings.get(Option.REDACT))) {
      return identity.withField("content", value);
    }
    ViewImpl view = identity.withOptionalField("fields", fields(value, info));
    if (value instanceof String text) {
      view =
          view.withField("chars", text.length())
              .withField("codePoints", text.codePointCount(0, text.length()))
              .withField(
                  "utf8Bytes",
                  ViewImpl.number(
                      String.valueOf(text.codePoints().mapToLong(Peek::utf8Bytes).sum())))
              .withField("latin1", SizeEstimator.isLatin1(text));
    } else if (value instanceof Buffer buffer) {
      view =
          view.withField("position", buffer.position())
              .withField("limit", buffer.limit())
              .withField("capacity", buffer.capacity())
              .withField("direct", buffer.isDirect());
    } else if (BuiltinFilter.applyingTo(info.type()).contains(BuiltinFilter.LAMBDAS)) {
      return view.withType(value.getClass().getInterfaces()[0])
          .withField("definedIn", ViewImpl.text(LambdaViews.definerOf(value.getClass())));
    }
    view =
        view.withOptionalField("table", LibraryReflection.attempt(() -> HashBuckets.view(value)));
    boolean onlyFields =
        !info.isJdk()
            && BuiltinFilter.applyingTo(info.type()).isEmpty()
            && !(value instanceof Enum);
    return onlyFields ? view : view.withField("content", value);
  }

  private static int utf8Bytes(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  private static @Nullable ViewImpl fields(Object value, ClassInfo info) {
    List<FieldValue> members = new ArrayList<>();
    for (Field field : JdkFields.of(value.getClass())) {
      String declared =
          ClassDescriptions.declaration(field.getModifiers(), field.getType(), field.getName());
      members.add(
          new FieldValue(
              new FieldInfo("", declared, TypeName.NONE, Secrecy.NONE, false, false),
              ViewImpl.unread("closed")));
    }
    for (List<FieldReader> readers : List.of(info.layout().instance, info.layout().synthetic)) {
      for (FieldReader reader : readers) {
        if (!reader.info().isStatic()) {
          int modifiers = reader.field() == null ? 0 : reader.field().getModifiers();
          members.add(
              reader
                  .labelled(
                      ClassDescriptions.declaration(
                          modifiers, reader.type(), reader.info().label()))
                  .read(value));
        }
      }
    }
    return members.isEmpty() ? null : ViewImpl.FIELDS.withFields(members);
  }
}
