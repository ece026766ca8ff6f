package dev.vardump.benchmarks;

import dev.vardump.Dump;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that its arguments name, and prints their ratios after JMH's own output. */
public final class Report {
  private final List<String> lines = new ArrayList<>();

  /** By method and parameters: {@code text order}. */
  private final Map<String, Double> times = new HashMap<>();

  private final Map<String, Double> bytes = new HashMap<>();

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
    run(Warm.class);
    for (String value : List.of("small", "order", "orders")) {
      for (String format : List.of("text", "filtered", "json", "html", "freemarker", "thymeleaf")) {
        beside("warm " + format + ", " + value, "us", format, " " + value);
      }
    }
    Object orders = Orders.named("orders");
    lines.add(
        String.format(
            Locale.ROOT,
            "HTML's size over the text's: %.2f",
            (double) Dump.html(orders).length() / Dump.text(orders).length()));
  }

  private void first() throws RunnerException {
    run(First.class);
    beside("first text", "ms", "text", "");
  }

  private void beside(String title, String unit, String method, String parameters) {
    double own = figure(times, method + parameters);
    lines.add(
        String.format(
            Locale.ROOT,
            "%-24s %8.2f %s  %5.2f x Jackson  %5.2f x Gson",
            title,
            own,
            unit,
            own / figure(times, "jackson" + parameters),
            own / figure(times, "gson" + parameters)));
  }

  private void scale() throws RunnerException {
    run(Scale.class);
    for (String work : List.of("list", "array", "string", "fulldump", "diff")) {
      String small = "run false " + work;
      String large = "run true " + work;
      lines.add(
          String.format(
              Locale.ROOT,
              "%-20s large over small: %5.2f x time  %5.2f x allocation",
              work,
              figure(times, large) / figure(times, small),
              figure(bytes, large) / figure(bytes, small)));
    }
  }

  private static double figure(Map<String, Double> figures, String name) {
    return Objects.requireNonNull(figures.get(name), name);
  }

  private void run(Class<?> benchmark) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder().include(benchmark.getName()).shouldFailOnError(true);
    if (benchmark == Scale.class) {
      options.addProfiler(GCProfiler.class);
    }
    for (RunResult result : new Runner(options.build()).run()) {
      String method = result.getParams().getBenchmark();
      StringBuilder name = new StringBuilder(method.substring(method.lastIndexOf('.') + 1));
      for (String parameter : new TreeSet<>(result.getParams().getParamsKeys())) {
        name.append(' ').append(result.getParams().getParam(parameter));
      }
      // A busy machine only ever adds time, and for seconds on end, so it moves even a median.
      times.put(name.toString(), result.getPrimaryResult().getStatistics().getMin());
      var allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
      if (allocated != null) {
        bytes.put(name.toString(), allocated.getScore());
      }
    }
  }
}
