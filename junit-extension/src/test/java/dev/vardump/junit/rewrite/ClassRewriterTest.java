package dev.vardump.junit.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.rewrite.RewritePlan.Role;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.MethodNode;

class ClassRewriterTest {
  /** Defines these classes itself, so that the JVM verifies them. */
  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes;

    Loader(Map<String, byte[]> classes) {
      super(ClassRewriterTest.class.getClassLoader());
      this.classes = classes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> known = findLoadedClass(name);
      return known != null ? known : defineClass(name, bytes, 0, bytes.length);
    }
  }

  private static ClassRewriter.Result rewrite(byte[] classFile, Role role) {
    return ClassRewriter.rewrite(
        classFile, null, new RewritePlan(role, true, true), ParameterNames.Table.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "kotlin.Unit, TEST",
    "kotlin.Unit, PROJECT",
    "org.junit.jupiter.engine.JupiterTestEngine, TEST",
    "org.junit.jupiter.engine.JupiterTestEngine, PROJECT",
    "org.assertj.core.api.Assertions, PROJECT",
    "org.mockito.Mockito, PROJECT"
  })
  void everyClassOfALibraryPassesTheVerifierOnceRewritten(Class<?> inLibrary, Role role)
      throws Exception {
    Map<String, byte[]> classes = new HashMap<>();
    int rewritten = 0;
    File file = new File(inLibrary.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile jar = new JarFile(file)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("[^-]*\\.class")) {
          byte[] original = jar.getInputStream(entry).readAllBytes();
          byte[] changed = rewrite(original, role).bytes();
          rewritten += changed == null ? 0 : 1;
          String name = entry.getName().replace('/', '.').replaceAll("\\.class$", "");
          classes.put(name, changed == null ? original : changed);
        }
      }
    }
    assertThat(rewritten).isGreaterThan(classes.size() / 2);
    Loader loader = new Loader(classes);
    int unlinkable = 0;
    for (String name : classes.keySet()) {
      // Asking for a class's members links it, without running its initializer.
      try {
        assertThat(loader.loadClass(name).getDeclaredConstructors()).isNotNull();
      } catch (NoClassDefFoundError optionalDependency) {
        unlinkable++;
      }
    }
    assertThat(unlinkable).isLessThan(classes.size() / 10);
  }

  @Test
  void aClassFileThatIsTooNewIsLeftAloneWithAReason() throws IOException {
    byte[] bytes;
    try (InputStream in = ClassRewriterTest.class.getResourceAsStream("ClassRewriterTest.class")) {
      bytes = in.readAllBytes();
    }
    bytes[7] = 44 + 70;
    ClassRewriter.Result result = rewrite(bytes, Role.TEST);
    assertThat(result.bytes()).isNull();
    assertThat(result.problem())
        .isEqualTo("it is compiled for Java 70. Use an older --release, or a newer Vardump.");
  }

  @Test
  void aMethodThatWouldGrowTooLargeIsLeftAloneAndTheOthersAreNot() throws Exception {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Large", null, "java/lang/Object", null);
    addMethod(type, "huge", 21_844);
    addMethod(type, "small", 1);
    ClassRewriter.Result result = rewrite(type.toByteArray(), Role.TEST);
    assertThat(result.problem()).isEqualTo("huge() is too large to be rewritten. Split it.");
    assertThat(new Loader(Map.of("Large", result.bytes())).loadClass("Large").getDeclaredMethods())
        .hasSize(2);
  }

  @Test
  void aMethodThatWouldGrowTooLargeToCompileKeepsItsLocalsAndGoesWithoutValues() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Hot", null, "java/lang/Object", null);
    addMethod(type, "hot", 2500);
    byte[] bytes = rewrite(type.toByteArray(), Role.TEST).bytes();
    MethodNode method = ClassRewriter.parse(bytes).methods.get(0);
    CodeSizeEvaluator size = new CodeSizeEvaluator(null);
    method.accept(size);
    assertThat(size.getMaxSize()).isLessThan(8000);
    assertThat(method.tryCatchBlocks).isNotEmpty();
  }

  private static void addMethod(ClassWriter type, String name, int lines) {
    MethodVisitor method = type.visitMethod(Opcodes.ACC_STATIC, name, "()V", null, null);
    for (int line = 1; line <= lines; line++) {
      Label start = new Label();
      method.visitLabel(start);
      method.visitLineNumber(line, start);
      method.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Thread", "onSpinWait", "()V", false);
    }
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }
}
