package dev.vardump.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.TemplateScope;
import dev.vardump.type.TypeName;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which step of an expression failed, from what the engine reports and what is in scope.
 * Each public method handles one kind of report.
 */
public final class ErrorDiagnoser {
  private final TemplateScope scope;
  private final EngineAdapter engine;
  private final CaptureRules rules;
  private final PropertyPathResolver resolver;

  public ErrorDiagnoser(TemplateScope scope, EngineAdapter engine, CaptureRules rules) {
    this(scope, engine, rules, null, "");
  }

  private ErrorDiagnoser(
      TemplateScope scope,
      EngineAdapter engine,
      CaptureRules rules,
      @Nullable Object selection,
      String selectionName) {
    this.scope = scope;
    this.engine = engine;
    this.rules = rules;
    this.resolver = new PropertyPathResolver(scope, engine, rules, selection, selectionName);
  }

  /** Returns a diagnoser for expressions that start with a property of the given object. */
  public ErrorDiagnoser withSelection(@Nullable Object selection, String name) {
    return new ErrorDiagnoser(scope, engine, rules, selection, name);
  }

  public CaptureRules rules() {
    return rules;
  }

  /** Returns a path together with the arguments that follow it in a statement, if any do. */
  public static String withArguments(String path, String statement) {
    return PropertyPath.endingIn(statement, step -> step.text().startsWith(path + "(")).stream()
        .map(PropertyPath::text)
        .findFirst()
        .orElse(path);
  }

  /** Captures and masks everything that is shown about a failure. */
  public ErrorExplanation explain(
      ErrorLocation location, Diagnosis diagnosis, EngineMessage message) {
    return new ErrorExplanation(
        location, diagnosis, message, scope, operandsOf(message.expression()), rules);
  }

  /** Returns the values that an expression reads, which an engine's message may quote. */
  public Operands operandsOf(String expression) {
    return Operands.of(expression, resolver, engine, rules);
  }

  /** An expression has no value, and the engine does not say whether it is missing or null. */
  public Diagnosis missingValue(String expression) {
    PropertyPath path = PropertyPath.of(expression);
    return path == null
        ? Diagnosis.of(expression + " is missing or null.", expression)
        : missingValue(path, "missing or null");
  }

  private Diagnosis missingValue(PropertyPath path, String state) {
    PropertyPath.Step step = path.last();
    if (path.steps().size() == 1
        && !resolver.hasSelection()
        && step.kind() == PropertyPath.Kind.NAME) {
      return missingVariable(step.name());
    }
    ResolvedValue holder = resolver.resolve(path.parent());
    if (holder.isNull() && path.text().startsWith("?.", path.parent().text().length())) {
      return missingValue(path.parent(), state);
    }
    boolean isNull = resolver.resolve(path).isNull();
    if (step.kind() == PropertyPath.Kind.INDEX
        && holder.value() instanceof List<?> list
        && isNull
        && Integer.parseInt(step.name()) >= list.size()) {
      String label = resolver.labelOf(path.parent());
      return atStep(
          path, label + " has no item " + step.name() + ": its size is " + list.size() + ".");
    } else if (step.kind() == PropertyPath.Kind.NAME && hasProperty(holder, step.name())) {
      return atStep(path, path.text() + " is null.");
    } else if (certainlyLacks(holder, step)) {
      return new MissingMemberDiagnoser(resolver, engine, path, holder).diagnose(List.of());
    }
    return atStep(path, path.text() + " is " + (isNull ? "null" : state) + ".");
  }

  private boolean hasProperty(ResolvedValue holder, String name) {
    Map<String, @Nullable Object> entries = resolver.entriesOf(holder.value());
    return entries != null
        ? entries.containsKey(name)
        : holder.type() != null && engine.properties(holder.type()).containsKey(name);
  }

  /** A getter's declared type may have subclasses, and a map that was not read may have any key. */
  private boolean certainlyLacks(ResolvedValue holder, PropertyPath.Step step) {
    Class<?> type = holder.type();
    if (type == null || step.kind() == PropertyPath.Kind.INDEX) {
      return false;
    } else if (holder.isA(Map.class)) {
      return step.kind() == PropertyPath.Kind.NAME && resolver.entriesOf(holder.value()) != null;
    }
    boolean exactType = holder.known() || Modifier.isFinal(type.getModifiers());
    if (step.kind() == PropertyPath.Kind.CALL) {
      return exactType
          && Stream.of(type.getMethods()).noneMatch(each -> each.getName().equals(step.name()));
    }
    return exactType || NameSuggestions.nearest(step.name(), resolver.namesOf(holder)) != null;
  }

  /** Spring found no form object of this name. Returns null if a local variable has the name. */
  @Nullable Diagnosis missingForm(String name) {
    return scope.valueOf(name) == null ? missingVariable(name) : null;
  }

  private Diagnosis missingVariable(String name) {
    if (scope.has(name)) {
      return Diagnosis.of(name + " is null.", name);
    }
    List<String> names = new ArrayList<>(scope.names());
    names.removeIf(rules.secretPolicy()::ignoresKey);
    return Diagnosis.noSuch("variable", name, names);
  }

  /** An object of the named class has no such property. */
  public Diagnosis missingProperty(String expression, String name, String className) {
    return memberOf(expression, PropertyPath.Kind.NAME, name, className).diagnose(List.of());
  }

  /** An object of the named class has no method of this name that takes these argument types. */
  public Diagnosis missingMethod(
      String expression, String name, String className, List<String> argumentTypes) {
    return memberOf(expression, PropertyPath.Kind.CALL, name, className).diagnose(argumentTypes);
  }

