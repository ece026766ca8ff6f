package dev.vardump.template.error;

import dev.vardump.capture.CaptureRules;
import dev.vardump.capture.OpenObjects;
import dev.vardump.capture.Subject;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.Accessors;
import dev.vardump.reflect.ByName;
import dev.vardump.secret.TextSecrets;
import dev.vardump.template.Engine;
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
public final class Causes {
  private static final Pattern WORDS_BEFORE_A_QUOTE =
      Pattern.compile("(?:[\\p{L} ,]|'(?=t )){1,200}+(?::|(?= ?[\"']))");

  private final TemplateScope scope;
  private final Engine engine;
  private final CaptureRules rules;
  private final @Nullable Object selection;
  private final String selectionName;
  private final PathWalk walk;

  public Causes(TemplateScope scope, Engine engine, CaptureRules rules) {
    this(scope, engine, rules, null, "");
  }

  private Causes(
      TemplateScope scope,
      Engine engine,
      CaptureRules rules,
      @Nullable Object selection,
      String selectionName) {
    this.selectionName = selectionName;
    this.scope = scope;
    this.engine = engine;
    this.rules = rules;
    this.selection = selection;
    this.walk = new PathWalk(scope, engine, rules, selection);
  }

  /** For expressions that begin with a property of this object. */
  public Causes on(@Nullable Object selected, String name) {
    return new Causes(scope, engine, rules, selected, name);
  }

  /** The explanation of a failure that has one of these causes. */
  public ErrorExplanation explain(FailurePlace place, Cause cause) {
    return new ErrorExplanation(place, cause, scope, rules);
  }

  /** An expression has no value, and the engine does not say whether it is missing or null. */
  public Cause missing(String expression) {
    NamePath path = NamePath.of(expression);
    return path == null
        ? Cause.of(expression + " is missing or null.", expression)
        : missing(path, "missing or null");
  }

  private Cause missing(NamePath path, String state) {
    String name = path.last().name();
    if (path.steps().size() == 1 && selection == null && path.last().kind() == NamePath.Kind.NAME) {
      return scope.has(name) ? Cause.of(name + " is null.", name) : noVariable(name);
    }
    PathWalk.Reached holder = walk.to(path.parent());
    if (holder.isNull() && path.text().startsWith("?.", path.parent().text().length())) {
      return missing(path.parent(), state);
    }
    List<String> names = namesOf(holder);
    if (path.last().kind() == NamePath.Kind.INDEX
        && holder.value() instanceof List<?> list
        && walk.to(path).isNull()
        && Integer.parseInt(name) >= list.size()) {
      return at(
          path,
          holder,
          holderOf(path) + " has no item " + name + ": its size is " + list.size() + ".",
          null);
    } else if (path.last().kind() == NamePath.Kind.CALL
        && holder.value() != null
        && !hasMethod(holder.value(), name)) {
      return absent(path, holder);
    } else if (path.last().kind() != NamePath.Kind.NAME || holder.type() == null) {
      return at(
          path,
          holder,
          path.text() + " is " + (walk.to(path).isNull() ? "null" : state) + ".",
          null);
    } else if (offers(holder, name)) {
      return at(path, holder, path.text() + " is null.", null);
    }
    // What a getter declares may have subclasses, and an unread map may have any key.
    String nearest = NearNames.nearest(name, names);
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

  private Cause noVariable(String name) {
    List<String> names = new ArrayList<>(scope.names());
    names.removeIf(rules.secrets()::ignoresKey);
    return new Cause(
        "There is no variable " + name + ".",
        name,
        NearNames.nearest(name, names),
        null,
        List.of());
  }

  /** An object of the named class has no such property or method. */
  public Cause absent(String expression, String name, String className) {
    Class<?> type = ByName.load(className);
    List<NamePath> paths = NamePath.endingIn(expression, step -> step.name().equals(name));
    for (NamePath path : paths) {
      PathWalk.Reached holder = walk.to(path.parent());
      if (holder.type() != null
          && holder.known()
          && (type == null || holder.type().isAssignableFrom(type))) {
        return absent(path, holder);
      }
    }
    NamePath path =
        paths.isEmpty()
            ? new NamePath(List.of(new NamePath.Step(NamePath.Kind.NAME, name, name)))
            : paths.get(0);
    return absent(path, new PathWalk.Reached(null, false, type, false));
  }

  private Cause absent(NamePath path, PathWalk.Reached holder) {
    String name = path.last().name();
    Class<?> type = holder.type();
    // The first step of a projection is taken on an item that has no name.
    String who =
        path.steps().size() > 1 || holder.known()
            ? holderOf(path)
            : type == null ? "The item" : TypeName.of(type).simple();
    if (path.last().kind() == NamePath.Kind.CALL) {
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
          NearNames.nearest(name, methods));
    }
    List<String> names = namesOf(holder);
    String sentence =
        holder.value() instanceof Map
            ? who + " has no key " + name + "."
            : type != null && Accessors.field(type, name) != null && !names.contains(name + "()")
                ? who + " has a field " + name + ", but no getter that a template can use."
                : who + " has no property " + name + ".";
    return at(path, holder, sentence, NearNames.nearest(name, names));
  }

