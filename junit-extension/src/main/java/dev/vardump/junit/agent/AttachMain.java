package dev.vardump.junit.agent;

import com.sun.tools.attach.VirtualMachine;

/** Runs in a JVM of its own, because a JVM may not attach to itself. */
final class AttachMain {
  private AttachMain() {}

  /** Takes a process id and the agent's jar. */
  public static void main(String[] arguments) throws Exception {
    VirtualMachine tests = VirtualMachine.attach(arguments[0]);
    try {
      tests.loadAgent(arguments[1]);
    } finally {
      tests.detach();
    }
  }
}
