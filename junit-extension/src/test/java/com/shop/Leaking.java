package com.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Failing tests in which a secret turns up under no secret name, and some that only seem to. */
public final class Leaking {
  private Leaking() {}

  record User(String name, String password) {}

  record Card(String holder, String cvv) {}

  record Form(List<String> pairs) {
    Form param(String name, String value) {
      return new Form(List.of(name.length() + "", value.length() + ""));
    }
  }

  private static User mira() {
    return new User("mira", "hunter2");
  }

  private static Card card() {
    return new Card("mira", "7Q3");
  }

  /** No report of these may hold {@code hunter2} or {@code 7Q3}. */
  public static class Secrets extends Kinds.Covered {
    @Test
    void toText() {
      User user = mira();
      assertEquals("x", user.toString());
    }

    @Test
    void toTextWithShortSecret() {
      assertEquals("x", card().toString());
    }

    @Test
    void copies() {
      User user = mira();
      String typed = user.password();
      String json = "{\"p\":\"" + typed + "\"}";
      StringBuilder builder = new StringBuilder(typed).reverse().reverse();
      byte[] bytes = typed.getBytes(UTF_8);
      assertTrue(json.isEmpty() || builder.isEmpty() || bytes.length == 0);
    }

    @Test
    void computedFromACopy() {
      User user = mira();
      String typed = user.password();
      assertEquals("x", Base64.getEncoder().encodeToString(typed.getBytes(UTF_8)));
    }

    @Test
    void inUpperCase() {
      assertEquals("x", mira().password().toUpperCase(Locale.ROOT));
    }

    @Test
    void bytes() {
      User user = mira();
      assertArrayEquals(new Object[] {"x"}, new Object[] {user.password().getBytes(UTF_8)});
    }

    @Test
    void optional() {
      Optional<String> password = Optional.of(mira().password());
      assertEquals("x", password.orElseThrow());
    }

    @Test
    void mapValues() {
      Map<String, String> login = Map.of("password", mira().password());
      assertEquals(List.of(), List.copyOf(login.values()));
    }

    @Test
    void extracting() {
      List<User> users = List.of(mira());
      assertThat(users).extracting(User::password).containsExactly("x");
    }

    @Test
    void extractingAShortSecret() {
      Card card = card();
      assertThat(card).extracting(Card::cvv).isEqualTo("x");
    }

    @Test
    void literal() {
      Form login = new Form(List.of());
      assertTrue(login.param("password", "hunter2").pairs().isEmpty());
    }

    @Test
    void shortSecret() {
      assertEquals("000", card().cvv());
    }

    @Test
    void shortSecretInAVariable() {
      String cvv = card().cvv();
      assertEquals("000", cvv);
    }

    @Test
    void shortSecretInAnException() {
      Card card = card();
      Integer.parseInt(card.cvv());
    }

    @Test
    void actualAsJava() {
      User user = mira();
      assertEquals(List.of(), List.of(user.name(), "db_" + user.password()));
    }
  }

  /** Every report of these must show its ordinary text as it is. */
  public static class Lookalikes extends Kinds.Covered {
    @Test
    void indexOf() {
      List<String> names = List.of("user", "password");
      assertEquals(0, names.indexOf("password"));
    }

    @Test
    void sameNameAndPassword() {
      User user = new User("admin", "admin");
      assertEquals("root", user.name());
    }

    @Test
    void shortToken() {
      String token = "1";
      List<String> items = List.of("1", "2");
      assertEquals(List.of(token), items);
    }

    @Test
    void word() {
      User user = new User("mira", "postgres");
      String url = "jdbc:postgresql://db/shop";
      assertTrue(url.contains(user.name()));
    }

    @Test
    void parsersMessage() {
      throw new IllegalStateException("Unexpected token: END_OBJECT at line 3");
    }

    @Test
    void code() {
      String code = "if (a&&token==null) return;";
      assertEquals("", code);
    }
  }
}
