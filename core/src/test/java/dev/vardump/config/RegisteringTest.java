package dev.vardump.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.shop.Extensions;
import com.shop.Show;
import dev.vardump.Dumper;
import dev.vardump.Jvm;
import dev.vardump.filter.Profile;
import dev.vardump.filter.View;
import dev.vardump.option.Option;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisteringTest {
  private static final Dumper DUMPER = Dumper.defaults();
  private static final Show.Money MONEY = new Show.Money(250);
  private static final String SERVICES = "resources/META-INF/services/dev.vardump.";

  @TempDir Path folder;

  @Test
  void filtersInCodeComeBeforeNamedOnesAndThoseBeforeAProfiles() {
    Dumper terse = DUMPER.with("profile", new Extensions.Terse());
    Dumper named = terse.with("filters", "com.shop.Extensions.Coins, com.shop.Extensions$Cents");
    Dumper coded = named.withFilter(Show.Money.class, money -> View.text("own"));
    assertThat(List.of(terse.text(MONEY), named.text(MONEY), coded.text(MONEY)))
        .containsExactly("Money coins", "Money 250c", "Money own");
  }

  @Test
  void aBundleCanBeDroppedOrChosenAlone() {
    assertThat(DUMPER.with("filters", "-Content").text(new byte[] {1}))
        .isEqualTo(DUMPER.with("filters", "web").text(new byte[] {1}))
        .isNotEqualTo(DUMPER.with("filters", "all").text(new byte[] {1}));
  }

  @Test
  void aProfileLiesBeneathTheOptionsBesideItAndIsReplacedByTheNext() {
    Dumper terse = DUMPER.with("array_max", 2).with("profile", "com.shop.Extensions.Terse");
    assertThat(terse.text(Show.NUMBERS))
        .isEqualTo("List(5) [ 1, 2, +3 ]\n(shortened by array_max = 2)");
    assertThat(terse.with(Option.PROFILE, "").text(MONEY)).isEqualTo("Money { cents: 250 }");
  }

  @Test
  void theBuiltInProfilesChangeWhatTextWrites() {
    assertThat(DUMPER.with("profile", "JSON").text(MONEY)).isEqualTo(DUMPER.json(MONEY));
    List<Object> deep = List.of(List.of(List.of(1)));
    assertThat(DUMPER.with("profile", "brief").text(deep)).isEqualTo(DUMPER.brief(deep));
    assertThat(DUMPER.with("profile", "assertion").text(List.of(MONEY, MONEY)))
        .isEqualTo("List(2) [ Money { cents: 250 }, Money { cents: 250 } ]");
  }

  @Test
  void aProfileMayBuildOnAnother() {
    record Logs(String name, Map<String, String> options) implements Profile {}
    Profile logs = new Logs("logs", Map.of("profile", "json", "compress", "yes"));
    assertThat(DUMPER.with("profile", logs).text(Show.NUMBERS)).isEqualTo("[1,2,3,4,5]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          filters | Unmakeable | "com.shop.Extensions.Unmakeable". Its constructor threw java.lang.IllegalStateException.
          filters | Typeless   | "com.shop.Extensions.Typeless". Its type() must return a class.
          filters | Sea        | "com.shop.Extensions.Sea". It does not implement dev.vardump.filter.Filter.
          profile | Nameless   | "com.shop.Extensions$Nameless". It threw java.lang.IllegalStateException.
          profile | Misspelt   | "terse". Its options are wrong: Unknown option "aray_max". Did you mean "array_max"?
          profile | Circular   | "terse". Its options are wrong: Option profile cannot name "terse". It would build on itself.
          theme   | Colourless | "sea". It threw java.lang.IllegalStateException.
          """)
  void inCodeABrokenOneIsRefusedWhereItIsNamed(String option, String name, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DUMPER.with(option, "com.shop.Extensions." + name))
        .withMessage("Option " + option + " cannot name " + message);
  }

  @Test
  void serviceLoaderProvidesAllThreeAndABrokenProviderIsOneWarning() throws Exception {
    Jvm jvm =
        new Jvm(folder)
            .onClassPath("resources")
            .file(
                SERVICES + "filter.Filter",
                """
                com.shop.Gone
                com.shop.Extensions$Cents
                com.shop.Extensions$Unmakeable
                com.shop.Extensions$Typeless
                """)
            .file(
                SERVICES + "filter.Profile",
                "com.shop.Extensions$Nameless\ncom.shop.Extensions$Terse\n")
            .file(SERVICES + "option.Theme", "com.shop.Extensions$Sea\n")
            .file("project/.vardump", "theme = Sea\n[com.shop.billing]\nprofile = TERSE\n");
    assertThat(jvm.run(Show.class, "money", "billing", "ansi"))
        .isEqualTo(
            new Jvm.Result(
                0,
                "Money 250c\nList(5) [ 1, +4 ]\n\033[38;2;0;120;200m1\033[0m\n",
                """
                vardump: com.shop.Extensions$Nameless gives no name. Fix it, or take it out of META-INF/services/dev.vardump.filter.Profile.
                vardump: Provider com.shop.Gone not found. Fix it, or take it out of META-INF/services/dev.vardump.filter.Filter.
                vardump: Provider com.shop.Extensions$Unmakeable could not be instantiated (java.lang.IllegalStateException). Fix it, or take it out of META-INF/services/dev.vardump.filter.Filter.
                vardump: com.shop.Extensions$Typeless gives no type. Fix it, or take it out of META-INF/services/dev.vardump.filter.Filter.
                """));
  }

  @Test
  void theFileRunsNoClassButTheFilterItNamesWhichMayItselfDump() throws Exception {
    Jvm jvm =
        new Jvm(folder)
            .file(
                "project/.vardump",
                """
                filters = com.shop.Extensions.Chatty
                filters = com.shop.Extensions.NoFilter
                profile = terse
                """);
    assertThat(jvm.run(Show.class, "money", "money"))
        .isEqualTo(
            new Jvm.Result(
                0,
                "\"starting\"\nMoney 250c\nMoney 250c\n",
                """
                vardump: /project/.vardump:2: Option filters cannot name "com.shop.Extensions.NoFilter". It does not implement dev.vardump.filter.Filter.
                vardump: /project/.vardump:3: Option profile cannot be "terse". Use one of json, source, brief, assertion.
                """));
  }
}
