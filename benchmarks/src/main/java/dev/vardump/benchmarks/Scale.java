package dev.vardump.benchmarks;

import dev.vardump.Dump;
import dev.vardump.Dumper;
import dev.vardump.option.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** How the cost grows: not at all under the default limits, and in proportion without them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 1, time = 3)
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class Scale {
  @Param({"list", "array", "string", "fulldump", "diff"})
  public String of = "";

  private Callable<Object> small = () -> "";
  private Callable<Object> large = () -> "";

  @Setup
  public void makeWork() {
    small = work(false);
    large = work(true);
  }

  private Callable<Object> work(boolean isLarge) {
    int size = isLarge ? 10_000_000 : 10_000;
    int orders = isLarge ? 1000 : 100;
    return switch (of) {
      case "list" ->
          text(Dumper.configured(), new ArrayList<>(IntStream.range(0, size).boxed().toList()));
      case "array" -> text(Dumper.configured(), IntStream.range(0, size).toArray());
      case "string" -> text(Dumper.configured(), "some text ".repeat(size / 10));
      case "fulldump" ->
          text(Dumper.configured().with(Option.FULLDUMP, true), Orders.orders(orders, 10));
      default -> diff(orders);
    };
  }

  private static Callable<Object> text(Dumper dumper, Object value) {
    return () -> dumper.text(value);
  }

  /** One order is gone, and one in ten has another line. */
  private static Callable<Object> diff(int count) {
    List<Orders.Order> expected = Orders.orders(count, 10);
    List<Orders.Order> actual = Orders.orders(count, 10);
    for (int i = 0; i < count; i += 10) {
      actual.set(i, new Orders.Order(i, 11));
    }
    actual.remove(count / 2 + 1);
    return () -> Dump.diff(expected, actual).toString();
  }

  @Benchmark
  public void largeBesideSmall(Turns turns, Blackhole sink) throws Exception {
    turns.first += Turns.nanosOf(large, 10, sink);
    turns.second += Turns.nanosOf(small, 10, sink);
  }
}
