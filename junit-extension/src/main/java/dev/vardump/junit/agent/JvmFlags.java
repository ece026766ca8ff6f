package dev.vardump.junit.agent;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the JVM was started with. */
final class JvmFlags {
  private static final List<String> ALL = ManagementFactory.getRuntimeMXBean().getInputArguments();

  private static final List<String> AGAINST_ATTACHING =
      List.of("-XX:+DisableAttachMechanism", "-XX:-EnableDynamicAgentLoading");

  private JvmFlags() {}

  static boolean allowDebugger() {
    for (String flag : ALL) {
      if (flag.startsWith("-Xrunjdwp")
          || flag.startsWith("-agentlib:jdwp")
          || (flag.startsWith("-agentpath:") && flag.contains("jdwp"))) {
        return true;
      }
    }
    return false;
  }

  /** The flag that forbids attaching, if one does. */
  static @Nullable String againstAttaching() {
    for (String flag : ALL) {
      if (AGAINST_ATTACHING.contains(flag)) {
        return flag;
      }
    }
    return null;
  }
}
