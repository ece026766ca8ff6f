package dev.vardump.junit.expression;

import org.objectweb.asm.Type;

/** Writes the names of types as source code has them. */
final class TypeNames {
  private TypeNames() {}

  /** Returns a class's name without its package and its enclosing classes. */
  static String simple(String className) {
    return className.replaceFirst("^.*[/.$]\\d*(?=\\D)", "");
  }

  /** Returns a name such as {@code int[]} or {@code Entry}. */
  static String ofDescriptor(String descriptor) {
    return simple(Type.getType(descriptor).getClassName());
  }

  /** Returns a name such as {@code IntArray} or {@code Array<String>}. */
  static String inKotlin(String descriptor) {
    if (descriptor.startsWith("[")) {
      String item = inKotlin(descriptor.substring(1));
      return descriptor.length() == 2 ? item + "Array" : "Array<" + item + ">";
    }
    String name = ofDescriptor(descriptor);
    return switch (name) {
      case "Integer" -> "Int";
      case "Character" -> "Char";
      case "Object" -> "Any";
      default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
    };
  }

  static boolean isAnonymous(String className) {
    return className.matches(".*\\$\\d+");
  }
}
