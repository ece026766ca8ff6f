package dev.vardump.secret;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides from the words of a name whether it holds a secret. */
public final class SecretNames {
  /** Terms that no harmless word ends in, so they count even in {@code PGPASSWORD}. */
  private static final Set<String> SUFFIX_TERMS =
      words(
          "password passwd passphrase passcode secret credential apikey privatekey secretkey"
              + " accesskey token storepass keypass");

  /** Terms of one to three joined words, which count only from the start of a word. */
  private static final Set<String> TERMS =
      words(
          "authorization authorisation cookie cardnumber cardno creditcard cvv cvc securitycode"
              + " signingkey encryptionkey masterkey authkey privkey sshkey hmackey mackey aeskey"
              + " cipherkey cryptokey decryptionkey symmetrickey sharedkey presharedkey"
              + " signaturekey jwtkey accountkey subscriptionkey licensekey licencekey authheader"
              + " ssn socialsecuritynumber pwd jwt otp");

  /** Terms that often name something else, and so mask only text when they stand alone. */
  private static final Set<String> AMBIGUOUS_TERMS = words("token cookie creditcard");

  private static final Set<String> ASSERTION_SIDES = words("expected actual");

  /** Before "token", these make it a parser's or a language model's. */
  private static final Set<String> POSITIONS_AND_COUNTS =
      words(
          "current curr cur next previous prev first last start stop end lookahead peek peeked"
              + " offending reusable input output max maximum min minimum total num prompt"
              + " completion reasoning remaining available unexpected unrecognized illegal");

  /** After a secret term, these name the same secret in another form. */
  private static final Set<String> FORMS =
      words(
          "value values bytes chars char byte array string str text plaintext plain cleartext raw"
              + " binary blob data content material json pem der hex base b encoded encrypted"
              + " decrypted hashed digest header headers confirm confirmation repeat again");

  /** After a secret term, these say that the value describes or handles a secret. */
  private static final Set<String> DESCRIPTIONS =
      words(
          "policy policies rule requirement constraint pattern regex regexp format length len size"
              + " min max count attempt strength complexity type kind mode method scheme class"
              + " algorithm alg encoding charset version name id identifier alias arn ref reference"
              + " file filename path dir directory location url uri endpoint host server region"
              + " source expiry expire expired expiration ttl timeout lifetime validity duration"
              + " age date time timestamp at status state enabled required valid prefix issuer"
              + " audience subject scope role owner user username email channel label title hint"
              + " prompt question placeholder description help message msg error exception failure"
              + " warning reason field column param parameter property attribute page view template"
              + " form button encoder decoder hasher validator checker generator provider supplier"
              + " resolver manager service client repository factory filter handler controller"
              + " config configuration properties setting");

  private static final Set<String> PREPOSITIONS = words("by for of per from");

  /** Before "token" in a type's name, these make it one that grants access. */
  private static final Set<String> GRANTS =
      words("access refresh bearer auth api session security csrf");

  private static final Set<String> WEB_KEY_MATERIAL = words("d p q dp dq qi oth k priv");

  private static final int MAX_WORDS = 12;
  private static final int MAX_TERM_WORDS = 3;

  /** Only the end of a longer name is read. */
  static final int MAX_NAME_LENGTH = 64;

  private record CacheEntry(String name, Secrecy secrecy) {}

  /** Map keys repeat, so recent results are cached. A race only costs a second look. */
  private static final @Nullable CacheEntry[] CACHE = new CacheEntry[256];

  private SecretNames() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  /** Returns the secrecy of a field, key, variable or parameter of this name. */
  public static Secrecy of(String name) {
    if (name.length() > MAX_NAME_LENGTH) {
      return classify(name);
    }
    int slot = name.hashCode() & (CACHE.length - 1);
    CacheEntry entry = CACHE[slot];
    if (entry == null || !entry.name.equals(name)) {
      entry = new CacheEntry(name, classify(name));
      CACHE[slot] = entry;
    }
    return entry.secrecy;
  }

  /** Whether a JSON Web Key, which has a {@code kty}, keeps a secret under this name. */
  public static boolean isKeyMaterial(String name) {
    return WEB_KEY_MATERIAL.contains(name);
  }

