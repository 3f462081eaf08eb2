package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources, annotations and axioms in KGCL, judged by the lines of a functional-syntax file. */
class KgclAxiomsTest extends Commands {
  private static final String PLANTS =
      """
      Prefix(:=<http://example.org/>)
      Prefix(obo:=<http://purl.obolibrary.org/obo/>)
      Prefix(oio:=<http://www.geneontology.org/formats/oboInOwl#>)
      Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
      Prefix(xsd:=<http://www.w3.org/2001/XMLSchema#>)
      Ontology(<http://purl.obolibrary.org/obo/po.owl>
      Import(<http://example.org/absent.owl>)
      Declaration(Class(<http://xmlns.com/foaf/0.1/Agent>))
      Declaration(Class(obo:PO_1))
      Declaration(Class(obo:PO_2))
      Declaration(Class(obo:PO_3))
      Declaration(Class(obo:GO_1))
      Declaration(ObjectProperty(:part))
      Declaration(ObjectProperty(:in))
      Declaration(DataProperty(:size))
      Declaration(AnnotationProperty(:note))
      Declaration(AnnotationProperty(:short))
      Declaration(AnnotationProperty(obo:IAO_0000115))
      Declaration(AnnotationProperty(oio:hasDbXref))
      Declaration(AnnotationProperty(oio:source))
      Declaration(AnnotationProperty(oio:hasSynonymType))
      Declaration(AnnotationProperty(oio:hasExactSynonym))
      Declaration(AnnotationProperty(oio:hasBroadSynonym))
      AnnotationAssertion(rdfs:label :part "part of")
      AnnotationAssertion(rdfs:label obo:PO_1 "organ")
      AnnotationAssertion(rdfs:label obo:PO_2 "leaf")
      AnnotationAssertion(rdfs:label obo:PO_3 "shoot (young)")
      AnnotationAssertion(rdfs:comment obo:PO_2 "Flat.")
      AnnotationAssertion(oio:hasDbXref obo:PO_2 "BTO:1")
      AnnotationAssertion(Annotation(oio:hasDbXref "PMID:1") obo:IAO_0000115 obo:PO_2 "Green.")
      AnnotationAssertion(oio:hasExactSynonym obo:PO_2 "frond")
      EquivalentClasses(Annotation(:note "n") obo:PO_2 ObjectIntersectionOf(obo:PO_1 ObjectSomeValuesFrom(:part obo:PO_3)))
      SubClassOf(obo:PO_3 ObjectSomeValuesFrom(:part obo:GO_1))
      SubClassOf(ObjectSomeValuesFrom(:in obo:PO_2) obo:PO_1)
      DisjointClasses(obo:GO_1 obo:PO_1)
      )
      """;

  private Outcome apply(String statements) {
    return run(
        "evolve", file("po.ofn", PLANTS), "--change", file("c.kgcl", statements), "--in-place");
  }

