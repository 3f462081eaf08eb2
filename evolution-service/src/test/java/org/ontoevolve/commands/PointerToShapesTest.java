package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.system.G;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ontoevolve.testing.Shared;

/** Shapes given as {@code --constraints} get the standard's verdict, or a pointer to it. */
class PointerToShapesTest extends Commands {
  private static final String MANIFEST =
      "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
  private static final String SUITE = "http://www.w3.org/ns/shacl-test#";
  private static final String POINTER = "--shapes";

  @Test
  void everyW3cCoreTestGetsItsVerdictOrThePointer() throws IOException {
    int tests = 0;
    int quiet = 0;
    for (Path file : unpackedSuite(folder)) {
      Graph manifest = RDFParser.source(file).toGraph();
      for (Node test : G.nodesOfTypeAsList(manifest, iri(SUITE + "Validate"))) {
        Node action = G.getOneSP(manifest, test, iri(MANIFEST + "action"));
        Node result = G.getOneSP(manifest, test, iri(MANIFEST + "result"));
        Node conforms = G.getOneSP(manifest, result, iri("http://www.w3.org/ns/shacl#conforms"));
        Outcome outcome =
            run(
                "validate",
                file(manifest, action, "dataGraph"),
                "--constraints",
                file(manifest, action, "shapesGraph"));
        tests++;
        if (!outcome.out().contains(POINTER)) {
          quiet++;
          assertThat(outcome.exit())
              .as("%s: %s", test, outcome)
              .isEqualTo(conforms.getLiteralLexicalForm().equals("true") ? 0 : 1);
        }
      }
    }
    assertThat(tests).isEqualTo(98);
    assertThat(quiet).as("tests that need no pointer").isGreaterThanOrEqualTo(62);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sh:property [ sh:path :p ; sh:minLength 2 ]       | :x :p 1 .                                | left out
          sh:property [ sh:path (:p :q) ; sh:minCount 1 ]   | :x :p 1 .                                | left out
          sh:property [ sh:path rdfs:label ; sh:maxCount 1 ] | :x :p 1 .                               | left out
          sh:property [ sh:path :p ; sh:maxCount 1 ]        | :x :p 1, :A .                            | that are no facts
          sh:property [ sh:path :p ; sh:minCount 1 ]        | :q << :p . :x :q 1 .                     | only implied
          sh:property [ sh:path :p ; sh:class :B ]          | :p rdfs:range :B . :x :p :y .            | only implied
          sh:property [ sh:path :p ; sh:minCount 1 ]        | :q rdfs:domain :A . :y :q 1 . :x :p 1 .  | only implied
          sh:nodeKind sh:BlankNode ; sh:severity sh:Warning | :x :p 1 .                                | sh:severity
          sh:property [ sh:path rdf:type ; sh:hasValue :B ] | :A < :B .                                | inherited types
          a owl:Class ; sh:nodeKind sh:BlankNode            | :y a :S .                                | owl:Class
          sh:closed true ; sh:ignoredProperties (rdf:type)  | :x rdfs:label "x" .                      | closed shape
          """)
  void eachKindOfDifferenceIsNamed(String shape, String data, String cause) {
    Outcome outcome = validate(kb(":x a :A . " + data), "--constraints", shapes(shape));

    assertThat(outcome.warnings().get(0)).contains(cause, POINTER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sh:property [ sh:path :p ; sh:minCount 1 ; sh:datatype xsd:string ] | :x :p 1 ; rdfs:label "x" .
          sh:property [ sh:path :p ; sh:class :B ; sh:severity sh:Violation ] | :C < :B . :x :p :y . :y a :C .
          sh:property [ sh:path :p ; sh:maxCount 1 ]                          | :p rdfs:domain :A ; rdfs:range :B . :x :p :y .
          sh:closed true ; sh:ignoredProperties (rdf:type :p)                 | :x :p 1 . :A rdfs:label "A" .
          """)
  void thereIsNoPointerWhereTheTwoAgree(String shape, String data) {
    Outcome outcome = run("validate", kb(":x a :A . " + data), "--constraints", shapes(shape));

    assertThat(outcome.exit()).isLessThan(2);
    assertThat(outcome.out() + outcome.err()).doesNotContain(POINTER);
  }

  @Test
  void aRepairPointsThereIfItDeletesOrInventsWhatShapesWouldKeep() {
    Path kb = kb(":x a :A ; :p '1', '2' .");

    for (String lossy : List.of(":p ; sh:datatype xsd:integer", ":q ; sh:minCount 1")) {
      Path shapes = shapes("sh:property [ sh:path " + lossy + " ]");
      assertThat(repair(kb, "--constraints", shapes).out()).contains(POINTER);
    }
    Path count = shapes("sh:property [ sh:path :p ; sh:maxCount 1 ]");
    assertThat(repair(kb, "--constraints", count).out()).doesNotContain(POINTER);
  }

  @ParameterizedTest
  @CsvSource({"el", "obo"})
  void aStatementProfileRefusesShapesAsConstraints(String profile) {
    Outcome outcome =
        run(
            "validate",
            kb(":x a :A ."),
            "--profile",
            profile,
            "--constraints",
            shapes("sh:class :B"));

    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("shapes.ttl");
  }

  private Path shapes(String constraints) {
    return file("shapes.ttl", ShaclJudge.PREFIXES + ":S sh:targetClass :A ; " + constraints + " .");
  }

  private static Node iri(String text) {
    return NodeFactory.createURI(text);
  }

  private static Path file(Graph manifest, Node action, String role) {
    return Path.of(URI.create(G.getOneSP(manifest, action, iri(SUITE + role)).getURI()));
  }

  static List<Path> unpackedSuite(Path folder) throws IOException {
    Path archive = Shared.file("data/shacl/w3c-shacl-core.tar.xz");
    List<Path> files = new ArrayList<>();
    try (var tar =
        new TarArchiveInputStream(new XZCompressorInputStream(Files.newInputStream(archive)))) {
      for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        if (entry.getName().matches(".*/core/.*\\.ttl")) {
          Path file = folder.resolve(entry.getName());
          Files.createDirectories(file.getParent());
          files.add(Files.write(file, tar.readAllBytes()));
        }
      }
    }
    return files;
  }
}
