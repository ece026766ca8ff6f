package dev.vardump.junit.report.collect;

import dev.vardump.builtin.FieldsFilter;
import dev.vardump.capture.CaptureRules;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.junit.expression.SubexpressionValue;
import dev.vardump.junit.expression.SubexpressionValue.Form;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.secret.Redactor;
import dev.vardump.secret.Secrecy;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.session.CaptureSession;
import dev.vardump.type.JdkClasses;
import dev.vardump.type.TypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parts of a failing statement that read a secret or compute something from one, and adds
 * their values to the report's secrets.
 */
public final class SecretExpressions {
  /** The methods that write an object as text. Concatenation has no name. */
  private static final Set<String> TO_TEXT =
      Set.of("toString", "valueOf", "format", "formatted", "");

  private record Pair(@Nullable Object expected, @Nullable Object actual) {}

  private final CaptureSession session;
  private final Redactor redactor;
  private final CaptureRules rules;
  private final SecretPolicy policy;
  private final List<SubexpressionValue> expressions = new ArrayList<>();
  private final List<Pair> compared = new ArrayList<>();
  private final Set<SubexpressionValue> masked = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Object> secretValues = new ArrayList<>();

  SecretExpressions(CaptureSession session, CaptureRules rules) {
    this.session = session;
    this.rules = rules;
    redactor = session.redactor();
    policy = rules.secretPolicy();
  }

  /** Adds an expression for {@link #findSecrets} to look at. */
  void add(SubexpressionValue expression) {
    expressions.add(expression);
  }

  /** Adds the two sides of an assertion. What a secret is expected to be is a secret too. */
  void addCompared(@Nullable Object expected, @Nullable Object actual) {
    compared.add(new Pair(expected, actual));
  }

  /** Adds a secret that the failing statement evaluated, such as a variable that it names. */
  void addEvaluated(@Nullable Object secret) {
    if (secret != null && !isSecretValue(secret)) {
      secretValues.add(secret);
    }
    session.addEvaluated(secret);
  }

  /**
   * Adds the secret fields that the statement reads in a lambda or through a method reference, as
   * {@code extracting(Card::cvv)} does. Those reads have no recorded value.
   *
   * @param members the names that follow a dot or {@code ::} in the quoted source
   */
  void addFieldsReadBy(Set<String> members, List<Object> objects) {
    List<String> secretNames =
        members.stream().filter(name -> policy.ofLabel(name) == Secrecy.ALL).toList();
    for (Object holder : secretNames.isEmpty() ? List.of() : objects) {
      for (FieldValue field : fieldsOf(holder)) {
        if (secretNames.stream().anyMatch(name -> isAccessorOf(name, field.info()))
            && Secrecy.ALL.masks(field.value())) {
          addEvaluated(field.value());
        }
      }
    }
  }

  private static boolean isAccessorOf(String name, FieldInfo field) {
    return field.name().equalsIgnoreCase(name.replaceFirst("^get(?=\\p{Lu})", ""));
  }

  void findSecrets() {
    IdentityHashMap<SubexpressionValue, Boolean> known = new IdentityHashMap<>();
    expressions.forEach(expression -> isSecret(expression, known));
    for (Pair pair : compared) {
      if (isSecretValue(pair.expected) || isSecretValue(pair.actual)) {
        addEvaluated(pair.expected);
        addEvaluated(pair.actual);
        expressions.stream()
            .filter(each -> isEither(each.value(), pair.expected, pair.actual))
            .forEach(masked::add);
      }
    }
  }

  /** Whether {@link #findSecrets} found that the expression's value must not be shown. */
  boolean isMasked(SubexpressionValue expression) {
    return masked.contains(expression);
  }

  /** Whether the failing statement evaluated this value as a secret, or it is a copy of one. */
  boolean isSecretValue(@Nullable Object value) {
    return redactor.isSecret(value, Redactor.Scope.VALUE)
        || secretValues.stream().anyMatch(secret -> SubexpressionValue.isSame(secret, value));
  }

  /**
   * Masks the short secrets inside a text that the statement built. A text that merely equals one,
   * such as the user name of the login admin/admin, is judged by its expression instead.
   */
  @Nullable Object withoutShortSecrets(@Nullable Object value) {
    if (!(value instanceof String text) || secretValues.isEmpty() || redactor.isSecret(text)) {
      return value;
    }
    return redactor.maskPart(text, 0, text.length(), Redactor.Scope.STATEMENT);
  }

  /**
   * Whether an expression gives a secret or something computed from one, as far as is known yet.
   */
  public boolean isSecret(SubexpressionValue expression) {
    return isSecret(expression, new IdentityHashMap<>());
  }

  private boolean isSecret(
      SubexpressionValue expression, IdentityHashMap<SubexpressionValue, Boolean> known) {
    Boolean secret = known.get(expression);
    if (secret == null) {
      List<SubexpressionValue> secretOperands =
          expression.operands().stream().filter(operand -> isSecret(operand, known)).toList();
      secret = judge(expression, secretOperands);
      known.put(expression, secret);
    }
    return secret;
  }

  private boolean judge(SubexpressionValue expression, List<SubexpressionValue> secretOperands) {
    Secrecy secrecy = secrecyOf(expression);
    Object value = expression.value();
    if (!expression.hasValue()) {
      return secrecy == Secrecy.ALL || !secretOperands.isEmpty();
    } else if (value == null || value instanceof Boolean) {
      return false;
    } else if (value instanceof String && TO_TEXT.contains(expression.name())) {
      expression.operands().forEach(this::addSecretFieldsOf);
    }
    if (secrecy == Secrecy.ALL || isComputedFrom(secretOperands, expression, value)) {
      masked.add(expression);
      // A length or a status code would match unrelated numbers in the message and the source.
      if (secrecy != Secrecy.ALL && value instanceof Number) {
        secretValues.add(value);
      } else {
        addEvaluated(value);
      }
      return true;
    } else if (secrecy.masks(value)) {
      // A bare token or cookie is a secret elsewhere only if it looks like a credential.
      masked.add(expression);
      redactor.add(value, secrecy);
    } else if (expression.form() == Form.CONSTRUCTED
        && isContainer(value)
        && secretOperands.stream().anyMatch(operand -> !isMaskedEverywhere(operand.value()))) {
      masked.add(expression);
      return true;
    }
    return isMaskedEverywhere(value);
  }

