package dev.vardump.benchmarks;

import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The times of up to three pieces of work that take turns. A shared machine runs at half speed for
 * seconds on end, which would fall on one alone if each had a run of its own.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Turns {
  /** The nanoseconds of one call, summed over the rounds. */
  public double first;

  public double second;
  public double third;

  @Setup(Level.Iteration)
  public void reset() {
    first = 0;
    second = 0;
    third = 0;
  }

  static double nanosOf(Callable<Object> work, int calls, Blackhole sink) throws Exception {
    long start = System.nanoTime();
    for (int i = 0; i < calls; i++) {
      sink.consume(work.call());
    }
    return (double) (System.nanoTime() - start) / calls;
  }
}
