package dev.vardump.junit.expression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.record.Journal;
import dev.vardump.junit.record.Journals;
import dev.vardump.junit.record.RecordedFrame;
import dev.vardump.junit.rewrite.ClassRewriter;
import dev.vardump.junit.rewrite.ParameterNames;
import dev.vardump.junit.rewrite.RewritePlan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles statements, runs them rewritten, and reads their rows back. */
final class LabelLab extends ClassLoader {
  /** The superclass of the compiled classes, with the fields and methods that statements use. */
  static final String BASE_CLASS =
      """
      import java.util.*;
      public class Base {
        static final int LIMIT = 3;
        static final long BIG = 5000000000L;
        static final String NAME = "tea";
        static final boolean DEBUG = false;
        static int total = 8;
        static class Box { int size = 6; boolean open; String name = " box "; }
        int n = 4, count = 100, calls;
        int[] a = {5, 0, -7, 9};
        Box box = new Box();
        public final List<Object[]> traces = new ArrayList<>();

        public Object[] state(int x, long y) { return new Object[] {x, y, n, calls, box.size, a.clone()}; }
        public void restore(Object[] state) {
          n = (int) state[2]; calls = (int) state[3]; box.size = (int) state[4]; a = ((int[]) state[5]).clone();
        }
        <T> T trace(int id, T v, int x, long y) { traces.add(new Object[] {id, v, state(x, y)}); return v; }
        int trace(int id, int v, int x, long y) { return trace(id, (Integer) v, x, y); }
        long trace(int id, long v, int x, long y) { return trace(id, (Long) v, x, y); }
        float trace(int id, float v, int x, long y) { return trace(id, (Float) v, x, y); }
        double trace(int id, double v, int x, long y) { return trace(id, (Double) v, x, y); }
        char trace(int id, char v, int x, long y) { return trace(id, (Character) v, x, y); }
        byte trace(int id, byte v, int x, long y) { return trace(id, (Byte) v, x, y); }
        boolean trace(int id, boolean v, int x, long y) { return trace(id, (Boolean) v, x, y); }

        int next() { return ++calls; }
        boolean flip() { return ++calls % 2 == 1; }
        static Object same(Object v) { return v; }
        static int index(int i) { return i & 3; }
        static int sum(int... items) { return Arrays.stream(items).sum(); }
        static int first(int[] items) { return items[0]; }
        static int apply(java.util.function.IntUnaryOperator f, int i) { return f.applyAsInt(i); }
        static String describe(long i) { return "#" + i; }
        static String kind(int v) { return "int " + v; }
        static String kind(long v) { return "long " + v; }
        static String kind(char v) { return "char " + v; }
        static String kind(byte v) { return "byte " + v; }
        static String kind(double v) { return "double " + v; }
        static String kind(Object v) { return v.getClass() + " " + v; }
        static String kinds(Object... all) { return Arrays.stream(all).map(Base::kind).toList().toString(); }
        static void stop(Object value) { throw new IllegalStateException(); }
        @Override public String toString() { return "base"; }
      }
      """;

  private static final String LOCALS =
      """
      int count = 1; double rate = 2.5, nan = Double.NaN; char letter = 'c'; byte small = 44; \
      byte[] bytes = {1, -2}; boolean p = true, q = false; boolean[] flags = {true}; \
      String word = "mug"; Integer big = Integer.valueOf(1000), sameBig = Integer.valueOf(1000); \
      Object object = 2L; java.util.Set<Long> ids = java.util.Set.of(2L, 7L);\
      """;

  private final Path directory;
  private List<String> source = List.of();

  LabelLab(Path directory) {
    super(LabelLab.class.getClassLoader());
    this.directory = directory;
  }

  /** Returns a class with a method {@code m0(x, y)}, {@code m1(x, y)} and so on for each body. */
  static String classOf(String name, List<String> bodies) {
    StringBuilder code = new StringBuilder("public class " + name + " extends Base {\n");
    code.append("@Override public String toString() { return \"derived\"; }\n");
    for (int i = 0; i < bodies.size(); i++) {
      code.append(
          "public Object m%d(int x, long y) { %s\n%s\n}\n".formatted(i, LOCALS, bodies.get(i)));
    }
    return code + "}\n";
  }

  /** Compiles classes, by name, in one run. The one named {@code Recorded} gets rewritten. */
  void compile(Map<String, String> classes, String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    String out = directory.toString();
    arguments.addAll(List.of("-g", "-proc:none", "-nowarn", "-cp", out, "-d", out));
    for (Map.Entry<String, String> each : classes.entrySet()) {
      Path file = directory.resolve(each.getKey() + ".java");
      arguments.add(Files.writeString(file, each.getValue()).toString());
      source = each.getKey().equals("Recorded") ? each.getValue().lines().toList() : source;
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      byte[] bytes = Files.readAllBytes(directory.resolve(name + ".class"));
      if (name.startsWith("Recorded")) {
        RewritePlan plan = new RewritePlan(RewritePlan.Role.TEST, true, true);
        byte[] rewritten =
            ClassRewriter.rewrite(bytes, this, plan, ParameterNames.Table.NONE).bytes();
        bytes = Objects.requireNonNullElse(rewritten, bytes);
      }
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException missing) {
      throw new ClassNotFoundException(name, missing);
    }
  }

  Object create(String className) throws ReflectiveOperationException {
    return loadClass(className).getConstructor().newInstance();
  }

  /** Returns what a method returns, or what it throws. */
  static @Nullable Object call(Object instance, int method, Object x, Object y)
      throws ReflectiveOperationException {
    try {
      return instance
          .getClass()
          .getMethod("m" + method, int.class, long.class)
          .invoke(instance, x, y);
    } catch (InvocationTargetException thrown) {
      return thrown.getCause();
    }
  }

  /** Runs a method of {@code Recorded} with x = 1 and y = 7, and returns the frame that threw. */
  RecordedFrame run(int method) throws ReflectiveOperationException {
    Journal journal = new Journal(false, (thrown, site) -> {});
    Journals.Scope scope = Journals.bind(journal);
    try {
      call(create("Recorded"), method, 1, 7L);
    } finally {
      scope.close();
    }
    return journal.exceptionTrails().get(0).frames().get(0);
  }

  List<SubexpressionValue> rows(RecordedFrame frame, boolean withSource) {
    FailedStatement statement = FailedStatement.of(frame, withSource ? source : List.of(), this);
    return Objects.requireNonNull(statement, "the statement was not decompiled").rows();
  }
}
