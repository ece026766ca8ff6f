package dev.vardump.benchmarks;

import dev.vardump.Dump;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/** Runs the benchmarks that its arguments name, and prints Vardump's time as ratios. */
public final class Report {
  private static final int FIRST_DUMP_RUNS = 21;

  private Report() {}

  public static void main(String[] arguments) throws RunnerException {
    for (String part : arguments) {
      switch (part) {
        case "warm" -> warm();
        case "first" -> first();
        case "scale" -> scale();
        default ->
            throw new IllegalArgumentException(
                "No benchmark " + part + ". Use warm, first or scale.");
      }
    }
  }

  private static void warm() throws RunnerException {
    print("Time over Jackson's (and over Gson's) for the values %s", Warm.SHAPES);
    for (RunResult result : run(Warm.class)) {
      List<String> cells = new ArrayList<>();
      for (int shape = 0; shape < Warm.SHAPES.size(); shape++) {
        List<IterationResult> iterations =
            everyNth(iterationsOf(result), shape, Warm.SHAPES.size());
        cells.add(
            String.format(
                Locale.ROOT,
                "%5.2f (%.2f)",
                firstOver("second", iterations),
                firstOver("third", iterations)));
      }
      print(
          "  %s %-10s  %s",
          result.getParams().getParam("values"),
          result.getParams().getParam("format"),
          String.join("  ", cells));
    }
    Object orders = PlainOrders.named("orders");
    print(
        "HTML's size over the text's: %.2f",
        (double) Dump.html(orders).length() / Dump.text(orders).length());
  }

  /** The libraries take turns at starting a JVM, so that a slow spell affects them alike. */
  private static void first() throws RunnerException {
    print("First dump in %d new JVMs each: median (fastest to slowest)", FIRST_DUMP_RUNS);
    Map<String, ListStatistics> times = new TreeMap<>();
    for (int i = 0; i < FIRST_DUMP_RUNS; i++) {
      for (RunResult result : run(First.class)) {
        times
            .computeIfAbsent(result.getPrimaryResult().getLabel(), label -> new ListStatistics())
            .addValue(result.getPrimaryResult().getScore());
      }
    }
    double own = Objects.requireNonNull(times.get("text")).getPercentile(50);
    times.forEach(
        (label, time) ->
            print(
                "  %-8s %4.0f ms (%.0f to %.0f), Vardump's over this: %.2f",
                label,
                time.getPercentile(50),
                time.getMin(),
                time.getMax(),
                own / time.getPercentile(50)));
  }

  private static void scale() throws RunnerException {
    print("Time for a large value over that for a small one");
    for (RunResult result : run(Scale.class)) {
      print(
          "  %-8s %5.2f",
          result.getParams().getParam("of"), firstOver("second", iterationsOf(result)));
    }
  }

  private static List<IterationResult> iterationsOf(RunResult result) {
    return List.copyOf(result.getAggregatedResult().getIterationResults());
  }

  private static <T> List<T> everyNth(List<T> all, int first, int step) {
    List<T> chosen = new ArrayList<>();
    for (int i = first; i < all.size(); i += step) {
      chosen.add(all.get(i));
    }
    return chosen;
  }

  /** Returns the ratio of the first counter of {@link Turns} to another. */
  private static double firstOver(String counter, List<IterationResult> iterations) {
    return sum("first", iterations) / sum(counter, iterations);
  }

  private static double sum(String counter, List<IterationResult> iterations) {
    return iterations.stream()
        .mapToDouble(
            iteration ->
                Objects.requireNonNull(iteration.getSecondaryResults().get(counter), counter)
                    .getScore())
        .sum();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private static void print(String format, Object... arguments) {
    System.out.println(String.format(Locale.ROOT, format, arguments));
  }

  private static Collection<RunResult> run(Class<?> benchmark) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmark.getName())
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build())
        .run();
  }
}
