package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Common slips in data and shapes cost no data, or else a warning leads the report. */
class ShapeSlipsTest extends ShapesCommands {
  private static final String ORDERED = "[ sh:path :start ; sh:lessThan :end ]";
  private static final String STARTED = ":d a :Dataset ; :start \"2020-01-01\"^^xsd:date";

  private Object[] shape(String body) {
    return new Object[] {"--shapes", rdf("shapes.ttl", SH + ":S " + body + " .")};
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sh:targetClass :Dataset ; sh:closed true ; sh:property [ sh:path :p ]",
        "sh:targetClass :Dataset ; sh:not [ sh:class :Dataset ]"
      })
  void deletingWhatMakesATargetIsAnEscape(String body) {
    Path kb = kb(":d a :Dataset ; :p 1 .");

    assertThat(run("repair", kb, shape(body)).out()).startsWith("Not repaired");
    assertThat(run("repair", kb, shape(body), "--allow", "untarget").out())
        .contains("uses --allow untarget", "Repaired with 1 edit");
  }

  @Test
  void aChangeMayDeleteAFaultyLinkThatAloneMakesATarget() {
    Outcome outcome =
        evolve(
            kb(":d :p :x . :x a :Theme ; :name \"x\" ."),
            shape("sh:targetSubjectsOf :p ; sh:property [ sh:path :p ; sh:class :Theme ]"),
            "--delete",
            ":x a :Theme");

    assertThat(outcome.status()).isEqualTo("optimal");
    assertThat(outcome.objects("sideEffects"))
        .singleElement()
        .satisfies(effect -> assertThat(effect.get("level").getAsInt()).isEqualTo(9));
  }

  @Test
  void aClosedShapeTellsOfTheTypeAndOfLostValues() {
    Path kb = kb(":d a :Dataset ; :nmae \"D\" .");

    assertThat(
            run(
                    "repair",
                    kb,
                    shape(
                        "sh:targetClass :Dataset ; sh:closed true ; sh:property [ sh:path :name ]"))
                .out())
        .containsSubsequence(
            "their values are lost",
            "(did you mean :name?)",
            "Partly repaired",
            "sh:ignoredProperties (rdf:type)");
  }

  @Test
  void valuesThatCannotBeComparedDoNotClash() {
    assertThat(run("repair", kb(STARTED + " ; :end \"2021-01-01\" ."), shapes(ORDERED)).out())
        .contains("becomes \"2021-01-01\"^^xsd:date", "Repaired with 1 edit");
    Path kb = kb(STARTED + " ; :end \"01/02/2021\" .");
    assertThat(run("repair", kb, shapes(ORDERED)).out()).startsWith("Not repaired");
    assertThat(run("repair", kb, shapes(ORDERED), "--allow", "unlink").out())
        .contains("1. - :d :end")
        .doesNotContain("ties");
    assertThat(
            run("evolve", kb(STARTED + " ."), shapes(ORDERED), "--add", ":d :end \"soon\"").out())
        .startsWith("Refused");
  }

  @Test
  void aMisspeltDatatypeIsNotWrittenIntoTheData() {
    Outcome outcome =
        run(
            "repair",
            kb(":d a :Dataset ; :size \"2\" ."),
            shapes("[ sh:path :size ; sh:datatype xsd:interger ]"));

    assertThat(outcome.out()).contains("Not repaired");
    assertThat(outcome.out() + outcome.err()).contains("did you mean xsd:integer?");
  }

  @Test
  void editsForACountAreWarnedOf() {
    assertThat(
            run(
                    "evolve",
                    kb(":d a :Dataset ; :by :a , :b ."),
                    shapes("[ sh:path :by ; sh:maxCount 1 ]"),
                    "--add",
                    ":d :by :c")
                .out())
        .containsSubsequence("and still is", "The change needs");
    assertThat(
            run(
                    "repair",
                    kb(":d a :Dataset ; :by :a . :a :name 1 ."),
                    shapes(
                        "[ sh:path :by ; sh:qualifiedValueShape [ sh:class :Lead ] ; sh:qualifiedMinCount 1 ]"))
                .out())
        .containsSubsequence("only to meet a count", "+ :a a :Lead", "Repaired");
  }

  @Test
  void theCorrectionsCanBeTakenAlone() {
    Path kb = kb(":d a :Dataset ; :by :a , :b ; :size \"2\" .");
    Object[] shapes =
        shapes("[ sh:path :by ; sh:maxCount 1 ] , [ sh:path :size ; sh:datatype xsd:integer ]");

    assertThat(run("repair", kb, shapes, "--max-level", "2").out())
        .startsWith("Partly repaired: 1 of 2")
        .contains("\"2\" becomes");
    Outcome bare = run("repair", kb, shapes, "--protect", ":by");
    assertThat(bare.out() + bare.err()).contains("protect '* :by *'");
  }

  @Test
  void aBlankNodeIsToldByOneValueThatItHas() {
    Path kb = kb(":d :file [ a :Dataset ; :size \"2\" ] , [ a :Dataset ; :size 3 ] .");

    assertThat(run("repair", kb, shapes("[ sh:path :size ; sh:datatype xsd:integer ]")).out())
        .contains("the :file [:size \"2\"; ...] of :d");
  }

  @Test
  void anIriTypedAsTextIsToBeRewrittenAndNotDeleted() {
    Object[] shapes = shapes("[ sh:path :theme ; sh:class :Theme ]");
    String advice = "Write <http://x.org/t> in place of";

    assertThat(run("repair", kb(":d a :Dataset ; :theme \"http://x.org/t\" ."), shapes).out())
        .contains(advice)
        .doesNotContain("unlink");
    assertThat(
            run("evolve", kb(":d a :Dataset ."), shapes, "--add", ":d :theme \"http://x.org/t\"")
                .out())
        .containsSubsequence(advice, "Otherwise");
  }

  @Test
  void aFaultyTextIsReusedBeforeAPlaceholder() {
    assertThat(
            run(
                    "repair",
                    kb(":d a :Dataset ; :name \"Ann\"@en ."),
                    shapes("[ sh:path :name ; sh:minCount 1 ; sh:datatype xsd:string ]"),
                    "--allow",
                    "all")
                .out())
        .contains("+ :d :name \"Ann\"")
        .doesNotContain("placeholder");
  }

  @Test
  void theStandardReportSaysWhoseBlankShapeFailedAndWhy() {
    Path file = folder.resolve("report.ttl");
    run(
        "validate",
        kb(":d a :Dataset ."),
        shapes("[ sh:path :title ; sh:minCount 1 ]"),
        "--shacl-report",
        file);

    Graph report = RDFParser.source(file).toGraph();
    Node shape = report.find(Node.ANY, SHACL.sourceShape, Node.ANY).next().getObject();
    assertThat(report.find(Node.ANY, SHACL.property, shape).next().getSubject().getLocalName())
        .isEqualTo("S");
    assertThat(report.contains(shape, SHACL.minCount, Node.ANY)).isTrue();
    assertThat(file).content().contains(":d needs a :title.");
  }

  @Test
  void aJsonLdFileThatHoldsItsShapesIsReadWithTheGivenContext() {
    Path context =
        file("context.json", "{\"@context\": {\"@vocab\": \"http://www.w3.org/ns/shacl#\"}}");
    Path kb =
        file(
            "data.jsonld",
            """
      {"@context": "urn:context", "targetNode": {"@id": "urn:d"}, "class": {"@id": "urn:C"}}""");

    assertThat(
            run("validate", kb, "--profile", "shacl", "--context", "urn:context=" + context).out())
        .startsWith("Invalid: 1 violation");
  }
}
