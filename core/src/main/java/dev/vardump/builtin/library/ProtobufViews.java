package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.filter.shape.ViewBody;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretNames;
import dev.vardump.type.TypeName;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Views of Protobuf's messages and builders: the fields that are set, under their names in the
 * schema.
 */
public final class ProtobufViews implements Filter {
  static final String PACKAGE = "com.google.protobuf.";

  private static final String MESSAGE = PACKAGE + "MessageOrBuilder";
  private static final String BYTES = PACKAGE + "ByteString";
  private static final String DESCRIPTOR = PACKAGE + "Descriptors$GenericDescriptor";
  private static final String FIELD = PACKAGE + "Descriptors$FieldDescriptor";
  private static final String ENUM_VALUE = PACKAGE + "Descriptors$EnumValueDescriptor";
  private static final String UNKNOWN_FIELDS = PACKAGE + "UnknownFieldSet";
  private static final List<String> WIRE_TYPES =
      List.of("Varint", "Fixed32", "Fixed64", "LengthDelimited", "Group");

  @Override
  public @Nullable View view(Object value) {
    if (ClassInfo.is(value, BYTES)) {
      ByteBuffer bytes =
          LibraryReflection.call(value, BYTES, "asReadOnlyByteBuffer", ByteBuffer.class);
      return new ViewImpl(new ViewBody.Bytes(bytes))
          .withType(ClassInfo.supertype(value, BYTES))
          .complete();
    } else if (ClassInfo.is(value, UNKNOWN_FIELDS)) {
      return ViewImpl.FIELDS.withFields(unknown(value)).complete();
    }
    return ClassInfo.is(value, MESSAGE) ? message(value).complete() : ProtobufLiteViews.view(value);
  }

  private static ViewImpl message(Object message) {
    List<FieldValue> fields = new ArrayList<>();
    for (Map.Entry<?, ?> set : fieldsOf(message).entrySet()) {
      fields.add(new FieldValue(fieldInfoOf(set.getKey()), content(set.getKey(), set.getValue())));
    }
    fields.addAll(
        unknown(LibraryReflection.call(message, MESSAGE, "getUnknownFields", Object.class)));
    Object schema = LibraryReflection.call(message, MESSAGE, "getDescriptorForType", Object.class);
    TypeName type =
        message.getClass().getName().startsWith(PACKAGE + "DynamicMessage")
            ? new TypeName(nameOf(schema), fullNameOf(schema))
            : null;
    Class<?> generated = message.getClass();
    boolean builder = ClassInfo.is(message, PACKAGE + "Message$Builder");
    if (type == null) {
      Class<?> outer = builder ? generated.getEnclosingClass() : null;
      type = TypeName.of(outer == null ? generated : outer);
    }
    return viewOf(fields, fullNameOf(schema), type, builder);
  }

  /**
   * Returns a message's view. A {@code Struct} and its parts are shown as the JSON that they
   * represent.
   */
  static ViewImpl viewOf(List<FieldValue> fields, String fullName, TypeName type, boolean builder) {
    TypeName shown =
        builder ? new TypeName(type.simple() + ".Builder", type.qualified() + ".Builder") : type;
    FieldValue only = fields.size() == 1 ? fields.get(0) : null;
    String name = only == null ? "" : only.info().name();
    if (only != null && fullName.equals("google.protobuf.Value") && name.endsWith("_value")) {
      return ViewImpl.instead(name.equals("null_value") ? null : only.value());
    }
    boolean container =
        (fullName.equals("google.protobuf.Struct") && name.equals("fields"))
            || (fullName.equals("google.protobuf.ListValue") && name.equals("values"));
    return container && only != null && only.value() instanceof ViewImpl elements
        ? elements.withType(shown)
        : ViewImpl.FIELDS.withFields(fields).withType(shown);
  }

  private static Map<?, ?> fieldsOf(Object message) {
    return LibraryReflection.call(message, MESSAGE, "getAllFields", Map.class);
  }

  private static String nameOf(Object descriptor) {
    return LibraryReflection.call(descriptor, DESCRIPTOR, "getName", String.class);
  }

