package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.junit.jupiter.api.Test;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;

/** What a data steward meets of {@code --shapes} in a validation. */
class ShapesOptionTest extends ShapesCommands {
  private static final String TITLE = "[ sh:path :title ; sh:minCount 1 ]";

  @Test
  void tenThousandResultsTakeAFewLinesAndJsonHasThemAll() {
    Path kb =
        kb(
            IntStream.range(0, 10_000)
                .mapToObj(i -> ":d" + i + " a :Dataset .")
                .collect(Collectors.joining("\n")));

    Outcome text = run("validate", kb, shapes(TITLE));

    assertThat(text.exit()).isOne();
    assertThat(text.out())
        .contains("Profile shacl.", "10,000 datasets need a :title [:S, sh:minCount]", "9,997 more")
        .hasLineCount(8);
    assertThat(each(validate(kb, shapes(TITLE)), "violations", "focusName"))
        .hasSize(10_000)
        .doesNotHaveDuplicates();
  }

  @Test
  void blankNodesAndBlankShapesAreDescribed() {
    Path kb = kb(":d :file [ :part [ :size \"big\" ] ] .");
    Path shapes =
        rdf(
            "shapes.ttl",
            SH
                + "[] sh:targetObjectsOf :part ; sh:property [ sh:name \"size\" ; sh:path [ sh:alternativePath ( :size :bytes ) ] ; sh:datatype xsd:integer ] .");

    assertThat(run("validate", kb, "--shapes", shapes).out())
        .contains(
            ":size|:bytes must be an xsd:integer",
            "'size' of the shape for objects of :part",
            "the :part of the :file of :d: \"big\"")
        .doesNotContain("_:");
  }

  @Test
  void aMessageFallsBackToEnglishAndJsonHasEveryLanguage() {
    Object[] shapes =
        shapes("[ sh:path :title ; sh:minCount 1 ; sh:message \"Teitl!\"@cy , \"Title!\"@en-GB ]");
    Path kb = kb(":d a :Dataset .");

    assertThat(run("validate", kb, shapes).out()).contains("Title!").doesNotContain("Teitl");
    assertThat(validate(kb, shapes).out()).contains("Teitl!");
  }

  @Test
  void dataAfterTheShapesIsFoundAndNeverGuessed() {
    Path kb = kb(":d a :Dataset .");
    Path shapes = shapesFile(TITLE);
    Path more = rdf("more.ttl", SH + ":T sh:targetNode :d ; sh:class :Thing .");

    assertThat(run("validate", "--shapes", shapes, more, kb).out())
        .startsWith("Invalid: 2 violations");
    assertThat(run("validate", "--shapes", shapes, "--shapes", more, "--", kb).out())
        .startsWith("Invalid: 2 violations");
    assertThat(run("validate", "--shapes", shapes, more).err())
        .contains("name the data before --shapes");
  }

  @Test
  void theSettingsFileNamesShapesAndSeverity() {
    shapesFile("[ sh:path :title ; sh:minCount 1 ; sh:severity sh:Info ]");
    file("ontoevolve.yaml", "shapes: [shapes.ttl]\nseverity: warning\n");
    Path kb = kb(":d a :Dataset .");

    assertThat(run("validate", kb).out())
        .contains("Valid", "Below the severity that counts: 1 note");
    assertThat(run("validate", kb, "--severity", "INFO").exit()).isOne();
    assertThat(run("validate", kb, "--severity", "fatal").err())
        .contains("info, warning or violation");
  }

  @Test
  void shapesAddToAStatementProfileAndNotToAFactProfile() {
    Path owl = rdf("owl.ttl", ":d a :Dataset . :A owl:disjointWith :B . :C < :A , :B .");

    assertThat(run("validate", owl, "--profile", "auto", shapes(TITLE)).out())
        .contains("2 violations", "Profile el", "Unsatisfiable", "needs a :title");
    assertThat(run("validate", owl, shapes(TITLE)).out())
        .contains("1 violation")
        .doesNotContain("Unsatisfiable");
    assertThat(run("validate", kb(":d a :Dataset ."), "--profile", "auto", shapes(TITLE)).out())
        .contains("Profile shacl");
    Outcome facts = run("validate", owl, "--profile", "owl", shapes(TITLE));
    assertThat(facts.exit()).isEqualTo(2);
    assertThat(facts.err()).contains("does not go with the profile owl");
  }

