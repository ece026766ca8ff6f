package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.IndexedList;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.FieldLayout;
import dev.vardump.reflect.FieldReader;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.reflect.ToStringRisks;
import dev.vardump.secret.Redactor;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.JdkClasses;
import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.security.Key;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Walks the objects that one object holds, to learn whether its {@code toString} is safe to call
 * and which secrets it could print. It calls none of the user's code, except for filters.
 */
final class ToStringSafetyCheck {
  static final int MAX_OBJECTS = 2000;
  private static final int MAX_ELEMENTS = 100_000;
  private static final int CHARS_PER_ELEMENT = 64;

  private record Held(Object value, Secrecy secrecy) {}

  private final Object root;
  private final CaptureRules rules;
  private final SecretPolicy policy;
  private final GuardFilters guards;

  /**
   * The objects that earlier walks found to hold neither user objects nor secrets, with their
   * expanded sizes.
   */
  private final IdentityHashMap<Object, Long> safeCache;

  /**
   * For each object, the parts that its {@code toString} may print recursively: its elements, and
   * the fields that can hold its own type.
   */
  private final IdentityHashMap<Object, List<Object>> parts = new IdentityHashMap<>();

  private final IdentityHashMap<Object, Long> expandedSizes = new IdentityHashMap<>();
  private List<Object> currentParts = new ArrayList<>();

  private final Deque<Held> waiting = new ArrayDeque<>();
  private final List<Object> containers = new ArrayList<>();
  private long elements;

  final IdentityHashMap<Object, Secrecy> visited = new IdentityHashMap<>();

  /** The secrets and ignored values that the object holds, to be masked in its own text. */
  final Redactor secrets;

  private final Redactor output;

  /**
   * Becomes false on finding something that {@code toString} could run, consume or print without
   * end.
   */
  boolean safe = true;

  ToStringSafetyCheck(
      Object root,
      CaptureRules rules,
      GuardFilters guards,
      IdentityHashMap<Object, Long> safeCache,
      Redactor output) {
    this.output = output;
    this.root = root;
    this.rules = rules;
    this.policy = rules.secretPolicy();
    this.secrets = new Redactor(policy);
    this.guards = guards;
    this.safeCache = safeCache;
  }

  /**
   * Stops at the first unsafe object, unless {@code toString} will be called anyway and its secrets
   * are needed.
   */
  void walk(int maxObjects, boolean continueIfUnsafe) {
    enqueue(root, Secrecy.NONE);
    try {
      while (!waiting.isEmpty() && (safe || continueIfUnsafe) && visited.size() <= maxObjects) {
        visit(waiting.remove(), continueIfUnsafe);
      }
      safe &= waiting.isEmpty() && elements <= MAX_ELEMENTS && expandedSize(root) <= MAX_ELEMENTS;
      // A view, such as a power set, can be far larger than what it holds. Calling size() is safe
      // only now.
      for (int i = 0; safe && i < containers.size(); i++) {
        safe = sizeOf(containers.get(i)) <= MAX_ELEMENTS;
      }
    } catch (RuntimeException | LinkageError | StackOverflowError concurrentlyModified) {
      safe = false;
    }
  }

  /**
   * Lets later walks skip every object that this one visited, if all are safe and none holds a
   * secret.
   */
  void cacheIfSafe() {
    if (safe && secrets.isEmpty() && elements <= MAX_OBJECTS) {
      for (Object each : visited.keySet()) {
        safeCache.put(each, expandedSize(each));
      }
    }
  }

  /**
   * Returns how many objects would be printed. A shared object is printed each time, so forty
   * objects can print a trillion.
   */
  private long expandedSize(Object value) {
    List<Object> inside = parts.get(value);
    Long known = inside == null ? safeCache.get(value) : expandedSizes.putIfAbsent(value, 1L);
    if (known != null || inside == null) {
      return known == null ? 1 : known;
    }
    long size = 1;
    for (Object part : inside) {
      size = Math.min(size + expandedSize(part), MAX_ELEMENTS + 1L);
    }
    expandedSizes.put(value, size);
    return size;
  }

  private static int sizeOf(Object container) {
    return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
  }

  private void enqueue(@Nullable Object value, Secrecy secrecy) {
    enqueue(value, secrecy, true);
  }

