package dev.vardump.caller;

import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the calls of {@code p} and {@code all} in a source file, and splits their arguments. */
final class DumpCallFinder {
  private static final Token OUT_OF_RANGE = new Token(Token.Kind.MARK, ";", 0, false, 0, 0);
  private static final Set<String> BEFORE_TYPE = Set.of("new", "instanceof", "is", "as");

  private final List<Token> tokens;
  private final boolean kotlin;

  /** Variables and methods that the file declares as {@code Object[]} or {@code Object...}. */
  private final Set<String> arrayNames =
      new HashSet<>(List.of("toArray", "getArguments", "getArgs"));

  private DumpCallFinder(List<Token> tokens, boolean kotlin) {
    this.tokens = tokens;
    this.kotlin = kotlin;
  }

  static List<DumpCallSite> in(List<String> lines, boolean kotlin) {
    return new DumpCallFinder(Lexer.tokens(String.join("\n", lines), kotlin), kotlin).all();
  }

  private List<DumpCallSite> all() {
    for (int i = 0; i < tokens.size(); i++) {
      findArrayDeclaration(i);
    }
    List<DumpCallSite> calls = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = at(i);
      if (token.is("p") || token.is("all")) {
        addCall(i, calls);
      } else if (kotlin && token.kind() == Token.Kind.TEXT) {
        addTemplate(i, "p", calls);
        addTemplate(i, "all", calls);
      }
    }
    return calls;
  }

  private void findArrayDeclaration(int i) {
    if (at(i).is("Object") && at(i + 1).is("[")) {
      arrayNames.add(at(i + 3).text());
    } else if (at(i).is("Object") && at(i + 1).is(".") && at(i + 2).is(".")) {
      arrayNames.add(at(i + 4).text());
    } else if (at(i).is("Object") && at(i + 2).is("[")) {
      arrayNames.add(at(i + 1).text());
    }
  }

  /**
   * Records a call inside a Kotlin string without arguments, so that it is not given the label of
   * another call on its line.
   */
  private void addTemplate(int i, String method, List<DumpCallSite> calls) {
    if (at(i).text().contains("${") && at(i).text().contains(method + "(")) {
      calls.add(
          new DumpCallSite(
              method,
              "",
              at(i).line(),
              Math.max(at(i).line(), at(i + 1).line()),
              List.of(),
              false));
    }
  }

  private void addCall(int name, List<DumpCallSite> calls) {
    int open = kotlin && at(name + 1).is("<") ? endOfTypeArguments(name + 1) + 1 : name + 1;
    if (kotlin && at(name - 1).is(":") && at(name - 2).is(":")) {
      // Kotlin compiles a reference such as Dump::p to a call on this line.
      calls.add(
          new DumpCallSite(
              at(name).text(), "", at(name).line(), at(name).line(), List.of(), false));
    }
    if (!at(open).is("(")) {
      return;
    }
    List<List<Token>> arguments = new ArrayList<>();
    int close = split(open, arguments);
    boolean declares =
        at(name - 1).is("fun")
            || (!kotlin && (at(close + 1).is("{") || at(close + 1).is("throws")));
    if (declares || arguments.isEmpty()) {
      return;
    }
    // javac gives the line of the parenthesis, Eclipse that of the name, and Kotlin any of them.
    int lastLine = at(kotlin ? close : open).line();
    calls.add(
        new DumpCallSite(
            at(name).text(),
            receiver(name),
            at(name).line(),
            lastLine,
            arguments,
            maySpread(arguments)));
  }

  /** Fills in the arguments, and returns the index of the closing parenthesis. */
  private int split(int open, List<List<Token>> arguments) {
    int start = open + 1;
    int depth = 0;
    for (int i = start; i < tokens.size(); i++) {
      depth += at(i).nesting();
      if (depth < 0 || (depth == 0 && at(i).is(","))) {
        if (start < i) {
          arguments.add(List.copyOf(tokens.subList(start, i)));
        }
        if (depth < 0) {
          return i;
        }
        start = i + 1;
      } else if (depth == 0 && at(i).is("<") && opensTypeArguments(i)) {
        i = endOfTypeArguments(i);
      }
    }
    arguments.clear();
    return tokens.size();
  }

  /** Distinguishes {@code new HashMap<K, V>()} from the two comparisons in {@code a < b, c > d}. */
  private boolean opensTypeArguments(int less) {
    int end = endOfTypeArguments(less);
    int name = less - 1;
    while (at(name - 1).is(".")) {
      name -= 2;
    }
    return end > less
        && (at(less - 1).is(".")
            || BEFORE_TYPE.contains(at(name - 1).text())
            || (at(end + 1).is(":") && at(end + 2).is(":"))
            || (kotlin && !at(less).spaced()));
  }

  /** Returns the index of the matching {@code >}, or {@code less} itself if no type follows. */
  private int endOfTypeArguments(int less) {
    int depth = 0;
    for (int i = less;
        at(i).kind() == Token.Kind.WORD || "<>,.?&[]*@".contains(at(i).text());
        i++) {
      depth += at(i).is("<") ? 1 : at(i).is(">") ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return less;
  }

  private String receiver(int name) {
    int dot = name - 1;
    if (at(dot).is(">")) {
      int less = dot - 1;
      while (less > 0 && name - less < 100 && !(at(less).is("<") && at(less - 1).is("."))) {
        less--;
      }
      dot = at(less).is("<") && endOfTypeArguments(less) == dot ? less - 1 : dot;
    }
    return at(dot).is(".") ? at(dot - 1).text() : "";
  }

  private boolean maySpread(List<List<Token>> arguments) {
    if (kotlin) {
      return arguments.stream().anyMatch(argument -> argument.get(0).is("*"));
    }
    if (arguments.size() != 2) {
      return false;
    }
    List<Token> last = arguments.get(1);
    String name = "";
    int depth = 0;
    for (int i = 0; i < last.size(); i++) {
      if (last.get(i).is("Object") && i + 1 < last.size() && last.get(i + 1).is("[")) {
        return true;
      }
      name = depth == 0 && !last.get(i).is("(") ? last.get(i).text() : name;
      depth += last.get(i).nesting();
    }
    return arrayNames.contains(name);
  }

  private Token at(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : OUT_OF_RANGE;
  }
}
