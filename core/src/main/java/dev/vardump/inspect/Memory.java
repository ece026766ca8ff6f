package dev.vardump.inspect;

import dev.vardump.filter.shape.Shape;
import dev.vardump.option.table.Settings;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;

/** The JVM's heap, memory pools and garbage collections. */
public final class Memory {
  private Memory() {}

  public static Shape now(Settings settings) {
    Runtime runtime = Runtime.getRuntime();
    long committed = runtime.totalMemory();
    Shape memory =
        Shape.FIELDS
            .withType("Memory")
            .withField(
                "heap",
                usage(committed - runtime.freeMemory(), committed, runtime.maxMemory(), settings));
    try {
      return memory.withField("pools", pools(settings)).withField("collections", collections());
    } catch (LinkageError noManagement) {
      return memory.withComment(
          "for pools and collections, run with --add-modules java.management");
    }
  }

  private static Shape usage(long used, long committed, long max, Settings settings) {
    return Shape.FIELDS
        .withField("used", Shape.text(Sizes.write(used, settings)))
        .withField("committed", Shape.text(Sizes.write(committed, settings)))
        .withOptionalField("max", max < 0 ? null : Shape.text(Sizes.write(max, settings)));
  }

  private static Shape pools(Settings settings) {
    Shape pools = Shape.FIELDS;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage usage = pool.getUsage();
      if (usage != null) {
        pools =
            pools.withField(
                pool.getName(),
                usage(usage.getUsed(), usage.getCommitted(), usage.getMax(), settings));
      }
    }
    return pools;
  }

  private static Shape collections() {
    Shape collections = Shape.FIELDS;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      collections =
          collections.withField(
              collector.getName(),
              Shape.FIELDS
                  .withField("count", Shape.number(String.valueOf(collector.getCollectionCount())))
                  .withField("time", Shape.text(collector.getCollectionTime() + " ms")));
    }
    return collections;
  }
}