  private static String fullNameOf(Object descriptor) {
    return LibraryReflection.call(descriptor, DESCRIPTOR, "getFullName", String.class);
  }

  private static FieldInfo fieldInfoOf(Object field) {
    String name = nameOf(field);
    boolean extension = LibraryReflection.call(field, FIELD, "isExtension", Boolean.class);
    return new FieldInfo(
        name,
        extension ? "[" + fullNameOf(field) + "]" : name,
        TypeName.NONE,
        isRedacted(field, FIELD) ? Secrecy.ALL : SecretNames.of(name),
        false,
        false);
  }

  /**
   * Returns whether the descriptor has {@code debug_redact}, directly or through a custom option
   * whose enum constant has it.
   */
  private static boolean isRedacted(Object descriptor, String kind) {
    Object options = LibraryReflection.call(descriptor, kind, "getOptions", Object.class);
    for (Map.Entry<?, ?> option : fieldsOf(options).entrySet()) {
      Object value = option.getValue();
      if (nameOf(option.getKey()).equals("debug_redact") && value.equals(true)) {
        return true;
      }
      for (Object each : value instanceof List<?> list ? list : List.of(value)) {
        if (kind.equals(FIELD) && ClassInfo.is(each, ENUM_VALUE) && isRedacted(each, ENUM_VALUE)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Object content(Object field, Object value) {
    if (!(value instanceof List<?> items)) {
      return singleValue(field, value);
    } else if (!LibraryReflection.call(field, FIELD, "isMapField", Boolean.class)) {
      return new IndexedList(items.size(), index -> singleValue(field, items.get(index))).asItems();
    }
    Object schema = LibraryReflection.call(field, FIELD, "getMessageType", Object.class);
    List<?> keyAndValue =
        LibraryReflection.call(schema, PACKAGE + "Descriptors$Descriptor", "getFields", List.class);
    IndexedList entries =
        new IndexedList(
            items.size(),
            index ->
                Map.entry(
                    entryPart(items.get(index), keyAndValue.get(0)),
                    entryPart(items.get(index), keyAndValue.get(1))));
    return new ViewImpl(new Elements(Elements.Kind.MAP, entries, entries.size(), true));
  }

  private static Object entryPart(Object entry, Object field) {
    Method get =
        LibraryReflection.find(
            ClassInfo.supertype(entry, MESSAGE), "getField", ClassInfo.supertype(field, FIELD));
    return singleValue(field, Objects.requireNonNull(LibraryReflection.invoke(get, entry, field)));
  }

  private static Object singleValue(Object field, Object value) {
    if (ClassInfo.is(value, ENUM_VALUE)) {
      return ViewImpl.text(nameOf(value));
    } else if ((value instanceof Integer || value instanceof Long)
        && ((Number) value).longValue() < 0) {
      String type = LibraryReflection.call(field, FIELD, "getType", Enum.class).name();
      if (type.startsWith("UINT") || type.startsWith("FIXED")) {
        return ViewImpl.number(
            value instanceof Integer small
                ? Integer.toUnsignedString(small)
                : Long.toUnsignedString((Long) value));
      }
    }
    return value;
  }

  private static List<FieldValue> unknown(Object fieldSet) {
    List<FieldValue> fields = new ArrayList<>();
    Map<?, ?> byNumber = LibraryReflection.call(fieldSet, UNKNOWN_FIELDS, "asMap", Map.class);
    for (Map.Entry<?, ?> field : byNumber.entrySet()) {
      for (String wire : WIRE_TYPES) {
        List<?> values =
            LibraryReflection.call(
                field.getValue(), UNKNOWN_FIELDS + "$Field", "get" + wire + "List", List.class);
        if (!values.isEmpty()) {
          fields.add(unknown(field.getKey(), wire, values));
        }
      }
    }
    return fields;
  }

  static FieldValue unknown(Object number, String wireType, List<?> values) {
    return new FieldValue(
        FieldInfo.named(number + " (unknown " + wireType + ")"),
        values.size() == 1 ? values.get(0) : ViewImpl.items(values));
  }
}
