package com.shop;

import org.junit.jupiter.api.Test;

/** Tests that fail with exceptions that are hard to show. */
public class Throwing extends Kinds.Covered {
  static class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    final String password;

    Refusal(String word) {
      super("No login with " + word);
      password = word;
    }
  }

  static class Speechless extends RuntimeException {
    private static final long serialVersionUID = 1;

    @Override
    public String getMessage() {
      throw new IllegalStateException("No bundle");
    }
  }

  private static RuntimeException refusal() {
    return new IllegalStateException("Not sent", new Refusal("hunter" + Math.abs(2)));
  }

  private static RuntimeException speechless() {
    return new IllegalStateException("Not sent", new Speechless());
  }

  private static RuntimeException wrappedOften() {
    RuntimeException thrown = new IllegalArgumentException("No such depot");
    for (int i = 0; i < 20; i++) {
      thrown = new IllegalStateException("Attempt " + i, thrown);
    }
    return thrown;
  }

  @Test
  void secretInField() {
    throw refusal();
  }

  @Test
  void deepRoot() {
    throw wrappedOften();
  }

  private static String reasonFor(int attempts) {
    return "Tried " + attempts + " times with " + "k7".repeat(3);
  }

  @Test
  void messageInRow() {
    String password = "k7".repeat(3);
    int attempts = password.length();
    throw new IllegalStateException(reasonFor(attempts));
  }

  @Test
  void noMessage() {
    throw speechless();
  }
}
