package dev.vardump.junit.agent;

import com.sun.tools.attach.VirtualMachine;

/**
 * Loads the agent into the test JVM. It runs in a second JVM, because a JVM may not attach to
 * itself.
 */
final class AttachMain {
  private AttachMain() {}

  /** Takes a process id and the agent's jar. */
  public static void main(String[] arguments) throws Exception {
    VirtualMachine testJvm = VirtualMachine.attach(arguments[0]);
    try {
      testJvm.loadAgent(arguments[1]);
    } finally {
      testJvm.detach();
    }
  }
}
