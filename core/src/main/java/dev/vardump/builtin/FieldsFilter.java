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

/** Makes the view of an object from its fields, and adds a subclass's fields to a built-in view. */
public final class FieldsFilter {
  public static final ViewImpl CLOSED = ViewImpl.unread("");

  private final boolean internals;
  private final boolean statics;
  private final boolean showReadOnly;
  private final boolean forDiff;
  private final List<String> ownPackages;

  public FieldsFilter(Settings settings) {
    this(settings, settings.get(Option.OWN_PACKAGES), false);
  }

  /** A diff also reads an inner class's outer instance, which would only clutter a dump. */
  public FieldsFilter(Settings settings, List<String> ownPackages, boolean forDiff) {
    this.ownPackages = ownPackages;
    this.forDiff = forDiff;
    internals = settings.get(Option.CLASS_INTERNALS);
    statics = settings.get(Option.CLASS_STATICS);
    showReadOnly = settings.get(Option.SHOW_READONLY);
  }

  public ViewImpl view(Object value, ClassInfo classInfo) {
    if (classInfo.isJdk()) {
      return CLOSED;
    }
    FieldLayout layout = classInfo.layout();
    List<FieldValue> fields = read(value, shown(layout, layout.instance));
    List<FieldValue> captured = read(value, captured(layout));
    if (!captured.isEmpty()) {
      fields.add(new FieldValue(FieldInfo.named("captured"), ViewImpl.FIELDS.withFields(captured)));
    }
    if (layout.opens == null) {
      return layout.base.withFields(fields);
    }
    // A diff does not compare comments, so it needs the closed fields marked as unread.
    return fields.isEmpty() || forDiff
        ? ViewImpl.unread("not open: " + layout.opens).withFields(fields)
        : ViewImpl.FIELDS.withFields(fields).withComment("to see all fields, " + layout.opens);
  }

  /** Returns the fields that hold captured variables and, for a diff, the outer instance. */
  public List<FieldReader> captured(FieldLayout layout) {
    List<FieldReader> captured = new ArrayList<>(internals ? layout.captured : List.of());
    captured.addAll(forDiff ? layout.outer : List.of());
    return captured;
  }

  /** Adds to a built-in view the fields that a subclass declares, or the "read-only" comment. */
  public ViewImpl withSubclassFields(
      ViewImpl view, BuiltinFilter builtin, Object value, ClassInfo classInfo) {
    if (classInfo.isJdk()) {
      return showReadOnly && ContainerViews.isReadOnly(value)
          ? view.withComment("read-only")
          : view;
    }
    if (builtin.ownFields == BuiltinFilter.OwnFields.NONE
        || builtin.ownFields == BuiltinFilter.OwnFields.GENERATED
        || classInfo.type().isArray()) {
      return view;
    }
    FieldLayout layout = classInfo.layout();
    List<FieldReader> readers =
        builtin.ownFields == BuiltinFilter.OwnFields.ALL
            ? layout.instance
            : besideElements(classInfo);
    List<FieldValue> own = read(value, shown(layout, readers));
    return own.isEmpty() ? view : view.withFields(merge(view.fields(), own));
  }

  /**
   * Returns whether a subclass declares fields that {@link #withSubclassFields} does not add to the
   * view.
   */
  public boolean omitsFields(BuiltinFilter builtin, ClassInfo classInfo) {
    if (classInfo.isJdk() || classInfo.type().isArray()) {
      return false;
    }
    FieldLayout layout = classInfo.layout();
    boolean userClass = !ClassOwnership.isLibrary(classInfo.type(), ownPackages);
    return switch (builtin.ownFields) {
      case GENERATED -> false;
      case ALL -> layout.opens != null;
      case BESIDE_ELEMENTS -> userClass && layout.opens != null;
      case NONE ->
          userClass
              && (layout.opens != null
                  || layout.instance.stream().anyMatch(field -> isUserField(field, classInfo)));
    };
  }

  private boolean isUserField(FieldReader reader, ClassInfo classInfo) {
    Field field = reader.field();
    return !ClassOwnership.isLibrary(
        field == null ? classInfo.type() : field.getDeclaringClass(), ownPackages);
  }

  /**
   * Returns the fields to show beside a collection's elements. A subclass of a JDK collection keeps
   * its elements in the JDK, so its own fields are other state. A library subclass's fields are
   * shown only if it overrides {@code toString}.
   */
  private List<FieldReader> besideElements(ClassInfo classInfo) {
    Class<?> base = JdkClasses.ancestorOf(classInfo.type());
    boolean storedInJdk = base != Object.class && !Modifier.isAbstract(base.getModifiers());
    List<FieldReader> fields = new ArrayList<>();
    for (FieldReader reader : classInfo.layout().instance) {
      if (isUserField(reader, classInfo) || (storedInJdk && classInfo.hasOwnToString())) {
        fields.add(reader);
      }
    }
    fields.removeIf(
        field -> !storedInJdk && CollectionStorageFields.includes(classInfo.type(), field));
    return fields;
  }

  /**
   * Inserts the subclass's fields first, or after an exception's message. The view's own fields win
   * a clash of names.
   */
  private static List<FieldValue> merge(List<FieldValue> given, List<FieldValue> own) {
    Set<String> taken = new HashSet<>();
    for (FieldValue field : given) {
      taken.add(field.info().label());
    }
    List<FieldValue> all = new ArrayList<>(given);
    int at = taken.contains("message") ? 1 : 0;
    for (FieldValue field : own) {
      if (!taken.contains(field.info().label())) {
        all.add(at++, field);
      }
    }
    return all;
  }

  /**
   * Returns the given instance fields and the static fields, as far as the options ask for them.
   */
  public List<FieldReader> shown(FieldLayout layout, List<FieldReader> instance) {
    List<FieldReader> shown = new ArrayList<>(internals ? instance : List.of());
    shown.addAll(internals && statics ? layout.statics : List.of());
    return shown;
  }

  private static List<FieldValue> read(Object value, List<FieldReader> readers) {
    List<FieldValue> fields = new ArrayList<>(readers.size());
    for (FieldReader reader : readers) {
      fields.add(reader.read(value));
    }
    return fields;
  }
}
