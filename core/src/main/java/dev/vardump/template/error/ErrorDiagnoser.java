package dev.vardump.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.RootValue;
import dev.vardump.capture.SafeObjectAccess;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.reflect.PropertyAccessors;
import dev.vardump.secret.TextSecrets;
import dev.vardump.template.EngineAdapter;
import dev.vardump.template.PropertyNames;
import dev.vardump.template.SecretExpressions;
import dev.vardump.template.TemplateScope;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out, from what an engine says and what is in scope, which step of an expression failed. */
public final class ErrorDiagnoser {
  private static final Pattern WORDS_BEFORE_A_QUOTE =
      Pattern.compile("(?:[\\p{L} ,]|'(?=t )){1,200}+(?::|(?= ?[\"']))");

  private final TemplateScope scope;
  private final EngineAdapter engine;
  private final CaptureRules rules;
  private final @Nullable Object selection;
  private final String selectionName;
  private final PropertyPathResolver walk;

  public ErrorDiagnoser(TemplateScope scope, EngineAdapter engine, CaptureRules rules) {
    this(scope, engine, rules, null, "");
  }

  private ErrorDiagnoser(
      TemplateScope scope,
      EngineAdapter engine,
      CaptureRules rules,
      @Nullable Object selection,
      String selectionName) {
    this.selectionName = selectionName;
    this.scope = scope;
    this.engine = engine;
    this.rules = rules;
    this.selection = selection;
    this.walk = new PropertyPathResolver(scope, engine, rules, selection);
  }

  /** For expressions that begin with a property of this object. */
  public ErrorDiagnoser on(@Nullable Object selected, String name) {
    return new ErrorDiagnoser(scope, engine, rules, selected, name);
  }

  /** The explanation of a failure that has one of these causes. */
  public ErrorExplanation explain(ErrorLocation place, Diagnosis cause) {
    return new ErrorExplanation(place, cause, scope, rules);
  }

  /** An expression has no value, and the engine does not say whether it is missing or null. */
  public Diagnosis missing(String expression) {
    PropertyPath path = PropertyPath.of(expression);
    return path == null
        ? Diagnosis.of(expression + " is missing or null.", expression)
        : missing(path, "missing or null");
  }

  private Diagnosis missing(PropertyPath path, String state) {
    String name = path.last().name();
    if (path.steps().size() == 1
        && selection == null
        && path.last().kind() == PropertyPath.Kind.NAME) {
      return scope.has(name) ? Diagnosis.of(name + " is null.", name) : noVariable(name);
    }
    PropertyPathResolver.Reached holder = walk.to(path.parent());
    if (holder.isNull() && path.text().startsWith("?.", path.parent().text().length())) {
      return missing(path.parent(), state);
    }
    List<String> names = namesOf(holder);
    if (path.last().kind() == PropertyPath.Kind.INDEX
        && holder.value() instanceof List<?> list
        && walk.to(path).isNull()
        && Integer.parseInt(name) >= list.size()) {
      return at(
          path,
          holder,
          holderOf(path) + " has no item " + name + ": its size is " + list.size() + ".",
          null);
    } else if (path.last().kind() == PropertyPath.Kind.CALL
        && holder.value() != null
        && !hasMethod(holder.value(), name)) {
      return absent(path, holder);
    } else if (path.last().kind() != PropertyPath.Kind.NAME || holder.type() == null) {
      return at(
          path,
          holder,
          path.text() + " is " + (walk.to(path).isNull() ? "null" : state) + ".",
          null);
    } else if (offers(holder, name)) {
      return at(path, holder, path.text() + " is null.", null);
    }
    // What a getter declares may have subclasses, and an unread map may have any key.
    String nearest = NameSuggestions.nearest(name, names);
    boolean isMap = Map.class.isAssignableFrom(holder.type());
    boolean certain =
        isMap ? walk.entriesOf(holder.value()) != null : holder.known() || nearest != null;
    return certain
        ? absent(path, holder)
        : at(path, holder, path.text() + " is " + state + ".", null);
  }

