package dev.vardump.benchmarks;

import dev.vardump.Dump;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that its arguments name, and prints their ratios after JMH's own output. */
public final class Report {
  private final List<String> lines = new ArrayList<>();

  private Report() {}

  public static void main(String[] arguments) throws RunnerException {
    Report report = new Report();
    for (String part : arguments) {
      switch (part) {
        case "warm" -> report.warm();
        case "first" -> report.first();
        case "scale" -> report.scale();
        default ->
            throw new IllegalArgumentException(
                "No benchmark " + part + ". Use warm, first or scale.");
      }
    }
    System.out.println();
    report.lines.forEach(System.out::println);
  }

  private void warm() throws RunnerException {
    for (RunResult result : run(Warm.class)) {
      double own = sum(result, "first");
      beside(
          "warm "
              + result.getParams().getParam("format")
              + ", "
              + result.getParams().getParam("of"),
          own / sum(result, "rounds") / 1000,
          "us",
          own / sum(result, "second"),
          own / sum(result, "third"));
    }
    Object orders = Orders.named("orders");
    lines.add(
        String.format(
            Locale.ROOT,
            "HTML's size over the text's: %.2f",
            (double) Dump.html(orders).length() / Dump.text(orders).length()));
  }

  private void first() throws RunnerException {
    Collection<RunResult> results = run(First.class);
    double own = fastest(results, "text");
    beside(
        "first text", own, "ms", own / fastest(results, "jackson"), own / fastest(results, "gson"));
  }

  private void scale() throws RunnerException {
    for (RunResult result : run(Scale.class)) {
      lines.add(
          String.format(
              Locale.ROOT,
              "%-24s large over small: %5.2f",
              result.getParams().getParam("of"),
              sum(result, "first") / sum(result, "second")));
    }
  }

  private void beside(String title, double time, String unit, double overJackson, double overGson) {
    lines.add(
        String.format(
            Locale.ROOT,
            "%-24s %8.2f %s  %5.2f x Jackson  %5.2f x Gson",
            title,
            time,
            unit,
            overJackson,
            overGson));
  }

  /** One of the counters of {@link Turns}. */
  private static double sum(RunResult result, String counter) {
    return Objects.requireNonNull(result.getSecondaryResults().get(counter), counter).getScore();
  }

  /** New JVMs cannot take turns, and a busy machine only ever adds time. */
  private static double fastest(Collection<RunResult> results, String method) {
    return results.stream()
        .filter(result -> result.getParams().getBenchmark().endsWith("." + method))
        .findFirst()
        .orElseThrow()
        .getPrimaryResult()
        .getStatistics()
        .getMin();
  }

  private static Collection<RunResult> run(Class<?> benchmark) throws RunnerException {
    return new Runner(
            new OptionsBuilder().include(benchmark.getName()).shouldFailOnError(true).build())
        .run();
  }
}
