package dev.vardump.source;

import dev.vardump.type.JavaType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Keeps track of the imports and variable names of one piece of generated source. */
final class SourceNames {
  static final JavaType REBUILD =
      new JavaType("dev.vardump.Rebuild", "dev.vardump.Rebuild", "Rebuild", true, 0, 0);

  /** Keywords, and the first words of packages, which a variable would hide. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          abstract assert boolean break byte case catch char class const continue default do double
          else enum extends false final finally float for goto if implements import instanceof int
          interface long native new null package private protected public return short static
          strictfp super switch synchronized this throw throws transient true try void volatile while
          _ java javax dev com org net io"""
              .split("\\s"));

  private final boolean qualified;
  private final Map<String, String> bySimpleName = new HashMap<>();
  private final Set<String> imports = new TreeSet<>();
  private final Set<String> variables = new HashSet<>();

  /** The variable that holds the whole value. */
  final String root;

  SourceNames(String wanted, boolean qualified) {
    this.qualified = qualified;
    root = wanted.matches("[A-Za-z_$][\\w$]*") && !RESERVED.contains(wanted) ? wanted : "value";
    variables.add(root);
  }

  String of(Class<?> jdkType) {
    return of(JavaType.of(jdkType));
  }

  String of(JavaType type) {
    return element(type) + "[]".repeat(type.dimensions());
  }

  private String element(JavaType type) {
    // JShell nests each class that is typed into it in a wrapper, but refers to it by its own name.
    String canonical = type.canonical().replaceFirst("^REPL\\.\\$JShell\\$\\w+\\.", "");
    String simple = type.simple();
    boolean implicit = canonical.equals("java.lang." + simple);
    boolean importable = type.binary().contains(".") && canonical.equals(type.canonical());
    if (!implicit && (qualified || !importable || simple.equals(root) || isInJavaLang(simple))) {
      return canonical;
    }
    if (!bySimpleName.computeIfAbsent(simple, name -> canonical).equals(canonical)) {
      return canonical;
    }
    if (!implicit) {
      imports.add(canonical);
    }
    return simple;
  }

  /**
   * Importing a class with such a name would hide the java.lang class from the surrounding code.
   */
  private static boolean isInJavaLang(String simple) {
    return Class.forName(Object.class.getModule(), "java.lang." + simple) != null;
  }

  /** Returns an expression for the {@code Class} object. */
  String classOf(JavaType type) {
    return type.accessible()
        ? of(type) + ".class"
        : of(REBUILD) + ".type(" + JavaLiterals.string(type.binary()) + ")";
  }

  String newVariable(JavaType type) {
    String base = type.dimensions() > 0 ? "array" : type.simple().replaceAll("[^A-Za-z]", "");
    base = base.isEmpty() ? "object" : Character.toLowerCase(base.charAt(0)) + base.substring(1);
    for (int number = 1; ; number++) {
      if (variables.add(base + number)) {
        return base + number;
      }
    }
  }

  String importLines() {
    return imports.stream()
        .map(name -> "import " + name + ";\n")
        .collect(Collectors.joining("", "", imports.isEmpty() ? "" : "\n"));
  }
}
