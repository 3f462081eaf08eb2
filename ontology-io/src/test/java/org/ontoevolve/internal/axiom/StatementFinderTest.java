package org.ontoevolve.internal.axiom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.axiom.TurtleGraphs.PRINTER;
import static org.ontoevolve.internal.axiom.TurtleGraphs.document;
import static org.ontoevolve.internal.axiom.TurtleGraphs.lines;
import static org.ontoevolve.internal.axiom.TurtleGraphs.statements;
import static org.ontoevolve.internal.axiom.TurtleGraphs.triples;

import java.util.List;
import java.util.Random;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.testing.Shared;

class StatementFinderTest {
  private static final String SOME = "[ owl:onProperty :p ; owl:someValuesFrom :B ]";

  private static String note(String source, String property, String target, String remark) {
    return "[] a owl:Axiom ; owl:annotatedSource %s ; owl:annotatedProperty %s ; owl:annotatedTarget %s ; %s .\n"
        .formatted(source, property, target, remark);
  }

  @Test
  void anAnnotationOnACopyOfAnExpressionBelongsToItsAxiom() {
    String turtle =
        ":A rdfs:subClassOf %s, [ owl:onProperty :p ; owl:someValuesFrom :C ] . %s rdfs:subClassOf :D ."
                .formatted(SOME, SOME)
            + note(":A", "rdfs:subClassOf", SOME, ":by :me")
            + note(SOME, "rdfs:subClassOf", ":D", ":by :you");

    assertThat(lines(turtle))
        .containsExactlyInAnyOrder(
            "A SubClassOf p some B {by me}",
            "A SubClassOf p some C",
            "p some B SubClassOf D {by you}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_:x", SOME})
  void anAxiomWrittenWithAndWithoutANoteHasItOnce(String target) {
    String turtle =
        ":A rdfs:subClassOf _:x, %s . _:x owl:onProperty :p ; owl:someValuesFrom :B ."
                .formatted(SOME)
            + note(":A", "rdfs:subClassOf", target, ":by :me");
    assertThat(lines(turtle))
        .containsExactlyInAnyOrder("A SubClassOf p some B {by me}", "A SubClassOf p some B");
    assertThat(lines(turtle + note(":A", "rdfs:subClassOf", SOME, ":by :you")))
        .containsExactlyInAnyOrder(
            "A SubClassOf p some B {by me}", "A SubClassOf p some B {by you}");
  }

  @Test
  void theOrderOfAListMattersInAChainAndNotInAUnion() {
    String turtle =
        ":p owl:propertyChainAxiom (:q :r), (:r :q) . :p rdfs:domain [ owl:unionOf (:A :B) ] ."
            + note(":p", "owl:propertyChainAxiom", "(:q :r)", ":by :me")
            + note(":p", "rdfs:domain", "[ owl:unionOf (:B :A) ]", ":by :you");

    assertThat(lines(turtle))
        .containsExactlyInAnyOrder(
            "q o r SubPropertyOf p {by me}", "r o q SubPropertyOf p", "p Domain A or B {by you}");
  }

  @Test
  void annotationsNest() {
    String turtle =
        """
        :A rdfs:label "a" .
        _:n a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:label ; owl:annotatedTarget "a" ; :by :me .
        [] a owl:Annotation ; owl:annotatedSource _:n ; owl:annotatedProperty :by ; owl:annotatedTarget :me ; :on "Monday" .
        """;

    assertThat(lines(turtle)).containsExactly("A label a {by me {on Monday}}");
    assertThat(statements(document(turtle)).get(0).triples()).hasSize(11);
  }

  @Test
  void anAnonymousIndividualsTriplesAreStatementsOfTheirOwn() {
    assertThat(lines(":x :knows [ a :A ; :age 3 ] ."))
        .containsExactlyInAnyOrder("x knows someone", "someone Type A", "someone age 3");
  }

  @Test
  void aSharedExpressionGoesWithTheLastAxiomThatUsesIt() {
    Document document =
        document(":A rdfs:subClassOf _:x . :C rdfs:subClassOf _:x . _:x owl:complementOf :B .");
    StatementFinder finder = new StatementFinder(TripleLookup.of(document));
    List<OwlStatement> both = statements(document);

    assertThat(finder.triplesOnlyOf(both.subList(0, 1))).containsExactly(both.get(0).main());
    assertThat(finder.triplesOnlyOf(both)).hasSize(3);
  }

  @Test
  void aTripleInTwoGraphsIsOneTriple() {
    String axiom =
        "{ :A rdfs:subClassOf _:x . _:x owl:unionOf _:l . _:l rdf:first :B ; rdf:rest rdf:nil }";

    assertThat(lines(":g " + axiom + " :h " + axiom)).containsExactly("A SubClassOf B");
  }

  @Test
  void inRandomGraphsEveryTripleIsInTheStatementsThatItIsSaidToBelongTo() {
    List<String> nodes =
        List.of(
            "_:a",
            "_:b",
            "_:c",
            "_:d",
            "_:e",
            ":A",
            ":B",
            "rdf:nil",
            "owl:AllDifferent",
            "rdfs:subClassOf");
    List<String> predicates =
        List.of(
            "a",
            "rdf:first",
            "rdf:rest",
            "rdfs:subClassOf",
            "owl:unionOf",
            "owl:complementOf",
            "owl:onProperty",
            "owl:someValuesFrom",
            "owl:inverseOf",
            "owl:members",
            "owl:annotatedSource",
            "owl:annotatedProperty",
            "owl:annotatedTarget",
            ":p");
    Random random = new Random(1);
    for (int round = 0; round < (Boolean.getBoolean("allCases") ? 20_000 : 500); round++) {
      StringBuilder turtle = new StringBuilder();
      for (int size = 1 + random.nextInt(12); size > 0; size--) {
        String subject = nodes.get(random.nextInt(7));
        String predicate = predicates.get(random.nextInt(predicates.size()));
        String object = nodes.get(random.nextInt(nodes.size()));
        turtle.append("%s %s %s .\n".formatted(subject, predicate, object));
        if (random.nextInt(6) == 0) {
          turtle.append(
              note(subject, predicate.replaceFirst("^a$", "rdf:type"), object, ":by :me"));
        }
      }
      assertGrouped(document(turtle.toString()), turtle.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vocab/pizza.owl",
        "vocab/prov-o.ttl",
        "vocab/bfo-1.1.owl",
        "go/goslim_generic.obo"
      })
  void aPublishedOntologyIsReadWhole(String file) {
    Document document = RdfReader.read(List.of(Shared.file("data/" + file)), warning -> {});

    assertGrouped(document, file);
    assertThat(statements(document).stream().map(OwlStatement::axiom).map(PRINTER::print))
        .noneMatch(line -> line.contains("an unreadable") || line.startsWith("a malformed"));
  }

  private static void assertGrouped(Document document, String what) {
    StatementFinder finder = new StatementFinder(TripleLookup.of(document));
    for (Triple triple : triples(document)) {
      assertThat(finder.statementsOf(triple))
          .as("%s in%n%s", triple, what)
          .isNotEmpty()
          .allMatch(statement -> statement.triples().contains(triple))
          .allMatch(statement -> !PRINTER.print(statement).isEmpty());
    }
    assertThat(finder.triplesOnlyOf(statements(document)))
        .as(what)
        .hasSize(triples(document).size());
  }
}