  private static boolean hasMethod(Object holder, String name) {
    return holder instanceof Map
        || Stream.of(holder.getClass().getMethods())
            .anyMatch(method -> method.getName().equals(name));
  }

  private Diagnosis noVariable(String name) {
    List<String> names = new ArrayList<>(scope.names());
    names.removeIf(rules.secrets()::ignoresKey);
    return new Diagnosis(
        "There is no variable " + name + ".",
        name,
        NameSuggestions.nearest(name, names),
        null,
        List.of());
  }

  /** An object of the named class has no such property or method. */
  public Diagnosis absent(String expression, String name, String className) {
    Class<?> type = LibraryReflection.load(className);
    List<PropertyPath> paths = PropertyPath.endingIn(expression, step -> step.name().equals(name));
    for (PropertyPath path : paths) {
      PropertyPathResolver.Reached holder = walk.to(path.parent());
      if (holder.type() != null
          && holder.known()
          && (type == null || holder.type().isAssignableFrom(type))) {
        return absent(path, holder);
      }
    }
    PropertyPath path =
        paths.isEmpty()
            ? new PropertyPath(List.of(new PropertyPath.Step(PropertyPath.Kind.NAME, name, name)))
            : paths.get(0);
    return absent(path, new PropertyPathResolver.Reached(null, false, type, false));
  }

  private Diagnosis absent(PropertyPath path, PropertyPathResolver.Reached holder) {
    String name = path.last().name();
    Class<?> type = holder.type();
    // The first step of a projection is taken on an item that has no name.
    String who =
        path.steps().size() > 1 || holder.known()
            ? holderOf(path)
            : type == null ? "The item" : TypeName.of(type).simple();
    if (path.last().kind() == PropertyPath.Kind.CALL) {
      List<String> methods = new ArrayList<>();
      if (type != null) {
        Stream.of(type.getMethods())
            .filter(method -> engine.mayCall(type, method))
            .map(method -> method.getName() + "()")
            .sorted()
            .forEach(methods::add);
      }
      String arguments = path.text().endsWith("()") ? "()." : " that takes these arguments.";
      return at(
          path,
          holder,
          who + " has no method " + name + arguments,
          NameSuggestions.nearest(name, methods));
    }
    List<String> names = namesOf(holder);
    String sentence =
        holder.value() instanceof Map
            ? who + " has no key " + name + "."
            : type != null
                    && PropertyAccessors.field(type, name) != null
                    && !names.contains(name + "()")
                ? who + " has a field " + name + ", but no getter that a template can use."
                : who + " has no property " + name + ".";
    return at(path, holder, sentence, NameSuggestions.nearest(name, names));
  }

  /** What stands before this name, or before an index if there is no name, is null. */
  public Diagnosis nullBefore(String expression, @Nullable String name) {
    List<PropertyPath> paths =
        PropertyPath.endingIn(
                expression,
                step -> name == null ? step.text().endsWith("]") : step.name().equals(name))
            .stream()
            .filter(path -> path.steps().size() > 1)
            .map(PropertyPath::parent)
            .sorted(
                Comparator.comparing((PropertyPath path) -> !walk.to(path).isNull())
                    .thenComparing(path -> walk.to(path).known()))
            .toList();
    return paths.isEmpty()
        ? Diagnosis.of(
            "In "
                + expression
                + ", what stands before "
                + (name == null ? "an index" : name)
                + " is null.",
            name)
        : missing(paths.get(0), "null");
  }

  /** The step of an expression whose getter or method threw, or null if none did. */
  public @Nullable Diagnosis threw(String expression, Throwable failure) {
    GetterException thrown = GetterException.in(failure);
    if (thrown == null) {
      return null;
    }
    List<PropertyPath> paths =
        new ArrayList<>(PropertyPath.endingIn(expression, step -> thrown.isBehind(step.name())));
    paths.sort(Comparator.comparing(path -> !thrown.mayBeOn(walk.to(path.parent()).type())));
    String what = TypeName.of(thrown.exception().getClass()).simple();
    String message = thrown.exception().getMessage();
    String how = " threw " + what + (message == null ? "." : ": " + safe(message, expression));
    return paths.isEmpty()
        ? Diagnosis.of(thrown.method() + "()" + how, null)
        : at(paths.get(0), walk.to(paths.get(0).parent()), paths.get(0).text() + how, null);
  }

