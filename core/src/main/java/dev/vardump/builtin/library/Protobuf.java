package dev.vardump.builtin.library;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Body;
import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.Indexed;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.reflect.ByName;
import dev.vardump.reflect.ClassFacts;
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

/** Protobuf's messages and builders: the fields that are set, under their names in the schema. */
public final class Protobuf implements Filter {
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
    if (ClassFacts.is(value, BYTES)) {
      ByteBuffer bytes = ByName.on(value, BYTES, "asReadOnlyByteBuffer", ByteBuffer.class);
      return new Shape(new Body.Bytes(bytes)).withType(ClassFacts.supertype(value, BYTES));
    } else if (ClassFacts.is(value, UNKNOWN_FIELDS)) {
      return Shape.FIELDS.withFields(unknown(value));
    }
    return ClassFacts.is(value, MESSAGE) ? message(value) : ProtobufLite.view(value);
  }

  private static Shape message(Object message) {
    List<Member> members = new ArrayList<>();
    for (Map.Entry<?, ?> set : fieldsOf(message).entrySet()) {
      members.add(new Member(slotOf(set.getKey()), content(set.getKey(), set.getValue())));
    }
    members.addAll(unknown(ByName.on(message, MESSAGE, "getUnknownFields", Object.class)));
    Object schema = ByName.on(message, MESSAGE, "getDescriptorForType", Object.class);
    TypeName type =
        message.getClass().getName().startsWith(PACKAGE + "DynamicMessage")
            ? new TypeName(nameOf(schema), fullNameOf(schema))
            : null;
    Class<?> generated = message.getClass();
    boolean builder = ClassFacts.is(message, PACKAGE + "Message$Builder");
    if (type == null) {
      Class<?> outer = builder ? generated.getEnclosingClass() : null;
      type = TypeName.of(outer == null ? generated : outer);
    }
    return shapeOf(members, fullNameOf(schema), type, builder);
  }

  /** {@code Struct} and its parts are shown as the JSON that they stand for. */
  static Shape shapeOf(List<Member> members, String fullName, TypeName type, boolean builder) {
    TypeName shown =
        builder ? new TypeName(type.simple() + ".Builder", type.qualified() + ".Builder") : type;
    Member only = members.size() == 1 ? members.get(0) : null;
    String name = only == null ? "" : only.slot().name();
    if (only != null && fullName.equals("google.protobuf.Value") && name.endsWith("_value")) {
      return Shape.instead(name.equals("null_value") ? null : only.value());
    }
    boolean container =
        (fullName.equals("google.protobuf.Struct") && name.equals("fields"))
            || (fullName.equals("google.protobuf.ListValue") && name.equals("values"));
    return container && only != null && only.value() instanceof Shape elements
        ? elements.withType(shown)
        : Shape.FIELDS.withFields(members).withType(shown);
  }

  private static Map<?, ?> fieldsOf(Object message) {
    return ByName.on(message, MESSAGE, "getAllFields", Map.class);
  }

  private static String nameOf(Object descriptor) {
    return ByName.on(descriptor, DESCRIPTOR, "getName", String.class);
  }

  private static String fullNameOf(Object descriptor) {
    return ByName.on(descriptor, DESCRIPTOR, "getFullName", String.class);
  }

  private static Slot slotOf(Object field) {
    String name = nameOf(field);
    boolean extension = ByName.on(field, FIELD, "isExtension", Boolean.class);
    return new Slot(
        name,
        extension ? "[" + fullNameOf(field) + "]" : name,
        TypeName.NONE,
        isRedacted(field, FIELD) ? Secrecy.ALL : SecretNames.of(name),
        false,
        false);
  }

  /** By its own option, or by a custom one whose value is a constant that has the option. */
  private static boolean isRedacted(Object descriptor, String kind) {
    Object options = ByName.on(descriptor, kind, "getOptions", Object.class);
    for (Map.Entry<?, ?> option : fieldsOf(options).entrySet()) {
      Object value = option.getValue();
      if (nameOf(option.getKey()).equals("debug_redact") && value.equals(true)) {
        return true;
      }
      for (Object each : value instanceof List<?> list ? list : List.of(value)) {
        if (kind.equals(FIELD) && ClassFacts.is(each, ENUM_VALUE) && isRedacted(each, ENUM_VALUE)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Object content(Object field, Object value) {
    if (!(value instanceof List<?> items)) {
      return single(field, value);
    } else if (!ByName.on(field, FIELD, "isMapField", Boolean.class)) {
      return new Indexed(items.size(), index -> single(field, items.get(index))).asItems();
    }
    Object schema = ByName.on(field, FIELD, "getMessageType", Object.class);
    List<?> halves = ByName.on(schema, PACKAGE + "Descriptors$Descriptor", "getFields", List.class);
    Indexed entries =
        new Indexed(
            items.size(),
            index ->
                Map.entry(
                    half(items.get(index), halves.get(0)), half(items.get(index), halves.get(1))));
    return new Shape(new Elements(Elements.Kind.MAP, entries, entries.size(), true));
  }

  private static Object half(Object entry, Object field) {
    Method get =
        ByName.find(
            ClassFacts.supertype(entry, MESSAGE), "getField", ClassFacts.supertype(field, FIELD));
    return single(field, Objects.requireNonNull(ByName.invoke(get, entry, field)));
  }

  private static Object single(Object field, Object value) {
    if (ClassFacts.is(value, ENUM_VALUE)) {
      return Shape.text(nameOf(value));
    } else if ((value instanceof Integer || value instanceof Long)
        && ((Number) value).longValue() < 0) {
      String type = ByName.on(field, FIELD, "getType", Enum.class).name();
      if (type.startsWith("UINT") || type.startsWith("FIXED")) {
        return Shape.number(
            value instanceof Integer small
                ? Integer.toUnsignedString(small)
                : Long.toUnsignedString((Long) value));
      }
    }
    return value;
  }

  private static List<Member> unknown(Object fields) {
    List<Member> members = new ArrayList<>();
    Map<?, ?> byNumber = ByName.on(fields, UNKNOWN_FIELDS, "asMap", Map.class);
    for (Map.Entry<?, ?> field : byNumber.entrySet()) {
      for (String wire : WIRE_TYPES) {
        List<?> values =
            ByName.on(
                field.getValue(), UNKNOWN_FIELDS + "$Field", "get" + wire + "List", List.class);
        if (!values.isEmpty()) {
          members.add(unknown(field.getKey(), wire, values));
        }
      }
    }
    return members;
  }

  static Member unknown(Object number, String wireType, List<?> values) {
    return new Member(
        Slot.named(number + " (unknown " + wireType + ")"),
        values.size() == 1 ? values.get(0) : Shape.items(values));
  }
}
