package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** Tells the parts of a statement whose values a reader knows already, or has no use for. */
final class TrivialExpressions {
  /** The makers of assertion objects, matchers and requests. */
  private static final List<String> TOOLS =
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
      case LITERAL, VARIABLE, ARRAY, CHOICE, OTHER -> true;
      case FIELD -> part.isName() || isLiteral(part) || isCompilers(part) || isTool(part.value);
      case CALL, NEW -> isLiteral(part) || isPlumbing(part) || isTool(part.value);
      case ELEMENT -> isCompilers(part.operands.get(0));
      case INFIX, PREFIX -> part.implied;
    };
  }

  /** Also what the JDK makes of literals alone, as in {@code List.of(1, 2)}. */
  static boolean isLiteral(Expression part) {
    boolean jdks = isJdks(part);
    boolean constructs =
        switch (part.kind) {
          case LITERAL, ARRAY -> true;
          case FIELD ->
              !part.hasReceiver
                  && (jdks
                      || (part.value instanceof Enum<?> constant
                          && constant.name().equals(part.name)));
          case NEW -> jdks && !(part.operands.isEmpty() && part.name.equals("Date"));
          case CALL -> isFactory(part);
          default -> false;
        };
    return constructs && part.operands.stream().allMatch(TrivialExpressions::isLiteral);
  }

  static boolean isFactory(Expression part) {
    return part.kind == Kind.CALL
        && isJdks(part)
        && !part.hasReceiver
        && part.name.matches("(of|empty|singleton|asList|valueOf|entry).*|.*Of|to");
  }

  private static boolean isJdks(Expression part) {
    return part.owner.startsWith("java/") || part.owner.startsWith("kotlin/");
  }

  private static boolean isCompilers(Expression part) {
    return part.isThis()
        || (part.name.startsWith("$") && !part.hasReceiver)
        || part.name.matches("INSTANCE|Companion");
  }

  private static boolean isPlumbing(Expression call) {
    String owner = call.owner.replace('/', '.');
    // These hand over a value of the test's: a caught exception, or a captured argument.
    boolean fetches = call.value instanceof Throwable || call.name.matches("get(All)?Values?");
    Expression receiver = call.receiver();
    return (isToolName(owner) && !fetches)
        || owner.equals("dev.vardump.junit.DumpOnFailure")
        || (owner.equals("java.util.Objects") && call.name.equals("requireNonNull"))
        || call.name.matches("access\\$\\d+")
        || (call.type.endsWith("Builder;") && !call.type.equals("Ljava/lang/StringBuilder;"))
        || (receiver != null && isFluent(call.value, receiver.value));
  }

  /** That {@code trim} gave back the same string says something; that a setter did, nothing. */
  private static boolean isFluent(@Nullable Object result, @Nullable Object receiver) {
    return result != null
        && result == receiver
        && !(result instanceof Comparable && result.getClass().getName().startsWith("java."));
  }

  private static boolean isTool(@Nullable Object value) {
    if (value == null || value instanceof Throwable) {
      return false;
    }
    return value instanceof BaseStream
        || value instanceof Collector
        || value instanceof Executor
        || value.getClass().isHidden()
        || descendsFromTool(value.getClass());
  }

  private static boolean descendsFromTool(@Nullable Class<?> type) {
    // A mock's class is in Mockito's package if it cannot be in its own.
    return type != null
        && ((isToolName(type.getName()) && !type.getName().contains("$MockitoMock$"))
            || descendsFromTool(type.getSuperclass()));
  }

  private static boolean isToolName(String className) {
    return TOOLS.stream().anyMatch(className::startsWith);
  }

  /** The text that an assertion is given to fail with, unless that is all that it is given. */
  static @Nullable Expression messageOf(Expression call) {
    List<Expression> arguments = call.arguments();
    if (call.kind == Kind.LITERAL || arguments.isEmpty()) {
      return null;
    } else if (call.owner.equals("org/junit/jupiter/api/Assertions")) {
      return arguments.size() > 1 && call.signature.contains("Ljava/lang/String;)")
          ? arguments.get(arguments.size() - 1)
          : null;
    }
    boolean describes =
        call.owner.startsWith("org/assertj/")
            && call.name.matches("as|describedAs|withFailMessage|overridingErrorMessage");
    return describes || call.owner.equals("java/lang/AssertionError") ? arguments.get(0) : null;
  }
}
