package dev.vardump.host;

import dev.vardump.Dumper;
import dev.vardump.config.ResolvedConfig;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Reaches what a {@link Dumper} keeps out of the public API. */
public final class Setups {
  private static final MethodHandle SETUP = find();

  private Setups() {}

  private static MethodHandle find() {
    try {
      return MethodHandles.privateLookupIn(Dumper.class, MethodHandles.lookup())
          .findVirtual(Dumper.class, "setup", MethodType.methodType(ResolvedConfig.class));
    } catch (ReflectiveOperationException renamed) {
      throw new LinkageError("Dumper.setup() is missing", renamed);
    }
  }

  public static ResolvedConfig of(Dumper dumper) {
    try {
      return (ResolvedConfig) SETUP.invokeExact(dumper);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new AssertionError(impossible);
    }
  }
}
