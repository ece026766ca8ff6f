package dev.vardump.junit.report.collect;

import dev.vardump.Dumper;
import dev.vardump.capture.RootValue;
import dev.vardump.config.DumperAccess;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.junit.thread.Deadline;
import dev.vardump.session.CaptureSession;
import dev.vardump.type.JdkClasses;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that cannot be read in time, so that a report can show the others. It is enabled
 * only after reading a whole report has timed out.
 */
public final class BlockedValueProbe {
  private static final Deadline PER_VALUE = new Deadline(200, 2_000);
  private static final Duration MAX_TOTAL_TIME = Duration.ofSeconds(5);
  private static final int MAX_NAMES_IN_NOTE = 5;

  private final boolean enabled;
  private final long start = System.nanoTime();
  private final IdentityHashMap<Object, Boolean> readable = new IdentityHashMap<>();
  private final List<String> blockedNames = new ArrayList<>();

  public BlockedValueProbe(boolean enabled) {
    this.enabled = enabled;
  }

  public boolean isEnabled() {
    return enabled;
  }

  /** Returns the value, or a marker in its place if reading it blocks. */
  public @Nullable Object valueOrMarker(String name, @Nullable Object value, Dumper dumper) {
    if (isReadable(name, value, dumper) || value == null) {
      return value;
    }
    return ViewImpl.unread("not read in time").withType(value.getClass());
  }

  public boolean isReadable(String name, @Nullable Object value, Dumper dumper) {
    if (!enabled
        || value == null
        || value instanceof String
        || JdkClasses.isBoxed(value.getClass())) {
      return true;
    }
    boolean allowed = readable.computeIfAbsent(value, each -> isReadableInTime(each, dumper));
    if (!allowed && !blockedNames.contains(name)) {
      blockedNames.add(name);
    }
    return allowed;
  }

  private boolean isReadableInTime(Object value, Dumper dumper) {
    if (System.nanoTime() - start > MAX_TOTAL_TIME.toNanos()) {
      return false;
    }
    try {
      PER_VALUE.call(
          () ->
              new CaptureSession(DumperAccess.rulesOf(dumper))
                  .capture(List.of(new RootValue(null, value, true))));
      return true;
    } catch (TimeoutException | ExecutionException blocked) {
      return false;
    }
  }

  /** Returns a line that names the values which were not read, if there are any. */
  public List<String> notes() {
    String names =
        String.join(
            ", ", blockedNames.subList(0, Math.min(blockedNames.size(), MAX_NAMES_IN_NOTE)));
    return blockedNames.isEmpty()
        ? List.of()
        : List.of(
            "Could not read "
                + names
                + (blockedNames.size() > MAX_NAMES_IN_NOTE ? " and others" : "")
                + " in time. Another thread may hold a lock that reading needs.");
  }
}
