package dev.vardump.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class LexerTest {
  private static List<String> texts(String source, boolean kotlin) {
    return Lexer.tokens(source, kotlin).stream().map(Token::text).toList();
  }

  @Test
  void splitsWordsNumbersLiteralsAndMarks() {
    assertThat(Lexer.tokens("a.b(1.5, \"x\\\"y\", 'c')", false))
        .extracting(token -> token.kind() + " " + token.content())
        .containsExactly(
            "WORD a",
            "MARK .",
            "WORD b",
            "MARK (",
            "NUMBER 1.5",
            "MARK ,",
            "TEXT x\\\"y",
            "MARK ,",
            "TEXT c",
            "MARK )");
  }

  @Test
  void skipsCommentsButNotTheirMarksInsideStrings() {
    assertThat(texts("a /* b */ \"/* c */\" // d\ne", false))
        .containsExactly("a", "\"/* c */\"", "e");
  }

  @Test
  void onlyKotlinNestsComments() {
    assertThat(texts("/* /* */ a */ b", true)).containsExactly("b");
    assertThat(texts("/* /* */ a */ b", false)).containsExactly("a", "*", "/", "b");
  }

  @Test
  void aKotlinTemplateMayHoldQuotes() {
    assertThat(texts("\"a ${f(\"}\")} b\" + `c d`", true))
        .containsExactly("\"a ${f(\"}\")} b\"", "+", "`c d`");
  }

  @Test
  void countsLinesAndColumnsAcrossTextBlocks() {
    List<Token> tokens = Lexer.tokens("x = \"\"\"\n  a\n  \"\"\" ;\n  y", false);
    assertThat(tokens)
        .extracting(token -> token.line() + ":" + token.column())
        .containsExactly("1:1", "1:3", "1:5", "3:7", "4:3");
    assertThat(tokens.get(2).content()).isEqualTo("\n  a\n  ");
  }

  @Test
  void sourceWhoseUnicodeEscapesHideSyntaxHasNoCertainTokens() {
    String source = "a // \\" + "u000a b";
    assertThat(Lexer.tokens(source, false)).isEmpty();
    assertThat(Lexer.bestEffortTokens(source, false)).extracting(Token::text).containsExactly("a");
  }

  @Property(seed = "1", tries = 500)
  void everyTokenIsWhereItSays(
      @ForAll @Chars({'"', '\'', '\\', '/', '*', '$', '{', '}', '`', 'a', '1', '.', ' ', '\n'})
          String source,
      @ForAll boolean kotlin) {
    int previousEnd = 0;
    for (Token token : Lexer.bestEffortTokens(source, kotlin)) {
      assertThat(token.start()).isGreaterThanOrEqualTo(previousEnd);
      assertThat(source.substring(token.start(), token.end())).isEqualTo(token.text());
      assertThat(source.startsWith(token.content(), token.contentStart())).isTrue();
      assertThat(token.column())
          .isEqualTo(token.start() - source.lastIndexOf('\n', token.start() - 1));
      previousEnd = token.end();
    }
  }
}