  /**
   * Whether a type's name says that it is a secret, or supplies one. Most types that end in Token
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
    String word = text.length() > MAX_NAME_LENGTH ? "" : singular(text.toLowerCase(Locale.ROOT));
    return TERMS.contains(word) || SUFFIX_TERMS.contains(word);
  }

  private static Secrecy classify(String name) {
    List<String> words = lastWords(name);
    Secrecy secrecy = ofEnding(name, words);
    // With a space it is a sentence, which only mentions a secret.
    return secrecy == Secrecy.NONE && name.indexOf(' ') < 0 && holdsTerm(words)
        ? Secrecy.TEXT
        : secrecy;
  }

  /** Returns the secrecy that the last words give a name or an expression. */
  static Secrecy ofEnding(String name) {
    return ofEnding(name, lastWords(name));
  }

  private static Secrecy ofEnding(String name, List<String> allWords) {
    List<String> words = allWords;
    while (words.size() > 1 && FORMS.contains(words.get(0)) && !isAuthHeader(words)) {
      words = words.subList(1, words.size());
    }
    boolean hashed = !words.isEmpty() && singular(words.get(0)).equals("hash");
    words = hashed ? words.subList(1, words.size()) : words;
    if (words.isEmpty() || name.equals("PWD")) {
      return Secrecy.NONE;
    }
    String last = singular(words.get(0));
    if (last.endsWith("hash")) {
      hashed = true;
      last = last.substring(0, last.length() - "hash".length());
    }
    if (!hashed && last.equals("token") && isParsersToken(words)) {
      return Secrecy.LONG_TEXT;
    }
    int termWords = wordsInTerm(last, words, 0);
    if (termWords == 0) {
      return words.get(0).equals("pass") && words.size() > 1 ? Secrecy.TEXT : Secrecy.NONE;
    }
    String term = termWords == 1 ? last : words.get(1) + last;
    return !hashed && isAlone(words, termWords) && AMBIGUOUS_TERMS.contains(term)
        ? Secrecy.AMBIGUOUS_TEXT
        : Secrecy.ALL;
  }

  /** Whether a term comes before the end of the name, and no later word is a description. */
  private static boolean holdsTerm(List<String> words) {
    boolean described = false;
    for (int i = 1; i < words.size(); i++) {
      String later = words.get(i - 1);
      // In passwordsByUser, the last word says whose secret it is.
      described =
          !PREPOSITIONS.contains(later)
              && (described
                  || DESCRIPTIONS.contains(later)
                  || DESCRIPTIONS.contains(singular(later)));
      String word = singular(words.get(i));
      boolean ambiguous = word.endsWith("token") || word.equals("cookie") || word.equals("card");
      if (!described && !ambiguous && wordsInTerm(word, words, i) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of words in the term that ends with {@code last}, or 0 if none does. */
  private static int wordsInTerm(String last, List<String> words, int index) {
    for (String term : SUFFIX_TERMS) {
      if (last.endsWith(term)) {
        return 1;
      }
    }
    String joined = last;
    for (int count = 1; ; count++) {
      if (TERMS.contains(joined) || SUFFIX_TERMS.contains(joined)) {
        return count;
      } else if (count == MAX_TERM_WORDS || index + count == words.size()) {
        return 0;
      }
      joined = words.get(index + count) + joined;
    }
  }

  /** Whether no word qualifies the last words. "Expected" and "actual" do not. */
  private static boolean isAlone(List<String> words, int last) {
    return last == words.size()
        || (last + 1 == words.size() && ASSERTION_SIDES.contains(words.get(last)));
  }

  private static boolean isParsersToken(List<String> words) {
    return isAlone(words, 1)
        ? words.get(0).equals("tokens")
        : POSITIONS_AND_COUNTS.contains(words.get(1));
  }

  /** A plain {@code auth} is no term, since it is as often an object that says who is signed in. */
  private static boolean isAuthHeader(List<String> words) {
    return singular(words.get(0)).equals("header") && words.get(1).equals("auth");
  }

  private static String singular(String word) {
    if (word.endsWith("hashes")) {
      return word.substring(0, word.length() - 2);
    }
    return word.endsWith("s") && !word.endsWith("ss") ? word.substring(0, word.length() - 1) : word;
  }

  /** Returns the words in lower case, the last first. Digits and punctuation separate them. */
  private static List<String> lastWords(String name) {
    List<String> words = new ArrayList<>();
    int limit = Math.max(0, name.length() - MAX_NAME_LENGTH);
    int end = name.length();
    while (end > limit && words.size() < MAX_WORDS) {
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
