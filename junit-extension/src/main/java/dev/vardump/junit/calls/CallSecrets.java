package dev.vardump.junit.calls;

import dev.vardump.capture.CaptureRules;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.junit.mockito.DeclaredParameters;
import dev.vardump.junit.record.RecordedValue;
import dev.vardump.option.Option;
import dev.vardump.reflect.ClassInfo;
import dev.vardump.secret.SecretPolicy;
import dev.vardump.type.TypeName;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Decides which values of a recorded call are secret because of where they occur. The Redactor then
 * masks the longer ones wherever else they appear.
 */
final class CallSecrets {
  private static final Pattern KEY_PARAMETER =
      Pattern.compile("(?i).*(key|name|header|param|property|arg0)");
  private static final Pattern LOOKUP =
      Pattern.compile("(get|find|look|read|require|resolve|header|param|property|value).*");

  private final CaptureRules rules;
  private final SecretPolicy policy;
  private final Map<TracedCall, List<String>> inScope = new HashMap<>();

  private final Map<String, List<String>> namesInSource = new HashMap<>();

  CallSecrets(CaptureRules rules) {
    this.rules = rules;
    policy = rules.secretPolicy();
  }

  /**
   * Whether the user's options ignore a name, or it is the name of a field in a class that the user
   * shows through a filter or {@code toDump}. That view may exist to keep the field out of dumps.
   */
  boolean isHiddenByUser(TracedCall node, String name) {
    LiveObjects.Field field = LiveObjects.fieldOf(node, name);
    Class<?> type = node.declaringClass();
    if (field == null || type == null) {
      return policy.ignoresKey(name)
          || (name.equals("toString") && type != null && hasUsersView(type));
    }
    FieldInfo info = field.reader().info();
    return policy.ignoresMember(name, TypeName.of(type), info.owner())
        || (!info.isStatic() && hasUsersView(type));
  }

  private boolean hasUsersView(Class<?> type) {
    return rules.filters().stream()
            .anyMatch(
                filter -> filter.type() != Object.class && filter.type().isAssignableFrom(type))
        || ClassInfo.of(type).describer(rules.settings().get(Option.CLASS_METHOD)) != null;
  }

  /** Whether an argument is secret by its name, by a setter's name, or by the key before it. */
  boolean isSecretArgument(TracedCall node, int index) {
    List<RecordedValue> arguments = node.call.arguments();
    Object value = arguments.get(index).value();
    return isSecretName(node, parameterName(node, index), value)
        || (node.isSetter() && isSecretName(node, node.property(), value))
        || (index == 1 && isUnderSecretKey(node, value));
  }

  /** Whether an argument is text that nothing can tell from a password, as without {@code -g}. */
  boolean isUnnamedText(TracedCall node, int index) {
    Object value = node.call.arguments().get(index).value();
    return policy.redacts()
        && !node.isMock()
        && node.method().parameterNames().stream().allMatch(String::isEmpty)
        && (value instanceof CharSequence || value instanceof char[] || value instanceof byte[]);
  }

  /** Whether a result is secret by the method's name, or by the key that it was looked up with. */
  boolean isSecretResult(TracedCall node) {
    Object value = node.call.result().value();
    return node.returned()
        && !node.isSetter()
        && (isSecretName(node, node.property(), value)
            || (LOOKUP.matcher(node.method().name()).matches() && isUnderSecretKey(node, value)));
  }

  /**
   * Whether the first argument is a secret key for this text, as in {@code put("password", text)}.
   */
  private boolean isUnderSecretKey(TracedCall node, @Nullable Object value) {
    return value instanceof String
        && !node.call.arguments().isEmpty()
        && KEY_PARAMETER.matcher(parameterName(node, 0)).matches()
        && policy.ofKey(node.call.arguments().get(0).value()).masks(value);
  }

  /**
   * Whether a name is secret, or is also the name of a secret field of the receiver. In the methods
   * of a secret type, every name is.
   */
  boolean isSecretName(TracedCall node, String name, @Nullable Object value) {
    Class<?> type = node.declaringClass();
    if (policy.redacts() && type != null && ClassInfo.of(type).isSecret()) {
      return value != null && !(value instanceof Boolean);
    }
    LiveObjects.Field field = LiveObjects.fieldOf(node, name);
    if (field == null || type == null) {
      return policy.ofLabel(name).masks(value);
    }
    FieldInfo info = field.reader().info();
    return policy.ofMember(info.secrecy(), name, TypeName.of(type), info.owner()).masks(value);
  }

  /**
   * Whether a value is a secret of this call or of one of its callers, or a piece of such a secret.
   * This covers what the Redactor cannot: a short secret that is passed on under another name, and
   * a password that is trimmed, put in lower case or checked one character at a time.
   */
  boolean isPartOfSecret(TracedCall node, @Nullable Object value) {
    if (!(value instanceof Character || value instanceof Number || value instanceof String)
        || !LiveObjects.isScalar(value)) {
      return false;
    }
    String text = value.toString().toLowerCase(Locale.ROOT);
    return !text.isEmpty()
        && secretsInScope(node).stream()
            .map(secret -> secret.toLowerCase(Locale.ROOT))
            .anyMatch(
                secret -> value instanceof Number ? secret.equals(text) : secret.contains(text))
        && !isPlainArgument(node, value);
  }

  /** In {@code login("admin", "admin")}, the first argument is not a copy of the password. */
  private boolean isPlainArgument(TracedCall node, Object value) {
    for (TracedCall each = node; each != null; each = each.parent) {
      TracedCall call = each;
      List<RecordedValue> arguments = call.call.arguments();
      if (!ownSecrets(call).isEmpty()
          && IntStream.range(0, arguments.size())
              .anyMatch(
                  i ->
                      LiveObjects.same(arguments.get(i).value(), value)
                          && !isSecretArgument(call, i))) {
        return true;
      }
    }
    return false;
  }

  private List<String> secretsInScope(TracedCall node) {
    List<String> secrets = inScope.get(node);
    if (secrets == null) {
      secrets = new ArrayList<>(node.parent == null ? List.of() : secretsInScope(node.parent));
      secrets.addAll(ownSecrets(node));
      inScope.put(node, secrets);
    }
    return secrets;
  }

  private List<String> ownSecrets(TracedCall node) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < node.call.arguments().size(); i++) {
      values.add(isSecretArgument(node, i) ? node.call.arguments().get(i).value() : null);
    }
    values.add(isSecretResult(node) ? node.call.result().value() : null);
    List<String> texts = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof char[] chars) {
        texts.add(new String(chars));
      } else if (value != null && LiveObjects.isScalar(value) && !(value instanceof Enum<?>)) {
        texts.add(value.toString());
      }
    }
    return texts;
  }

  /** Returns a parameter's name. Those of a mocked interface may have to come from its source. */
  String parameterName(TracedCall node, int index) {
    List<String> names = node.method().parameterNames();
    if (node.isMock() && names.contains("")) {
      names = namesInSource.computeIfAbsent(node.methodKey(), key -> declaredNames(node));
    }
    return index < names.size() && !names.get(index).isEmpty() ? names.get(index) : "arg" + index;
  }

  private static List<String> declaredNames(TracedCall node) {
    Class<?> type = node.declaringClass();
    return Arrays.stream(type == null ? new Method[0] : type.getMethods())
        .filter(method -> method.getName().equals(node.method().name()))
        .filter(method -> Type.getMethodDescriptor(method).equals(node.method().descriptor()))
        .findFirst()
        .map(DeclaredParameters::namesOf)
        .orElse(List.of());
  }
}
