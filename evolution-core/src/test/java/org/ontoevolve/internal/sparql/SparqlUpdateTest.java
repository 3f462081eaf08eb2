package org.ontoevolve.internal.sparql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.sparql.util.IsoMatcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.view.EditedView;
import org.ontoevolve.internal.view.QuadView;
import org.ontoevolve.testing.Fixtures;

class SparqlUpdateTest {
  private static final String DATA = ":a :p 0 . :g { :a :p 1, 2 . :b :q :a } :h { :a :p 2, 3 }";
  private static final Kb KB = Fixtures.kb(DATA);

  private static List<RequestedEdit> edits(Kb kb, String update) {
    return new SparqlUpdate(update, "u.ru").edits(kb, List.of(), Deadline.none());
  }

  private static Set<Quad> after(String update) {
    return Iter.toSet(
        new EditedView(KB, QuadView.written(KB), edits(KB, update))
            .find(Node.ANY, Node.ANY, Node.ANY));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INSERT DATA { GRAPH :new { :x :p [ :q (1 2) ] } }",
        "DELETE DATA { GRAPH :g { :a :p 2 } }",
        "DELETE WHERE { GRAPH ?g { :a :p 2, ?n } }",
        "WITH :h DELETE { ?s :p ?n } INSERT { ?s :p ?m } WHERE { ?s :p ?n BIND(?n + 1 AS ?m) }",
        "WITH :h INSERT { ?s :r ?o } WHERE { GRAPH :g { ?s :q ?o } }",
        "WITH :none INSERT { ?s :r ?o } WHERE { ?s ?p ?o }",
        "INSERT { GRAPH :k { ?s :r [ :v ?n ] } } USING :g WHERE { ?s :p ?n }",
        "INSERT { GRAPH :k { ?n :r ?s . ?s :r ?unbound . ?s :t ?n } } WHERE { GRAPH :g { ?s :p ?n } }",
        "INSERT DATA { GRAPH :k { :x :p [] } } ; INSERT { GRAPH :l { ?o :q 1 } } USING :k WHERE { ?s :p ?o }",
        "CLEAR GRAPH :g ; INSERT { GRAPH :g { :n :is ?n } } WHERE { SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } }",
        "DROP NAMED",
        "CLEAR DEFAULT",
        "CLEAR ALL ; CREATE GRAPH :g ; DROP SILENT GRAPH :none",
        "COPY :g TO :h",
        "MOVE :g TO DEFAULT",
        "ADD DEFAULT TO :h ; MOVE :h TO :h",
        "# nothing"
      })
  void anUpdateDoesWhatJenaDoes(String update) {
    DatasetGraph expected = DatasetGraphFactory.createTxnMem();
    RDFParser.fromString(Fixtures.PREFIXES + DATA, Lang.TRIG).parse(expected);
    UpdateExec.dataset(expected).update("PREFIX : <http://example.org/>\n" + update).execute();
    DatasetGraph actual = DatasetGraphFactory.createTxnMem();
    after(update).forEach(actual::add);
    assertThat(IsoMatcher.isomorphic(expected, actual))
        .as("%s against %s", actual, expected)
        .isTrue();
  }

  @Test
  void withoutAGraphATripleIsMatchedAndDeletedInAll() {
    assertThat(after("DELETE WHERE { :a :p ?n }"))
        .extracting(quad -> Fixtures.brief(quad.asTriple()))
        .containsExactly("b q a");
  }

  @Test
  void newBlankNodesAreTheSameEachTimeAndNeverTheKnowledgeBasesOwn() {
    String update = "INSERT { :a :r [], ?b } WHERE { BIND(BNODE() AS ?b) }";
    List<RequestedEdit> first = edits(KB, update);
    assertThat(first).hasSize(2).isEqualTo(edits(KB, update));
    List<Quad> added =
        first.stream()
            .map(edit -> Quad.create(Quad.defaultGraphIRI, ((RequestedEdit.Add) edit).triple()))
            .toList();
    assertThat(edits(KB.apply(new Patch(List.of(), added)), update))
        .doesNotContainAnyElementsOf(first);
    assertThat(new SparqlUpdate(update, "u.ru").edits(KB, first, Deadline.none()))
        .doesNotContainAnyElementsOf(first);
  }

  @Test
  void aLongListOfTriplesOrOperationsIsNoDeepNesting() {
    assertThat(edits(KB, "INSERT DATA {" + ":a :r [] .\n".repeat(10_000) + "}")).hasSize(10_000);
    assertThat(edits(KB, "INSERT DATA { :a :r [] };\n".repeat(5_000))).hasSize(5_000);
  }

  @Test
  void anUpdateStopsAtTheLimitOnEdits() {
    SparqlUpdate update =
        new SparqlUpdate(
            "DELETE DATA { :a :p 0 };\nDELETE WHERE { ?s ?p ?o }",
            "u.ru",
            GraphSelection.ALL,
            false,
            4);
    assertThatThrownBy(() -> update.edits(KB, List.of(), Deadline.none()))
        .isInstanceOf(TooManyEdits.class)
        .hasMessage("u.ru, line 2: the update adds or deletes more than 4 triples");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          LOAD SILENT <urn:x>                                        | LOAD is refused
          DELETE { ?s ?p ?o } WHERE { SERVICE <urn:x> { ?s ?p ?o } } | SERVICE is refused
          DELETE { ?s ?p ?o } USING <urn:x> WHERE { ?s ?p ?o }       | <urn:x> is no graph
          DROP GRAPH :none                                           | is no graph
          CREATE GRAPH :g                                            | exists already
          INSERT DATA { :a rdsf:label 1 }                            | unknown prefix rdsf:
          INSERT DATA { <a> :p 1 }                                   | bad IRI <a>: it is relative
          INSERT DATA { 1 :p 1 }                                     | iteral
          INSERT DATA { ?x :p 1 }                                    | ariable
          DELETE DATA { [] :p 1 }                                    | lank node
          INSERT DATA { :a :p << :a :p 1 >> }                        | triple terms
          INSERT DATA { :a :p 1                                      | ends too early
          SELECT * {}                                                | unexpected 'SELECT'
          """)
  void aFaultIsReportedWithItsLine(String operation, String cause) {
    assertThatThrownBy(() -> edits(KB, "INSERT DATA { :a :p 1; :q 2 } ;\r\n" + operation))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("u.ru, line 2: ")
        .hasMessageContaining(cause);
  }
}
