package com.shop.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** It runs first, so it would be the one to see the agent attach, or to wait for it. */
@ExtendWith(Attaching.Vigilant.class)
class Attaching {
  static final class Vigilant implements BeforeAllCallback, AfterAllCallback {
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private PrintStream err;
    private Set<Thread> threads;
    private Map<Object, Object> properties;

    @Override
    public void beforeAll(ExtensionContext context) {
      err = System.err;
      System.setErr(new PrintStream(errors, true));
      threads = Thread.getAllStackTraces().keySet();
      properties = Map.copyOf(System.getProperties());
    }

    @Override
    public void afterAll(ExtensionContext context) {
      System.setErr(err);
      Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
      started.removeAll(threads);
      assertEquals(Set.of(), started);
      assertEquals("", errors.toString());
      Set<Object> changed = new HashSet<>(System.getProperties().entrySet());
      changed.removeAll(properties.entrySet());
      // The JDK sets it when a time zone is first needed.
      changed.removeIf(property -> property.toString().startsWith("user.timezone="));
      assertEquals(Set.of(), changed);
    }
  }

  @BeforeAll
  static void start() {}

  @Test
  void failsAndLeavesNoThreadBehind() {
    fail("as it should");
  }

  @Test
  void laterClassesAreNotInitializedEarly() {
    assertNull(System.getProperty("reflection.initialized"));
  }
}
