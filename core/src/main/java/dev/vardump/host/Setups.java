package dev.vardump.host;

import dev.vardump.Dumper;
import dev.vardump.config.Setup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Reaches what a {@link Dumper} keeps out of the public API. */
final class Setups {
  private static final MethodHandle SETUP = find();

  private Setups() {}

  private static MethodHandle find() {
    try {
      return MethodHandles.privateLookupIn(Dumper.class, MethodHandles.lookup())
          .findVirtual(Dumper.class, "setup", MethodType.methodType(Setup.class));
    } catch (ReflectiveOperationException renamed) {
      throw new LinkageError("Dumper.setup() is missing", renamed);
    }
  }

  static Setup of(Dumper dumper) {
    try {
      return (Setup) SETUP.invokeExact(dumper);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new AssertionError(impossible);
    }
  }
}