  /**
   * Any other failure, in the engine's words, with the value of the expression if it is a path.
   *
   * @param expression empty if the engine blames none
   * @param statement the tag or line around it
   */
  public Diagnosis other(String message, String expression, String statement) {
    PropertyPath path = PropertyPath.of(expression);
    if (path == null) {
      return Diagnosis.of(
          safe(message, expression + " " + statement), expression.isEmpty() ? null : expression);
    }
    PropertyPathResolver.Reached holder = walk.to(path.parent());
    String method = path.last().name() + "()";
    if (path.last().kind() == PropertyPath.Kind.NAME
        && holder.type() != null
        && engine.properties(holder.type()).containsKey(method)) {
      return at(path, holder, path.text() + " is a method.", method);
    }
    PropertyPathResolver.Reached value = walk.to(path);
    return new Diagnosis(
        safe(message, expression), expression, null, subject(path.text(), value), namesOf(value));
  }

  /** A message tends to quote the operand that could not be used. */
  private String safe(String message, String expression) {
    return new SecretExpressions(rules).usesSecret(expression)
            || PropertyPath.allIn(expression).stream().anyMatch(path -> walk.to(path).hidden())
        ? withoutQuotes(message)
        : rules
            .secrets()
            .remark(rules.secrets().maskPairs(oneLine(withoutHeldSecrets(message, expression))));
  }

  /** It may quote a whole object too, by a {@code toString} that hides nothing. */
  private String withoutHeldSecrets(String message, String expression) {
    String kept = message;
    for (PropertyPath path : PropertyPath.endingIn(expression, step -> true)) {
      for (String secret : walk.secretsIn(walk.to(path).value())) {
        kept = kept.replace(secret, TextSecrets.MASK);
      }
    }
    return kept;
  }

  private static String withoutQuotes(String message) {
    Matcher words = WORDS_BEFORE_A_QUOTE.matcher(oneLine(message));
    return (words.lookingAt() ? words.group().strip() + " " : "") + TextSecrets.MASK;
  }

  private static String oneLine(String message) {
    return message.substring(0, Math.min(message.length(), 4000)).strip().replaceAll("\\s+", " ");
  }

  private Diagnosis at(
      PropertyPath path,
      PropertyPathResolver.Reached holder,
      String sentence,
      @Nullable String nearest) {
    String step = path.last().kind() == PropertyPath.Kind.INDEX ? path.text() : path.last().name();
    return new Diagnosis(sentence, step, nearest, subject(holderOf(path), holder), namesOf(holder));
  }

  private @Nullable RootValue subject(String label, PropertyPathResolver.Reached reached) {
    if (label.isEmpty()) {
      return null;
    } else if (reached.value() != null && !reached.hidden()) {
      return new RootValue(label, engine.wrap(reached.value()), false);
    }
    ViewImpl why = ViewImpl.unread(reached.hidden() ? "hidden" : "not read again");
    return reached.type() == null
        ? null
        : new RootValue(label, why.withType(reached.type()), false);
  }

  private String holderOf(PropertyPath path) {
    return path.steps().size() == 1 ? selectionName : path.parent().text();
  }

  private boolean offers(PropertyPathResolver.Reached holder, String name) {
    Map<String, @Nullable Object> entries = walk.entriesOf(holder.value());
    return entries != null
        ? entries.containsKey(name)
        : holder.type() != null && engine.properties(holder.type()).containsKey(name);
  }

  private List<String> namesOf(PropertyPathResolver.Reached holder) {
    Map<String, @Nullable Object> entries = walk.entriesOf(holder.value());
    if (entries != null) {
      boolean hidden =
          holder.hidden()
              || SafeObjectAccess.isCustomised(Objects.requireNonNull(holder.value()), rules);
      return entries.keySet().stream()
          .filter(key -> !hidden && !rules.secrets().ignoresKey(key))
          .toList();
    }
    return holder.type() == null ? List.of() : new PropertyNames(engine, rules).of(holder.type());
  }
}