  /**
   * A method exists, but does not take the arguments. Returns null if its signatures cannot be
   * listed.
   *
   * @param reportedTypes the engine's names for the types of some arguments, by position from 0
   */
  public @Nullable Diagnosis wrongArguments(
      String expression, String name, String className, Map<Integer, String> reportedTypes) {
    List<PropertyPath> calls = pathsEndingIn(expression, PropertyPath.Kind.CALL, name);
    MissingMemberDiagnoser member = memberOf(expression, PropertyPath.Kind.CALL, name, className);
    if (calls.size() != 1 || member.overloads().isEmpty()) {
      return null;
    }
    List<String> types = new ArrayList<>();
    for (String argument : calls.get(0).last().arguments()) {
      String type = typeOfArgument(argument);
      types.add(type != null ? type : reportedTypes.getOrDefault(types.size(), "?"));
    }
    return member.diagnose(types);
  }

  private @Nullable String typeOfArgument(String argument) {
    if (PropertyPath.isStringLiteral(argument)) {
      return "String";
    } else if (argument.matches("true|false")) {
      return "boolean";
    } else if (argument.matches("-?\\d+(\\.\\d+)?")) {
      return "number";
    }
    PropertyPath path = PropertyPath.of(argument);
    Class<?> type = path == null ? null : resolver.resolve(path).type();
    return type == null ? null : TypeName.of(type).simple();
  }

  private MissingMemberDiagnoser memberOf(
      String expression, PropertyPath.Kind kind, String name, String className) {
    Class<?> type = LibraryReflection.load(className);
    List<PropertyPath> paths = pathsEndingIn(expression, kind, name);
    for (PropertyPath path : paths) {
      ResolvedValue holder = resolver.resolve(path.parent());
      boolean exact = holder.known() || holder.guarded() != null || holder.type() == type;
      if (exact && mayBeSameObject(holder, type)) {
        return new MissingMemberDiagnoser(resolver, engine, path, holder);
      }
    }
    PropertyPath path = paths.size() == 1 ? paths.get(0) : PropertyPath.ofStep(kind, name);
    return new MissingMemberDiagnoser(resolver, engine, path, ResolvedValue.unknown(type, false));
  }

  /** The engine may name the class that declares a method, or a proxy for the resolved object. */
  private static boolean mayBeSameObject(ResolvedValue holder, @Nullable Class<?> reported) {
    Class<?> type = holder.type();
    return type != null
        && (reported == null
            || holder.isA(reported)
            || type.isAssignableFrom(reported)
            || (holder.isA(Collection.class) && Collection.class.isAssignableFrom(reported)));
  }

  private static List<PropertyPath> pathsEndingIn(
      String expression, PropertyPath.Kind kind, String name) {
    return PropertyPath.endingIn(
        expression, step -> step.kind() == kind && step.name().equals(name));
  }

  /** The receiver of the named step is null. Without a name, the step is an index. */
  public Diagnosis nullReceiver(String expression, @Nullable String name) {
    Optional<PropertyPath> receiver =
        PropertyPath.endingIn(
                expression,
                step -> name == null ? step.text().endsWith("]") : step.name().equals(name))
            .stream()
            .filter(path -> path.steps().size() > 1)
            .map(PropertyPath::parent)
            .min(
                Comparator.comparing((PropertyPath path) -> !resolver.resolve(path).isNull())
                    .thenComparing(path -> resolver.resolve(path).known()));
    String step = name == null ? "an index" : name;
    return receiver
        .map(path -> missingValue(path, "null"))
        .orElseGet(
            () ->
                Diagnosis.of(
                    "In " + expression + ", the value before " + step + " is null.", name));
  }

  /** A getter or method threw. Returns null if the failure did not come from one. */
  public @Nullable Diagnosis thrownByGetter(String expression, Throwable failure) {
    GetterFailure thrown = GetterFailure.in(failure);
    if (thrown == null) {
      return null;
    }
    String message = thrown.exception().getMessage();
    String outcome =
        " threw "
            + TypeName.of(thrown.exception().getClass()).simple()
            + (message == null ? "." : ": " + message);
    return PropertyPath.endingIn(expression, step -> thrown.isReadBy(step.name())).stream()
        .min(Comparator.comparing(path -> !thrown.mayBeOn(resolver.resolve(path.parent()).type())))
        .map(path -> atStep(path, path.text() + outcome))
        .orElseGet(() -> Diagnosis.of(thrown.method() + "()" + outcome, null));
  }

  /**
   * Any other failure, in the engine's words, with the expression's value if it is a path.
   *
   * @param expression empty if the engine blames none
   */
  public Diagnosis other(String message, String expression) {
    PropertyPath path = PropertyPath.of(expression);
    if (path == null) {
      return Diagnosis.of(message, expression.isEmpty() ? null : expression);
    }
    Class<?> holderType = resolver.resolve(path.parent()).type();
    String method = path.last().name() + "()";
    if (path.last().kind() == PropertyPath.Kind.NAME
        && holderType != null
        && engine.properties(holderType).containsKey(method)) {
      return atStep(path, path.text() + " is a method.").suggesting(method);
    }
    ResolvedValue value = resolver.resolve(path);
    return Diagnosis.of(message, expression)
        .withHolder(resolver.toDump(path.text(), value), resolver.namesOf(value));
  }

  /** Returns a diagnosis that blames the last step of a path, and shows that step's receiver. */
  private Diagnosis atStep(PropertyPath path, String sentence) {
    ResolvedValue holder = resolver.resolve(path.parent());
    String step = path.last().kind() == PropertyPath.Kind.INDEX ? path.text() : path.last().name();
    return Diagnosis.of(sentence, step)
        .withHolder(
            resolver.toDump(resolver.labelOf(path.parent()), holder), resolver.namesOf(holder));
  }
}
