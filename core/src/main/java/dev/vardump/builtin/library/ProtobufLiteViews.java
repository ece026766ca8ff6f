package dev.vardump.builtin.library;

import dev.vardump.filter.shape.Elements;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.ClassCache;
import dev.vardump.type.TypeName;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Views of the messages of Protobuf's lite runtime. They have no descriptors, so field names come
 * from the {@code _FIELD_NUMBER} constants, and values from the generated getters.
 */
final class ProtobufLiteViews {
  private static final String MESSAGE = ProtobufViews.PACKAGE + "GeneratedMessageLite";
  private static final String NUMBER = "_FIELD_NUMBER";
  private static final List<String> WIRE_TYPES =
      List.of("Varint", "Fixed64", "LengthDelimited", "Group", "Group", "Fixed32");

  /**
   * The getters of one field.
   *
   * @param has null if the field counts as set whenever it differs from its default
   * @param number the getter of an open enum's number, which may have no constant
   */
  private record Getters(String name, Method get, @Nullable Method has, @Nullable Method number) {}

  private static final ClassCache<List<Getters>> GETTERS =
      new ClassCache<>() {
        @Override
        protected List<Getters> compute(Class<?> type) {
          return gettersOf(type);
        }
      };

  private ProtobufLiteViews() {}

  static @Nullable ViewImpl view(Object value) {
    boolean builder = ClassInfo.is(value, MESSAGE + "$Builder");
    Object message = builder ? LibraryReflection.field(value, "instance") : value;
    if (message == null || !ClassInfo.is(message, MESSAGE)) {
      return null;
    }
    List<Getters> getters = GETTERS.get(message.getClass());
    List<FieldValue> fields = new ArrayList<>();
    for (Getters field : getters) {
      Object content = contentOf(field, message);
      if (content != null) {
        fields.add(new FieldValue(FieldInfo.named(field.name), content));
      }
    }
    addUnknown(LibraryReflection.field(message, "unknownFields"), fields);
    TypeName type = TypeName.of(message.getClass());
    ViewImpl view =
        ProtobufViews.viewOf(fields, type.qualified().replaceFirst("^com\\.", ""), type, builder);
    boolean whole = !getters.isEmpty() && !ClassInfo.is(message, MESSAGE + "$ExtendableMessage");
    return whole ? view.complete() : view;
  }

  private static List<Getters> gettersOf(Class<?> type) {
    Map<String, Method> methods = new HashMap<>();
    for (Method method : type.getDeclaredMethods()) {
      if (method.getParameterCount() == 0 && Modifier.isPublic(method.getModifiers())) {
        methods.put(normalized(method.getName()), method);
      }
    }
    Map<Integer, String> names = new TreeMap<>();
    for (Field constant : type.getFields()) {
      String name = constant.getName();
      if (name.endsWith(NUMBER) && constant.getType() == int.class) {
        names.put(numberOf(constant), name.substring(0, name.length() - NUMBER.length()));
      }
    }
    List<String> taken = names.values().stream().map(ProtobufLiteViews::normalized).toList();
    List<Getters> getters = new ArrayList<>();
    for (String name : names.values()) {
      // The getter of a field "item_list" is not the list of the field "item".
      Function<String, @Nullable Method> get =
          suffix ->
              !suffix.isEmpty() && taken.contains(normalized(name) + suffix)
                  ? null
                  : methods.get("get" + normalized(name) + suffix);
      Method main = get.apply("map");
      main = main != null ? main : get.apply("list");
      main = main != null ? main : get.apply("");
      if (main != null) {
        Method number = main.getReturnType().isEnum() ? get.apply("value") : null;
        getters.add(
            new Getters(
                name.toLowerCase(Locale.ROOT),
                main,
                methods.get("has" + normalized(name)),
                number));
      }
    }
    return getters;
  }

  private static String normalized(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  private static int numberOf(Field constant) {
    try {
      return constant.getInt(null);
    } catch (IllegalAccessException closed) {
      throw new LinkageError(closed.getMessage(), closed);
    }
  }

  /** Returns null if the field is not set. */
  private static @Nullable Object contentOf(Getters field, Object message) {
    Object value = LibraryReflection.invoke(field.get, message);
    Object number = field.number == null ? null : LibraryReflection.invoke(field.number, message);
    boolean set =
        field.has != null
            ? Objects.equals(LibraryReflection.invoke(field.has, message), true)
            : !isDefault(number != null ? number : value);
    if (!set || value == null) {
      return null;
    } else if (value instanceof Map<?, ?> map) {
      Iterable<Object> entries =
          () ->
              map.entrySet().stream()
                  .<Object>map(entry -> Map.entry(entry.getKey(), enumByName(entry.getValue())))
                  .iterator();
      return new ViewImpl(new Elements(Elements.Kind.MAP, entries, map.size(), true));
    } else if (value instanceof List<?> items) {
      return new IndexedList(items.size(), index -> enumByName(items.get(index))).asItems();
    }
    return value instanceof Enum<?> constant && constant.name().equals("UNRECOGNIZED")
        ? number
        : enumByName(value);
  }

  private static Object enumByName(Object value) {
    return value instanceof Enum<?> constant ? ViewImpl.text(constant.name()) : value;
  }

  private static boolean isDefault(@Nullable Object value) {
    if (value instanceof Iterable<?> items) {
      return !items.iterator().hasNext();
    }
    return value == null
        || (value instanceof Map<?, ?> map && map.isEmpty())
        || List.of(0, 0L, 0f, 0d, false, "").contains(value);
  }

  private static void addUnknown(@Nullable Object unknown, List<FieldValue> fields) {
    if (LibraryReflection.field(unknown, "count") instanceof Integer count
        && LibraryReflection.field(unknown, "tags") instanceof int[] tags
        && LibraryReflection.field(unknown, "objects") instanceof Object[] values) {
      Map<Integer, List<Object>> byTag = new TreeMap<>();
      for (int i = 0; i < count; i++) {
        byTag.computeIfAbsent(tags[i], tag -> new ArrayList<>()).add(values[i]);
      }
      byTag.forEach(
          (tag, all) -> fields.add(ProtobufViews.unknown(tag >>> 3, WIRE_TYPES.get(tag & 7), all)));
    }
  }
}
