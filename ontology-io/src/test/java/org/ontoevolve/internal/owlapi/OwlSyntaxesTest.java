package org.ontoevolve.internal.owlapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.manchester.ManchesterSplicer;
import org.ontoevolve.testing.SpliceKit;

class OwlSyntaxesTest {
  private static final String AXIOMS =
      """
      Prefix(:=<urn:x:>)
      Ontology(<urn:x:o> <urn:x:v> Import(<urn:x:absent>) Annotation(rdfs:label "o")
      Declaration(Class(:A)) Declaration(Class(:B)) Declaration(ObjectProperty(:p))
      Declaration(DataProperty(:d)) Declaration(NamedIndividual(:i))
      SubClassOf(Annotation(Annotation(rdfs:label "n") rdfs:comment "1") :A :B)
      SubClassOf(Annotation(rdfs:comment "2") :A :B)
      SubClassOf(ObjectSomeValuesFrom(:p :U) ObjectMinCardinality(2 ObjectInverseOf(:q) :B))
      EquivalentClasses(:A ObjectIntersectionOf(:B DataSomeValuesFrom(:e xsd:integer)))
      SubClassOf(Annotation(rdfs:comment "3") :B ObjectSomeValuesFrom(:p :A))
      SubClassOf(:B ObjectSomeValuesFrom(:p :A))
      DisjointClasses(:A :B :U) IrreflexiveObjectProperty(:p) ObjectPropertyRange(:p :B)
      SubObjectPropertyOf(ObjectPropertyChain(:q :p) :p) ClassAssertion(:A :i)
      DataPropertyAssertion(:d :i "01"^^xsd:integer) ObjectPropertyAssertion(:p :i _:x)
      DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ClassAtom(:B Variable(:x)))))
      """;
  private static final String FRAMES =
      """
      Prefix: : <urn:x:>
      Ontology: <urn:x:o>

      Class: A
        SubClassOf: B, p some C  # why

      Class: D
      """;

  private static Document read(String text) {
    return RdfReader.parse(text, "a.owl", warning -> {});
  }

  private static String write(Document document, Syntax syntax) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RdfWriter.stream(document, syntax, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @EnumSource(names = {"FUNCTIONAL", "MANCHESTER", "OWLXML"})
  void everyTripleComesBackAndNoDeclarationIsAdded(Syntax syntax) throws IOException {
    Document document = read(AXIOMS);
    assertThat(write(read(write(document, syntax)), Syntax.NTRIPLES))
        .isEqualTo(write(document, Syntax.NTRIPLES))
        .contains("\"01\"", "\"1\"", "\"2\"", "\"n\"", "swrl#Imp");
  }

  @ParameterizedTest
  @EnumSource(names = {"FUNCTIONAL", "MANCHESTER", "OWLXML"})
  void whatIsNoAxiomIsListedAndRefused(Syntax syntax) {
    assertThatThrownBy(
            () -> write(read("<urn:x:a> a <http://www.w3.org/2000/01/rdf-schema#Class> ."), syntax))
        .hasMessageContainingAll("no place for this triple", "<urn:x:a>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ontology(\n\nSubClassOf(<urn:x:a>)\n\n)",
        "Ontology(\n\nSubClassOf(x:a x:b)\n\n)",
        "Prefix: : <urn:x:>\nClass: A\nSubClassOf: B C\n\nClass: B",
        "<Ontology xmlns='http://www.w3.org/2002/07/owl#'>\n\n<Klass/>\n</Ontology>"
      })
  void anErrorHasItsLine(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("line 3");
  }

  @Test
  void aManchesterEditChangesOnlyItsOwnItemOrFrame() {
    SpliceKit kit =
        new SpliceKit(Syntax.MANCHESTER, new ManchesterSplicer()).judgedBy(OwlSyntaxesTest::axioms);
    kit.assertEditsBothWays(FRAMES, FRAMES.replace("B,", "D,"));
    kit.assertEditsBothWays(
        FRAMES, FRAMES.replace("Class: D", "Class: B\n  SubClassOf: D\n\nClass: D"));
    kit.assertEditsBothWays(FRAMES, FRAMES.replace("o>\n", "o>\nImport: <urn:x:i>\n"));
    kit.assertEdits(FRAMES, FRAMES.replace("B, ", ""));
  }

  private static Set<String> axioms(byte[] file) {
    Set<String> axioms = new HashSet<>();
    OwlReader.axioms(
        Syntax.MANCHESTER,
        new String(file, StandardCharsets.UTF_8),
        axiom -> axioms.add(axiom.toString()));
    return axioms;
  }
}
