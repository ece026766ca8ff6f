package dev.vardump.builtin;

import dev.vardump.builtin.jdk.Containers;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.reflect.FieldLayout;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.Ownership;
import dev.vardump.reflect.Storage;
import dev.vardump.type.Jdk;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The last filter: shows an object by reading its fields. */
public final class ObjectFields {
  public static final Shape CLOSED = Shape.unread("");

  private final boolean internals;
  private final boolean statics;
  private final boolean showReadOnly;
  private final boolean outerInstances;
  private final List<String> ownPackages;

  public ObjectFields(Settings settings) {
    this(settings, settings.get(Option.OWN_PACKAGES), false);
  }

  /** An inner class's outer instance is state to a diff, and noise to a reader. */
  public ObjectFields(Settings settings, List<String> ownPackages, boolean outerInstances) {
    this.ownPackages = ownPackages;
    this.outerInstances = outerInstances;
    internals = settings.get(Option.CLASS_INTERNALS);
    statics = settings.get(Option.CLASS_STATICS);
    showReadOnly = settings.get(Option.SHOW_READONLY);
  }

  public Shape view(Object value, ClassFacts facts) {
    if (facts.isJdk()) {
      return CLOSED;
    }
    FieldLayout layout = facts.layout();
    List<Member> members = read(value, shown(layout, layout.instance));
    List<Member> captured = read(value, captured(layout));
    if (!captured.isEmpty()) {
      members.add(new Member(Slot.named("captured"), Shape.FIELDS.withFields(captured)));
    }
    if (layout.opens == null) {
      return layout.base.withFields(members);
    }
    return members.isEmpty()
        ? Shape.unread("not open: " + layout.opens)
        : Shape.FIELDS.withFields(members).withComment("to see all fields, " + layout.opens);
  }

  /** The fields in which an object holds what surrounded it when it was made. */
  public List<FieldReader> captured(FieldLayout layout) {
    List<FieldReader> captured = new ArrayList<>(internals ? layout.captured : List.of());
    captured.addAll(outerInstances ? layout.outer : List.of());
    return captured;
  }

  /** Adds to a built-in filter's view what the options ask for, and what a subclass declares. */
  public Shape complete(Shape shape, Family family, Object value, ClassFacts facts) {
    if (facts.isJdk()) {
      return showReadOnly && Containers.isReadOnly(value) ? shape.withComment("read-only") : shape;
    }
    if (family.ownFields == Family.OwnFields.NONE || facts.type().isArray()) {
      return shape;
    }
    FieldLayout layout = facts.layout();
    List<FieldReader> readers =
        family.ownFields == Family.OwnFields.ALL ? layout.instance : besideElements(facts);
    List<Member> own = read(value, shown(layout, readers));
    return own.isEmpty() ? shape : shape.withFields(merge(shape.fields(), own));
  }

  /**
   * A subclass of {@code ArrayList} has its storage in the JDK, so its fields say something more. A
   * library's do so only where its {@code toString} does.
   */
  private List<FieldReader> besideElements(ClassFacts facts) {
    Class<?> base = Jdk.ancestorOf(facts.type());
    boolean storedInJdk = base != Object.class && !Modifier.isAbstract(base.getModifiers());
    List<FieldReader> fields = new ArrayList<>();
    for (FieldReader reader : facts.layout().instance) {
      Field field = reader.field();
      if (!Ownership.isLibrary(
              field == null ? facts.type() : field.getDeclaringClass(), ownPackages)
          || (storedInJdk && facts.hasOwnText())) {
        fields.add(reader);
      }
    }
    fields.removeIf(field -> !storedInJdk && Storage.includes(facts.type(), field));
    return fields;
  }

  /** The subclass's fields go after an exception's message, and give way to a view's own names. */
  private static List<Member> merge(List<Member> given, List<Member> own) {
    Set<String> taken = new HashSet<>();
    for (Member member : given) {
      taken.add(member.slot().label());
    }
    List<Member> all = new ArrayList<>(given);
    int at = taken.contains("message") ? 1 : 0;
    for (Member member : own) {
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

  private static List<Member> read(Object value, List<FieldReader> readers) {
    List<Member> members = new ArrayList<>(readers.size());
    for (FieldReader reader : readers) {
      members.add(reader.read(value));
    }
    return members;
  }
}
