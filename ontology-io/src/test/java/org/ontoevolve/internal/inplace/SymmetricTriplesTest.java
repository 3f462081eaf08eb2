package org.ontoevolve.internal.inplace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.functional.FunctionalSplicer;
import org.ontoevolve.internal.splice.manchester.ManchesterSplicer;
import org.ontoevolve.testing.SpliceKit;

class SymmetricTriplesTest {
  private static final String AXIOMS =
      """
      Prefix(:=<urn:x:>)
      Ontology(<urn:x:o>
      Declaration(Class(:A))
      Declaration(Class(:B))
      Declaration(ObjectProperty(:p))
      Declaration(ObjectProperty(:q))
      Declaration(NamedIndividual(:i))
      Declaration(NamedIndividual(:j))
      )
      """;
  private static final String FRAMES =
      """
      Prefix: : <urn:x:>

      Ontology: <urn:x:o>

      ObjectProperty: p

      ObjectProperty: q

      Class: A

      Class: B

      Individual: i

      Individual: j
      """;
  private static final String SAVED_FRAMES =
      FRAMES
          .replaceAll("(?m)^((?:Obj|Cla|Ind).*)\n\n?", "$1\n\n    \n")
          .replace("Class: A\n\n", "Class: A\n\n    SubClassOf: \n        B\n    \n");

  private final SpliceKit functional = new SpliceKit(Syntax.FUNCTIONAL, new FunctionalSplicer());
  private final SpliceKit manchester = new SpliceKit(Syntax.MANCHESTER, new ManchesterSplicer());

  @ParameterizedTest
  @CsvSource({
    ":B, owl:equivalentClass, :A",
    ":B, owl:disjointWith, :A",
    ":q, owl:inverseOf, :p",
    ":p, owl:inverseOf, :q",
    ":q, owl:equivalentProperty, :p",
    ":q, owl:propertyDisjointWith, :p",
    ":j, owl:sameAs, :i",
    ":j, owl:differentFrom, :i"
  })
  void anAxiomComesAndGoesWhicheverTermIsFirst(String first, String property, String second) {
    String triple = String.join(" ", first, property, second, ".");
    String note =
        " [] a owl:Axiom ; owl:annotatedSource %s ; owl:annotatedProperty %s ; owl:annotatedTarget %s ; rdfs:comment 'why' ."
            .formatted(first, property, second);
    assertComesAndGoes(triple, 1);
    assertComesAndGoes(triple + note, 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"equivalentClass", "disjointWith"})
  void anExpressionMayComeFirst(String property) {
    assertComesAndGoes("[ a owl:Class ; owl:complementOf :B ] owl:" + property + " :A .", 3);
  }

  private void assertComesAndGoes(String triples, int size) {
    for (String text : List.of(AXIOMS, FRAMES, SAVED_FRAMES)) {
      SpliceKit kit = text.equals(AXIOMS) ? functional : manchester;
      String longer = kit.edit(text, "", triples);
      Document before = kit.read(text);
      Document after = kit.read(longer);
      assertThat(after.size()).as(longer).isEqualTo(before.size() + size);
      assertThat(kit.edit(longer, DocumentDifference.between(after, before)))
          .isEqualToNormalizingWhitespace(text);
    }
  }
}
