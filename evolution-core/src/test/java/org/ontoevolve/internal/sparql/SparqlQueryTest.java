package org.ontoevolve.internal.sparql;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.exec.QueryExec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.sandbox.SparqlParser;
import org.ontoevolve.internal.sandbox.SparqlSandbox;
import org.ontoevolve.internal.sandbox.SparqlText;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.view.QuadView;
import org.ontoevolve.testing.Fixtures;

class SparqlQueryTest {
  private static final Kb ZOO =
      Fixtures.kb(
          """
          :Orca < :Whale . :Whale < :Animal . :keiko a :Orca ; :age 01 ; :mother :m .
          :mother << :parent . :parent rdfs:range :Adult . :p :p :p .
          """);
  private static final Kb GRAPHS = Fixtures.kb(":a :p 0 . :g { :a :p 1, 2 } :h { :a :p 2, 3 }");

  private static String answer(Kb kb, boolean implied, String query, ResultFormat format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new SparqlQuery(query, kb, implied, GraphSelection.ALL).answer(format, Deadline.none(), out);
    return out.toString(UTF_8);
  }

  private static List<String> rows(Kb kb, boolean implied, String query) {
    return answer(kb, implied, query, ResultFormat.CSV)
        .lines()
        .skip(1)
        .map(row -> row.replace("http://example.org/", ""))
        .toList();
  }

  @Test
  void impliedFactsAreSeenOnlyWhenAskedFor() {
    String query = "SELECT ?c { :keiko a ?c FILTER(?c != rdfs:Resource) }";
    assertThat(rows(ZOO, false, query)).containsExactly("Orca");
    assertThat(rows(ZOO, true, query)).containsExactlyInAnyOrder("Orca", "Whale", "Animal");
  }

  @Test
  void everyPatternFindsWhatAScanFindsEvenAfterAPatch() {
    Document extra = Fixtures.document(":Whale < :Animal . :Whale < :Mammal .");
    Kb kb = ZOO.apply(new Patch(List.of(extra.quad(0)), List.of(extra.quad(1))));
    for (QuadView view : List.of(QuadView.written(kb), QuadView.implied(kb))) {
      List<Quad> all = Iter.toList(view.find(Node.ANY, Node.ANY, Node.ANY));
      assertThat(all).doesNotHaveDuplicates().contains(extra.quad(1)).doesNotContain(extra.quad(0));
      for (Quad quad : all) {
        for (int open = 0; open < 8; open++) {
          Node s = (open & 1) == 0 ? quad.getSubject() : Node.ANY;
          Node p = (open & 2) == 0 ? quad.getPredicate() : Node.ANY;
          Node o = (open & 4) == 0 ? quad.getObject() : Node.ANY;
          assertThat(Iter.toList(view.find(s, p, o)))
              .containsExactlyInAnyOrderElementsOf(
                  all.stream().filter(other -> other.matches(Node.ANY, s, p, o)).toList());
        }
      }
    }
    assertThat(
            Iter.iter(QuadView.implied(kb).find(Node.ANY, Node.ANY, Node.ANY))
                .map(Quad::asTriple)
                .toList())
        .containsAll(Fixtures.facts(kb.flat().world()));
    assertThat(rows(kb, true, "SELECT * { ?x a :Animal }")).isEmpty();
  }

  @Test
  void patternsMatchTermsAndFiltersCompareValues() {
    assertThat(rows(ZOO, false, "SELECT * { ?x :age 1 }")).isEmpty();
    assertThat(rows(ZOO, false, "SELECT * { ?x :age 01 }")).containsExactly("keiko");
    assertThat(rows(ZOO, false, "SELECT ?a { ?x :age ?a FILTER(?a = 1) }")).containsExactly("01");
  }

  @Test
  void theDefaultGraphIsTheUnionUnlessGraphsAreChosen() {
    assertThat(rows(GRAPHS, false, "SELECT ?n { :a :p ?n } ORDER BY ?n"))
        .containsExactly("0", "1", "2", "3");
    assertThat(rows(GRAPHS, false, "SELECT ?g { GRAPH ?g { :a :p 2 } }")).containsExactly("g", "h");
    assertThat(rows(GRAPHS, false, "SELECT ?n FROM :h { :a :p ?n }")).containsExactly("2", "3");
    assertThat(rows(GRAPHS, false, "SELECT ?n FROM :h { GRAPH ?g { :a :p ?n } }")).isEmpty();
    assertThat(rows(GRAPHS, false, "SELECT ?g FROM NAMED :h { GRAPH ?g {} }")).containsExactly("h");
  }

  @Test
  void pathsAggregatesCastsAndRegularExpressionsWork() {
    assertThat(rows(ZOO, false, "SELECT (COUNT(*) AS ?n) { :Orca rdfs:subClassOf+ ?c }"))
        .containsExactly("2");
    assertThat(
            rows(
                ZOO,
                false,
                """
                SELECT (REPLACE(STR(?c), '.*/(.)', '$1-') AS ?name) (xsd:integer('7') AS ?n)
                { ?c rdfs:subClassOf [] FILTER REGEX(STR(?c), 'WHALE$', 'i') }
                """))
        .containsExactly("W-hale,7");
  }

  @ParameterizedTest
  @EnumSource(names = {"TURTLE", "NTRIPLES", "RDFXML", "JSONLD", "TRIG", "NQUADS"})
  void aConstructedGraphReadsBackInEachSyntax(ResultFormat format) {
    String text =
        answer(ZOO, false, "CONSTRUCT { ?c :up [ :to ?d ] } { ?c rdfs:subClassOf ?d }", format);
    assertThat(RDFParser.fromString(text, format.language()).toGraph().size()).isEqualTo(4);
  }

