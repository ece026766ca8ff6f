package dev.vardump.junit.rewrite;

import java.io.IOException;
import java.io.InputStream;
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

/** Names a method's parameters without {@code -parameters}, since a secret is masked by name. */
public final class ParameterNames {
  private ParameterNames() {}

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