  private void enqueue(@Nullable Object value, Secrecy secrecy, boolean mayRepeat) {
    if (value == null) {
      return;
    }
    if (secrecy.masks(value)) {
      secrets.addHeld(value);
    }
    if (value instanceof String text) {
      elements += text.length() / CHARS_PER_ELEMENT;
    } else if (!JdkClasses.isBoxed(value.getClass())) {
      if (mayRepeat) {
        currentParts.add(value);
      }
      Secrecy earlier =
          visited.getOrDefault(value, safeCache.containsKey(value) ? Secrecy.NONE : null);
      if (earlier == null || earlier.or(secrecy) != earlier) {
        visited.put(value, secrecy);
        waiting.add(new Held(value, secrecy));
      }
    }
  }

  /** Passes a value to the whole output's redactor if its name masks it. Returns the secrecy. */
  private Secrecy collect(@Nullable Object value, Secrecy secrecy) {
    if (secrecy.masks(value)) {
      SecretScanner.scan(value, policy, part -> output.add(part, secrecy));
    }
    return secrecy;
  }

  private void visit(Held held, boolean continueIfUnsafe) {
    Object value = held.value;
    currentParts = new ArrayList<>();
    parts.put(value, currentParts);
    ClassPlan plan = ClassPlan.of(value.getClass(), rules);
    ClassInfo facts = plan.classInfo;
    // Inside a secret only text is collected, since masking every 0 and 1 would leave nothing to
    // read.
    Secrecy inside = plan.secret || held.secrecy == Secrecy.ALL ? Secrecy.TEXT : held.secrecy;
    if (value instanceof Enum) {
      safe &= !(plan.isUserClass && facts.hasOwnToString());
      secrets.addHeld(plan.secret ? value : null);
    } else if (facts.isProxy()
        || value instanceof ViewImpl
        || (!facts.isJdkWrapper() && guards.view(value, facts) != null)) {
      safe = false;
    } else if (facts.type().isArray()) {
      array(value, inside);
    } else if (!isRuntimeObject(value, facts)) {
      // A JDK key without its own toString can be printed only in an encoded form, which is then
      // masked.
      boolean hasDefaultToString = plan.secret && facts.isJdk() && !facts.overridesToString();
      if (hasDefaultToString && value instanceof Key key) {
        secrets.addHeld(key.getEncoded());
      }
      safe &=
          !plan.isUserClass
              && (!plan.secret || (hasDefaultToString && value instanceof Key))
              && (facts.isJdk()
                  || !(ToStringRisks.isLazyView(value, facts) || isDescribedByUser(value, plan)));
      if (!facts.isJdk()) {
        fields(value, facts, inside);
      }
      if (safe || continueIfUnsafe) {
        jdkPart(value, plan, inside);
      }
    }
  }

  /** Whether an object leads to the whole JVM, although a {@code toString} prints only its name. */
  private static boolean isRuntimeObject(Object value, ClassInfo facts) {
    String name = facts.name().simple();
    return value instanceof Class
        || value instanceof ClassLoader
        || value instanceof Thread
        || facts.has("groovy.lang.MetaClass")
        || ((name.endsWith("Logger") || name.endsWith("Log"))
            && BuiltinFilter.applyingTo(facts.type()).contains(BuiltinFilter.INFRASTRUCTURE));
  }

  /**
   * State that a filter or {@code toDump} hides must not leak through the {@code toString} of its
   * holder.
   */
  private boolean isDescribedByUser(Object value, ClassPlan plan) {
    for (int place : plan.filters) {
      if (value != root && rules.filters.get(place).view(value) != null) {
        return true;
      }
    }
    return plan.describer != null;
  }

  private void fields(Object value, ClassInfo facts, Secrecy inside) {
    FieldLayout layout = facts.layout();
    Secrecy named = Secrecy.NONE;
    for (FieldReader reader : layout.instance) {
      if (NameValuePairs.isName(reader.info().name())) {
        named = named.or(NameValuePairs.ofName(reader.value(value), policy));
      }
    }
    for (List<FieldReader> readers : List.of(layout.instance, layout.synthetic, layout.captured)) {
      for (FieldReader reader : readers) {
        FieldInfo slot = reader.info();
        if (!slot.isStatic()) {
          Object held = reader.value(value);
          Secrecy own = policy.ofMember(slot.secrecy(), slot.name(), facts.name(), slot.owner());
          collect(held, own.or(NameValuePairs.isValue(slot.name()) ? named : Secrecy.NONE));
          own = policy.ignoresMember(slot.name(), facts.name(), slot.owner()) ? Secrecy.ALL : own;
          if (own == Secrecy.ALL) {
            secrets.addName(slot.name());
          }
          boolean mayRepeat =
              reader.type().isInstance(value)
                  || held instanceof Object[]
                  || held instanceof Collection
                  || held instanceof Map;
          enqueue(
              held,
              inside.or(own).or(NameValuePairs.isValue(slot.name()) ? named : Secrecy.NONE),
              mayRepeat);
        }
      }
    }
    safe &= layout.opens == null || !ToStringRisks.mayHideAnything(facts.type());
    if (value instanceof Collection || value instanceof Map) {
      containers.add(value);
    }
  }

