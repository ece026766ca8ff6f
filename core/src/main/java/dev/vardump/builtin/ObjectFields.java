package dev.vardump.builtin;

import dev.vardump.builtin.jdk.Containers;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.option.Option;
import dev.vardump.option.table.Settings;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.reflect.FieldLayout;
import dev.vardump.reflect.FieldReader;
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

  public ObjectFields(Settings settings) {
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
    if (layout.opens == null) {
      return layout.base.withFields(members);
    }
    return members.isEmpty()
        ? Shape.unread("not open: " + layout.opens)
        : Shape.FIELDS.withFields(members).withComment("to see all fields, " + layout.opens);
  }

  /** Adds to a built-in filter's view what the options ask for, and what a subclass declares. */
  public Shape complete(Shape shape, Family family, Object value, ClassFacts facts) {
    if (facts.isJdk()) {
      return showReadOnly && Containers.isReadOnly(value) ? shape.withComment("read-only") : shape;
    }
    if (family.ownFields == Family.OwnFields.NONE
        || (family.ownFields == Family.OwnFields.BESIDE_ELEMENTS
            && !Containers.mayHaveOwnFields(value))) {
      return shape;
    }
    FieldLayout layout = facts.layout();
    List<FieldReader> readers = layout.instance;
    if (family.ownFields == Family.OwnFields.BESIDE_ELEMENTS) {
      readers = Containers.besideElements(value, readers);
    }
    List<Member> own = read(value, shown(layout, readers));
    return own.isEmpty() ? shape : shape.withFields(merge(shape.fields(), own));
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
