package dev.vardump.junit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** A run of some tests through JUnit's launcher, with all that it printed. */
public record Launch(String output, List<TestExecutionResult> results) {
  /** The settings are written as {@code name=value}. */
  public static Launch of(Class<?> tests, String... settings) {
    return of(DiscoverySelectors.selectClass(tests), settings);
  }

  public static Launch ofMethod(Class<?> tests, String method, String... settings) {
    return of(DiscoverySelectors.selectMethod(tests, method), settings);
  }

  private static Launch of(DiscoverySelector tests, String... settings) {
    LauncherDiscoveryRequestBuilder request =
        LauncherDiscoveryRequestBuilder.request()
            .selectors(tests)
            .configurationParameter("vardump.junit.in-exception", "false");
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      request.configurationParameter(pair[0], pair[1]);
    }
    List<TestExecutionResult> results = Collections.synchronizedList(new ArrayList<>());
    TestExecutionListener listener =
        new TestExecutionListener() {
          @Override
          public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isTest() || result.getThrowable().isPresent()) {
              results.add(result);
            }
          }
        };
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      LauncherFactory.create().execute(request.build(), listener);
    } finally {
      System.setOut(out);
    }
    return new Launch(printed.toString(UTF_8).replace(System.lineSeparator(), "\n"), results);
  }

  /** Starts a JVM's only launch, for the tests that need JVM flags. */
  public static void main(String[] arguments) throws ClassNotFoundException {
    String[] settings = List.of(arguments).subList(1, arguments.length).toArray(String[]::new);
    System.out.print(of(Class.forName(arguments[0]), settings).report());
  }

  /** The report without its Calls section, for the tests of the other sections. */
  public String report() {
    return withoutAddresses(
        output
            .replaceAll("(?m)(^Thrown\n(?:  .*\n)++)\n(?=Calls at )", "$1")
            .replaceAll("(?m)(?<=\n\n)(?:Calls at .*\n(?:  .*\n)*+)++\n", "")
            .replaceAll(
                "(?m)^(?:Calls at .*\n(?:  .*\n)*+)++(?:\n(?=[A-Z]\\w+(?: variables.*| on mocks)?\n))?",
                ""));
  }

  /** The output without what depends on the machine: the addresses of the pages. */
  public String wholeReport() {
    return withoutAddresses(output);
  }

  private static String withoutAddresses(String output) {
    return output
        .replaceAll("\n(Full report|All failures): file:\\S+\\.html\n", "")
        .replaceFirst("^\n", "");
  }

  public List<TestExecutionResult.Status> statuses() {
    return results.stream().map(TestExecutionResult::getStatus).toList();
  }

  public Throwable failure() {
    return results.get(0).getThrowable().orElseThrow();
  }
}
