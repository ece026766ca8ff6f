package dev.vardump.benchmarks;

import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.gson.Gson;
import dev.vardump.Dump;
import dev.vardump.Dumper;
import dev.vardump.filter.View;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One dump, once the JIT has settled. Each format has its dump JVM, in which the iterations go
 * through the {@link #SHAPES} in turn.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 9, time = 900, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
// Touched in advance, or a virtual machine charges for each page of heap when it is first used.
@Fork(
    value = 1,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-Dslf4j.internal.verbosity=ERROR"})
public class Warm {
  /** The numbers of warm-up and measured iterations are both multiples of this list's size. */
  static final List<String> SHAPES = List.of("small", "order", "orders");

  @Param({"plain", "dated"})
  public String values = "";

  @Param({"text", "filtered", "json", "html", "freemarker", "thymeleaf"})
  public String format = "";

  private final ObjectWriter jackson = Peers.jackson();
  private final Gson gson = Peers.gson();
  private final Dumper filtered =
      Dumper.configured().withFilter(UUID.class, id -> View.text("an id"));
  private final Engines engines = new Engines();
  private int iteration;
  private Object value = "";
  private Callable<Object> dump = () -> "";

  /** Enough for a turn to take about a millisecond. */
  private int calls;

  @Setup(Level.Iteration)
  public void makeValue() {
    String shape = SHAPES.get(iteration++ % SHAPES.size());
    value = values.equals("plain") ? PlainOrders.named(shape) : Orders.named(shape);
    if (Dump.text(value).contains("skipping")) {
      throw new IllegalStateException(
          "The dump is truncated, so it cannot be compared with the JSON. Remove your .vardump file.");
    }
    calls = 1 + 200_000 / Dump.text(value).length();
    dump =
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
    turns.first += Turns.nanosOf(dump, calls, sink);
    turns.second += Turns.nanosOf(() -> jackson.writeValueAsString(value), calls, sink);
    turns.third += Turns.nanosOf(() -> gson.toJson(value), calls, sink);
  }
}
