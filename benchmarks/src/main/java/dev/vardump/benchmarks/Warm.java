package dev.vardump.benchmarks;

import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.gson.Gson;
import dev.vardump.Dump;
import dev.vardump.Dumper;
import dev.vardump.filter.View;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One dump, once the JIT has settled. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 1, time = 3)
// Touched in advance, or a virtual machine charges for each page of heap when it is first used.
@Fork(
    value = 2,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
public class Warm {
  @Param({"small", "order", "orders"})
  public String of = "";

  @Param({"text", "filtered", "json", "html", "freemarker", "thymeleaf"})
  public String format = "";

  private final ObjectWriter jackson = Peers.jackson();
  private final Gson gson = Peers.gson();
  private final Dumper filtered =
      Dumper.configured().withFilter(UUID.class, id -> View.text("an id"));
  private final Engines engines = new Engines();
  private Object value = "";
  private Callable<Object> own = () -> "";

  /** Enough for a turn to take about a millisecond. */
  private int calls;

  @Setup
  public void makeValue() {
    value = Orders.named(of);
    if (Dump.text(value).contains("skipping")) {
      throw new IllegalStateException(
          "The dump is cut, so it is no match for the others. Remove your .vardump file.");
    }
    calls = 1 + 200_000 / Dump.text(value).length();
    own =
        switch (format) {
          case "text" -> () -> Dump.text(value);
          case "filtered" -> () -> filtered.text(value);
          case "json" -> () -> Dump.json(value);
          case "html" -> () -> Dump.html(value);
          case "freemarker" -> () -> engines.freemarker(value);
          default -> () -> engines.thymeleaf(value);
        };
  }

  @Benchmark
  public void besideJacksonAndGson(Turns turns, Blackhole sink) throws Exception {
    turns.rounds++;
    turns.first += Turns.nanosOf(own, calls, sink);
    turns.second += Turns.nanosOf(() -> jackson.writeValueAsString(value), calls, sink);
    turns.third += Turns.nanosOf(() -> gson.toJson(value), calls, sink);
  }
}
