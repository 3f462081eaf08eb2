package org.ontoevolve.internal.splice.functional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.testing.SpliceKit;

class FunctionalSplicerTest {
  private static final String PREFIXES =
      """
      Prefix(:=<http://example.org/>)
      Prefix(owl:=<http://www.w3.org/2002/07/owl#>)
      Prefix(xsd:=<http://www.w3.org/2001/XMLSchema#>)
      Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)

      """;
  private static final String SAVED =
      PREFIXES
          + """
          Ontology(<http://example.org/zoo>
          Annotation(rdfs:comment "A zoo.")

          Declaration(Class(:Animal))
          Declaration(Class(:Fish))
          Declaration(Class(:Whale))
          Declaration(ObjectProperty(:eats))

          ############################
          #   Classes
          ############################

          # Class: :Fish (fish)

          AnnotationAssertion(rdfs:label :Fish "fish")
          SubClassOf(:Fish :Animal)

          # Class: :Whale (whale)

          AnnotationAssertion(rdfs:label :Whale "whale")
          SubClassOf(:Whale :Fish)
          SubClassOf(:Whale ObjectSomeValuesFrom(:eats :Fish))


          )""";
  private static final String BY_HAND =
      PREFIXES
          + """
          Ontology(<http://example.org/zoo>
            # Whales (and their "food"
            Declaration(Class(:Whale))
            SubClassOf( :Whale :Fish )  # to be checked
            EquivalentClasses(:Whale
              ObjectIntersectionOf(
                :Swimmer   # always
                :Big
                ObjectSomeValuesFrom(:eats :Krill)
              )
            )

            Declaration(Class(:Fish))
            SubClassOf(:Fish :Animal) SubClassOf(:Fish :Swimmer)
          )
          """;

  private final SpliceKit kit = new SpliceKit(Syntax.FUNCTIONAL, new FunctionalSplicer());

  private void assertBothWays(String text, String... replacements) {
    String after = text;
    for (int at = 0; at < replacements.length; at += 2) {
      assertTrue(after.contains(replacements[at]), replacements[at]);
      after = after.replace(replacements[at], replacements[at + 1]);
    }
    kit.assertEditsBothWays(text, after);
  }

  private static String plain(String axioms) {
    return PREFIXES + "Ontology(<http://example.org/zoo>\n" + axioms + ")\n";
  }

  @Test
  void movingAClassChangesOneLineWhateverTheLineEndings() {
    assertBothWays(SAVED, "(:Whale :Fish)", "(:Whale :Animal)");
    assertBothWays(SAVED.replace("\n", "\r\n"), "(:Whale :Fish)", "(:Whale :Animal)");
  }

  @Test
  void aNewTermGetsItsDeclarationAndItsSectionInTheirPlaces() {
    String section =
        "# Class: :%s (new)\n\nAnnotationAssertion(rdfs:label :%1$s \"new\")\nSubClassOf(:%1$s :Animal)\n\n";
    assertBothWays(
        SAVED,
        "Declaration(Class(:Whale))",
        "Declaration(Class(:Orca))\nDeclaration(Class(:Whale))",
        "# Class: :Whale",
        section.formatted("Orca") + "# Class: :Whale");
    assertBothWays(
        SAVED,
        "Declaration(Object",
        "Declaration(Class(:Yak))\nDeclaration(Object",
        "\n\n\n)",
        "\n\n" + section.formatted("Yak") + "\n)");
  }

  @Test
  void theFirstTermOfAKindBringsItsHeading() {
    assertBothWays(
        SAVED,
        "(:eats))\n",
        """
        (:eats))
        ############################
        #   Object Properties
        ############################

        # Object Property: :eats (:eats)

        TransitiveObjectProperty(:eats)

        """);
    assertBothWays(
        SAVED,
        "(:eats))\n",
        "(:eats))\nDeclaration(NamedIndividual(:moby))\n",
        "\n\n\n)",
        """



        ############################
        #   Named Individuals
        ############################

        # Individual: :moby (:moby)

        ClassAssertion(:Whale :moby)


        )""");
  }

  @Test
  void aRenameReachesTheBannerButCannotLeaveIt() {
    assertBothWays(SAVED, "(whale)", "(a \"b\" ) c)", "\"whale\"", "\"a \\\"b\\\"\n) c\"");
    assertBothWays(
        SAVED, "(whale)", "(:Whale)", "AnnotationAssertion(rdfs:label :Whale \"whale\")\n", "");
  }

  @Test
  void axiomsAboutNoTermGoToTheEnd() {
    assertBothWays(
        SAVED,
        "\n\n\n)",
        """



        SubClassOf(ObjectSomeValuesFrom(:eats :Fish) :Animal)
        DisjointClasses(:Animal :Fish :Whale)
        SubObjectPropertyOf(ObjectPropertyChain(:eats :eats) :eats)
        )""");
  }

  @Test
  void aSymmetricAxiomStandsUnderItsFirstTermAndIsFoundUnderAny() {
    assertBothWays(SAVED, "(:Fish :Animal)\n", "(:Fish :Animal)\nDisjointClasses(:Fish :Whale)\n");
    kit.assertEdits(SAVED.replace("\n\n\n)", "\nDisjointClasses(:Whale :Fish)\n\n\n)"), SAVED);
  }

  @Test
  void anEquivalenceOfManyKeepsTheLinksThatStay() {
    assertEquals(
        plain("EquivalentClasses(:A :B :C)\nEquivalentClasses(:D :E)\n"),
        kit.edit(plain("EquivalentClasses(:A :B :C :D :E)\n"), ":C owl:equivalentClass :D .", ""));
  }

