package dev.vardump;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.filter.View;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GettersTest {
  private final Dumper dumper = Dumper.defaults().with("getters", true);

  @interface Redacted {}

  interface Insured {
    @Redacted
    String getPolicy();
  }

  @SuppressWarnings({"unused", "DoNotCallSuggester"}) // Only the dump calls these.
  static final class Account implements Insured {
    private final String name = " Mira ";
    private final String password = "hunter2";
    private final List<String> tags = new ArrayList<>(List.of("new"));
    private int visits;

    public List<String> getTags() {
      return List.copyOf(tags);
    }

    public String getName() {
      return name.strip();
    }

    public int getVisits() {
      return visits;
    }

    public int getAndIncrement() {
      return visits++;
    }

    public Stream<Integer> getRows() {
      return Stream.of(visits++);
    }

    public boolean isActive() {
      return true;
    }

    public String getApiKey() {
      return "k";
    }

    public String getLogin() {
      return "mira:" + password;
    }

    @Override
    public String getPolicy() {
      return "p";
    }

    public Account getSelf() {
      return this;
    }

    public int getBalance() {
      throw new IllegalStateException("closed");
    }
  }

  @Test
  void whatTheyGiveIsMaskedWhatTheyThrowIsShownAndActionsAreSkipped() {
    Account account = new Account();
    assertThat(dumper.text(account))
        .isEqualTo(
            """
        Account {
          name: " Mira ",
          password: <redacted>,
          tags: ArrayList(1) [ "new" ],
          visits: 0,
          active: true,
          apiKey: <redacted>,
          balance: <threw IllegalStateException: closed>,
          login: <redacted>,
          getName(): "Mira",
          policy: <redacted>,
          self: <cycle: value>
        }""");
    assertThat(account.visits).isZero();
  }

  @Test
  void noneIsCalledOnWhatTheValueHoldsOnTheJdksOrBehindAFilter() throws Exception {
    for (Object value : List.of(List.of(new Account()), URI.create("file:/absent").toURL())) {
      assertThat(dumper.text(value)).isEqualTo(Dumper.defaults().text(value));
    }
    assertThat(dumper.withFilter(Account.class, account -> View.text("one")).text(new Account()))
        .isEqualTo("Account one");
    assertThat(dumper.diff(new Account(), new Account()).toString())
        .isEqualTo(Dumper.defaults().diff(new Account(), new Account()).toString());
  }
}
