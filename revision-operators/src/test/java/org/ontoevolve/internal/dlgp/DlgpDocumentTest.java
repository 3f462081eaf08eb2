package org.ontoevolve.internal.dlgp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.error.InputException;

class DlgpDocumentTest {
  private static List<String> shown(String text) {
    DlgpDocument document = DlgpDocument.parse(text, "kb.dlgp");
    return document.statements().stream().map(document.names()::show).toList();
  }

  @Test
  void eachKindOfStatementIsReadWithOrWithoutSectionsAndSpaces() {
    assertThat(
            shown(
                """
                @una %% a remark
                @facts [f 1] p(a), r(a, X). raining.
                @rules q(X):-p(X % a comment
                ).Y=Z:-r(X,Y),r(X,Z). p(b) :- .
                @constraints [c-1]!:-q(X),X=1.
                @queries ? (X) :- p(X). ?() :- . ?:-p(a).
                """))
        .containsExactly(
            "[f 1] p(a), r(a,X).",
            "raining.",
            "q(X) :- p(X).",
            "Y = Z :- r(X,Y), r(X,Z).",
            "p(b) :- .",
            "[c-1] ! :- q(X), X = 1.",
            "?(X) :- p(X).",
            "? :- .",
            "? :- p(a).");
  }

  @Test
  void theSpellingsOfAConstantAreOneTerm() {
    assertThat(
            shown(
                """
                @base <http://example.org/>
                @prefix my-ex: <http://example.org/> .
                @prefix xsd: <http://www.w3.org/2001/XMLSchema#>
                p(a, 1.5, true, "x", "x"@en).
                <p>(<a>, "1.5"^^xsd:decimal, "true"^^xsd:boolean, 'x', 'x'@EN).
                my-ex:p(<http://example.org/\\u0061>, 1.5, true, \"""x\"""^^xsd:string, "x"@en).
                """))
        .hasSize(3)
        .containsOnly("p(a,1.5,true,\"x\",\"x\"@en).");
  }

  @Test
  void whatIsShownReadsBackTheSame() {
    String header = "@prefix : <http://example.org/>\n";
    String text =
        """
        <P>(<true>, <a b%20>, :a.b, :x\\,y, zoë, "a \\"%\\"\\n\\\\", -2e3, "1"^^:t, <urn:x>, <>).
        """;
    List<DlgpAtom> atoms = DlgpDocument.parse(header + text, "a").statements().get(0).head();
    String written = header + shown(header + text).get(0);
    assertThat(DlgpDocument.parse(written, "b").statements().get(0).head()).isEqualTo(atoms);
    assertThat(atoms.get(0).terms()).doesNotHaveDuplicates().hasSize(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          p(a)              | expected '.', ',' or ':-', but found 'last'
          p(a,b.            | expected ',' or ')', but found '.'
          p(a,).            | expected a term, but found ')'
          Person(a).        | Person is a variable
          ex:p(a).          | the prefix ex: is not declared
          p("a).            | the string has no closing "
          p(<a).            | the IRI has no closing '>'
          [r1 p(a).         | the label has no closing ']'
          p("\\x").         | this backslash starts no escape
          ! :- .            | expected an atom, but found '.'
          ! :- p(X), X != a.| DLGP has no inequality
          p(X) :- not q(X). | negation is not supported
          false :- p(X).    | false is a literal
          @import <b.dlgp>  | @import is not supported
          @base <http://a/> | @base may be declared only once, before the first statement
          """)
  void aFaultNamesItsLineAndCause(String line, String cause) {
    assertThatThrownBy(() -> shown("first(a).\n" + line + "\n\nlast(a)."))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("kb.dlgp, line 2: " + cause);
  }

  @Test
  void anEditKeepsTheRestOfTheText() {
    DlgpDocument document =
        DlgpDocument.parse(
            "% top\n  p(a).\np(b). p(c). % why\n[l] p(d), p(e).\n@rules q(X) :- p(X). % end", "a");
    List<DlgpStatement> facts = document.statements();
    DlgpEditor editor = new DlgpEditor(document);
    editor.replace(facts.get(0), List.of());
    editor.replace(facts.get(1), List.of());
    editor.replace(facts.get(3), facts.get(3).head().subList(1, 2));
    editor.append(facts.get(0), facts.get(0).head());
    assertThat(editor.text())
        .isEqualTo("% top\np(c). % why\n[l] p(e).\n@rules q(X) :- p(X). % end\n\n@facts\np(a).\n");
  }
}
