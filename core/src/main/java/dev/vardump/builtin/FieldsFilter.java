package dev.vardump.builtin;

import dev.vardump.builtin.jdk.ContainerViews;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.ClassOwnership;
import dev.vardump.reflect.CollectionStorageFields;
import dev.vardump.reflect.FieldLayout;
import dev.vardump.reflect.FieldReader;
import dev.vardump.type.JdkClasses;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The last filter: shows an object by reading its fields. */
public final class FieldsFilter {
  public static final ViewImpl CLOSED = ViewImpl.unread("");

  private final boolean internals;
  private final boolean statics;
  private final boolean showReadOnly;
  private final boolean outerInstances;
  private final List<String> ownPackages;

  public FieldsFilter(Settings settings) {
    this(settings, settings.get(Option.OWN_PACKAGES), false);
  }

  /** An inner class's outer instance is state to a diff, and noise to a reader. */
  public FieldsFilter(Settings settings, List<String> ownPackages, boolean outerInstances) {
    this.ownPackages = ownPackages;
    this.outerInstances = outerInstances;
    internals = settings.get(Option.CLASS_INTERNALS);
    statics = settings.get(Option.CLASS_STATICS);
    showReadOnly = settings.get(Option.SHOW_READONLY);
  }

  public ViewImpl view(Object value, ClassInfo facts) {
    if (facts.isJdk()) {
      return CLOSED;
    }
    FieldLayout layout = facts.layout();
    List<FieldValue> members = read(value, shown(layout, layout.instance));
    List<FieldValue> captured = read(value, captured(layout));
    if (!captured.isEmpty()) {
      members.add(
          new FieldValue(FieldInfo.named("captured"), ViewImpl.FIELDS.withFields(captured)));
    }
    if (layout.opens == null) {
      return layout.base.withFields(members);
    }
    return members.isEmpty()
        ? ViewImpl.unread("not open: " + layout.opens)
        : ViewImpl.FIELDS.withFields(members).withComment("to see all fields, " + layout.opens);
  }

  /** The fields in which an object holds what surrounded it when it was made. */
  public List<FieldReader> captured(FieldLayout layout) {
    List<FieldReader> captured = new ArrayList<>(internals ? layout.captured : List.of());
    captured.addAll(outerInstances ? layout.outer : List.of());
    return captured;
  }

  /** Adds to a built-in filter's view what the options ask for, and what a subclass declares. */
  public ViewImpl complete(ViewImpl shape, BuiltinFilter family, Object value, ClassInfo facts) {
    if (facts.isJdk()) {
      return showReadOnly && ContainerViews.isReadOnly(value)
          ? shape.withComment("read-only")
          : shape;
    }
    if (family.ownFields == BuiltinFilter.OwnFields.NONE || facts.type().isArray()) {
      return shape;
    }
    FieldLayout layout = facts.layout();
    List<FieldReader> readers =
        family.ownFields == BuiltinFilter.OwnFields.ALL ? layout.instance : besideElements(facts);
    List<FieldValue> own = read(value, shown(layout, readers));
    return own.isEmpty() ? shape : shape.withFields(merge(shape.fields(), own));
  }

  /**
   * A subclass of {@code ArrayList} has its storage in the JDK, so its fields say something more. A
   * library's do so only where its {@code toString} does.
   */
  private List<FieldReader> besideElements(ClassInfo facts) {
    Class<?> base = JdkClasses.ancestorOf(facts.type());
    boolean storedInJdk = base != Object.class && !Modifier.isAbstract(base.getModifiers());
    List<FieldReader> fields = new ArrayList<>();
    for (FieldReader reader : facts.layout().instance) {
      Field field = reader.field();
      if (!ClassOwnership.isLibrary(
              field == null ? facts.type() : field.getDeclaringClass(), ownPackages)
          || (storedInJdk && facts.hasOwnText())) {
        fields.add(reader);
      }
    }
    fields.removeIf(field -> !storedInJdk && CollectionStorageFields.includes(facts.type(), field));
    return fields;
  }

  /** The subclass's fields go after an exception's message, and give way to a view's own names. */
  private static List<FieldValue> merge(List<FieldValue> given, List<FieldValue> own) {
    Set<String> taken = new HashSet<>();
    for (FieldValue member : given) {
      taken.add(member.slot().label());
    }
    List<FieldValue> all = new ArrayList<>(given);
    int at = taken.contains("message") ? 1 : 0;
    for (FieldValue member : own) {
      if (!taken.contains(member.slot().label())) {
        all.add(at++, member);
      }
    }
    return all;
  }

  /** These instance fields and the static ones, as far as the options ask for each. */
  public List<FieldReader> shown(FieldLayout layout, List<FieldReader> instance) {
    List<FieldReader> shown = new ArrayList<>(internals ? instance : List.of());
    shown.addAll(internals && statics ? layout.statics : List.of());
    return shown;
  }

  private static List<FieldValue> read(Object value, List<FieldReader> readers) {
    List<FieldValue> members = new ArrayList<>(readers.size());
    for (FieldReader reader : readers) {
      members.add(reader.read(value));
    }
    return members;
  }
}
