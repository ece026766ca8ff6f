package dev.vardump.junit.report.collect;

import dev.vardump.Dumper;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.session.NamedValues;
import dev.vardump.type.JdkClasses;
import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Once a report has been held up, tries each value alone, so that the others are still shown. */
public final class BlockedValueProbe {
  private static final Deadline EACH = new Deadline(200, 2_000);
  private static final Duration ALL = Duration.ofSeconds(5);
  private static final int MOST_NAMED = 5;

  private final boolean needed;
  private final long start = System.nanoTime();
  private final IdentityHashMap<Object, Boolean> readable = new IdentityHashMap<>();
  private final List<String> unread = new ArrayList<>();

  public BlockedValueProbe(boolean needed) {
    this.needed = needed;
  }

  /** The value, or a marker in its place. */
  public @Nullable Object vet(String name, @Nullable Object value, Dumper dumper) {
    if (allows(name, value, dumper) || value == null) {
      return value;
    }
    return ViewImpl.unread("not read in time").withType(value.getClass());
  }

  public boolean allows(String name, @Nullable Object value, Dumper dumper) {
    if (!needed
        || value == null
        || value instanceof String
        || JdkClasses.isBoxed(value.getClass())) {
      return true;
    }
    boolean allowed = readable.computeIfAbsent(value, each -> tryOut(each, dumper));
    if (!allowed && !unread.contains(name)) {
      unread.add(name);
    }
    return allowed;
  }

  private boolean tryOut(Object value, Dumper dumper) {
    if (System.nanoTime() - start > ALL.toNanos()) {
      return false;
    }
    try {
      EACH.call(() -> new NamedValues().addChosen(null, value).capture(dumper));
      return true;
    } catch (TimeoutException | ExecutionException stuck) {
      return false;
    }
  }

  /** One line on what was left unread, if anything was. */
  public List<String> notes() {
    String names = String.join(", ", unread.subList(0, Math.min(unread.size(), MOST_NAMED)));
    return unread.isEmpty()
        ? List.of()
        : List.of(
            "Could not read "
                + names
                + (unread.size() > MOST_NAMED ? " and others" : "")
                + " in time. Another thread may hold a lock that reading needs.");
  }
}
