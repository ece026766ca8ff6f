package com.shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vardump.junit.DumpOnFailure;
import dev.vardump.junit.Launch;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Tests that fail outside the extension's own callbacks, and one that starts a launcher. */
public final class Surroundings {
  private Surroundings() {}

  abstract static class Passing {
    @Test
    void test() {}
  }

  @ExtendWith(DumpOnFailure.class)
  public static class FieldInitializer extends Passing {
    final int port = Integer.parseInt("eighty");
  }

  static class FailsBeforeAll implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
      throw new IllegalStateException("no container");
    }
  }

  @ExtendWith({FailsBeforeAll.class, DumpOnFailure.class})
  public static class EarlierBeforeAll extends Passing {}

  static class FailsBeforeEach implements BeforeEachCallback {
    @Override
    public void beforeEach(ExtensionContext context) {
      throw new IllegalStateException("no transaction");
    }
  }

  @ExtendWith({FailsBeforeEach.class, DumpOnFailure.class})
  public static class EarlierBeforeEach extends Passing {}

  static class FailsToClose
      implements BeforeEachCallback, ExtensionContext.Store.CloseableResource {
    /** JUnit would log the failure's whole stack trace. */
    private static final Logger JUNIT_LOG =
        Logger.getLogger("org.junit.jupiter.engine.execution.JupiterEngineExecutionContext");

    @Override
    public void beforeEach(ExtensionContext context) {
      JUNIT_LOG.setLevel(Level.OFF);
      context.getStore(Namespace.GLOBAL).put("server", this);
    }

    @Override
    public void close() {
      throw new IllegalStateException("still in use");
    }
  }

  @ExtendWith({FailsToClose.class, DumpOnFailure.class})
  public static class LaterClose extends Passing {}

  @ExtendWith(DumpOnFailure.class)
  public static class StartsALauncher {
    private String directory = "";

    @RegisterExtension
    final BeforeEachCallback readsDirectory =
        context ->
            directory = context.getConfigurationParameter("vardump.junit.directory").orElseThrow();

    @Test
    void launchesAFailingTest() {
      Launch inner = Launch.of(Runs.Unequal.class, "vardump.junit.directory=" + directory);
      assertEquals(1, inner.results().size());
    }
  }
}
