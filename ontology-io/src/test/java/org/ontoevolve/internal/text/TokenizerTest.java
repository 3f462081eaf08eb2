package org.ontoevolve.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenizerTest {
  private static final TokenSyntax SYNTAX =
      TokenSyntax.withComments("#")
          .with(Token.Kind.WORD, "[a-z:]++")
          .with(Token.Kind.STRING, "\"([^\"]*+)\"");

  private static List<Token> tokens(String text) {
    Tokenizer tokenizer = new Tokenizer(text, SYNTAX);
    List<Token> tokens = new ArrayList<>();
    while (!tokenizer.atEnd()) {
      tokens.add(tokenizer.take());
    }
    return tokens;
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAndCommentsAreTheSameUnderEveryLineEnding(String lineEnd) {
    List<Token> tokens =
        tokens("\uFEFF# far\n\n# near\n # by\na \"#\n\" b # aside\nc".replace("\n", lineEnd));

    assertThat(tokens).map(Token::line).containsExactly(5, 5, 6, 7);
    assertThat(tokens).map(Token::firstOnLine).containsExactly(true, false, false, true);
    assertThat(tokens).map(Token::comment).containsExactly("near by", "", "", "");
  }

  @Test
  void aCharacterThatBeginsNoTokenIsHandedOverWhole() {
    assertThat(tokens("a\uD83D\uDE00\"b"))
        .filteredOn(token -> token.kind() == Token.Kind.UNKNOWN)
        .map(Token::text)
        .containsExactly("\uD83D\uDE00", "\"");
  }

  @Test
  void anotherSyntaxAlsoReadsWhatWasOnlyPeekedAt() {
    Tokenizer tokenizer = new Tokenizer("rule a:b", SYNTAX);
    assertThat(tokenizer.peek(1).text()).isEqualTo("a:b");
    assertThat(tokenizer.accept("rule")).isTrue();

    tokenizer.use(TokenSyntax.withComments("").with(Token.Kind.WORD, "[a-z]++").before(SYNTAX));

    assertThat(tokenizer.take().text()).isEqualTo("a");
  }
}
