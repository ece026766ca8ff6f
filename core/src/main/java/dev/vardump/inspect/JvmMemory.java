package dev.vardump.inspect;

import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.option.table.Settings;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;

/** Describes the JVM's heap, memory pools and garbage collections. */
public final class JvmMemory {
  private JvmMemory() {}

  public static ViewImpl now(Settings settings) {
    Runtime runtime = Runtime.getRuntime();
    long committed = runtime.totalMemory();
    ViewImpl memory =
        ViewImpl.FIELDS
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

  private static ViewImpl usage(long used, long committed, long max, Settings settings) {
    return ViewImpl.FIELDS
        .withField("used", ViewImpl.text(SizeEstimator.write(used, settings)))
        .withField("committed", ViewImpl.text(SizeEstimator.write(committed, settings)))
        .withOptionalField(
            "max", max < 0 ? null : ViewImpl.text(SizeEstimator.write(max, settings)));
  }

  private static ViewImpl pools(Settings settings) {
    ViewImpl pools = ViewImpl.FIELDS;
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

  private static ViewImpl collections() {
    ViewImpl collections = ViewImpl.FIELDS;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      collections =
          collections.withField(
              collector.getName(),
              ViewImpl.FIELDS
                  .withField(
                      "count", ViewImpl.number(String.valueOf(collector.getCollectionCount())))
                  .withField("time", ViewImpl.text(collector.getCollectionTime() + " ms")));
    }
    return collections;
  }
}