  /** Reads a JDK object through its public methods, since its fields are inaccessible. */
  @SuppressWarnings("ReferenceEquality") // A value that wraps nothing is returned as it is.
  private void jdkPart(Object value, ClassPlan plan, Secrecy inside) {
    Class<?> base = JdkClasses.ancestorOf(value.getClass());
    Object wrapped = GuardFilters.unwrapped(value, plan.classInfo);
    if (wrapped != value) {
      enqueue(wrapped, inside);
    } else if (!plan.classInfo.isJdk() && plan.classInfo.layout().base == ViewImpl.FIELDS) {
      return;
    } else if (value instanceof Map<?, ?> map) {
      entries(map, inside);
    } else if (value instanceof Collection<?> items) {
      items(items, items.size(), inside);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      enqueue(entry.getKey(), inside);
      enqueue(entry.getValue(), inside.or(collect(entry.getValue(), policy.ofKey(entry.getKey()))));
    } else if (value instanceof Optional<?> optional) {
      enqueue(optional.orElse(null), visited.getOrDefault(value, inside));
    } else if (value instanceof AtomicReference<?> atomic) {
      enqueue(atomic.get(), inside);
    } else if (value instanceof AtomicReferenceArray<?> array) {
      items(new IndexedList(array.length(), array::get), array.length(), inside);
    } else if (value instanceof Reference<?> reference) {
      enqueue(plan.isUserClass ? null : reference.get(), inside);
    } else if (value instanceof Throwable thrown) {
      enqueue(thrown.getCause(), inside);
    } else if (value instanceof CharSequence chars) {
      elements += plan.classInfo.isJdk() ? chars.length() / CHARS_PER_ELEMENT : 0;
    } else {
      safe &= !ClassInfo.of(base).overridesToString() || !ToStringRisks.mayHideAnything(base);
    }
  }

  private void array(Object array, Secrecy inside) {
    if (array instanceof Object[] items) {
      items(Arrays.asList(items), items.length, inside);
    } else {
      elements += Array.getLength(array);
    }
  }

  private void items(Iterable<?> items, int size, Secrecy inside) {
    elements += size;
    Object previous = null;
    Iterator<?> each = items.iterator();
    for (int at = 0; at < MAX_ELEMENTS && visited.size() <= MAX_OBJECTS && each.hasNext(); at++) {
      Object item = each.next();
      enqueue(
          item, inside.or(collect(item, NameValuePairs.afterItem(previous, at % 2 == 1, policy))));
      previous = item;
    }
  }

  private void entries(Map<?, ?> map, Secrecy inside) {
    elements += map.size();
    Iterator<? extends Map.Entry<?, ?>> each = map.entrySet().iterator();
    for (int at = 0; at < MAX_ELEMENTS && visited.size() <= MAX_OBJECTS && each.hasNext(); at++) {
      Map.Entry<?, ?> entry = each.next();
      Object key = entry.getKey();
      Object value = entry.getValue();
      Secrecy own = policy.ignoresKey(key) ? Secrecy.ALL : policy.ofKey(key);
      if (own != Secrecy.NONE
          && key instanceof String
          && key.equals(LibraryReflection.field(value, "name"))) {
        // The map is an index by name, such as a schema's fields, and the key does not name a
        // secret.
        own = Secrecy.NONE;
      } else if (NameValuePairs.isValue(key)) {
        own = own.or(NameValuePairs.inMap(map.entrySet(), policy));
      }
      enqueue(key, inside);
      enqueue(value, inside.or(policy.ignoresKey(key) ? own : collect(value, own)));
    }
  }
}
