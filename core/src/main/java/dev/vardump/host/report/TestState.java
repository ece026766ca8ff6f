package dev.vardump.host.report;

import dev.vardump.Dumper;
import dev.vardump.builtin.ObjectFields;
import dev.vardump.builtin.jdk.Exceptions;
import dev.vardump.capture.Capture;
import dev.vardump.capture.CaptureRules;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.shape.Member;
import dev.vardump.filter.shape.Shape;
import dev.vardump.filter.shape.Slot;
import dev.vardump.host.NamedValues;
import dev.vardump.reflect.ClassFacts;
import dev.vardump.secret.TextSecrets;
import dev.vardump.type.TypeName;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The variables of a failed test, in titled groups. */
public final class TestState {
  private final Predicate<Object> isFrameworks;
  private final NamedValues values = new NamedValues();
  private final Map<String, @Nullable Object> lastShown = new HashMap<>();
  private final Set<String> secrets = Collections.newSetFromMap(new IdentityHashMap<>());
  private Dumper dumper;

  /** The test picks out the framework's own objects, which say nothing about a failure. */
  public TestState(Dumper dumper, Predicate<Object> isFrameworks) {
    this.dumper = dumper;
    this.isFrameworks = isFrameworks;
  }

  /** Starts a group, which is left out if nothing is added to it. */
  public void group(String title) {
    values.group(title);
  }

  /** Adds a variable, unless it only repeats one, as a lambda's copy of a local does. */
  public void add(String name, @Nullable Object value) {
    boolean repeats = lastShown.containsKey(name) && isSame(lastShown.get(name), value);
    boolean ignored = DumperAccess.rulesOf(dumper).secrets().ignoresKey(name);
    noteSecret(name, value);
    if (!repeats && !ignored && (value == null || !isFrameworks.test(value))) {
      lastShown.put(name, value);
      values.add(name, value);
    }
  }

  /** Adds a value that the user asked to see. */
  public void addChosen(String name, @Nullable Object value) {
    noteSecret(name, value);
    values.addChosen(name, value);
  }

  /** Adds an exception for the sake of its message and fields. The host prints its trace. */
  public void addThrown(Throwable thrown) {
    values.add("exception", thrown);
    dumper = dumper.withFilter(Throwable.class, this::withoutPlumbing);
  }

  private Shape withoutPlumbing(Throwable thrown) {
    Shape shape = Shape.STANDARD.withoutField(Exceptions.FRAMES);
    if (thrown instanceof TimeoutException) {
      // It is the interrupt that ended the test.
      shape = shape.withoutField("suppressed");
    }
    Throwable cause = thrown.getCause();
    return cause != null && isFrameworks.test(cause) ? shape.withoutField("cause") : shape;
  }

  /** Adds the fields of a test's instance, as a dump of it would show, mask or ignore them. */
  public void addFieldsOf(Object instance) {
    CaptureRules rules = DumperAccess.rulesOf(dumper);
    Shape fields =
        new ObjectFields(rules.settings()).view(instance, ClassFacts.of(instance.getClass()));
    for (Member field : fields.fields()) {
      Object value = field.value();
      Slot slot = field.slot();
      TypeName holder = TypeName.of(instance.getClass());
      if (rules.secrets().ignoresMember(slot.name(), holder, slot.owner())
          || (value != null && isFrameworks.test(value))) {
        continue;
      }
      boolean hidden =
          rules.secrets().ofMember(slot.secrecy(), slot.name(), holder, slot.owner()).hides(value);
      if (hidden && value instanceof String secret) {
        addSecret(secret);
      }
      noteSecret(field.slot().name(), value);
      values.add(field.slot().label(), hidden ? Shape.SECRET : value);
    }
  }

  private void noteSecret(String name, @Nullable Object value) {
    if (value instanceof String text
        && DumperAccess.rulesOf(dumper).secrets().ofLabel(name).hides(text)) {
      addSecret(text);
    }
  }

  private void addSecret(String text) {
    if (!text.isBlank()) {
      secrets.add(text);
    }
  }

  /** Each frame boxes a primitive anew. */
  private static boolean isSame(@Nullable Object a, @Nullable Object b) {
    boolean boxed =
        (a instanceof Number || a instanceof Character)
            && a.getClass().getPackageName().equals("java.lang");
    return a == b || (a != null && boxed && a.equals(b));
  }

  NamedValues values() {
    return values;
  }

  /** The dumper, also masking a secret variable's string where it turns up under another name. */
  Dumper dumper() {
    return secrets.isEmpty()
        ? dumper
        : dumper.withFilter(String.class, text -> secrets.contains(text) ? Shape.SECRET : null);
  }

  /** A line of source, without the secrets that it spells out. */
  String masked(String source) {
    String line = source;
    for (String secret : secrets) {
      line = line.replace('"' + secret + '"', TextSecrets.MASK);
    }
    return Capture.plainText(line, DumperAccess.rulesOf(dumper));
  }
}
