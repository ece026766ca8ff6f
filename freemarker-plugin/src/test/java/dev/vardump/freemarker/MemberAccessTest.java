package dev.vardump.freemarker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vardump.Dumper;
import freemarker.ext.beans.BlacklistMemberAccessPolicy;
import freemarker.ext.beans.MemberAccessPolicy;
import freemarker.ext.beans.MemberSelectorListMemberAccessPolicy.MemberSelector;
import freemarker.ext.beans.WhitelistMemberAccessPolicy;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.Version;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class MemberAccessTest {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Secret {}

  public static final class Employee {
    final String name = "Ana";
    final int salary = 90_000;
    @Secret final String pin = "4321";
    final Employee boss = this;

    public String getName() {
      return name;
    }

    public int getSalary() {
      return salary;
    }

    public String getPin() {
      return pin;
    }

    public Employee getBoss() {
      return boss;
    }
  }

  private static List<MemberSelector> getters(String... names) throws Exception {
    List<String> lines =
        List.of(names).stream().map(name -> Employee.class.getName() + "." + name + "()").toList();
    return MemberSelector.parse(lines, false, Employee.class.getClassLoader());
  }

  private static DefaultObjectWrapper wrapper(Version version, MemberAccessPolicy policy) {
    DefaultObjectWrapperBuilder builder = new DefaultObjectWrapperBuilder(version);
    builder.setMemberAccessPolicy(policy);
    return builder.build();
  }

  private static Templates under(Version version, MemberAccessPolicy policy) {
    Templates templates = new Templates(version, Dumper.defaults());
    templates.configuration.setObjectWrapper(wrapper(version, policy));
    return templates;
  }

  private static Templates withoutSalaries() throws Exception {
    return under(
        Configuration.VERSION_2_3_30, new BlacklistMemberAccessPolicy(getters("getSalary")));
  }

  @Test
  void onlyWhatThePolicyAllowsIsShownAndItIsMaskedAsUsual() throws Exception {
    assertThat(withoutSalaries().with("e", new Employee()).text("<@dump e/>"))
        .isEqualTo("e = Employee { name: \"Ana\", pin: <redacted>, boss: <cycle: e> }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.3.0", "2.3.30"})
  void thePolicyHoldsInsideEveryKindOfContainerAndInTheScope(String version) throws Exception {
    Templates templates =
        under(new Version(version), new WhitelistMemberAccessPolicy(getters("getName")))
            .with("list", List.of(new Employee()))
            .with("map", Map.of("k", new Employee()))
            .with("array", new Employee[] {new Employee()});
    for (String call : List.of("list", "map", "array", "[list[0]]", ".data_model", "")) {
      assertThat(templates.text("<@dump " + call + "/>"))
          .contains("Employee { name: \"Ana\" }")
          .doesNotContain("salary", "90000");
    }
  }

  @Test
  void aValueWrappedByHandKeepsToThePolicyOfItsOwnWrapper() throws Exception {
    DefaultObjectWrapper strict =
        wrapper(Configuration.VERSION_2_3_30, new WhitelistMemberAccessPolicy(getters("getName")));
    Templates templates =
        new Templates()
            .with("e", strict.wrap(new Employee()))
            .with("all", strict.wrap(List.of(new Employee())));
    assertThat(templates.text("<@dump/>"))
        .isEqualTo(
            """
            data model
              all = List(1) [ Employee { name: "Ana" } ]
              e = Employee { name: "Ana" }""");
  }

  public record Login(String user, String password, Map<String, Integer> tries) {
    public boolean delete() {
      return tries.remove(user) != null;
    }
  }

  @Test
  void ofARecordOnlyTheComponentsAreRead() throws Exception {
    Version newest = Configuration.getVersion();
    assumeTrue(newest.intValue() >= Version.intValueFor(2, 3, 33), "Records have no properties.");
    Templates templates =
        under(new Version("2.3.33"), new BlacklistMemberAccessPolicy(List.of()))
            .with("login", new Login("ana", "hunter2", Map.of("b", 2, "a", 1)));
    assertThat(templates.text("<@dump login/>"))
        .isEqualTo(
            "login = Login { user: \"ana\", password: <redacted>, tries: Map(2) { \"a\" => 1, \"b\" => 2 } }");
  }

  @Test
  void keysAndMachineryAreNotReadEvenWhereThePolicyWouldAllowIt() throws Exception {
    Templates templates =
        withoutSalaries()
            .with("day", LocalDate.of(2026, 3, 4))
            .with("pool", Executors.newCachedThreadPool())
            .with("signer", new SecretKeySpec(new byte[] {1, 2}, "AES"))
            .with("state", Shop.State.PAID);
    assertThat(templates.text("<@dump day pool signer state/>"))
        .isEqualTo(
            """
            day = LocalDate 2026-03-04
            pool = ThreadPoolExecutor
            signer = <redacted>
            state = State.PAID""");
  }
}