  /** The lines that came, and how many went. */
  private void assertEdit(String statements, int removed, List<String> added) throws IOException {
    Outcome outcome = apply(statements);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    Path file = folder.resolve("po.ofn");
    List<String> before = PLANTS.lines().toList();
    List<String> after = Files.readAllLines(file);
    assertThat(after.stream().filter(line -> !before.contains(line) && line.matches("\\w.*")))
        .containsExactlyInAnyOrderElementsOf(added);
    assertThat(before.stream().filter(line -> !after.contains(line))).hasSize(removed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          add definition ' A part. ' to PO:1 with source PMID:2, 'a b' | 0 | AnnotationAssertion(Annotation(oio:hasDbXref "PMID:2") Annotation(oio:hasDbXref "a b") obo:IAO_0000115 obo:PO_1 " A part. ")
          add source PMID:2 to definition of leaf | 1 | AnnotationAssertion(Annotation(oio:hasDbXref "PMID:1") Annotation(oio:hasDbXref "PMID:2") obo:IAO_0000115 obo:PO_2 "Green.")
          remove source PMID:1 from definition of leaf | 1 | AnnotationAssertion(obo:IAO_0000115 obo:PO_2 "Green.")
          change definition of leaf to 'Red.' with source PMID:3 | 1 | AnnotationAssertion(Annotation(oio:hasDbXref "PMID:3") obo:IAO_0000115 obo:PO_2 "Red.")
          create synonym 'lf' for leaf with type :short | 0 | AnnotationAssertion(Annotation(oio:hasSynonymType :short) oio:hasExactSynonym obo:PO_2 "lf")
          add source PMID:2 to exact synonym 'frond' for leaf | 1 | AnnotationAssertion(Annotation(oio:hasDbXref "PMID:2") oio:hasExactSynonym obo:PO_2 "frond")
          change scope of synonym 'frond' for leaf to broad | 1 | AnnotationAssertion(oio:hasBroadSynonym obo:PO_2 "frond")
          change xref from BTO:1 to BTO:2 for leaf | 1 | AnnotationAssertion(oio:hasDbXref obo:PO_2 "BTO:2")
          remove xref BTO:1 from leaf | 1 |
          change comment of leaf to 'a (5') b' | 1 | AnnotationAssertion(rdfs:comment obo:PO_2 "a (5') b")
          add annotation :note <https://orcid.org/1> to leaf | 0 | AnnotationAssertion(:note obo:PO_2 <https://orcid.org/1>)
          add annotation :note '01'^^xsd:integer to leaf | 0 | AnnotationAssertion(:note obo:PO_2 "01"^^xsd:integer)
          add annotation :note 'x' to ontology | 0 | Annotation(:note "x")
          add source PMID:2 to edge PO:3 part_of GO:1 | 1 | SubClassOf(Annotation(oio:source "PMID:2") obo:PO_3 ObjectSomeValuesFrom(:part obo:GO_1))
          create edge leaf part_of GO:9 with annotation :note 'x' | 0 | SubClassOf(Annotation(:note "x") obo:PO_2 ObjectSomeValuesFrom(:part obo:GO_9))
          create edge leaf is_a foaf:Person | 0 | SubClassOf(obo:PO_2 <http://xmlns.com/foaf/0.1/Person>)
          create edge leaf is_a <http://genes.example/7> | 0 | SubClassOf(obo:PO_2 <http://genes.example/7>)
          create axiom PO:3 SubClassOf (:in some leaf) or organ | 0 | SubClassOf(obo:PO_3 ObjectUnionOf(obo:PO_1 ObjectSomeValuesFrom(:in obo:PO_2)))
          delete edge organ disjoint_from GO:1 | 1 |
          create axiom organ DisjointWith: GO:1 | 0 |
          create axiom DisjointClasses: leaf, PO:3, GO:1 | 0 | DisjointClasses(obo:GO_1 obo:PO_2 obo:PO_3)
          add logical definition organ and ('part of' only (not 'shoot (young)')) to GO:1 | 0 | EquivalentClasses(obo:GO_1 ObjectIntersectionOf(obo:PO_1 ObjectAllValuesFrom(:part ObjectComplementOf(obo:PO_3))))
          change logical definition of leaf to organ and :in min 2 PO:3 | 1 | EquivalentClasses(Annotation(:note "n") obo:PO_2 ObjectIntersectionOf(obo:PO_1 ObjectMinCardinality(2 :in obo:PO_3)))
          delete axiom (part_of some PO:3) and organ EquivalentTo leaf | 1 |
          delete axiom :in some leaf SubClassOf organ | 1 |
          add annotation :note 'x' to axiom :in some leaf SubClassOf organ | 1 | SubClassOf(Annotation(:note "x") ObjectSomeValuesFrom(:in obo:PO_2) obo:PO_1)
          change axiom :in some leaf SubClassOf organ to :in some PO:3 SubClassOf organ | 1 | SubClassOf(ObjectSomeValuesFrom(:in obo:PO_3) obo:PO_1)
          create axiom leaf SubClassOf :size some xsd:integer[>= 2] | 0 | SubClassOf(obo:PO_2 DataSomeValuesFrom(:size DatatypeRestriction(xsd:integer xsd:minInclusive "2"^^xsd:integer)))
          create axiom :in SubPropertyChain: :in o part_of | 0 | SubObjectPropertyOf(ObjectPropertyChain(:in :part) :in)
          """)
  void aStatementChangesJustItsAxiom(String statement, int removed, String added)
      throws IOException {
    assertEdit(statement, removed, added == null ? List.of() : List.of(added));
  }

  @Test
  void aMintedTermTakesItsPlaceAmongTheOperands() throws IOException {
    assertEdit(
        "create class AUTOID:1\n"
            + "create axiom DisjointClasses: AUTOID:1, leaf, GO:1 with annotation :note 'x'\n"
            + "add logical definition AUTOID:1 or leaf to PO:3 with annotation :note 'y'",
        0,
        List.of(
            "Declaration(Class(obo:PO_4))",
            "DisjointClasses(Annotation(:note \"x\") obo:GO_1 obo:PO_2 obo:PO_4)",
            "EquivalentClasses(Annotation(:note \"y\") obo:PO_3 ObjectUnionOf(obo:PO_2 obo:PO_4))"));
  }

  @Test
  void aTermOfAnAbsentImportIsTakenWithAWarning() {
    Outcome outcome = apply("\ncreate edge leaf part_of GO:9");
    assertThat(outcome.out() + outcome.err()).contains("line 2: GO:9 is not in the knowledge base");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          create edge leaf part_of PO:9                 | has no term PO:9
          create edge leaf part_of :laef                | has no term :laef
          create edge leaf part_of OG:1                 | has no term OG:1
          create edge leaf part_of AUTOID:1             | AUTOID:1 is used, but never created
          remove source PMID:9 from definition of leaf  | it has "PMID:1"
          add definition 'x' to organ with type :short  | only a synonym has a type
          add annotation part_of organ to leaf          | is no annotation property
          add logical definition organ or GO:1 to leaf  | has a logical definition already
          create axiom leaf SubClassOf (organ and GO:1  | expected ')', but the line ends
          create axiom leaf SubClassOf organ some GO:1  | PO:1 is a class
          delete axiom PO:3 SubClassOf :in some GO:1    | there is PO:3 SubClassOf :part some GO:1
          """)
  void aStatementThatDoesNotFitIsAnErrorWithItsLine(String statement, String cause) {
    Outcome outcome = apply("# first\n" + statement);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("c.kgcl, line 2: ", cause);
  }
}
