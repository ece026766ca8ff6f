package dev.vardump.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides from the last words of a name whether it holds a secret. */
public final class SecretNames {
  /** Terms that no innocent word ends in, so they count even in {@code PGPASSWORD}. */
  private static final String[] UNMISTAKABLE = {
    "password",
    "passwd",
    "passphrase",
    "passcode",
    "secret",
    "credential",
    "apikey",
    "privatekey",
    "secretkey",
    "accesskey",
    "token"
  };

  /** Terms of one to three words, joined, that count only from the start of a word. */
  private static final Set<String> TERMS =
      Set.of(
          "authorization",
          "authorisation",
          "cookie",
          "cardnumber",
          "cardno",
          "creditcard",
          "cvv",
          "cvc",
          "securitycode",
          "signingkey",
          "encryptionkey",
          "masterkey",
          "authkey",
          "privkey",
          "sshkey",
          "hmackey",
          "mackey",
          "aeskey",
          "cipherkey",
          "cryptokey",
          "decryptionkey",
          "symmetrickey",
          "sharedkey",
          "presharedkey",
          "signaturekey",
          "jwtkey",
          "accountkey",
          "subscriptionkey",
          "licensekey",
          "licencekey",
          "authheader",
          "ssn",
          "socialsecuritynumber",
          "pwd",
          "jwt",
          "otp");

  /** Alone, these are too often something else to hide more than text. */
  private static final Set<String> AMBIGUOUS = Set.of("token", "cookie", "creditcard");

  private static final Set<String> SIDES = Set.of("expected", "actual");

  /** Before "token", these make it a parser's or a language model's. */
  private static final Set<String> PLACES_AND_COUNTS =
      Set.of(
          "current",
          "curr",
          "cur",
          "next",
          "previous",
          "prev",
          "first",
          "last",
          "start",
          "stop",
          "end",
          "lookahead",
          "peek",
          "peeked",
          "offending",
          "reusable",
          "input",
          "output",
          "max",
          "maximum",
          "min",
          "minimum",
          "total",
          "num",
          "prompt",
          "completion",
          "reasoning",
          "remaining",
          "available");

  /** After a secret term, these name the same secret in another form. */
  private static final Set<String> FORMS =
      Set.of(
          "value",
          "values",
          "bytes",
          "chars",
          "char",
          "byte",
          "array",
          "string",
          "str",
          "text",
          "plaintext",
          "plain",
          "cleartext",
          "raw",
          "binary",
          "blob",
          "data",
          "content",
          "material",
          "json",
          "pem",
          "der",
          "hex",
          "base",
          "b",
          "encoded",
          "encrypted",
          "decrypted",
          "hashed",
          "digest",
          "header",
          "headers",
          "confirm",
          "confirmation",
          "repeat",
          "again");

  /** Before "token" in a type's name, these make it one that grants something. */
  private static final Set<String> GRANTS =
      Set.of("access", "refresh", "bearer", "auth", "api", "session", "security", "csrf");

  private static final Set<String> KEY_MATERIAL =
      Set.of("d", "p", "q", "dp", "dq", "qi", "oth", "k", "priv");

  private static final Set<String> LOOKUPS =
      Set.of("header", "param", "path", "at", "remove", "opt", "attr", "property", "claim");

  private static final int MOST_WORDS = 6;

  private static final int LONGEST_ENDING = 64;

  private record Verdict(String name, Secrecy secrecy) {}

  /** The keys of maps come round again and again. A race only costs a second judgement. */
  private static final @Nullable Verdict[] RECENT = new Verdict[256];

  private SecretNames() {}

  public static Secrecy of(String name) {
    if (name.length() > LONGEST_ENDING) {
      return judge(name);
    }
    int place = name.hashCode() & (RECENT.length - 1);
    Verdict verdict = RECENT[place];
    if (verdict == null || !verdict.name.equals(name)) {
      verdict = new Verdict(name, judge(name));
      RECENT[place] = verdict;
    }
    return verdict.secrecy;
  }

  /** Whether a JSON Web Key, which is told by its {@code kty}, keeps a secret under this name. */
  public static boolean isKeyMaterial(String name) {
    return KEY_MATERIAL.contains(name);
  }

  /**
   * Whether a type's name says that it is a secret, or hands one out. Most types that end in Token
   * are a parser's.
   */
  public static boolean isSecretType(String simpleName) {
    String name = simpleName;
    for (String role : List.of("Impl", "Provider", "Supplier")) {
      name = name.endsWith(role) ? name.substring(0, name.length() - role.length()) : name;
    }
    List<String> words = lastWords(name);
    boolean token = !words.isEmpty() && singular(words.get(0)).equals("token");
    return token ? words.size() > 1 && GRANTS.contains(words.get(1)) : of(name) == Secrecy.ALL;
  }

  /** Whether a text is itself a secret term, as the password {@code password} is. */
  static boolean isTerm(String text) {
    String word = text.length() > LONGEST_ENDING ? "" : singular(text.toLowerCase(Locale.ROOT));
    return TERMS.contains(word) || isKey(word);
  }

  /** Whether a method of this name returns the value that its first argument names. */
  static boolean isLookup(String method) {
    return method.startsWith("get") || LOOKUPS.contains(method);
  }

  /**
   * Returns the names in a template expression that no property or getter follows, such as {@code
   * password} in {@code user.password?trim}. A key, as in {@code {'pin': 1}}, is not one.
   */
  static List<String> operandsOf(String expression) {
    return Operands.PATTERN.matcher(expression).results().map(MatchResult::group).toList();
  }

