package com.store;

public class Login {
  public boolean accepts(String user, String password) {
    return isStrong(password) && lookUpToken(user).isEmpty();
  }

  public int status(String password) {
    return isStrong(password.toLowerCase()) ? 200 : 401;
  }

  private boolean isStrong(String text) {
    int digits = 0;
    for (char c : text.toCharArray()) {
      digits += weightOf(c);
    }
    return digits > 0;
  }

  private int weightOf(char c) {
    return Character.isDigit(c) ? 1 : 0;
  }

  private String lookUpToken(String user) {
    String found = "tk" + 4711 * user.length() + "abc";
    return found;
  }
}
