package dev.vardump.junit.mockito;

import dev.vardump.caller.SourceFiles;
import dev.vardump.junit.rewrite.ParameterNames;
import dev.vardump.syntax.Lexer;
import dev.vardump.syntax.Token;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the names of a mocked method's parameters, which tell which arguments are secret. */
public final class DeclaredParameters {
  private DeclaredParameters() {}

  /**
   * Returns the names from the class file or, since an interface's seldom has them, from the
   * source. There are none if the source has no such method, or has overloads that cannot be told
   * apart.
   */
  public static List<String> namesOf(Method method) {
    List<String> compiled = ParameterNames.of(method);
    if (!compiled.contains("arg0")) {
      return compiled;
    }
    Class<?> outermost = method.getDeclaringClass().getNestHost();
    List<String> lines = SourceFiles.lines(outermost, outermost.getSimpleName() + ".java");
    List<Token> tokens = Lexer.tokens(String.join("\n", lines), false);
    Set<List<String>> found = new HashSet<>();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      if (tokens.get(i).is(method.getName()) && tokens.get(i + 1).is("(")) {
        found.add(parametersFrom(tokens, i + 2));
      }
    }
    found.removeIf(names -> names.size() != method.getParameterCount());
    return found.size() == 1 ? found.iterator().next() : List.of();
  }

  /** Returns each name that follows a type and ends a parameter. A call has no such names. */
  private static List<String> parametersFrom(List<Token> tokens, int start) {
    List<String> names = new ArrayList<>();
    for (int i = start, depth = 0; depth >= 0 && i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token before = tokens.get(i - 1);
      boolean afterType =
          before.kind() == Token.Kind.WORD
              || before.is("]")
              || (before.is(">") && !tokens.get(i - 2).is("-"))
              || (before.is(".") && tokens.get(i - 2).is("."));
      boolean endsParameter = tokens.get(i + 1).is(",") || tokens.get(i + 1).is(")");
      if (depth == 0 && token.kind() == Token.Kind.WORD && afterType && endsParameter) {
        names.add(token.text());
      }
      depth += token.is("<") ? 1 : token.is(">") ? -1 : token.nesting();
    }
    return names;
  }
}
