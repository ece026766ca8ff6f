package com.shop;

import static org.assertj.core.api.Assertions.assertThat;

import com.shop.cases.Stepping;
import com.shop.stock.Shelf;
import com.sun.jdi.Bootstrap;
import com.sun.jdi.Location;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.StepEvent;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequestManager;
import com.sun.jdi.request.StepRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sets a breakpoint on each line of a test and of the method that it calls, as an IDE does, and
 * steps into the call. The stops must be the same as without the extension.
 */
class DebuggerTest {
  private static final Map<String, String> METHODS =
      Map.of(Stepping.class.getName(), "fails", Shelf.class.getName(), "restock");

  private static List<String> plainStops;

  @TempDir static Path folder;
  private final List<String> stops = new ArrayList<>();

  @BeforeAll
  static void debugWithoutTheExtension() throws Exception {
    DebuggerTest plain = new DebuggerTest();
    plain.debug();
    plainStops = plain.stops;
    assertThat(plainStops).anyMatch(stop -> stop.startsWith("stepped to restock"));
  }

  @Test
  void aClassThatIsAlreadyLoadedKeepsItsBreakpointsAndIsNotWatched() throws Exception {
    String report = debug(Fork.ON);
    assertThat(stops).isEqualTo(plainStops);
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
    assertThat(stops).isEqualTo(plainStops);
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
    EventRequestManager requests = jvm.eventRequestManager();
    for (String type : METHODS.keySet()) {
      ClassPrepareRequest prepared = requests.createClassPrepareRequest();
      prepared.addClassFilter(type);
      prepared.enable();
    }
    int stopsInLoop = 0;
    while (true) {
      EventSet events = jvm.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof VMDisconnectEvent) {
          return;
        } else if (event instanceof ClassPrepareEvent loaded) {
          String method = METHODS.get(loaded.referenceType().name());
          for (Location line :
              loaded.referenceType().methodsByName(method).get(0).allLineLocations()) {
            requests.createBreakpointRequest(line).enable();
          }
        } else if (event instanceof BreakpointEvent stop) {
          List<String> names = new ArrayList<>();
          stop.thread().frame(0).visibleVariables().stream()
              .sorted()
              .forEach(variable -> names.add(variable.name()));
          stops.add(stop.location().lineNumber() + " " + names);
          // The second round, since in the first a step would stop in the class loader.
          if (names.contains("i") && ++stopsInLoop == 3) {
            StepRequest step =
                requests.createStepRequest(
                    stop.thread(), StepRequest.STEP_LINE, StepRequest.STEP_INTO);
            step.addClassExclusionFilter("java.*");
            step.addClassExclusionFilter("jdk.*");
            step.addCountFilter(1);
            step.enable();
          }
        } else if (event instanceof StepEvent step) {
          Location at = step.location();
          stops.add("stepped to " + at.method().name() + " " + at.lineNumber());
        }
      }
      events.resume();
    }
  }
}
