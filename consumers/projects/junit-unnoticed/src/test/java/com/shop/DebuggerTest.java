package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.cases.Stepping;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.Location;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sets a breakpoint on each line of a test when its class is prepared, as an IDE does. */
class DebuggerTest {
  private static final List<String> STOPS =
      List.of(
          "10 []",
          "11 [size]",
          "12 [size, i]",
          "11 [size, i]",
          "12 [size, i]",
          "11 [size, i]",
          "14 [size]");

  @TempDir Path folder;
  private final List<String> stops = new ArrayList<>();

  @Test
  void aClassThatIsAlreadyLoadedKeepsItsBreakpointsAndIsNotWatched() throws Exception {
    String report = debug(Fork.ON);
    assertThat(stops).isEqualTo(STOPS);
    assertThat(report)
        .doesNotContain("size = ")
        .contains(
            "\nLocal variables of com.shop.cases.Stepping are missing: rewriting it would clear"
                + " the debugger's breakpoints. Run the tests with "
                + Fork.javaAgent());
  }

  @Test
  void withJavaAgentItKeepsItsBreakpointsAndIsWatched() throws Exception {
    String report = debug(Fork.ON, Fork.javaAgent());
    assertThat(stops).isEqualTo(STOPS);
    assertThat(report).contains("  size > 9    false\n", "  size = 2\n").doesNotContain("missing");
  }

  private String debug(String... flags) throws Exception {
    ListeningConnector connector =
        Bootstrap.virtualMachineManager().listeningConnectors().stream()
            .filter(each -> each.transport().name().equals("dt_socket"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> arguments = connector.defaultArguments();
    arguments.get("localAddress").setValue("127.0.0.1");
    arguments.get("timeout").setValue("120000");
    String port = connector.startListening(arguments).replaceFirst(".*:", "");
    List<String> all = new ArrayList<>(List.of(flags));
    all.add("-agentlib:jdwp=transport=dt_socket,server=n,suspend=y,address=127.0.0.1:" + port);
    Fork fork = Fork.start(folder, all, Stepping.class.getName());
    try {
      follow(connector.accept(arguments));
      return fork.read("out");
    } finally {
      connector.stopListening(arguments);
      fork.process().destroyForcibly();
    }
  }

  private void follow(VirtualMachine jvm) throws Exception {
    ClassPrepareRequest prepared = jvm.eventRequestManager().createClassPrepareRequest();
    prepared.addClassFilter(Stepping.class.getName());
    prepared.enable();
    while (true) {
      EventSet events = jvm.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof VMDisconnectEvent) {
          return;
        } else if (event instanceof ClassPrepareEvent loaded) {
          for (Location line :
              loaded.referenceType().methodsByName("fails").get(0).allLineLocations()) {
            jvm.eventRequestManager().createBreakpointRequest(line).enable();
          }
        } else if (event instanceof BreakpointEvent stop) {
          List<String> names = new ArrayList<>();
          stop.thread().frame(0).visibleVariables().stream()
              .sorted()
              .forEach(variable -> names.add(variable.name()));
          stops.add(stop.location().lineNumber() + " " + names);
        }
      }
      events.resume();
    }
  }
}