  /** Whether a value gives a secret away in a form that the Redactor would not recognise. */
  @SuppressWarnings("ReferenceEquality") // An expression's equals would run that of its value.
  private boolean isComputedFrom(
      List<SubexpressionValue> secrets, SubexpressionValue expression, Object value) {
    if (secrets.isEmpty() || containsKnownSecret(value)) {
      return false;
    } else if (expression.form() == Form.MEMBER && secrets.get(0) == expression.operands().get(0)) {
      return true;
    } else if (value instanceof Number) {
      // The status code that login(password) returns says nothing, unlike parseInt(cvv).
      return secrets.stream()
          .anyMatch(each -> !(each.value() instanceof String text) || text.contains("" + value));
    }
    // An object of another library or of the user's masks its own secrets, as does a container.
    return (value.getClass().isArray() || JdkClasses.owns(value.getClass()))
        && !(value instanceof Throwable || value instanceof Enum || isContainer(value));
  }

  private boolean containsKnownSecret(Object value) {
    return (value instanceof String || value instanceof StringBuilder)
        && !redactor.maskValue(value.toString()).equals(value.toString());
  }

  private boolean isMaskedEverywhere(@Nullable Object value) {
    return redactor.isSecret(value, Redactor.Scope.VALUE);
  }

  private static boolean isContainer(Object value) {
    return value instanceof Collection
        || value instanceof Map
        || value instanceof Map.Entry
        || value instanceof Optional
        || value instanceof Object[];
  }

  /** Returns what an expression's name, the key that it looks up or the field it reads implies. */
  private Secrecy secrecyOf(SubexpressionValue expression) {
    Secrecy secrecy = policy.ofLabel(expression.name());
    List<SubexpressionValue> operands = expression.operands();
    int firstArgument = expression.form() == Form.MEMBER ? 1 : 0;
    if (isLookup(expression)) {
      for (SubexpressionValue key : operands.subList(firstArgument, operands.size())) {
        secrecy = secrecy.or(secrecyOfKey(key));
      }
    }
    return firstArgument == 0 ? secrecy : secrecy.or(secrecyOfField(expression, operands.get(0)));
  }

  /** True of {@code headers.get(key)} and {@code getenv(key)}, and not of {@code indexOf(key)}. */
  private static boolean isLookup(SubexpressionValue expression) {
    Object receiver =
        expression.form() == Form.MEMBER ? expression.operands().get(0).value() : null;
    int arguments = expression.operands().size() - (expression.form() == Form.MEMBER ? 1 : 0);
    Object value = expression.value();
    // With a second argument, it is a default value, or else a builder returns itself.
    boolean isBuilder = arguments > 1 && value != null && !JdkClasses.owns(value.getClass());
    return expression.form() != Form.CONSTRUCTED
        && !isBuilder
        && !TO_TEXT.contains(expression.name())
        && arguments <= 2
        && !(receiver instanceof CharSequence || receiver instanceof Collection)
        && (!(value instanceof Number) || expression.name().startsWith("get"));
  }

  /** Returns the secrecy that an argument such as {@code "Authorization"} gives to its value. */
  public Secrecy secrecyOfKey(SubexpressionValue argument) {
    return argument.value() instanceof String key
            && key.indexOf(' ') < 0
            && !isMaskedEverywhere(key)
        ? policy.ofKey(key)
        : Secrecy.NONE;
  }

  /** An annotation or an option can make a field secret, whatever it and its getter are called. */
  private Secrecy secrecyOfField(SubexpressionValue read, SubexpressionValue receiver) {
    Object holder = receiver.value();
    if (holder == null || !receiver.hasValue()) {
      return Secrecy.NONE;
    }
    Secrecy sameValue = Secrecy.NONE;
    for (FieldValue field : fieldsOf(holder)) {
      if (isAccessorOf(read.name(), field.info())) {
        return secrecyOf(field.info(), holder);
      } else if (field.value() instanceof CharSequence && field.value() == read.value()) {
        sameValue = sameValue.or(secrecyOf(field.info(), holder));
      }
    }
    return sameValue;
  }

  /** Writing an object as text evaluates its fields. */
  private void addSecretFieldsOf(SubexpressionValue operand) {
    Object holder = operand.value();
    if (holder != null && operand.hasValue()) {
      fieldsOf(holder).stream()
          .filter(field -> secrecyOf(field.info(), holder) == Secrecy.ALL)
          .filter(field -> Secrecy.ALL.masks(field.value()))
          .forEach(field -> addEvaluated(field.value()));
    }
  }

  List<FieldValue> fieldsOf(Object holder) {
    return new FieldsFilter(rules.settings())
        .view(holder, ClassInfo.of(holder.getClass()))
        .fields();
  }

  Secrecy secrecyOf(FieldInfo field, Object holder) {
    return policy.ofMember(
        field.secrecy(), field.name(), TypeName.of(holder.getClass()), field.owner());
  }

  static boolean isEither(@Nullable Object value, @Nullable Object one, @Nullable Object other) {
    return value != null
        && (SubexpressionValue.isSame(value, one) || SubexpressionValue.isSame(value, other));
  }
}