  /** What stands before this name, or before an index if there is no name, is null. */
  public Cause nullBefore(String expression, @Nullable String name) {
    List<NamePath> paths =
        NamePath.endingIn(
                expression,
                step -> name == null ? step.text().endsWith("]") : step.name().equals(name))
            .stream()
            .filter(path -> path.steps().size() > 1)
            .map(NamePath::parent)
            .sorted(
                Comparator.comparing((NamePath path) -> !walk.to(path).isNull())
                    .thenComparing(path -> walk.to(path).known()))
            .toList();
    return paths.isEmpty()
        ? Cause.of(
            "In "
                + expression
                + ", what stands before "
                + (name == null ? "an index" : name)
                + " is null.",
            name)
        : missing(paths.get(0), "null");
  }

  /** The step of an expression whose getter or method threw, or null if none did. */
  public @Nullable Cause threw(String expression, Throwable failure) {
    ThrownByGetter thrown = ThrownByGetter.in(failure);
    if (thrown == null) {
      return null;
    }
    List<NamePath> paths =
        new ArrayList<>(NamePath.endingIn(expression, step -> thrown.isBehind(step.name())));
    paths.sort(Comparator.comparing(path -> !thrown.mayBeOn(walk.to(path.parent()).type())));
    String what = TypeName.of(thrown.exception().getClass()).simple();
    String message = thrown.exception().getMessage();
    String how = " threw " + what + (message == null ? "." : ": " + safe(message, expression));
    return paths.isEmpty()
        ? Cause.of(thrown.method() + "()" + how, null)
        : at(paths.get(0), walk.to(paths.get(0).parent()), paths.get(0).text() + how, null);
  }

  /**
   * Any other failure, in the engine's words, with the value of the expression if it is a path.
   *
   * @param expression empty if the engine blames none
   * @param statement the tag or line around it
   */
  public Cause other(String message, String expression, String statement) {
    NamePath path = NamePath.of(expression);
    if (path == null) {
      return Cause.of(
          safe(message, expression + " " + statement), expression.isEmpty() ? null : expression);
    }
    PathWalk.Reached holder = walk.to(path.parent());
    String method = path.last().name() + "()";
    if (path.last().kind() == NamePath.Kind.NAME
        && holder.type() != null
        && engine.properties(holder.type()).containsKey(method)) {
      return at(path, holder, path.text() + " is a method.", method);
    }
    PathWalk.Reached value = walk.to(path);
    return new Cause(
        safe(message, expression), expression, null, subject(path.text(), value), namesOf(value));
  }

  /** A message tends to quote the operand that could not be used. */
  private String safe(String message, String expression) {
    return new SecretExpressions(rules).usesSecret(expression)
            || NamePath.allIn(expression).stream().anyMatch(path -> walk.to(path).hidden())
        ? withoutQuotes(message)
        : rules
            .secrets()
            .remark(rules.secrets().maskPairs(oneLine(withoutHeldSecrets(message, expression))));
  }

  /** It may quote a whole object too, by a {@code toString} that hides nothing. */
  private String withoutHeldSecrets(String message, String expression) {
    String kept = message;
    for (NamePath path : NamePath.endingIn(expression, step -> true)) {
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

  private Cause at(
      NamePath path, PathWalk.Reached holder, String sentence, @Nullable String nearest) {
    String step = path.last().kind() == NamePath.Kind.INDEX ? path.text() : path.last().name();
    return new Cause(sentence, step, nearest, subject(holderOf(path), holder), namesOf(holder));
  }

  private @Nullable Subject subject(String label, PathWalk.Reached reached) {
    if (label.isEmpty()) {
      return null;
    } else if (reached.value() != null && !reached.hidden()) {
      return new Subject(label, engine.wrap(reached.value()), false);
    }
    Shape why = Shape.unread(reached.hidden() ? "hidden" : "not read again");
    return reached.type() == null ? null : new Subject(label, why.withType(reached.type()), false);
  }

  private String holderOf(NamePath path) {
    return path.steps().size() == 1 ? selectionName : path.parent().text();
  }

  private boolean offers(PathWalk.Reached holder, String name) {
    Map<String, @Nullable Object> entries = walk.entriesOf(holder.value());
    return entries != null
        ? entries.containsKey(name)
        : holder.type() != null && engine.properties(holder.type()).containsKey(name);
  }

  private List<String> namesOf(PathWalk.Reached holder) {
    Map<String, @Nullable Object> entries = walk.entriesOf(holder.value());
    if (entries != null) {
      boolean hidden =
          holder.hidden()
              || OpenObjects.isCustomised(Objects.requireNonNull(holder.value()), rules);
      return entries.keySet().stream()
          .filter(key -> !hidden && !rules.secrets().ignoresKey(key))
          .toList();
    }
    return holder.type() == null ? List.of() : new PropertyNames(engine, rules).of(holder.type());
  }
}
