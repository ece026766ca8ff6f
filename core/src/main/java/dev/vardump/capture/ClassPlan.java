package dev.vardump.capture;

import dev.vardump.builtin.BuiltinFilter;
import dev.vardump.builtin.guard.GuardFilters;
import dev.vardump.filter.Filter;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.Option;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.reflect.ClassOwnership;
import dev.vardump.type.ClassCache;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the objects of one class are captured under one set of rules, decided once. */
final class ClassPlan {
  /** What an object is where no filter has a view of it. */
  enum Form {
    STRING,
    SCALAR,
    CONSTANT,
    FIELDS,
    /** Its class is closed, captures variables or is to be described too, which takes a view. */
    VIEW
  }

  /** A program uses a few sets of rules in turn, such as one to dump and one to compare. */
  private static final int MAX_CACHED_PLANS = 6;

  private static final ClassCache<@Nullable ClassPlan[]> RECENT =
      new ClassCache<>() {
        @Override
        protected @Nullable ClassPlan[] compute(Class<?> type) {
          return new ClassPlan[MAX_CACHED_PLANS];
        }
      };

  final Class<?> type;
  final ClassInfo facts;
  final Form form;
  final boolean isLeaf;

  /** Whether nothing below applies, so that the form holds for every object of the class. */
  final boolean asksNoOne;

  /** Whether any of the user's code has a say. */
  final boolean asksUser;

  /** What its objects are shown under; for a constant with a body, the enum. */
  final TypeName name;

  /** What the fields are added to, if the form is {@code FIELDS}. */
  final ViewImpl base;

  /** Neither holds for the JDK's classes and arrays. */
  final boolean own;

  final boolean library;
  final boolean guarded;
  final boolean secret;

  /** The places, among the rules' filters, of those that take the class. */
  final int[] filters;

  final @Nullable Method describer;
  final boolean stringified;
  final BuiltinFilter[] families;

  /** The filter of each of those families. */
  final Filter[] builtinFilters;

  /** The fields that are read, if the form is {@code FIELDS}. */
  final FieldPlan fields;

  private final Object rulesToken;

  private ClassPlan(Class<?> type, CaptureRules rules) {
    CaptureLimits limits = rules.limits();
    this.type = type;
    rulesToken = rules.token;
    facts = ClassInfo.of(type);
    form = formOf(facts, limits);
    isLeaf = form == Form.STRING || form == Form.SCALAR || form == Form.CONSTANT;
    name = type == ViewImpl.class ? TypeName.NONE : TypeName.of(declaringType(type));
    base = form == Form.FIELDS ? facts.layout().base : ViewImpl.FIELDS;
    guarded = GuardFilters.suspects(facts);
    library = ClassOwnership.isLibrary(type, limits.ownPackages);
    own = !library && !facts.isJdk() && !type.isArray() && type != ViewImpl.class;
    filters = filtersFor(type, rules);
    describer = limits.own.describerOf(facts);
    stringified = limits.own.stringifies(facts, form == Form.STRING || form == Form.SCALAR);
    List<BuiltinFilter> applicable =
        new ArrayList<>(isLeaf ? List.of() : BuiltinFilter.applyingTo(type));
    applicable.retainAll(rules.families());
    families = applicable.toArray(new BuiltinFilter[0]);
    builtinFilters = new Filter[families.length];
    for (int i = 0; i < builtinFilters.length; i++) {
      builtinFilters[i] = families[i].filterFor(type);
    }
    // A marked class that is shown by its fields keeps their names.
    boolean fieldsAlone = form != Form.CONSTANT && families.length == 0 && !stringified;
    secret =
        rules.secrets().redacts()
            && (facts.isSecret()
                || (!fieldsAlone && describer == null && facts.marks().isOnClass()));
    fields = form == Form.FIELDS ? FieldPlan.ofClass(facts, rules) : FieldPlan.NONE;
    asksUser = filters.length > 0 || describer != null || stringified;
    asksNoOne =
        form != Form.VIEW
            && !(guarded || secret || asksUser)
            && families.length == 0
            && (isLeaf || !library)
            && !limits.showSize
            && !limits.forSource;
  }

  /** A race costs a plan being made again. */
  static ClassPlan of(Class<?> type, CaptureRules rules) {
    @Nullable ClassPlan[] recent = RECENT.get(type);
    for (ClassPlan plan : recent) {
      if (plan != null && plan.rulesToken == rules.token) {
        return plan;
      }
    }
    ClassPlan plan = new ClassPlan(type, rules);
    System.arraycopy(recent, 0, recent, 1, MAX_CACHED_PLANS - 1);
    recent[0] = plan;
    return plan;
  }

  private static Form formOf(ClassInfo facts, CaptureLimits limits) {
    Class<?> type = facts.type();
    if (type == String.class) {
      return Form.STRING;
    } else if (JdkClasses.isBoxed(type)) {
      return Form.SCALAR;
    } else if (Enum.class.isAssignableFrom(type)) {
      return Form.CONSTANT;
    }
    boolean open =
        !facts.isJdk()
            && type != ViewImpl.class
            && facts.layout().opens == null
            && limits.objectFields.captured(facts.layout()).isEmpty();
    return open && !limits.describesClasses ? Form.FIELDS : Form.VIEW;
  }

  private static int[] filtersFor(Class<?> type, CaptureRules rules) {
    boolean subtypes = rules.settings().get(Option.CLASS_PARENT_FILTERS);

    int[] indexes = new int[rules.filters.size()];
    int count = 0;
    for (int i = 0; i < indexes.length; i++) {
      Class<?> filterType = typeOf(rules.filters.get(i));
      if ((subtypes || filterType == Object.class)
          ? filterType.isAssignableFrom(type)
          : filterType == declaringType(type)) {
        indexes[count++] = i;
      }
    }
    return Arrays.copyOf(indexes, count);
  }

  /** A constant with a body has a class of its own. */
  private static Class<?> declaringType(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return parent != null && parent.isEnum() ? parent : type;
  }

  /** A filter that cannot say is asked about everything, so that what it hides stays hidden. */
  private static Class<?> typeOf(Filter filter) {
    try {
      return Objects.requireNonNull(filter.type());
    } catch (RuntimeException | LinkageError broken) {
      return Object.class;
    }
  }
}
