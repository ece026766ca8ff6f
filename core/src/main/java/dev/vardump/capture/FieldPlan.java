package dev.vardump.capture;

import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.GetterNames;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.tree.FieldLinePrefix;
import dev.vardump.tree.Label;
import dev.vardump.type.Ascii;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a class or a view: which are shown, in what order, and how secret each is. */
final class FieldPlan {
  /** A field that is shown. */
  static final class Shown {
    /** The index among all the fields, including those that are ignored. */
    final int source;

    final Label.Name label;
    final Secrecy secrecy;

    /** Whether the field is the value of a pair, and so is masked by the name beside it. */
    final boolean named;

    /** A cache of the plans for the last two classes that the field held. */
    private @Nullable ClassPlan lastPlan;

    private @Nullable ClassPlan previousPlan;

    Shown(int source, Label.Name label, Secrecy secrecy, boolean named) {
      this.source = source;
      this.label = label;
      this.secrecy = secrecy;
      this.named = named;
    }

    /** Caches a plan only if that keeps no class loader alive that the holder's class does not. */
    ClassPlan planOf(Object value, @Nullable Object holder, CaptureRules rules) {
      ClassPlan plan = lastPlan;
      if (plan != null && plan.type == value.getClass()) {
        return plan;
      }
      plan = previousPlan;
      if (plan == null || plan.type != value.getClass()) {
        plan = ClassPlan.of(value.getClass(), rules);
        ClassLoader loader = plan.type.getClassLoader();
        if (loader == null || (holder != null && loader == holder.getClass().getClassLoader())) {
          previousPlan = lastPlan;
          lastPlan = plan;
        }
      }
      return plan;
    }
  }

  static final FieldPlan NONE = new FieldPlan(new FieldReader[0], new Shown[0], new int[0], 0);

  static final String STATE = "state";

  final Shown[] shown;
  final Label[] labels;

  /** The number of fields, including those that are ignored. */
  final int declared;

  /** Empty for a view, which holds its values itself. */
  private final FieldReader[] readers;

  /** The indexes of the fields that name a pair's value, as in an entry or a header. */
  private final int[] nameFields;

  private FieldPlan(FieldReader[] readers, Shown[] shown, int[] nameFields, int declared) {
    this.readers = readers;
    this.shown = shown;
    labels = new Label[shown.length];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = shown[i].label;
    }
    this.nameFields = nameFields;
    this.declared = declared;
  }

  static FieldPlan ofClass(ClassInfo info, CaptureRules rules) {
    List<FieldReader> readers =
        rules.limits().objectFields.shown(info.layout(), info.layout().instance);
    FieldInfo[] slots = new FieldInfo[readers.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = readers.get(i).info();
    }
    return of(slots, readers.toArray(NONE.readers), info.type(), info.name(), rules);
  }

  static FieldPlan ofView(List<FieldValue> members, TypeName holder, CaptureRules rules) {
    if (members.isEmpty()) {
      return NONE;
    }
    FieldInfo[] slots = new FieldInfo[members.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = members.get(i).info();
    }
    return of(slots, NONE.readers, null, holder, rules);
  }

  /** Returns the plan for the hidden state beside a view, which no option may mask or leave out. */
  static FieldPlan ofState(ViewImpl both) {
    Shown[] state = {new Shown(0, Label.Name.of(STATE), Secrecy.NONE, false)};
    return both.fields().isEmpty() ? NONE : new FieldPlan(NONE.readers, state, NONE.nameFields, 1);
  }

  private static FieldPlan of(
      FieldInfo[] slots,
      FieldReader[] readers,
      @Nullable Class<?> type,
      TypeName holder,
      CaptureRules rules) {
    SecretPolicy policy = rules.secretPolicy();
    int[] nameFields = NONE.nameFields;
    List<Shown> shown = new ArrayList<>(slots.length);
    for (int i = 0; i < slots.length; i++) {
      FieldInfo slot = slots[i];
      if (NameValuePairs.isName(slot.name())) {
        nameFields = Arrays.copyOf(nameFields, nameFields.length + 1);
        nameFields[nameFields.length - 1] = i;
      }
      if (!policy.ignoresMember(slot.name(), holder, slot.owner())) {
        String label = policy.remark(slot.label());
        boolean plain = Ascii.isPlain(label);
        FieldLinePrefix spelled =
            plain && readers.length > 0 && !slot.isStatic() ? new FieldLinePrefix(label) : null;
        String getter = type == null ? null : GetterNames.of(type, slot.name());
        shown.add(
            new Shown(
                i,
                new Label.Name(
                    label,
                    slot.isFinal(),
                    slot.isStatic(),
                    slot.mayCache(),
                    plain,
                    spelled,
                    getter),
                policy.ofMember(slot.secrecy(), slot.name(), holder, slot.owner()),
                NameValuePairs.isValueField(slot)));
      }
    }
    if (rules.limits().sortAll) {
      shown.sort(Comparator.comparing(field -> slots[field.source].name()));
    }
    return new FieldPlan(readers, shown.toArray(NONE.shown), nameFields, slots.length);
  }

  @Nullable Object value(int source, PendingBranch branch) {
    return readers.length == 0
        ? branch.view.fields().get(source).value()
        : readers[source].value(Objects.requireNonNull(branch.subject));
  }

  Secrecy secrecy(Shown field, PendingBranch branch, SecretPolicy policy) {
    Secrecy secrecy = field.secrecy;
    for (int i = 0; field.named && i < nameFields.length; i++) {
      secrecy = secrecy.or(NameValuePairs.ofName(value(nameFields[i], branch), policy));
    }
    return secrecy;
  }
}
