package dev.vardump.junit.rewrite;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ParameterNode;

/**
 * Finds the names of a method's parameters even without {@code -parameters}, since secrets are
 * masked by name.
 */
public final class ParameterNames {
  /** The parameter attributes of a class, by each method's name and descriptor. */
  public record Table(Map<String, List<ParameterNode>> byMethod) {
    public static final Table NONE = new Table(Map.of());
  }

  private ParameterNames() {}

  /**
   * Reads the attributes by reflection, because JDK 17 leaves them out of the bytes that it gives a
   * retransformer.
   */
  public static Table tableOf(Class<?> type) {
    Map<String, List<ParameterNode>> byMethod = new HashMap<>();
    for (Method method : type.getDeclaredMethods()) {
      if (hasParameterAttribute(method)) {
        byMethod.put(method.getName() + Type.getMethodDescriptor(method), nodesOf(method));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (hasParameterAttribute(constructor)) {
        byMethod.put("<init>" + Type.getConstructorDescriptor(constructor), nodesOf(constructor));
      }
    }
    return new Table(byMethod);
  }

  private static boolean hasParameterAttribute(Executable executable) {
    for (Parameter parameter : executable.getParameters()) {
      if (parameter.isNamePresent() || parameter.getModifiers() != 0) {
        return true;
      }
    }
    return false;
  }

  private static List<ParameterNode> nodesOf(Executable executable) {
    List<ParameterNode> nodes = new ArrayList<>();
    for (Parameter each : executable.getParameters()) {
      nodes.add(
          new ParameterNode(each.isNamePresent() ? each.getName() : null, each.getModifiers()));
    }
    return nodes;
  }

  public static List<String> of(Method method) {
    Map<Integer, String> bySlot = method.getParameterCount() == 0 ? Map.of() : debugNames(method);
    List<String> names = new ArrayList<>();
    int slot = Modifier.isStatic(method.getModifiers()) ? 0 : 1;
    for (Parameter parameter : method.getParameters()) {
      names.add(bySlot.getOrDefault(slot, parameter.getName()));
      slot += Type.getType(parameter.getType()).getSize();
    }
    return names;
  }

  private static Map<Integer, String> debugNames(Method method) {
    Class<?> owner = method.getDeclaringClass();
    ClassNode type = new ClassNode();
    try (InputStream in = owner.getResourceAsStream("/" + Type.getInternalName(owner) + ".class")) {
      if (in != null) {
        new ClassReader(in).accept(type, ClassReader.SKIP_FRAMES);
      }
    } catch (IOException | IllegalArgumentException unreadableOrTooNew) {
      return Map.of();
    }
    Map<Integer, String> names = new HashMap<>();
    for (MethodNode each : type.methods) {
      if (each.name.equals(method.getName())
          && each.desc.equals(Type.getMethodDescriptor(method))
          && each.localVariables != null) {
        each.localVariables.forEach(local -> names.putIfAbsent(local.index, local.name));
      }
    }
    return names;
  }
}
