package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** Recognizes the sub-expressions whose values a reader already knows, or has no use for. */
final class TrivialExpressions {
  /** The packages of assertion objects, matchers and request builders. */
  private static final List<String> TEST_LIBRARIES =
      List.of(
          "org.junit.",
          "org.assertj.",
          "org.hamcrest.",
          "org.mockito.",
          "org.awaitility.",
          "com.google.common.truth.",
          "kotlin.jvm.",
          "org.springframework.test.web.servlet.result.",
          "org.springframework.test.web.servlet.request.");

  private TrivialExpressions() {}

  static boolean is(Expression part) {
    return switch (part.kind) {
      case FIELD ->
          part.isName()
              || isLiteral(part)
              || isCompilerGenerated(part)
              || isHelperObject(part.value());
      case CALL, NEW -> isLiteral(part) || isHelperCall(part) || isHelperObject(part.value());
      case ELEMENT -> isCompilerGenerated(part.operands.get(0).withoutConversions());
      case LITERAL -> !part.isNamedConstant;
      case ASSIGNMENT -> part.name.equals("=");
      case INFIX, PREFIX, CONCATENATION, INSTANCE_OF, NARROWING, POSTFIX_ASSIGNMENT -> false;
      default -> true;
    };
  }

  /** Whether it is a literal, or a JDK object made only of literals, such as {@code List.of(1)}. */
  static boolean isLiteral(Expression part) {
    boolean fromJdk = isFromJdk(part);
    boolean constructs =
        switch (part.kind) {
          case LITERAL, ARRAY, EMPTY_ARRAY -> true;
          case FIELD ->
              !part.hasReceiver
                  && (fromJdk
                      || (part.value() instanceof Enum<?> constant
                          && constant.name().equals(part.name)));
          case NEW -> fromJdk && !(part.operands.isEmpty() && part.owner.equals("java/util/Date"));
          case CALL -> isFactory(part);
          default -> part.isConversion();
        };
    return constructs && part.operands.stream().allMatch(TrivialExpressions::isLiteral);
  }

  static boolean isFactory(Expression part) {
    return part.kind == Kind.CALL
        && isFromJdk(part)
        && !part.hasReceiver
        && part.name.matches("(of|empty|singleton|asList|valueOf|entry).*|.*Of|to");
  }

  private static boolean isFromJdk(Expression part) {
    return part.owner.startsWith("java/") || part.owner.startsWith("kotlin/");
  }

  private static boolean isCompilerGenerated(Expression part) {
    return part.isThis()
        || (part.name.startsWith("$") && !part.hasReceiver)
        || part.name.matches("INSTANCE|Companion");
  }

  private static boolean isHelperCall(Expression call) {
    String owner = call.owner.replace('/', '.');
    // These calls return one of the test's own values: a caught exception or a captured argument.
    boolean fetches = call.value() instanceof Throwable || call.name.matches("get(All)?Values?");
    Expression receiver = call.receiver();
    return (isTestLibraryClass(owner) && !fetches)
        || owner.equals("dev.vardump.junit.DumpOnFailure")
        || (owner.equals("java.util.Objects") && call.name.equals("requireNonNull"))
        || call.name.matches("access\\$\\d+")
        || (call.type.endsWith("Builder;") && !call.type.equals("Ljava/lang/StringBuilder;"))
        || (receiver != null && isFluent(call.value(), receiver.value()));
  }

  /** Whether a call returned its receiver. For a value such as a string, that is worth a row. */
  private static boolean isFluent(@Nullable Object result, @Nullable Object receiver) {
    return result != null
        && result == receiver
        && !(result instanceof Comparable && result.getClass().getName().startsWith("java."));
  }

  private static boolean isHelperObject(@Nullable Object value) {
    if (value == null || value instanceof Throwable) {
      return false;
    }
    return value instanceof BaseStream
        || value instanceof Collector
        || value instanceof Executor
        || value.getClass().isHidden()
        || extendsTestLibraryClass(value.getClass());
  }

  private static boolean extendsTestLibraryClass(@Nullable Class<?> type) {
    // Mockito puts a mock's class in its own package when it cannot use the mocked type's.
    return type != null
        && ((isTestLibraryClass(type.getName()) && !type.getName().contains("$MockitoMock$"))
            || extendsTestLibraryClass(type.getSuperclass()));
  }

  private static boolean isTestLibraryClass(String className) {
    return TEST_LIBRARIES.stream().anyMatch(className::startsWith);
  }

  /** Returns an assertion's failure message, unless that is its only argument. */
  static @Nullable Expression messageOf(Expression call) {
    List<Expression> arguments = call.arguments();
    if ((call.kind != Kind.CALL && call.kind != Kind.NEW) || arguments.isEmpty()) {
      return null;
    } else if (call.owner.equals("org/junit/jupiter/api/Assertions")) {
      return arguments.size() > 1 && call.descriptor.contains("Ljava/lang/String;)")
          ? arguments.get(arguments.size() - 1)
          : null;
    }
    boolean describes =
        call.owner.startsWith("org/assertj/")
            && call.name.matches("as|describedAs|withFailMessage|overridingErrorMessage");
    return describes || call.owner.equals("java/lang/AssertionError") ? arguments.get(0) : null;
  }
}
