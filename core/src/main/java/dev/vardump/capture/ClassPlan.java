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

/** The decisions about how to capture the objects of one class, made once for each set of rules. */
final class ClassPlan {
  /** How an object is captured if no filter has a view of it. */
  enum Form {
    STRING,
    SCALAR,
    CONSTANT,
    FIELDS,
    /**
     * By fields, but through a view: the class is closed, captures variables or has its details
     * shown.
     */
    VIEW
  }

  /** A program alternates between a few sets of rules, such as one for dumps and one for diffs. */
  private static final int MAX_CACHED_PLANS = 6;

  private static final ClassCache<@Nullable ClassPlan[]> RECENT =
      new ClassCache<>() {
        @Override
        protected @Nullable ClassPlan[] compute(Class<?> type) {
          return new ClassPlan[MAX_CACHED_PLANS];
        }
      };

  final Class<?> type;
  final ClassInfo classInfo;
  final Form form;
  final boolean isLeaf;

  /**
   * Whether no filter, guard or option applies, so that every object of the class takes its form.
   */
  final boolean hasNoFilters;

  /** Whether a user's filter, {@code toDump} or {@code toString} may supply the view. */
  final boolean asksUser;

  /** The type name to show. For an enum constant with a body, it is the enum's. */
  final TypeName name;

  /** The view that the fields are added to, if the form is {@code FIELDS}. */
  final ViewImpl base;

  /**
   * Whether it is a user class. A JDK class or an array is neither a user class nor a library
   * class.
   */
  final boolean isUserClass;

  final boolean isLibraryClass;
  final boolean guarded;
  final boolean secret;

  /** The indexes, in the rules' list, of the user's filters that apply to the class. */
  final int[] filters;

  final @Nullable Method describer;
  final boolean stringified;
  final BuiltinFilter[] builtins;

  /** The filter instance for each of the built-ins above. */
  final Filter[] builtinFilters;

  /** The fields that are read, if the form is {@code FIELDS}. */
  final FieldPlan fields;

  private final Object rulesToken;

  private ClassPlan(Class<?> type, CaptureRules rules) {
    CaptureLimits limits = rules.limits();
    this.type = type;
    rulesToken = rules.token;
    classInfo = ClassInfo.of(type);
    form = formOf(classInfo, limits);
    isLeaf = form == Form.STRING || form == Form.SCALAR || form == Form.CONSTANT;
    name = type == ViewImpl.class ? TypeName.NONE : TypeName.of(declaringType(type));
    base = form == Form.FIELDS ? classInfo.layout().base : ViewImpl.FIELDS;
    guarded = GuardFilters.suspects(classInfo);
    isLibraryClass = ClassOwnership.isLibrary(type, limits.ownPackages);
    isUserClass =
        !isLibraryClass && !classInfo.isJdk() && !type.isArray() && type != ViewImpl.class;
    filters = filtersFor(type, rules);
    describer = limits.selfDescriptions.describerOf(classInfo);
    stringified =
        limits.selfDescriptions.stringifies(classInfo, form == Form.STRING || form == Form.SCALAR);
    List<BuiltinFilter> applicable =
        new ArrayList<>(isLeaf ? List.of() : BuiltinFilter.applyingTo(type));
    applicable.retainAll(rules.builtinFilters());
    builtins = applicable.toArray(new BuiltinFilter[0]);
    builtinFilters = new Filter[builtins.length];
    for (int i = 0; i < builtinFilters.length; i++) {
      builtinFilters[i] = builtins[i].filterFor(type);
    }
    // A class annotated as secret that is shown by its fields still shows their names.
    boolean fieldsAlone = form != Form.CONSTANT && builtins.length == 0 && !stringified;
    secret =
        rules.secretPolicy().redacts()
            && (classInfo.isSecret()
                || (!fieldsAlone
                    && describer == null
                    && classInfo.secretAnnotations().isOnClass()));
    fields = form == Form.FIELDS ? FieldPlan.ofClass(classInfo, rules) : FieldPlan.NONE;
    asksUser = filters.length > 0 || describer != null || stringified;
    hasNoFilters =
        form != Form.VIEW
            && !(guarded || secret || asksUser)
            && builtins.length == 0
            && (isLeaf || !isLibraryClass)
            && !limits.showSize
            && !limits.forSource;
  }

  /** Returns the cached plan. It needs no lock, because a race only makes a plan twice. */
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

  /** Returns the enum for a constant with a body, which has a class of its own. */
  private static Class<?> declaringType(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return parent != null && parent.isEnum() ? parent : type;
  }

  /**
   * A filter whose {@code type()} fails is asked about every object, so that what it hides stays
   * hidden.
   */
  private static Class<?> typeOf(Filter filter) {
    try {
      return Objects.requireNonNull(filter.type());
    } catch (RuntimeException | LinkageError broken) {
      return Object.class;
    }
  }
}
