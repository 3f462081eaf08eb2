package org.ontoevolve.internal.statementded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.time.Deadline;

class StatementDedLanguageTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "constraint c: triple(X,P,Y) -> false.",
        "constraint c: edge(X,P,Y) -> false.",
        "constraint c: rdfs:label(X,Y) -> false.",
        "rule r: :p(X,Y) -> reaches(X,Y).",
        "warning w: :A(X) -> false."
      })
  void aFactProfileNamesTheProfileThatANewFormNeeds(String text) {
    assertThatThrownBy(() -> DedSet.profile("rdfs").with("prefix : <urn:x:>\n" + text, "own.ded"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("own.ded, line 2", "needs --profile el or obo");
    assertThat(CheckedTurtle.deds(text).statementDeds()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
      rule r: :A(X) -> marked(X). constraint c: markde(X) -> false. ; did you mean 'marked'
      rule r: :A(X) -> marked(X). constraint c: marked(X,Y) -> false. ; takes 1 argument(s), not 2
      rule r: :p(X,Y) -> subclassOf(X,Y). ; did you mean 'subClassOf'
      rule r: :p(X,Y) -> edge(X,:p,Y). ; a rule implies only facts and helpers
      constraint c: :A(X), text(L,T) -> false. ; stands in no fact of the body
      constraint c: :A(X) -> exists L: text(L,X). ; the variable L stands in no fact
      constraint c: :p(X,Y) -> languageIn(Y). ; it takes language tags
      """)
  void aFaultyFormulaIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> CheckedTurtle.deds(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void impliedFactsRestOnTheStatementsThatImplyThem() {
    CheckedTurtle kb =
        CheckedTurtle.under(
            "rule married: :spouse(X,Y) -> :spouse(Y,X). constraint c: :Adult(X), :Child(X) -> false.",
            ":spouse rdfs:domain :Wed . :Wed rdfs:subClassOf :Adult . :a :spouse :b . :b a :Child .");
    assertThat(kb.violations()).containsExactly("c b");
    assertThat(CheckedTurtle.texts(kb.justifications().get(0).premises()))
        .containsExactlyInAnyOrder(
            "a spouse b", "spouse domain Wed", "Wed subClassOf Adult", "b type Child");
  }

  @Test
  void anImpliedHeadHoldsAndItsLostSupportIsARemedy() {
    CheckedTurtle kb =
        CheckedTurtle.under(
            "constraint c: :Person(X) -> :Adult(X) | :Child(X).",
            ":a a :Person, :Wed . :Wed rdfs:subClassOf :Adult .");
    assertThat(kb.violations()).isEmpty();
    kb.edit(":Wed rdfs:subClassOf :Adult .", "");
    assertThat(kb.justifications().get(0).remedies().stream().map(CheckedTurtle::texts))
        .containsExactly(
            List.of("Wed subClassOf Adult"), List.of("a type Adult"), List.of("a type Child"));
  }

  @Test
  void aWitnessIsATermThatIsTiedToTheInstanceOrAPlaceholder() {
    CheckedTurtle kb =
        CheckedTurtle.under(
            "constraint c: :Team(T) -> exists M: :leads(M,T), :Manager(M).",
            ":t a :Team . :m :leads :t . :other a :Manager .");
    List<List<Triple>> remedies = kb.justifications().get(0).remedies();
    assertThat(remedies).hasSize(2).startsWith(CheckedTurtle.triples(":m a :Manager ."));
    assertThat(remedies.get(1)).hasSize(2).allMatch(PlaceholderFactory::standsIn);
  }

  @Test
  void anAnnotationTestMakesItsTripleAPremise() {
    CheckedTurtle kb =
        CheckedTurtle.under(
            "constraint c: subClassOf(A,B), annotated(B, :status, :Final) -> false.",
            ":a rdfs:subClassOf :b, :c . :b :status :Final . :c :status :Draft .");
    assertThat(CheckedTurtle.texts(kb.justifications().get(0).premises()))
        .containsExactly("a subClassOf b", "b status Final");
    assertThat(kb.edit(":b :status :Final .", "").violations()).isEmpty();
  }

  @Test
  void languageTagsCanBeTestedAndCompared() {
    CheckedTurtle kb =
        CheckedTurtle.under(
            """
            constraint twice: rdfs:label(X,A), rdfs:label(X,B), language(A,G), language(B,G) -> A = B.
            constraint foreign: rdfs:label(X,L) -> languageIn(L, "en", "de").
            """,
            ":a rdfs:label 'x'@en-GB, 'y'@de, 'z'@de, 'w'@fr .");
    assertThat(kb.violations()).containsExactly("twice a y z de", "foreign a w");
  }

  @ParameterizedTest
  @ValueSource(strings = {"up(X,Y), up(Y,Z)", "step(X,Y), up(Y,Z)", "step(Y,Z), up(X,Y)"})
  void aCycleIsReportedOnceHoweverItsClosureIsWritten(String recursion) {
    String rules =
        "rule s: :p(X,Y) -> step(X,Y). rule b: step(X,Y) -> up(X,Y). rule t: "
            + recursion
            + " -> up(X,Z).";
    String ring = ":a :p :b . :b :p :c . :c :p :a . :d :p :d .";
    assertThat(CheckedTurtle.under(rules + "constraint c: up(X,X) -> false.", ring).violations())
        .containsExactly("c a b c", "c d");
    assertThat(
            CheckedTurtle.under(rules + "constraint c: up(X,Y), up(Y,X) -> X = Y.", ring)
                .violations())
        .containsExactly("c a b c");
  }

  @Test
  void aCheckerOutlivesItsDeadline() {
    CheckedTurtle kb = CheckedTurtle.underObo(":a rdfs:subClassOf :a .");
    Deadline over = Deadline.none();
    over.cancel();
    assertThatThrownBy(() -> kb.checker.violations(kb.graph, over))
        .isInstanceOf(Deadline.Expired.class);
    assertThat(kb.violations()).containsExactly("hierarchy_cycle a");
  }
}
