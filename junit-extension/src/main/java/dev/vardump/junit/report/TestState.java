package dev.vardump.junit.report;

import dev.vardump.Dumper;
import dev.vardump.builtin.guard.MockDetector;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The variables of a failed test, in titled groups. */
public final class TestState {
  final KnownSecrets secrets;
  final SecretPolicy policy;
  final ShownExceptions exceptions;
  private final Predicate<Object> isFrameworks;
  private final Set<String> named;
  private final List<ValueGroup> groups = new ArrayList<>();
  private final Map<String, @Nullable Object> lastShown = new HashMap<>();
  private final Dumper dumper;
  private int groupsOfFields;

  /**
   * Starts with no group.
   *
   * @param isFrameworks picks out the framework's own objects, which say nothing about a failure
   * @param named the variables and fields that the failing statements mention
   */
  public TestState(Dumper dumper, Predicate<Object> isFrameworks, Set<String> named) {
    this.dumper = dumper;
    this.isFrameworks = isFrameworks;
    this.named = named;
    secrets = new KnownSecrets(DumperAccess.rulesOf(dumper));
    exceptions = new ShownExceptions(isFrameworks, secrets);
    policy = DumperAccess.rulesOf(dumper).secrets();
  }

  /**
   * Starts a group, which is left out if nothing is added to it.
   *
   * @param qualifier tells one of its names from the same name in another group
   */
  public void group(String title, UnaryOperator<String> qualifier) {
    groups.add(new ValueGroup(title, ValueGroup.Style.VARIABLES, qualifier, new ArrayList<>()));
  }

  /** Adds a variable, unless it only repeats one, as a lambda's copy of a local does. */
  public void add(String name, @Nullable Object value) {
    boolean repeats =
        lastShown.containsKey(name) && SubexpressionValue.isSame(lastShown.get(name), value);
    secrets.note(name, value);
    if (!repeats && !policy.ignoresKey(name) && (value == null || !isFrameworks.test(value))) {
      lastShown.put(name, value);
      put(name, value, named.contains(name) ? Rank.NAMED : Rank.VARIABLE, false);
    }
  }

  /** Adds a value that the user asked to see. */
  public void addChosen(String name, @Nullable Object value) {
    secrets.note(name, value);
    put(name, value, Rank.NAMED, true);
  }

  private void put(String label, @Nullable Object value, Rank rank, boolean chosen) {
    groups.get(groups.size() - 1).items().add(new ValueGroup.Item(label, value, rank, chosen));
  }

  /** Adds an exception for the sake of its message and fields. The host prints its trace. */
  public void addThrown(Throwable thrown) {
    Throwable root = exceptions.note(thrown);
    if (root != null) {
      put("rootCause", root, Rank.ANSWER, false);
    }
    put("exception", thrown, Rank.ANSWER, false);
  }

  /** Adds the fields of a test's instance, as a dump of it would show, mask or ignore them. */
  public void addFieldsOf(Object instance) {
    groupsOfFields++;
    TypeName holder = TypeName.of(instance.getClass());
    List<FieldInfo> hidden =
        secrets.hiddenFieldsOf(instance).stream().map(FieldValue::slot).toList();
    for (FieldValue field : secrets.fieldsOf(instance)) {
      Object value = field.value();
      FieldInfo slot = field.slot();
      if (policy.ignoresMember(slot.name(), holder, slot.owner())
          || (value != null && isFrameworks.test(value))) {
        continue;
      }
      if (hidden.contains(slot)) {
        secrets.add(value);
      }
      secrets.note(slot.name(), value);
      // A helper may have been handed the field, under the same name.
      if (value != null && !(value instanceof Comparable) && lastShown.get(slot.name()) == value) {
        continue;
      }
      Rank rank = named.contains(slot.name()) ? Rank.NAMED : Rank.FIELD;
      put(slot.label(), hidden.contains(slot) ? ViewImpl.SECRET : value, rank, false);
    }
    // A test may have dozens, and those that its statement names must not be lost among them.
    groups.get(groups.size() - 1).items().sort(Comparator.comparing(ValueGroup.Item::rank));
  }

  /** The variables and fields so far that are Mockito's mocks, each under its first name. */
  public Map<String, Object> mocks() {
    Map<String, Object> mocks = new LinkedHashMap<>();
    for (ValueGroup group : groups) {
      for (ValueGroup.Item item : group.items()) {
        Object value = item.value();
        if (value != null
            && MockDetector.isMock(value)
            && mocks.values().stream().noneMatch(known -> known == value)) {
          mocks.putIfAbsent(item.label(), value);
        }
      }
    }
    return mocks;
  }

  /** Puts them before the fields, which are the last groups. */
  public void addCalls(LatestCalls calls) {
    groups.add(groups.size() - groupsOfFields, CallHistory.groupOf(calls, this));
  }

  List<ValueGroup> groups() {
    return groups.stream().filter(group -> !group.items().isEmpty()).toList();
  }

  /** The dumper, without stack traces, and masking a secret's string under any name. */
  Dumper dumper() {
    return dumper
        .withFilter(String.class, this::masked)
        .withFilter(Throwable.class, exceptions::shapeOf);
  }

  private @Nullable ViewImpl masked(String text) {
    if (secrets.has(text)) {
      return ViewImpl.SECRET;
    }
    String masked = exceptions.hasMessage(text) ? exceptions.show(text) : secrets.maskWithin(text);
    return masked.equals(text) ? null : ViewImpl.instead(masked);
  }
}