  /** Compiled on first use, which a plain dump never reaches. */
  private static final class Operands {
    static final Pattern PATTERN =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}_-])[\\p{L}_][\\p{L}\\p{N}_-]*+(?!['\"]\\s*:)"
                + "(?!\\??\\.(?!bytes\\b|getBytes\\b)(?:get\\p{Lu}|[\\p{L}\\p{N}_]++(?!\\()))");
  }

  private static Secrecy judge(String name) {
    List<String> words = lastWords(name);
    while (words.size() > 1 && FORMS.contains(words.get(0)) && !isAuthHeader(words)) {
      words.remove(0);
    }
    boolean hashed = !words.isEmpty() && singular(words.get(0)).equals("hash");
    if (hashed) {
      words.remove(0);
    }
    if (words.isEmpty() || name.equals("PWD")) {
      return Secrecy.NONE;
    }
    String ending = singular(words.get(0));
    if (ending.endsWith("hash")) {
      hashed = true;
      ending = ending.substring(0, ending.length() - "hash".length());
    }
    if (!hashed && ending.equals("token") && isParsersToken(words)) {
      return Secrecy.LONG_TEXT;
    }
    for (int used = 1; ; used++) {
      if (TERMS.contains(ending) || (used == 1 ? endsUnmistakably(ending) : isKey(ending))) {
        boolean bare = isAlone(words, used) && !hashed;
        return bare && AMBIGUOUS.contains(ending) ? Secrecy.AMBIGUOUS_TEXT : Secrecy.ALL;
      }
      if (used == words.size() || used == 3) {
        return words.get(0).equals("pass") && words.size() > 1 ? Secrecy.TEXT : Secrecy.NONE;
      }
      ending = words.get(used) + ending;
    }
  }

  /** Whether nothing says what kind the last words are of. A test's two sides do not. */
  private static boolean isAlone(List<String> words, int last) {
    return last == words.size() || (last + 1 == words.size() && SIDES.contains(words.get(last)));
  }

  private static boolean isParsersToken(List<String> words) {
    return isAlone(words, 1)
        ? words.get(0).equals("tokens")
        : PLACES_AND_COUNTS.contains(words.get(1));
  }

  /** An {@code auth} alone is as often an object that says who is signed in. */
  private static boolean isAuthHeader(List<String> words) {
    return singular(words.get(0)).equals("header") && words.get(1).equals("auth");
  }

  /**
   * The secrecy of a value under a label. An expression such as {@code user.getPassword()} names
   * its value, but {@code parse(token)} or "after the token" only mention a secret.
   */
  public static Secrecy ofLabel(String label) {
    Secrecy secrecy = endsInTokens(label) ? Secrecy.LONG_TEXT : of(label);
    int call = label.lastIndexOf('(');
    boolean takesVariable =
        call >= 0
            && label.endsWith(")")
            && label.indexOf(')', call) == label.length() - 1
            && Character.isJavaIdentifierStart(label.charAt(call + 1));
    boolean mentions = takesVariable || label.indexOf(' ') >= 0;
    if (secrecy != Secrecy.NONE) {
      return mentions && secrecy == Secrecy.ALL ? Secrecy.TEXT : secrecy;
    }
    return label.indexOf(' ') < 0 ? reachedInto(label) : Secrecy.NONE;
  }

  /** What holds them does not qualify them, as it would in one name. */
  private static boolean endsInTokens(String expression) {
    return expression.endsWith(".tokens")
        || expression.endsWith(".tokens()")
        || expression.endsWith("getTokens()");
  }

  /** As {@code passwords.get("mira")} and {@code apiKey.trim()} reach into a secret. */
  private static Secrecy reachedInto(String expression) {
    Secrecy most = Secrecy.NONE;
    for (int end = 1; end < expression.length(); end++) {
      if (".[?!".indexOf(expression.charAt(end)) >= 0) {
        String holder = expression.substring(Math.max(0, end - LONGEST_ENDING), end);
        most = most.or(endsInTokens(holder) ? Secrecy.LONG_TEXT : of(holder));
      }
    }
    return most == Secrecy.ALL ? Secrecy.TEXT : most;
  }

  private static boolean endsUnmistakably(String word) {
    for (String term : UNMISTAKABLE) {
      if (word.endsWith(term)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isKey(String joined) {
    for (String term : UNMISTAKABLE) {
      if (joined.equals(term)) {
        return true;
      }
    }
    return false;
  }

  private static String singular(String word) {
    if (word.endsWith("hashes")) {
      return word.substring(0, word.length() - 2);
    }
    return word.endsWith("s") && !word.endsWith("ss") ? word.substring(0, word.length() - 1) : word;
  }

  /** A few words in lower case, the last first. Digits and punctuation only separate them. */
  private static List<String> lastWords(String name) {
    List<String> words = new ArrayList<>(MOST_WORDS);
    int limit = Math.max(0, name.length() - LONGEST_ENDING);
    int end = name.length();
    while (end > limit && words.size() < MOST_WORDS) {
      if (!Character.isLetter(name.charAt(end - 1))) {
        end--;
        continue;
      }
      int start = end - 1;
      while (start > limit && !startsWord(name, start, end)) {
        start--;
      }
      words.add(name.substring(start, end).toLowerCase(Locale.ROOT));
      end = start;
    }
    return words;
  }

  private static boolean startsWord(String name, int at, int end) {
    char before = name.charAt(at - 1);
    if (!Character.isLetter(before)) {
      return true;
    }
    if (!Character.isUpperCase(name.charAt(at))) {
      return false;
    }
    // In APIKey the last capital starts a word; in CVVs it does not.
    return !Character.isUpperCase(before)
        || (at + 2 < end && Character.isLowerCase(name.charAt(at + 1)));
  }
}
