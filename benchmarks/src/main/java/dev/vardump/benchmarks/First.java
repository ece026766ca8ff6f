package dev.vardump.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.GsonBuilder;
import dev.vardump.Dump;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The first dump in a new JVM, including all set-up. The value is a plain one, so Jackson and Gson
 * need no modules or adapters.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class First {
  private final Object value = PlainOrders.named("order");

  @Benchmark
  public String text() {
    return Dump.text(value);
  }

  @Benchmark
  public String jackson() throws IOException {
    return Peers.prettyFields(new ObjectMapper()).writeValueAsString(value);
  }

  @Benchmark
  public String gson() {
    return new GsonBuilder().setPrettyPrinting().serializeNulls().create().toJson(value);
  }
}
