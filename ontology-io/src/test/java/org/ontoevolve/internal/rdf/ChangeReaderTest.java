package org.ontoevolve.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.rdf.Fixtures.EX;
import static org.ontoevolve.internal.rdf.Fixtures.iri;
import static org.ontoevolve.internal.rdf.Fixtures.turtle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfWriter;

class ChangeReaderTest {
  private final Document kb = turtle(":a :p _:note . _:note :q <http://example.org/a|b> .");
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aPatchGivesItsEditsInOrderWithoutAbortedOnes() {
    List<RequestedEdit> edits =
        patch(
            """
        H id <urn:x:1> .
        PA "ex" "http://example.org/" .
        TX .
        A ex:a ex:p :b . # a comment
        TC .
        TX .
        PA ex: <urn:x:other> .
        D :a :p :gone .
        TA .
        D ex:a :p <_:note> :g .
        A _:note :p :c .
        """);
    assertThat(edits)
        .containsExactly(
            new RequestedEdit.Add(triple("b"), null),
            new RequestedEdit.Delete(Triple.create(iri("a"), iri("p"), kb.blank("note")), iri("g")),
            new RequestedEdit.Add(Triple.create(kb.blank("note"), iri("p"), iri("c")), null));
    assertThat(warnings).isEmpty();
  }

  @Test
  void ourOwnPatchReadsBack() {
    Quad added = turtle(":g { :a :p 'x\\n\\\"'@en }").quad(0);
    assertThat(patch(RdfWriter.patchText(new Patch(List.of(kb.quad(0)), List.of(added)))))
        .containsExactly(
            new RequestedEdit.Delete(kb.quad(0).asTriple(), null),
            new RequestedEdit.Add(added.asTriple(), iri("g")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      A :a :p .            | has 2 terms
      A :a :p :b           | does not end with a dot
      :a :p :b .           | starts with A
      A "a" :p :b .        | Subject is a literal
      A :a "p" :b .        | Predicate not
      A :a :p Whale .      | 'Whale' is not a term
      A :a :p "open .      | Broken token
      A :a rdsf:label :b . | did you mean rdf
      PD : . A :a :p :b .  | unknown prefix :
      PA ex: .             | PA takes
      TX .                 | no TC or TA
      TC .                 | no TX
      """)
  void aBadRowIsNamedWithItsLine(String row, String cause) {
    assertThatThrownBy(() -> patch("A :a :p true .\n" + row + "\nA :a a :b .\n"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("c.rdfp, line 2: ")
        .hasMessageContaining(cause);
  }

  @Test
  void deletingAnUnknownBlankNodeIsWarnedOf() {
    patch("D :a :p _:nobody .");
    assertThat(warnings).singleElement().asString().contains("line 1: _:nobody");
  }

  @ParameterizedTest
  @ValueSource(strings = {":a :p :b, :c", ":a :p :b ; :p :c.", ":a :p :b . :a :p :c # why"})
  void turtleNeedsNoFinalDot(String turtle) {
    assertThat(ChangeReader.addition(turtle, kb))
        .containsExactly(
            new RequestedEdit.Add(triple("b"), null), new RequestedEdit.Add(triple("c"), null));
    assertThat(ChangeReader.deletion(turtle, kb))
        .containsExactly(
            new RequestedEdit.Delete(triple("b"), null),
            new RequestedEdit.Delete(triple("c"), null));
  }

  @ParameterizedTest
  @ValueSource(strings = {":a", " :a .", "<http://example.org/a>", "http://example.org/a"})
  void aBareTermDeletesTheTerm(String term) {
    assertThat(ChangeReader.deletion(term, kb))
        .containsExactly(new RequestedEdit.DeleteTerm(iri("a")));
  }

  @Test
  void anonymousNodesOfDifferentAdditionsAreDistinctAndRepeatable() {
    Function<String, Node> object =
        turtle ->
            ((RequestedEdit.Add) ChangeReader.addition(turtle, kb).get(0)).triple().getObject();
    assertThat(object.apply(":a :p []"))
        .isEqualTo(object.apply(":a :p []"))
        .isNotEqualTo(object.apply(":b :p []"));
  }

  @Test
  void mistakesOnTheCommandLineGetAHint() {
    assertThatThrownBy(() -> ChangeReader.addition(":a :p", kb))
        .hasMessageContaining("needs a subject");
    assertThatThrownBy(() -> ChangeReader.addition(":a :p http://example.org/b", kb))
        .hasMessageContaining("angle brackets");
    assertThatThrownBy(() -> ChangeReader.addition(":a :p <b>", kb))
        .hasMessageContaining("relative");
    assertThatThrownBy(() -> ChangeReader.addition(":a :p Whale", kb))
        .hasMessageContaining("'Whale' is not a term");
    assertThatThrownBy(() -> ChangeReader.deletion("Whale", kb))
        .hasMessageContaining("prefixed name");
    assertThatThrownBy(() -> ChangeReader.deletion("OBO:GO_1", kb))
        .hasMessageContaining("did you mean obo:?");
    assertThatThrownBy(() -> ChangeReader.deletion(":a :p []", kb)).hasMessageContaining("label");
  }

  @Test
  void aBadIriOfTheKnowledgeBaseCanBeUsedButNoNewOne() {
    assertThat(ChangeReader.addition(":a :p <http://example.org/a|b>", kb)).hasSize(1);
    assertThatThrownBy(() -> ChangeReader.addition(":a :p <http://example.org/a|c>", kb))
        .hasMessageContaining("bad IRI");
  }

  @Test
  void wellKnownPrefixesYieldToTheDocumentsOwn() {
    Document document =
        Document.of(List.of(), Map.of("skos", EX, "go", "http://purl.obolibrary.org/obo/"));
    assertThat(Prefixes.of(document))
        .containsEntry("skos", EX)
        .containsKeys("rdfs", "foaf")
        .doesNotContainKey("obo");
  }

  private List<RequestedEdit> patch(String text) {
    return ChangeReader.patch(text, "c.rdfp", kb, warnings::add);
  }

  private static Triple triple(String object) {
    return Triple.create(iri("a"), iri("p"), iri(object));
  }
}
