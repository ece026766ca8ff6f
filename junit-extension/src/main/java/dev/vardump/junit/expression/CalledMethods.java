package dev.vardump.junit.expression;

import dev.vardump.junit.expression.Expression.Kind;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Looks up the methods and constructors that a statement calls, and initializes no class. */
final class CalledMethods {
  private final @Nullable ClassLoader loader;
  private final Map<String, List<Executable>> overloads = new HashMap<>();

  CalledMethods(@Nullable ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns null if the method's class cannot be loaded. */
  @Nullable Executable find(Expression call) {
    return overloadsOf(call).stream()
        .filter(each -> descriptorOf(each).equals(call.descriptor))
        .findFirst()
        .orElse(null);
  }

  /** Whether the call's last argument is an array that holds its variable arguments. */
  boolean hasVarargsArray(Expression call) {
    List<Expression> arguments = call.arguments();
    if (arguments.isEmpty() || arguments.get(arguments.size() - 1).kind != Kind.ARRAY) {
      return false;
    }
    Executable method = find(call);
    return method != null && method.isVarArgs();
  }

  /** Whether a constructor's first argument is {@code this}, as an inner class's outer instance. */
  boolean takesThisAsOuter(Expression call) {
    Executable constructor = call.operands.isEmpty() ? null : find(call);
    return constructor != null
        && call.operands.get(0).isThis()
        && constructor.getDeclaringClass().isMemberClass()
        && !Modifier.isStatic(constructor.getDeclaringClass().getModifiers());
  }

  /** Whether another overload may have a parameter of an accepted type at the given position. */
  boolean mayBeOverloaded(Expression call, int position, Predicate<Class<?>> accepts) {
    Executable called = find(call);
    return called == null
        || overloadsOf(call).stream()
            .filter(each -> each.getParameterCount() == called.getParameterCount())
            .map(each -> each.getParameterTypes()[position])
            .anyMatch(type -> type != called.getParameterTypes()[position] && accepts.test(type));
  }

  private List<Executable> overloadsOf(Expression call) {
    return overloads.computeIfAbsent(call.owner + "." + call.name, key -> load(call));
  }

  /** Loads a class by its internal name, or an array class by its descriptor. */
  @Nullable Class<?> loadClass(String name) {
    try {
      return Class.forName(name.replace('/', '.'), false, loader);
    } catch (ClassNotFoundException | LinkageError unloadable) {
      return null;
    }
  }

  private List<Executable> load(Expression call) {
    try {
      Class<?> owner = loadClass(call.owner);
      if (owner == null) {
        return List.of();
      } else if (call.kind == Kind.NEW) {
        return List.of(owner.getDeclaredConstructors());
      }
      Stream<Method> declared =
          Stream.<Class<?>>iterate(owner, type -> type != null, Class::getSuperclass)
              .flatMap(type -> Stream.of(type.getDeclaredMethods()));
      return Stream.<Executable>concat(declared, Stream.of(owner.getMethods()))
          .filter(method -> method.getName().equals(call.name))
          .toList();
    } catch (LinkageError signatureNamesMissingClass) {
      return List.of();
    }
  }

  private static String descriptorOf(Executable executable) {
    return executable instanceof Method method
        ? Type.getMethodDescriptor(method)
        : Type.getConstructorDescriptor((Constructor<?>) executable);
  }
}
