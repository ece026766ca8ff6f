package dev.vardump.freemarker;

import java.util.Optional;

/** A value with overloads, an optional and secrets, for templates to get wrong. */
public final class Accounts {
  private Accounts() {}

  public static final class Account {
    private final String name = "Mira";
    private final String password;
    private final Optional<Account> referrer = Optional.empty();

    Account(String password) {
      this.password = password;
    }

    public String getName() {
      return name;
    }

    public String getPassword() {
      return password;
    }

    public Optional<Account> getReferrer() {
      return referrer;
    }

    /** Has no field, so its value is known only from the engine's message. */
    public String getApiKey() {
      return "key-" + password.length() + "-computed";
    }

    @SuppressWarnings("DoNotCallSuggester") // A template calls it.
    public String getLogin() {
      throw new IllegalStateException("refused " + password + " for " + name);
    }

    public int discount(Account friend) {
      return friend.name.length();
    }

    public int discount(Account friend, int percent) {
      return percent + friend.name.length();
    }

    public int rank(Account friend) {
      return friend.name.length();
    }

    @Override
    public String toString() {
      return name + "/" + password;
    }
  }
}
