package dev.vardump.junit.agent;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options that the JVM was started with. */
record JvmFlags(List<String> all) {
  static final JvmFlags CURRENT =
      new JvmFlags(ManagementFactory.getRuntimeMXBean().getInputArguments());

  boolean allowDebugger() {
    for (String flag : all) {
      if (flag.startsWith("-Xrunjdwp")
          || flag.startsWith("-agentlib:jdwp")
          || (flag.startsWith("-agentpath:") && flag.contains("jdwp"))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the flag that forbids attaching, if one does. */
  @Nullable String forbiddingAttach() {
    String noAttach = "-XX:+DisableAttachMechanism";
    String noAgents = "-XX:-EnableDynamicAgentLoading";
    // The JVM obeys the last of two opposite flags.
    if (all.lastIndexOf(noAttach) > all.lastIndexOf("-XX:-DisableAttachMechanism")) {
      return noAttach;
    }
    return all.lastIndexOf(noAgents) > all.lastIndexOf("-XX:+EnableDynamicAgentLoading")
        ? noAgents
        : null;
  }
}
