package dev.vardump.capture;

import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.reflect.FieldReader;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.Label;
import dev.vardump.type.Ascii;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a class or of a view: which are shown, in what order, and how secret each is. */
final class FieldPlan {
  /**
   * A field that is shown.
   *
   * @param source its place among all the fields
   * @param named whether it is the value of a pair, which goes by the name beside it
   */
  record Shown(int source, Label.Name label, Secrecy secrecy, boolean named) {}

  static final FieldPlan NONE = new FieldPlan(new FieldReader[0], new Shown[0], new int[0], 0);

  final Shown[] shown;

  /** How many there are, with those that are ignored. */
  final int declared;

  /** None for a view, which holds its values. */
  private final FieldReader[] readers;

  /** The places of the fields that name a pair's value, as in an entry or a header. */
  private final int[] namers;

  private FieldPlan(FieldReader[] readers, Shown[] shown, int[] namers, int declared) {
    this.readers = readers;
    this.shown = shown;
    this.namers = namers;
    this.declared = declared;
  }

  static FieldPlan ofClass(ClassFacts facts, CaptureRules rules) {
    List<FieldReader> readers =
        rules.limits().objectFields.shown(facts.layout(), facts.layout().instance);
    Slot[] slots = new Slot[readers.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = readers.get(i).slot();
    }
    return of(slots, readers.toArray(NONE.readers), facts.name(), rules);
  }

  static FieldPlan ofView(List<Member> members, TypeName holder, CaptureRules rules) {
    if (members.isEmpty()) {
      return NONE;
    }
    Slot[] slots = new Slot[members.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = members.get(i).slot();
    }
    return of(slots, NONE.readers, holder, rules);
  }

  /** For the state beside a view, which no option may mask or leave out. */
  static FieldPlan ofState(Shape both) {
    Shown[] state = {new Shown(0, Label.Name.of("state"), Secrecy.NONE, false)};
    return both.fields().isEmpty() ? NONE : new FieldPlan(NONE.readers, state, NONE.namers, 1);
  }

  private static FieldPlan of(
      Slot[] slots, FieldReader[] readers, TypeName holder, CaptureRules rules) {
    SecretPolicy secrets = rules.secrets();
    int[] namers = NONE.namers;
    List<Shown> shown = new ArrayList<>(slots.length);
    for (int i = 0; i < slots.length; i++) {
      Slot slot = slots[i];
      if (NamedPairs.isName(slot.name())) {
        namers = Arrays.copyOf(namers, namers.length + 1);
        namers[namers.length - 1] = i;
      }
      if (!secrets.ignoresMember(slot.name(), holder, slot.owner())) {
        String label = secrets.remark(slot.label());
        shown.add(
            new Shown(
                i,
                new Label.Name(
                    label, slot.isFinal(), slot.isStatic(), slot.mayCache(), Ascii.isPlain(label)),
                secrets.ofMember(slot.secrecy(), slot.name(), holder, slot.owner()),
                NamedPairs.isValue(slot.name())));
      }
    }
    if (rules.limits().sortAll) {
      shown.sort(Comparator.comparing(field -> slots[field.source].name()));
    }
    return new FieldPlan(readers, shown.toArray(NONE.shown), namers, slots.length);
  }

  @Nullable Object value(int source, PendingBranch branch) {
    return readers.length == 0
        ? branch.shape.fields().get(source).value()
        : readers[source].value(Objects.requireNonNull(branch.subject));
  }

  Secrecy secrecy(Shown field, PendingBranch branch, SecretPolicy secrets) {
    Secrecy secrecy = field.secrecy;
    for (int i = 0; field.named && i < namers.length; i++) {
      secrecy = secrecy.or(NamedPairs.ofName(value(namers[i], branch), secrets));
    }
    return secrecy;
  }
}