  @Test
  void axiomsThatDifferInTheirAnnotationsAloneChangeOneByOne() {
    String one = "SubClassOf(Annotation(rdfs:comment \"one\") :Whale :Fish)\n";
    String two = one.replace("one", "two");
    String plainAxiom = "SubClassOf(:Whale :Fish)\n";
    assertBothWays(SAVED, plainAxiom, one);
    assertBothWays(SAVED.replace(plainAxiom, one + two), two, "");
    assertBothWays(SAVED.replace(plainAxiom, one + two), "\"one\"", "\"first\"");
    kit.assertEdits(SAVED.replace(plainAxiom, plainAxiom + one), SAVED);
    kit.assertEdits(
        SAVED.replace(plainAxiom, plainAxiom + one + two), SAVED.replace(plainAxiom, ""));
    assertBothWays(
        SAVED,
        ":eats :Fish))\n",
        ":eats :Fish))\nSubClassOf(Annotation(rdfs:comment \"x\") :Whale ObjectSomeValuesFrom(:eats :Fish))\n");
  }

  @Test
  void anAxiomWrittenTwiceIsDeletedEverywhere() {
    String twice =
        SAVED.replace("\n\n\n)", "\n\n\nSubClassOf(<http://example.org/Whale> :Fish)\n)");
    kit.assertEdits(twice, SAVED.replace("SubClassOf(:Whale :Fish)\n", ""));
  }

  @Test
  void theHeaderChangesLikeAnyOtherLine() {
    assertBothWays(
        SAVED, "zoo>\n", "zoo>\n<http://example.org/zoo/2>\nImport(<http://example.org/sea>)\n");
    assertBothWays(SAVED, "A zoo.", "The zoo.");
    assertBothWays(SAVED, "org/zoo>", "org/park>");
    assertBothWays(SAVED, "Annotation(rdfs:comment \"A zoo.\")\n", "");
  }

  @Test
  void stringsAreTypedAndNamesSpelledOutWhereTheFileDoesSo() {
    assertBothWays(
        SAVED.replace("\")", "\"^^xsd:string)"),
        "AnnotationAssertion(rdfs:label :Fish",
        "AnnotationAssertion(rdfs:comment :Fish \"wet\"^^xsd:string)\nAnnotationAssertion(rdfs:label :Fish");
    assertBothWays(
        plain("SubClassOf(<http://example.org/A> <http://example.org/B>)\n"), "org/B", "org/C");
    assertBothWays(SAVED, "(:Whale :Fish)", "(:Whale <http://example.org/a(1)>)");
  }

  @Test
  void aHandWrittenAxiomKeepsItsLayoutAndComments() {
    assertBothWays(BY_HAND, ":Whale :Fish )", ":Whale :Mammal )");
    assertBothWays(BY_HAND, ":Krill", ":Squid");
    assertBothWays(BY_HAND, ":Krill)\n", ":Krill)\n      :Grey\n");
    kit.assertEdits(BY_HAND, BY_HAND.replace(" SubClassOf(:Fish :Swimmer)", ""));
    kit.assertEdits(BY_HAND, BY_HAND.replace("SubClassOf(:Fish :Animal) ", ""));
  }

  @Test
  void aHandWrittenFileGetsNewAxiomsBesideTheirTerm() {
    assertBothWays(BY_HAND, "checked\n", "checked\n  SubClassOf(:Whale :Big)\n");
    assertBothWays(
        BY_HAND,
        ":Swimmer)\n)",
        ":Swimmer)\n\n  Declaration(Class(:Orca))\n  SubClassOf(:Orca :Whale)\n)");
  }

  @Test
  void anEmptyOntologyAndAFileOnOneLineTakeAxioms() {
    assertEquals(plain("SubClassOf(:A :B)\n"), kit.edit(plain(""), "", ":A rdfs:subClassOf :B ."));
    assertEquals(
        PREFIXES + "Ontology(SubClassOf(:A :B)\nSubClassOf(:A :C))",
        kit.edit(PREFIXES + "Ontology(SubClassOf(:A :B))", "", ":A rdfs:subClassOf :C ."));
  }

  @Test
  void anAnonymousIndividualKeepsItsLabel() {
    String text =
        plain("ClassAssertion(:Whale _:moby)\nAnnotationAssertion(rdfs:label _:moby \"Moby\")\n");
    Node moby = kit.read(text).blank("moby");
    Quad label =
        Quad.create(
            Quad.defaultGraphIRI, moby, RDFS.Nodes.label, NodeFactory.createLiteralString("Moby"));
    Quad renamed =
        Quad.create(
            label.getGraph(), moby, label.getPredicate(), NodeFactory.createLiteralString("Dick"));
    assertEquals(
        text.replace("Moby", "Dick"), kit.edit(text, new Patch(List.of(label), List.of(renamed))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DLSafeRule(Body(ClassAtom(:Whale Variable(:x))) Head(ClassAtom(:Fish Variable(:x))))",
        "HasKey(:Whale (:eats) ())",
        "DisjointUnion(:Animal :Fish :Whale)",
        "SubClassOf(:Whale ObjectMinCardinality(2 ObjectInverseOf(:eats)))",
        "SubClassOf(:Whale DataSomeValuesFrom(:age DatatypeRestriction(xsd:integer xsd:minInclusive \"01\"^^xsd:integer)))",
        "InverseObjectProperties(:eats :feeds)",
        "NegativeObjectPropertyAssertion(:eats :a :b)",
        "DifferentIndividuals(:a :b :c)",
        "AnnotationAssertion(Annotation(Annotation(rdfs:comment \"b\") rdfs:comment \"a\"@en) rdfs:seeAlso :Whale :Fish)"
      })
  void everyFormOfAxiomComesAndGoes(String axiom) {
    kit.assertEditsBothWays(plain(""), plain(axiom + "\n"));
  }
}