  @Test
  void theProfileAloneTakesTheShapesInTheData() {
    Path both =
        rdf(
            "both.ttl",
            SH + ":d a :Dataset . :S sh:targetClass :Dataset ; sh:property " + TITLE + " .");

    assertThat(run("validate", both, "--profile", "shacl").out()).contains("needs a :title");
    Outcome none = run("validate", kb(":d a :Dataset ."), "--profile", "shacl");
    assertThat(none.exit()).isEqualTo(2);
    assertThat(none.err()).contains("needs shapes", "--shapes");
  }

  @Test
  void noOutputReplacesTheShapes() throws IOException {
    Path kb = kb(":d a :Dataset .");
    Path shapes = shapesFile(TITLE);
    String text = Files.readString(shapes);

    assertThat(
            List.of(
                run("validate", kb, "--shapes", shapes, "--shacl-report", shapes),
                run("repair", kb, "--shapes", shapes, "--out", shapes),
                run("repair", kb, "--shapes", shapes, "--patch", shapes),
                run("repair", kb, shapes, "--shapes", shapes, "--in-place")))
        .allSatisfy(outcome -> assertThat(outcome.err()).containsPattern("would (overwrite|edit)"));
    assertThat(shapes).hasContent(text);
  }

  @Test
  void theStandardReportHasEachResultOnceBesideThoseOfTheReasoner() {
    Path owl = kb(":d a :Dataset . :A owl:disjointWith :B . :C < :A , :B .");
    Path report = folder.resolve("report.ttl");

    run("validate", owl, "--profile", "el", shapes(TITLE), "--shacl-report", report);

    Graph graph = RDFParser.source(report).toGraph();
    assertThat(graph.find(null, SHACL.conforms, null).toList()).hasSize(1);
    assertThat(graph.find(null, SHACL.result, null).toList()).hasSize(2);
    assertThat(graph.find(null, null, SHACL.MinCountConstraintComponent).toList()).hasSize(1);
  }

  @Test
  void aChangeToDataEditsJustItsTriples() {
    Path kb = kb(":Thing a owl:Class . :a a owl:NamedIndividual ; :knows :b ; :list ( 1 2 ) .");
    Path update = file("change.ru", "DELETE WHERE { ?cell rdf:first 1 }");

    run(
        "evolve",
        kb,
        shapes(TITLE),
        "--add",
        ":c a :New",
        "--delete",
        ":a a owl:NamedIndividual",
        "--change",
        update,
        "--out",
        kb);

    assertHolds(kb, ":Thing a owl:Class . :c a :New . :a :knows :b ; :list [ rdf:rest ( 2 ) ] .");
  }

  @Test
  void kgclTakesAPredicateInUseForARelation() {
    Path kb = kb(":a :knows :b . :c :knows :b .");

    run(
        "evolve",
        kb,
        shapes(TITLE),
        "--change",
        file("change.kgcl", "create edge :a :knows :c"),
        "--in-place");

    assertHolds(kb, ":a :knows :b , :c . :c :knows :b .");
  }

  @Test
  void anIllTypedLiteralIsAViolation() {
    Path kb = kb(":d a :Dataset ; :age \"old\"^^xsd:integer .");

    assertThat(run("validate", kb, shapes("[ sh:path :age ; sh:datatype xsd:integer ]")).out())
        .startsWith("Invalid: 1 violation");
    assertThat(run("validate", kb, "--profile", "el").out()).startsWith("Invalid: 1 violation");
    Path range =
        rdf(
            "range.ttl",
            ":age a owl:DatatypeProperty ; rdfs:range xsd:integer . :d :age \"old\" .");
    assertThat(run("validate", range, "--profile", "el").out()).startsWith("Invalid: 1 violation");
  }

  @Test
  void javaHasTheSameShapesAndSeverities() {
    Constraints constraints =
        Constraints.profile("shacl")
            .withShapes(shapesFile("[ sh:path :title ; sh:minCount 1 ; sh:severity sh:Warning ]"));
    String data = "<http://example.org/d> a <http://example.org/Dataset> .";

    assertThat(KnowledgeBase.parse(data, constraints).validate().isValid()).isFalse();
    assertThat(
            KnowledgeBase.parse(data, constraints.withSeverity("violation")).validate().isValid())
        .isTrue();
    assertThat(
            KnowledgeBase.parse(
                    data,
                    constraints.withShapesText(SH + "[] sh:targetNode 1 ; sh:nodeKind sh:IRI ."))
                .validate()
                .report())
        .startsWith("Invalid: 1 violation and 1 warning");
  }
}
