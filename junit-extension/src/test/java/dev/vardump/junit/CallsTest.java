package dev.vardump.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the failing tests of a small project, laid out as Maven would, in a JVM of their own. */
class CallsTest {
  private static final Path SOURCES = Path.of("src/test/resources/calls-project");
  private static final Map<String, String> REPORTS = new HashMap<>();
  private static final Map<String, Path> PAGES = new HashMap<>();

  @TempDir static Path project;

  /** The main class of that JVM. */
  public static final class Run {
    public static void main(String[] arguments) throws ClassNotFoundException {
      Class<?> tests = Class.forName("com.store.PricingTest");
      System.out.print(
          Launch.of(tests, "junit.jupiter.extensions.autodetection.enabled=true").output());
    }
  }

  @BeforeAll
  static void runTheProject() throws Exception {
    Files.writeString(project.resolve("pom.xml"), "<project/>");
    String classPath =
        String.join(
            File.pathSeparator,
            project.resolve("target/test-classes").toString(),
            project.resolve("target/classes").toString(),
            System.getProperty("java.class.path"));
    compile("src/main/java", "target/classes", classPath);
    javac(
        List.of(
            "-proc:none",
            "-d",
            project.resolve("target/classes").toString(),
            project.resolve("src/main/java/com/store/Unnamed.java").toString()));
    Files.delete(project.resolve("src/main/java/com/store/Unnamed.java"));
    compile("src/test/java", "target/test-classes", classPath);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // A large young generation keeps the garbage collector from dropping the recorded objects.
    Process jvm =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-Xmn900m",
                "-Xmx1g",
                "-Dvardump.editor=idea",
                "-cp",
                classPath,
                Run.class.getName())
            .directory(project.toFile())
            .redirectError(project.resolve("stderr").toFile())
            .start();
    String output = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    assertThat(jvm.waitFor()).as(Files.readString(project.resolve("stderr"))).isZero();
    Matcher report =
        Pattern.compile("(?ms)^(PricingTest\\.(\\w+)\\(\\) failed.*?)^Full report: (\\S+)")
            .matcher(output);
    while (report.find()) {
      REPORTS.put(report.group(2), report.group(1));
      PAGES.put(report.group(2), Path.of(URI.create(report.group(3))));
    }
  }

  private static void compile(String sources, String output, String classPath) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-g", "-proc:none", "-cp", classPath, "-d", project.resolve(output).toString()));
    Path folder = Files.createDirectories(project.resolve(sources).resolve("com/store"));
    try (Stream<Path> files = Files.list(SOURCES.resolve(sources).resolve("com/store"))) {
      for (Path file : files.toList()) {
        arguments.add(Files.copy(file, folder.resolve(file.getFileName())).toString());
      }
    }
    javac(arguments);
  }

  private static void javac(List<String> arguments) {
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  /** Returns a report's Calls section, or an empty string if it has none. */
  private static String section(String test) {
    return REPORTS
        .get(test)
        .lines()
        .dropWhile(line -> !line.startsWith("Calls at "))
        .takeWhile(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** Returns the section without line numbers, column padding and the note about objects. */
  private static String calls(String test) {
    return section(test)
            .replaceAll("\n  \\(Objects were read.*", "")
            .replaceAll("(?<=Calls at |\\.java:)\\d+", "#")
            .replaceAll("(?<=[)])    +", "  ")
        + "\n";
  }

  private static String page(String test) throws IOException {
    return Files.readString(PAGES.get(test));
  }

  @Test
  void theManualsExamplesAreReal() {
    Manual.shows("calls-report", REPORTS.get("appliesCoupon"));
    Manual.shows("calls-changed-object", section("objectChangedEarlier"));
    Manual.shows("calls-exception", section("exception"));
    Manual.shows("calls-swallowed", section("swallowedException"));
    Manual.shows("calls-mock", section("mockAnswer"));
    Manual.shows("calls-recursion", section("endlessRecursion"));
  }

  @Test
  void aVariableLeadsToTheStatementThatAssignedItAndToNoOther() {
    assertThat(calls("appliesCoupon"))
        .isEqualTo(
            """
            Calls at # | int total = pricing.total(cart, "SPRING");
              Pricing.total(Cart { lines: ArrayList(1) [...] }, "SPRING")  1000
                Cart.subtotal()  1000
                Pricing.java:# | return subtotal - discount(coupon, subtotal);
                Pricing.discount("SPRING", 1000)  0
                  Pricing.java:# | if (subtotal > minimum) {
                  Pricing.java:# | return 0;
                  subtotal = 1000, minimum = 1000
            """);
  }

  @Test
  void anObjectLeadsToTheStatementsThatUsedIt() {
    assertThat(calls("objectChangedEarlier"))
        .startsWith("Calls at # | cart.add(tea);")
        .contains("| if (line.inStock()) {")
        .doesNotContain("MUG", "Cart.lines()");
    assertThat(calls("objectChangedInSetUp")).startsWith("Calls at # | saved.add(new Line(\"POT\"");
    assertThat(calls("mockNeverCalled")).startsWith("Calls at # | withStock.quantity(\"2\");");
  }

  @Test
  void aGetterLeadsToTheCodeThatCalledItsSetter() {
    assertThat(calls("propertySetDeepInside"))
        .contains(
            "Parcel.setStatus(\"HELD\")",
            "| parcel.setStatus(grams > 2000 ? \"HELD\" : \"SENT\");",
            "grams = 2001");
  }

  @Test
  void aContainerLeadsToTheCallThatFilledIt() {
    assertThat(calls("resultFilledByACallee"))
        .contains("| labels.add(grams / 100 + \" kg\");", "grams = 2000");
  }

  @Test
  void aHelpersEarlierCallThatPassedIsLeftOut() {
    assertThat(REPORTS.get("helperCalledInALoop"))
        .contains("total = 1000")
        .doesNotContain("Calls at");
  }

  @Test
  void aValueIsFollowedOutOfAHelperAndOutOfAGroup() {
    assertThat(calls("valuePassedToAHelper"))
        .startsWith("Calls at # | checkTotal(900")
        .contains("Pricing.discount(\"SPRING\", 0)");
    assertThat(calls("groupedFailures"))
        .startsWith("Calls at # | int total =")
        .doesNotContain("quantity");
    assertThat(calls("nothingThrown"))
        .contains("Pricing.discount(\"UNKNOWN\", 0)", "minimum = 5000")
        .doesNotContain("lambda");
  }

  @Test
  void anAssertionThatReadsNothingFromTheProjectHasNoCalls() {
    assertThat(REPORTS.get("noCalls")).contains("sum = 2").doesNotContain("Calls at");
  }

  @Test
  void anExceptionShowsTheVariablesOfTheFrameThatThrew() {
    assertThat(calls("exception")).contains("threw ArithmeticException", "cents = 500, count = 0");
    assertThat(REPORTS.get("exception")).doesNotContain("vardump.junit.packages");
    assertThat(calls("overloads"))
        .contains(
            "  Catalog.find(StringBuilder \"tea\")  threw", "    Catalog.find(\"tea\")  threw");
  }

  @Test
  void aSwallowedExceptionIsShownWithTheCallThatThrewIt() {
    assertThat(calls("swallowedException"))
        .contains(
            "Catalog.parse(\"3 \")  threw NumberFormatException",
            "caught at Catalog.java:#: NumberFormatException");
  }

  @Test
  void endlessRecursionIsShownOnce() {
    assertThat(calls("endlessRecursion"))
        .containsOnlyOnce("Catalog.follow(")
        .contains("repeat until the stack overflows");
    assertThat(calls("selfRecursion"))
        .containsSubsequence("boxesFor(4)", "| return items == 1", "boxesFor(2)", "repeat until");
  }

  @Test
  void aPredicateShowsTheItemThatFailedIt() {
    for (String test : List.of("predicate", "predicateAsMethodReference", "predicateAsGetter")) {
      assertThat(calls(test))
          .contains(
              "false /* last of 120 calls */",
              "Line { sku: \"SKU-120\", cents: 100, inStock: false }");
    }
  }

  @Test
  void aMockShowsWhatItReallyReturned() {
    assertThat(calls("mockAnswer"))
        .contains("Stock.count(\"TEA\")  2 /* mock */", "left = 2")
        .doesNotContain("Invocation");
  }

  @Test
  void aFieldThatCanChangeIsKeptApartFromTheVariables() {
    assertThat(calls("mockAnswer"))
        .containsSubsequence("RESERVE = 2", "fields after the failure: searches = 0");
    assertThat(calls("severalAdds")).contains("fields after the failure: lines = ArrayList(3)");
  }

  @Test
  void anArgumentThatChangedIsMarked() {
    assertThat(section("changedArgument"))
        .contains("Catalog.drain(ArrayList(0) [] /* changed since */)")
        .containsOnlyOnce("Objects were read after the failure");
    assertThat(section("swallowedException")).doesNotContain("Objects were read");
  }

  @Test
  void theCallsAfterALongLoopAreShownAndTheGapIsNamed() throws IOException {
    assertThat(calls("longLoop"))
        .contains("Catalog.kilos(100500000L)  1005000", "more calls were not recorded");
    assertThat(Files.size(PAGES.get("longLoop"))).isLessThan(2_000_000);
    assertThat(page("longLoop"))
        .contains("Catalog.kilos(100500000L)")
        .containsOnlyOnce("parcel % ");
  }

  @Test
  void secretsAreMaskedByNameAndUnderOtherNames() throws IOException {
    assertThat(calls("longSecret"))
        .contains("Login.accepts(\"mira\", <redacted>)", "Login.lookUpToken(\"mira\")  <redacted>");
    assertThat(REPORTS.get("longSecret") + page("longSecret"))
        .doesNotContain("ZQXJVW79", "tk18844abc", "'X'", "&#39;X&#39;");
    assertThat(calls("shortSecret"))
        .contains("Login.isStrong(<redacted>)")
        .doesNotContain("ZQ", "'Q'");
    assertThat(REPORTS.get("secretPassedToAMock") + page("secretPassedToAMock"))
        .contains("Vault.open(\"mira\", <redacted>)")
        .doesNotContain("arim4");
  }

  @Test
  void aSecretIsMaskedInLowerCaseButAStatusCodeIsNot() throws IOException {
    assertThat(REPORTS.get("secretInLowerCase"))
        .contains("200 -> 401", "Login.isStrong(<redacted>)");
    assertThat(page("secretInLowerCase")).doesNotContainIgnoringCase("zqxjvw");
  }

  @Test
  void aShortSecretThatIsTakenOutOfAnObjectIsMasked() throws IOException {
    assertThat(calls("shortSecretOfAnObject")).contains("Card.join(\"admin\", <redacted>)");
    assertThat(page("shortSecretOfAnObject")).doesNotContain("ZQ&quot;", "ZQ\"");
  }

  @Test
  void textIsHiddenWhereParametersHaveNoNames() throws IOException {
    assertThat(calls("unnamedParameters")).contains("Unnamed.accepts(<hidden>, 3)");
    assertThat(page("unnamedParameters")).contains("Unnamed.accepts(&lt;hidden&gt;, 3)");
  }

  @Test
  void aMissingSourceFileIsNamed() {
    assertThat(calls("unnamedParameters")).containsPattern("\\(.*Unnamed.java.* not found");
  }

  @Test
  void aStatementThatWentAnotherWayComesBeforeThoseThatRepeatEachOther() {
    assertThat(calls("severalAdds"))
        .startsWith("Calls at # | cart.add(new Line(\"TEA\"")
        .contains("line = Line { sku: \"TEA\", cents: 1000, inStock: false }")
        .containsOnlyOnce("| lines.add(line);");
  }

  @Test
  void theEarlierRoundsOfALoopAreLeftOut() {
    assertThat(calls("lastRoundOfALoop"))
        .containsOnlyOnce("Calls at")
        .contains("Catalog.quantity(\"2\")");
  }

  @Test
  void theCallThatWentAnotherWayStandsForItsSeries() {
    assertThat(calls("everyItemIsTried")).contains("false /* number 120 of 150 calls */");
  }

  @Test
  void aStatementCountsIfItsReceiverHasTheObjectInAMap() {
    assertThat(calls("heldInAMap")).contains("Shelf.order(\"Mira\"", "NullPointerException");
  }

  @Test
  void aCallThatReturnsItsReceiverDoesNotShowItsLaterState() {
    assertThat(calls("heldInAMap")).containsPattern("Shelf.keep\\(.*\\)  <this>");
  }

  @Test
  void theRealMethodOfASpyIsOneRowAndNoMock() {
    assertThat(calls("spied")).containsOnlyOnce("Cart.add(").doesNotContain("mock");
  }

  @Test
  void groupedFailuresKeepTheirRoom() {
    assertThat(REPORTS.get("groupedFailures")).contains("Failure 2 of 2");
  }

  @Test
  void thePageHasTheTreeWithTheChosenPathOpen() throws IOException {
    String page = page("appliesCoupon").replace("&quot;", "\"");
    assertThat(page)
        .containsPattern(
            "<details class=\"row\" open=\"\"><summary><span class=\"label\"><strong>Pricing.discount\\(");
    assertThat(page)
        .containsPattern(
            "<details class=\"row\"><summary><span class=\"label\">Catalog.quantity\\(\"3\"\\)");
    assertThat(page).contains("PricingTest.saveACart()", "<tr class=\"executed\">");
    assertThat(page)
        .containsPattern("<details(?![^>]*open)[^>]*><summary>[^/]*Source and variables");
  }

  @Test
  void theQuotedFramesOfThePageLinkToTheEditor() throws IOException {
    assertThat(page("exception"))
        .containsPattern("<a href=\"idea://[^>]*>Pricing.java:\\d+</a> \\| return cents / count;");
  }

  @Test
  void everyReportStaysWithinItsLines() {
    assertThat(REPORTS).hasSizeGreaterThan(20);
    REPORTS.forEach(
        (test, report) -> {
          assertThat(report.lines().count()).as(test).isLessThan(40);
          assertThat(section(test).lines().count()).as(test).isLessThanOrEqualTo(16);
        });
  }
}
