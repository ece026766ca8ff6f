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
  private final boolean forDiff;
  private final List<String> ownPackages;

  public FieldsFilter(Settings settings) {
    this(settings, settings.get(Option.OWN_PACKAGES), false);
  }

  /** An inner class's outer instance is state to a diff, and noise to a reader. */
  public FieldsFilter(Settings settings, List<String> ownPackages, boolean forDiff) {
    this.ownPackages = ownPackages;
    this.forDiff = forDiff;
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
    // A diff does not compare comments, so it needs the closed fields marked as unread.
    return members.isEmpty() || forDiff
        ? ViewImpl.unread("not open: " + layout.opens).withFields(members)
        : ViewImpl.FIELDS.withFields(members).withComment("to see all fields, " + layout.opens);
  }

  /** The fields in which an object holds what surrounded it when it was made. */
  public List<FieldReader> captured(FieldLayout layout) {
    List<FieldReader> captured = new ArrayList<>(internals ? layout.captured : List.of());
    captured.addAll(forDiff ? layout.outer : List.of());
    return captured;
  }

  /** Adds to a built-in filter's view what the options ask for, and what a subclass declares. */
  public ViewImpl complete(ViewImpl shape, BuiltinFilter family, Object value, ClassInfo facts) {
    if (facts.isJdk()) {
      return showReadOnly && ContainerViews.isReadOnly(value)
          ? shape.withComment("read-only")
          : shape;
    }
    if (family.ownFields == BuiltinFilter.OwnFields.NONE
        || family.ownFields == BuiltinFilter.OwnFields.GENERATED
        || facts.type().isArray()) {
      return shape;
    }
    FieldLayout layout = facts.layout();
    List<FieldReader> readers =
        family.ownFields == BuiltinFilter.OwnFields.ALL ? layout.instance : besideElements(facts);
    List<FieldValue> own = read(value, shown(layout, readers));
    return own.isEmpty() ? shape : shape.withFields(merge(shape.fields(), own));
  }

  /** Returns whether a subclass declares fields that {@link #complete} does not add to the view. */
  public boolean omitsFields(BuiltinFilter family, ClassInfo facts) {
    if (facts.isJdk() || facts.type().isArray()) {
      return false;
    }
    FieldLayout layout = facts.layout();
    boolean userClass = !ClassOwnership.isLibrary(facts.type(), ownPackages);
    return switch (family.ownFields) {
      case GENERATED -> false;
      case ALL -> layout.opens != null;
      case BESIDE_ELEMENTS -> userClass && layout.opens != null;
      case NONE ->
          userClass
              && (layout.opens != null
                  || layout.instance.stream().anyMatch(field -> isUserField(field, facts)));
    };
  }

  private boolean isUserField(FieldReader reader, ClassInfo facts) {
    Field field = reader.field();
    return !ClassOwnership.isLibrary(
        field == null ? facts.type() : field.getDeclaringClass(), ownPackages);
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
      if (isUserField(reader, facts) || (storedInJdk && facts.hasOwnText())) {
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
