package org.ontoevolve.internal.ded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.rdf.NTriples;

class DedParserTest {
  private static final String PREFIX = "prefix : <http://example.org/>\n";

  private static List<Ded> parse(String text) {
    return DedSet.NONE.with(PREFIX + text, "own.ded").deds();
  }

  private static Ded one(String text) {
    List<Ded> deds = parse(text);
    assertThat(deds).hasSize(1);
    return deds.get(0);
  }

  /** The atoms in their long form, with IRIs cut to their local names. */
  private static List<String> atoms(Ded ded, Conjunction conjunction) {
    return conjunction.atoms().stream()
        .map(
            atom ->
                IntStream.range(0, atom.relation().arity())
                    .mapToObj(position -> term(ded.slots().get(atom.slot(position))))
                    .collect(Collectors.joining(",", atom.relation().keyword() + "(", ")")))
        .toList();
  }

  private static String term(BindingSlot slot) {
    return slot instanceof BindingSlot.Constant constant
        ? NTriples.term(constant.term()).replaceAll("<[^>]*[#/]([^>]*)>", ":$1")
        : ((BindingSlot.Variable) slot).name();
  }

  @Test
  void aRuleSharesItsVariablesBetweenBodyAndHead() {
    Ded ded = one("rule t: subClassOf(A,B), subClassOf(B,C) -> subClassOf(A,C).");

    assertThat(ded.name()).isEqualTo("t");
    assertThat(ded.rule()).isTrue();
    assertThat(ded.slots()).hasSize(3);
    assertThat(atoms(ded, ded.body())).containsExactly("subClassOf(A,B)", "subClassOf(B,C)");
    assertThat(atoms(ded, ded.head().get(0).conjunction())).containsExactly("subClassOf(A,C)");
  }

  @Test
  void aClassOrPropertyNameIsShortForATypeOrALink() {
    Ded ded = one("constraint c: :Cat(X), <http://example.org/eats>(X,Y) -> false.");

    assertThat(atoms(ded, ded.body())).containsExactly("type(X,:Cat)", "link(X,:eats,Y)");
    assertThat(ded.rule()).isFalse();
    assertThat(ded.head()).isEmpty();
  }

  @Test
  void eachOptionHasItsOwnExistentials() {
    Ded ded =
        one(
            "constraint c: :T(X) -> exists M, N: :p(M,N), :q(N,X) | exists new M: :r(M,X) | X = :t.");
    List<HeadOption> head = ded.head();

    assertThat(head).map(option -> option.existentials().size()).containsExactly(2, 1, 0);
    assertThat(head).map(HeadOption::fresh).containsExactly(false, true, false);
    assertThat(head.get(0).existentials()).doesNotContainAnyElementsOf(head.get(1).existentials());
    assertThat(atoms(ded, head.get(0).conjunction()))
        .containsExactly("link(M,:p,N)", "link(N,:q,X)");
    assertThat(head.get(2).conjunction().guards())
        .singleElement()
        .isInstanceOf(TermGuard.Equality.class);
  }

  @Test
  void aBodyMayBeEmpty() {
    assertThat(one("constraint c: true -> exists X: :Person(X).").body().atoms()).isEmpty();
  }

  @Test
  void comparisonsAndTestsAreGuards() {
    Ded ded = one("constraint c: link(X,P,Y), X != Y, not literal(Y), namespace(P, :) -> X = Y.");

    assertThat(ded.body().guards())
        .containsExactly(
            new TermGuard.Equality(0, 2, false),
            new TermGuard.Check(TermTest.LITERAL, 2, "", false),
            new TermGuard.Check(TermTest.NAMESPACE, 1, "http://example.org/", true));
    assertThat(ded.head().get(0).conjunction().guards())
        .containsExactly(new TermGuard.Equality(0, 2, true));
  }

