package org.ontoevolve.internal.obo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.testing.OwlApiJudge;
import org.ontoevolve.testing.Shared;
import org.tukaani.xz.XZInputStream;

class OboAsOwlApiTest {
  private static final String HEADER = "format-version: 1.4\nontology: t\n";
  private static final String STANZAS =
      "\n[Typedef]\nid: r\n\n[Typedef]\nid: level\nis_class_level: true\n\n[Term]\nid: T:2\n\n[Term]\nid: T:1\n";
  private static final String PREFIXES =
      """
      @prefix : <http://purl.obolibrary.org/obo/T_> .
      @prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
      <http://purl.obolibrary.org/obo/t.owl> a owl:Ontology .
      :1 a owl:Class . :2 a owl:Class . :3 a owl:Class . :r a owl:ObjectProperty .
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "is_a: TOOL:hand_tool",
        "is_a: X:a/b+c(d)",
        "is_a: bare",
        "alt_id: T:9",
        "relationship: r T:2 {minCardinality=\"1\", maxCardinality=\"3\"}",
        "relationship: r T:2 {minCardinality=\"0\"}",
        "relationship: r T:2 {cardinality=\"0\"}",
        "relationship: r T:2 {maxCardinality=\"0\", source=\"a\"}",
        "relationship: r T:2 {cardinality=\"2\", minCardinality=\"1\"}",
        "relationship: r T:2 {all_some=\"true\", all_only=\"true\"}",
        "relationship: r T:2 {all_only=\"false\"}",
        "relationship: level T:2",
        "intersection_of: T:2\nintersection_of: r T:2 {minCardinality=\"1\", maxCardinality=\"3\"}",
        "disjoint_from: T:2 {gci_relation=\"r\", gci_filler=\"T:2\"}",
        "equivalent_to: T:2 {gci_relation=\"r\", gci_filler=\"T:2\"}",
        "xref: W:1 \"first\"\nxref: W:1 \"second\"",
        "def: \"d\" [] {name=\"n\", synonymtypedef=\"s\", http://example.org/a?id=\"b\"}",
        "\n[Term]\nid: T:1\ncomment: a second stanza",
        "\n[Typedef]\nid: two\nxref: Z:1\nxref: A:1",
        "\n[Typedef]\nid: note\nis_metadata_tag: true\ndomain: T:2\nis_transitive: true"
      })
  void aClauseMeansWhatTheOwlApiReadsAndIsWrittenAgain(String clause) throws IOException {
    assertAgreement(HEADER + STANZAS + clause + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "synonymtypedef: plain \"No scope\"",
        "synonymtypedef: short \"Short\" EXACT {source=\"a\"}",
        "subsetdef: slim \"Slim\" {comment=\"why\"}",
        "remark: so {source=\"a\"}",
        "namespace-id-rule: * T:$sequence(7,0,9)$",
        "owl-axioms: Ontology(\\nSubClassOf(<obo/T_1> ObjectComplementOf(<obo/T_2>))\\n)",
        "owl-axioms: Ontology(SubClassOf(<obo/T_1> ObjectSomeValuesFrom(<obo/t#r> ObjectUnionOf(<obo/T_1> <obo/T_2>))))",
        "owl-axioms: Ontology(Declaration(Class(<obo/T_3>)) DisjointClasses(<obo/T_1> <obo/T_2> <obo/T_3>))",
        "owl-axioms: Ontology(AnnotationAssertion(rdfs:label <obo/T_1> \\\"Hammer\\! \\{a\\}\\\"@de))",
        "owl-axioms: Ontology(SubClassOf(Annotation(rdfs:seeAlso <obo/x>) <obo/T_1> ObjectSomeValuesFrom(<obo/t#r> <obo/T_2>)))"
      })
  void aHeaderMeansWhatTheOwlApiReadsAndIsWrittenAgain(String line) throws IOException {
    assertAgreement(HEADER + line.replace("<obo/", "<" + OboVocabulary.OBO) + "\n" + STANZAS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ":1 rdfs:comment 'chat'@fr .",
        "<http://purl.obolibrary.org/obo/t.owl> rdfs:comment 'Tools'@en .",
        ":1 rdfs:subClassOf [ a owl:Class ; owl:unionOf (:3 :2) ] .",
        ":1 rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :r ; owl:hasSelf true ] .",
        ":1 rdfs:subClassOf [ a owl:Restriction ; owl:onProperty [ owl:inverseOf :r ] ; owl:someValuesFrom :2 ] .",
        ":d a owl:DatatypeProperty ; rdfs:domain :1 ."
      })
  void whatNoClauseCanSayGoesIntoTheHeader(String turtle) throws IOException {
    Document document = read(PREFIXES + turtle);
    String obo = write(document, Syntax.OBO);
    assertThat(obo).contains("owl-axioms: ");
    assertThat(axioms(read(obo))).containsAll(axioms(document));
    assertThat(write(read(obo), Syntax.OBO)).isEqualTo(obo);
  }

  @Test
  void anEnglishLabelIsTheNameAndKeepsItsLanguage() throws IOException {
    String obo = write(read(PREFIXES + ":1 rdfs:label 'saw'@en ."), Syntax.OBO);
    assertThat(obo).contains("id: T:1\nname: saw\n");
    assertThat(write(read(obo), Syntax.NTRIPLES)).contains("\"saw\"@en");
    assertThat(write(read(obo), Syntax.OBO)).isEqualTo(obo);
  }

  @Test
  void anAxiomWhoseAnnotationIsNoQualifierKeepsItAndItsClause() throws IOException {
    String axiom =
        "SubClassOf(Annotation(rdfs:seeAlso <urn:x:y>) <obo/T_1> <obo/T_2>)"
            .replace("<obo/", "<" + OboVocabulary.OBO);
    String obo =
        write(read(HEADER + "owl-axioms: Ontology(" + axiom + ")\n" + STANZAS), Syntax.OBO);
    assertThat(obo).contains(axiom, "id: T:1\nis_a: T:2\n");
    assertThat(write(read(obo), Syntax.OBO)).isEqualTo(obo);
  }

  @Test
  void anXrefInAListKeepsBothOfItsDescriptions() throws IOException {
    Document document = read(HEADER + STANZAS + "def: \"d\" [W:1 \"one\", W:1 \"two\"]\n");
    assertThat(write(document, Syntax.OBO)).contains("W:1 \"one\"", "W:1 \"two\"");
  }

  @Test
  void anImportAmongTheAxiomsIsNotFollowed(@TempDir Path folder) throws IOException {
    Path other =
        Files.writeString(folder.resolve("o.ofn"), "Ontology(Declaration(Class(<urn:x:other>)))");
    Document document = read(HEADER + "owl-axioms: Ontology(Import(<" + other.toUri() + ">))\n");
    assertThat(write(document, Syntax.NTRIPLES))
        .contains("owl#imports")
        .doesNotContain("urn:x:other");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ontology(SubClassOf(",
        "words",
        "Ontology(Declaration(Class(no:prefix)))",
        "\\\"open"
      })
  void malformedAxiomsAreAnErrorAtTheirLine(String value) {
    assertThatThrownBy(() -> read(HEADER + "owl-axioms: " + value + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 3", "owl-axioms");
  }

  @Test
  void theMassSpectrometryVocabularyAgreesAndIsWrittenAgain() throws IOException {
    try (InputStream in =
        new XZInputStream(Files.newInputStream(Shared.file("data/edit/psi-ms.obo.xz")))) {
      assertAgreement(new String(in.readAllBytes(), UTF_8));
    }
  }

  @ParameterizedTest
  @CsvSource({"pato, src/ontology/pato-edit.obo", "po, plant-ontology.obo"})
  @EnabledIfSystemProperty(named = "allCases", matches = "true")
  void anEditFileAgreesAndIsWrittenAgain(String archive, String name) throws IOException {
    Path file = Shared.file("data/edit/" + archive + ".tar.xz");
    try (var tar = new TarArchiveInputStream(new XZInputStream(Files.newInputStream(file)))) {
      while (!tar.getNextEntry().getName().equals(name)) {
        tar.skip(Long.MAX_VALUE);
      }
      assertAgreement(new String(tar.readAllBytes(), UTF_8));
    }
  }

  private static void assertAgreement(String obo) throws IOException {
    Document document = read(obo);
    Set<String> expected = comparable(OwlApiJudge.readObo(obo));
    assertSame(comparable(axioms(document)), expected);
    String written = write(document, Syntax.OBO);
    assertThat(write(read(written), Syntax.OBO)).isEqualTo(written);
    // A term that only the header declared may have got a stanza, and so an id.
    Set<String> again = comparable(OwlApiJudge.readObo(written));
    again.removeIf(axiom -> axiom.contains("oboInOwl#id>") && !expected.contains(axiom));
    assertSame(again, expected);
  }

  private static void assertSame(Set<String> actual, Set<String> expected) {
    assertThat(actual.stream().filter(axiom -> !expected.contains(axiom))).as("extra").isEmpty();
    assertThat(expected.stream().filter(axiom -> !actual.contains(axiom))).as("lacking").isEmpty();
  }

  /**
   * The OWL API reads the successor of a term as a string, where OWL releases have its IRI. Its RDF
   * parser takes a restriction to an XSD name for one on data.
   */
  private static Set<String> comparable(Set<String> axioms) {
    return axioms.stream()
        .map(axiom -> axiom.replace("DataSomeValuesFrom", "ObjectSomeValuesFrom"))
        .map(
            axiom ->
                axiom.contains("IAO_0100001> <") || axiom.contains("#consider> <")
                    ? axiom.replaceFirst(
                        "\"(\\w+):(\\w+)\"\\^\\^xsd:string\\)$",
                        "<" + OboVocabulary.OBO + "$1_$2>)")
                    : axiom)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> axioms(Document document) throws IOException {
    return OwlApiJudge.readRdfXml(write(document, Syntax.RDFXML));
  }

  private static Document read(String text) {
    return RdfReader.parse(text, "the text", warning -> {});
  }

  private static String write(Document document, Syntax syntax) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RdfWriter.stream(document, syntax, out);
    return out.toString(UTF_8);
  }
}
