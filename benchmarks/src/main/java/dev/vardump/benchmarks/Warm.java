package dev.vardump.benchmarks;

import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.gson.Gson;
import dev.vardump.Dump;
import dev.vardump.Dumper;
import dev.vardump.filter.View;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.util.UUID;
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

/** One dump, once the JIT has settled. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 10, time = 200, timeUnit = TimeUnit.MILLISECONDS)
// Touched in advance, or a virtual machine charges for each page of heap when it is first used.
@Fork(
    value = 2,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
public class Warm {
  @Param({"small", "order", "orders"})
  public String of = "";

  private final ObjectWriter jackson = Peers.jackson();
  private final Gson gson = Peers.gson();
  private final Dumper filtered =
      Dumper.configured().withFilter(UUID.class, id -> View.text("an id"));
  private final Engines engines = new Engines();
  private Object value = "";

  @Setup
  public void makeValue() {
    value = Orders.named(of);
    if (Dump.text(value).contains("skipping")) {
      throw new IllegalStateException(
          "The dump is cut, so it is no match for the others. Remove your .vardump file.");
    }
  }

  @Benchmark
  public String text() {
    return Dump.text(value);
  }

  @Benchmark
  public String filtered() {
    return filtered.text(value);
  }

  @Benchmark
  public String json() {
    return Dump.json(value);
  }

  @Benchmark
  public String freemarker() throws IOException, TemplateException {
    return engines.freemarker(value);
  }

  @Benchmark
  public String thymeleaf() {
    return engines.thymeleaf(value);
  }

  @Benchmark
  public String html() {
    return Dump.html(value);
  }

  @Benchmark
  public String jackson() throws IOException {
    return jackson.writeValueAsString(value);
  }

  @Benchmark
  public String gson() {
    return gson.toJson(value);
  }
}
