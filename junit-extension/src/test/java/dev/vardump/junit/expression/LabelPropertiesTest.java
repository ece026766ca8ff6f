package dev.vardump.junit.expression;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.junit.expression.ExpressionGenerator.Node;
import dev.vardump.junit.record.RecordedFrame;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks the rows of generated statements against javac. One run compiles every statement, and a
 * copy of each that traces its sub-expressions. With source, the rows must be those of the trace. A
 * second run compiles the labels that were rebuilt without source: each must give its row's value
 * in a state that the statement passed through.
 *
 * <p>To explore further, set {@code labels.seed}, {@code labels.count} or {@code labels.concat}
 * ({@code inline} compiles concatenations as for Java 8).
 */
class LabelPropertiesTest {
  private static final long SEED = Long.getLong("labels.seed", 24);
  private static final int COUNT = Integer.getInteger("labels.count", 400);
  private static final int DEPTH = 3;

  /** javac splits a compound assignment that uses its own target into several statements. */
  private static final Pattern SELF_REFERENCE = Pattern.compile("(\\S+) [-+*]= .*\\1.*");

  private record Trace(Node node, @Nullable Object value, List<Object> state) {
    boolean gives(SubexpressionValue row) {
      return node.text().equals(row.text()) && Objects.deepEquals(value, row.value());
    }
  }

  /** A row whose label is to be compiled. */
  private record Claim(String statement, SubexpressionValue row, List<List<Object>> states) {}

  private final List<String> faults = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();

  @Test
  void everyRowIsTrueAndNoneIsMissing(@TempDir Path directory) throws Exception {
    ExpressionGenerator generator = new ExpressionGenerator(new Random(SEED));
    List<List<Node>> cases = Stream.generate(() -> generator.generate(DEPTH)).limit(COUNT).toList();
    List<Node> roots = cases.stream().map(nodes -> nodes.get(nodes.size() - 1)).toList();
    LabelLab lab = new LabelLab(directory);
    lab.compile(
        Map.of(
            "Base", LabelLab.BASE_CLASS,
            "Recorded", classOf("Recorded", roots.stream().map(Node::text)),
            "Traced", classOf("Traced", roots.stream().map(Node::traced))),
        "-XDstringConcat=" + System.getProperty("labels.concat", "indyWithConstants"));

    int rowsWithSource = 0;
    int rowsWithout = 0;
    for (int i = 0; i < COUNT; i++) {
      Object traced = lab.create("Traced");
      List<List<Object>> states = new ArrayList<>(List.of(initialState(traced)));
      List<Trace> traces = trace(traced, i, cases.get(i));
      traces.forEach(trace -> states.add(trace.state));
      String statement = roots.get(i).text();
      RecordedFrame frame = lab.run(i);
      List<SubexpressionValue> written = lab.rows(frame, true);
      List<SubexpressionValue> rebuilt = lab.rows(frame, false);
      checkAgainstTrace(written, traces, cases.get(i), states);
      rebuilt.forEach(row -> claim(statement, row, states));
      rowsWithSource += written.size();
      rowsWithout += rebuilt.size();
    }
    checkClaims(lab);

    assertThat(String.join("\n", faults)).isEmpty();
    assertThat(rowsWithSource).isGreaterThan(3 * COUNT);
    assertThat(rowsWithout).isGreaterThan(rowsWithSource * 9 / 10);
  }

  private static String classOf(String name, Stream<String> expressions) {
    return LabelLab.classOf(name, expressions.map("stop(%s); return null;"::formatted).toList());
  }

  private static List<Object> initialState(Object instance) throws ReflectiveOperationException {
    return List.of(
        (Object[])
            instance.getClass().getMethod("state", int.class, long.class).invoke(instance, 1, 7L));
  }

  private static List<Trace> trace(Object traced, int method, List<Node> nodes)
      throws ReflectiveOperationException {
    LabelLab.call(traced, method, 1, 7L);
    List<Trace> traces = new ArrayList<>();
    for (Object each : (List<?>) traced.getClass().getField("traces").get(traced)) {
      Object[] entry = (Object[]) each;
      traces.add(new Trace(nodes.get((Integer) entry[0]), entry[1], List.of((Object[]) entry[2])));
    }
    return traces;
  }

  private void checkAgainstTrace(
      List<SubexpressionValue> rows,
      List<Trace> traces,
      List<Node> nodes,
      List<List<Object>> states) {
    String statement = nodes.get(nodes.size() - 1).text();
    for (SubexpressionValue row : rows) {
      if (isShortened(row) || traces.stream().anyMatch(trace -> trace.gives(row))) {
        continue;
      }
      if (statement.contains(row.text())) {
        // Constants and the targets of assignments cannot be traced.
        claim(statement, row, states);
      } else {
        faults.add("%s: false row %s = %s".formatted(statement, row.text(), row.value()));
      }
    }
    // The compiler drops the code that a constant condition makes unreachable.
    if (nodes.stream()
        .noneMatch(
            node -> node.constant() && node.text().matches(".*(true|DEBUG|[<>=]=| [<>] |!=).*"))) {
      for (Trace trace : traces) {
        if (trace.node.hasRow()
            && trace.node.text().length() <= 80
            && !SELF_REFERENCE.matcher(trace.node.text()).matches()
            && rows.stream().noneMatch(trace::gives)) {
          faults.add("%s: no row for %s = %s".formatted(statement, trace.node.text(), trace.value));
        }
      }
    }
  }

  private static boolean isShortened(SubexpressionValue row) {
    return row.text().contains("...");
  }

  private void claim(String statement, SubexpressionValue row, List<List<Object>> states) {
    if (!isShortened(row)) {
      claims.add(new Claim(statement, row, states));
    }
  }

  /** A named constant is shown as the type that the compiler converted it to. */
  private static boolean isShownAs(@Nullable Object value, SubexpressionValue row) {
    Object shown = row.value();
    if (row.name().equals(row.text())
        && row.text().matches(".*(LIMIT|BIG|DEBUG).*")
        && shown != null) {
      return "ZCBSIJFD"
          .chars()
          .anyMatch(sort -> shown.equals(PrimitiveTypes.convert(value, (char) sort)));
    }
    return Objects.deepEquals(value, shown);
  }

  private void checkClaims(LabelLab lab) throws Exception {
    Map<String, Integer> methods = new LinkedHashMap<>();
    claims.forEach(claim -> methods.putIfAbsent(claim.row.text(), methods.size()));
    List<String> bodies = methods.keySet().stream().map("return %s;"::formatted).toList();
    lab.compile(Map.of("Labels", LabelLab.classOf("Labels", bodies)));
    Object labels = lab.create("Labels");
    for (Claim claim : claims) {
      List<@Nullable Object> values = new ArrayList<>();
      for (List<Object> state : claim.states) {
        labels
            .getClass()
            .getMethod("restore", Object[].class)
            .invoke(labels, (Object) state.toArray());
        values.add(
            LabelLab.call(labels, methods.get(claim.row.text()), state.get(0), state.get(1)));
      }
      if (values.stream().noneMatch(value -> isShownAs(value, claim.row))) {
        faults.add(
            "%s: rebuilt row %s = %s, but that label gives %s"
                .formatted(claim.statement, claim.row.text(), claim.row.value(), values));
      }
    }
  }
}