  @Test
  void aBuiltInTermMeetsADeclarationInABody() {
    List<Ded> ways = parse("constraint c: range(P,C), class(C) -> false.");

    assertThat(ways)
        .map(way -> atoms(way, way.body()))
        .containsExactly(List.of("range(P,C)", "class(C)"), List.of("range(P,C)"));
    assertThat(ways.get(1).body().guards())
        .containsExactly(new TermGuard.Check(TermTest.BUILTIN, 1, "", true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      -01               ; "-01"^^:integer
      1.50              ; "1.50"^^:decimal
      true              ; "true"^^:boolean
      "a # b % c. \\""  ; "a # b % c. \\""
      "caf\\u00E9"@fr   ; "café"@fr
      "2020"^^xsd:gYear ; "2020"^^:gYear
      :E1_CRM-Entity.v2 ; :E1_CRM-Entity.v2
      :Ärger            ; :Ärger
      """)
  void constantsAreWrittenAsInTurtle(String written, String meant) {
    Ded ded = one("constraint c: :p(X,Y) -> Y = " + written + ".");

    assertThat(term(ded.slots().get(ded.slots().size() - 1))).isEqualTo(meant);
  }

  @Test
  void spacesAreOptional() {
    assertThat(one("constraint c::A(X),X!=:a->exists Y::p(X,Y)|false.").head())
        .isEqualTo(one("constraint c : :A ( X ) ,\n X != :a -> exists Y : :p ( X , Y ) .").head());
  }

  @ParameterizedTest
  @ValueSource(strings = {"prefix ex: <urn:x/>", "PREFIX ex: <urn:x/>", "@prefix ex: <urn:x/> ."})
  void aPrefixIsDeclaredAsInSparqlOrTurtle(String line) {
    Ded ded = one(line + "\nconstraint c: ex:A(X) -> false.");

    assertThat(atoms(ded, ded.body())).containsExactly("type(X,:A)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void onlyTheCommentThatTouchesAStatementDescribesIt(String lineEnd) {
    String text =
        """
        # A heading.

        # No cat
        % is a dog.
        constraint a: :Cat(X), :Dog(X) -> false. # An aside.
        constraint b: :Cat(X)
           -> :Pet(X).
        """
            .replace("\n", lineEnd);

    assertThat(parse(text))
        .map(Ded::description)
        .containsExactly("No cat is a dog.", ":Cat(X) -> :Pet(X)");
    assertThatThrownBy(() -> parse(text + "oops")).hasMessageContaining("line 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      constrain c: :A(X) -> false.                 ; found 'constrain'
      constraint : :A(X) -> false.                 ; needs a name
      constraint first: :A(X) -> false.            ; 'first' is in use
      constraint c: :A(X) -> false                 ; expected '.'
      constraint c: :A(X) :B(X) -> false.          ; expected '->'
      constraint c: :A(X -> false.                 ; expected ')'
      constraint c: ex:A(X) -> false.              ; 'ex:' is not declared
      constraint c: subclassof(A,B) -> false.      ; did you mean 'subClassOf'
      constraint c: Mammal(X) -> false.            ; needs its prefix
      constraint c: domain(P) -> false.            ; takes 2 argument
      constraint c: :p(X,Y,Z) -> false.            ; one argument or two
      constraint c: :A(x) -> false.                ; capital letter
      constraint c: :A(?x) -> false.               ; capital letter
      constraint c: :A(X) -> :p(X,Y).              ; Y is neither in the body
      constraint c: :A(X), X != Y -> false.        ; Y stands in no fact
      constraint c: :A(X) -> exists Y: X = Y.      ; Y stands in no fact
      constraint c: :A(X) -> exists X: :B(X).      ; a new variable
      constraint c: :A(X), not :B(X) -> false.     ; 'not' goes only before a test
      constraint c: rdfs:label(X,Y) -> false.      ; built-in property
      constraint c: :p(X,"open) -> false.          ; string is not closed
      constraint c: :p(X,"\\q") -> false.          ; escape
      constraint c: :p(X,"\\u12") -> false.        ; escape
      constraint c: <urn:a b>(X) -> false.         ; IRI
      constraint c: :A(X)\u200B -> false.          ; invisible character U+200B
      constraint c: <Whale>(X) -> false.           ; <Whale> is a relative IRI
      prefix ex: <example.org/>                    ; relative IRI
      rule c: :A(X) -> :B(X) | :C(X).              ; make it a constraint
      rule c: :A(X) -> exists Y: :p(X,Y).          ; make it a constraint
      rule c: :p(X,Y) -> X = Y.                    ; make it a constraint
      rule c: :A(X) -> false.                      ; make it a constraint
      prefix ex <urn:x/>                           ; a prefix is declared as
      """)
  void aMistakeGetsItsFileLineAndCause(String statement, String cause) {
    assertThatThrownBy(() -> parse("rule first: :A(X) -> :B(X).\n" + statement + "\n\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("own.ded", "line 3", cause);
  }

  @Test
  void aStatementCutShortAnywhereIsAnInputError() {
    String whole =
        "constraint c: :p(X,\"a\"^^xsd:string), not datatype(X, xsd:int) -> exists new Y: :q(X,Y) | X != :a.";

    assertThat(one(whole).head()).hasSize(2);
    for (int length = 1; length < whole.length(); length++) {
      String start = whole.substring(0, length);
      assertThatThrownBy(() -> parse(start), "%s", start)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("line 2");
    }
  }

  @Test
  void aConjunctionHoldsThirtyFactsAtMost() {
    String thirty = String.join(", ", Collections.nCopies(30, ":A(X)"));

    assertThat(one("constraint c: " + thirty + " -> false.").body().atoms())
        .map(DedAtom::relation)
        .hasSize(30)
        .containsOnly(FactRelation.TYPE);
    assertThatThrownBy(() -> parse("constraint c: :B(X), " + thirty + " -> false."))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("30 facts at most");
  }

  @Test
  void strictExtendsRdfsAndItsNamesAreTaken() {
    DedSet strict = DedSet.profile("STRICT");

    assertThat(strict.deds()).containsSequence(DedSet.profile("rdfs").deds());
    assertThatThrownBy(() -> strict.with("constraint one_domain: class(C) -> false.", "own.ded"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'one_domain' is in use");
  }
}