  @Test
  void describeAndAskAreAnswered() {
    assertThat(answer(ZOO, false, "DESCRIBE :keiko", ResultFormat.NTRIPLES).lines()).hasSize(3);
    assertThat(answer(ZOO, true, "ASK { :m a :Adult }", ResultFormat.JSON)).contains("true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * {\n SERVICE <urn:x> { ?s ?p ?o } }",
        "ASK { FILTER NOT EXISTS { SELECT * {\n service silent ?x {} } } }",
        "SELECT * {} ORDER BY\n (EXISTS { SERVICE <urn:x> {} })",
        "SELECT *\n FROM <urn:elsewhere> {}",
        "SELECT *\n FROM NAMED <kb.ttl> {}",
        "SELECT * {\n BIND(<java:org.apache.jena.sparql.function.library.pi>() AS ?x) }",
        "SELECT (SUM(\n<java:org.apache.jena.sparql.function.library.pi>()) AS ?x) {}",
        "SELECT * {} ORDER BY\n <java:org.apache.jena.sparql.function.library.pi>()",
        "ASK { FILTER EXISTS {\n FILTER <http://jena.apache.org/ARQ/jsFunction#f>(1) } }",
        "SELECT * {\n BIND(CALL(?f) AS ?x) }",
        "SELECT * {\n ?s nope:p ?o }",
        "SELECT * {\n ?s ?p 'open }",
        "SELECT * {\n ?s ?p }"
      })
  void whatIsMalformedOrWouldLeaveTheKnowledgeBaseIsRefusedWithItsLine(String query) {
    assertThatThrownBy(() -> rows(ZOO, false, query))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("query, line 2: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "+"})
  void aPropertyNeverNamesCode(String path) {
    String property = "<java:org.apache.jena.sparql.pfunction.library.str>" + path;
    assertThat(rows(ZOO, false, "SELECT * { ?x " + property + " :keiko }")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT * %s ORDER BY ?a",
        "SELECT DISTINCT * %s",
        "SELECT (COUNT(DISTINCT *) AS ?n) %s",
        "SELECT (GROUP_CONCAT(?a) AS ?n) %s",
        "SELECT ?a %s GROUP BY ?a",
        "ASK { FILTER NOT EXISTS { SELECT * %s ORDER BY ?a } }"
      })
  void aQueryThatWouldHoldTooManyRowsIsRefused(String form) {
    SparqlText text = new SparqlText(form.formatted("{ ?a ?b ?c . ?d ?e ?f }"), "query");
    Query query = new SparqlParser(text, ZOO.quads()).query();
    Consumer<QueryExec> reader =
        execution -> {
          if (query.isAskType()) {
            execution.ask();
          } else {
            execution.select().materialize();
          }
        };
    new SparqlSandbox(text, Deadline.none(), 100)
        .run(
            query,
            new ViewDataset(QuadView.written(ZOO), GraphSelection.ALL, Deadline.none()),
            reader);
    assertThatThrownBy(
            () ->
                new SparqlSandbox(text, Deadline.none(), 50)
                    .run(
                        query,
                        new ViewDataset(QuadView.written(ZOO), GraphSelection.ALL, Deadline.none()),
                        reader))
        .hasMessageContaining("more than 50 rows");
  }

  @Test
  void whatNoDeadlineCouldStopIsRefused() {
    String exists = "FILTER EXISTS { ?s ?p ?o ";
    assertThat(rows(ZOO, false, "ASK {" + (exists.repeat(3) + "}}}").repeat(4) + "}"))
        .containsExactly("true");
    assertThatThrownBy(() -> rows(ZOO, false, "ASK {" + exists.repeat(40) + "}".repeat(41)))
        .hasMessageContaining("EXISTS is nested more than 8 deep");
    assertThatThrownBy(() -> rows(ZOO, false, "ASK { ?s :p{100000000} ?o }"))
        .hasMessageContaining("not part of SPARQL 1.1");
    for (String growth : List.of("CONCAT(?v%d, ?v%<d)", "REPLACE(?v%d, 'a', ?v%<d)")) {
      String steps =
          IntStream.range(0, 40)
              .mapToObj(n -> "BIND(" + growth.formatted(n) + " AS ?v" + (n + 1) + ")")
              .collect(Collectors.joining());
      assertThatThrownBy(() -> rows(ZOO, false, "ASK { BIND('aaa' AS ?v0) " + steps + "}"))
          .hasMessageContaining("would make a text of more than");
    }
  }

  @Test
  void deepNestingAndEndlessChainsAreRefused() {
    assertThatThrownBy(() -> rows(ZOO, false, "SELECT * " + "{".repeat(50_000)))
        .hasMessageContaining("nested more than 200 deep");
    assertThatThrownBy(
            () -> rows(ZOO, false, "SELECT * { FILTER(?x" + " * ?x".repeat(50_000) + ") }"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too long");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SELECT (COUNT(*) AS ?n) { ?a ?b ?c. ?d ?e ?f. ?g ?h ?i. ?j ?k ?l. ?m ?o ?p. ?q ?r ?s. ?t ?u ?v }",
        "ASK { FILTER REGEX('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', '(.*a){30}b') }"
      })
  void aQueryStopsAtItsDeadline(String text) {
    SparqlQuery query = new SparqlQuery(text, ZOO, true, GraphSelection.ALL);
    Deadline deadline = Deadline.after(Duration.ofMillis(100));
    assertThatThrownBy(
            () -> query.answer(ResultFormat.JSON, deadline, OutputStream.nullOutputStream()))
        .isInstanceOf(Deadline.Expired.class);
  }
}
