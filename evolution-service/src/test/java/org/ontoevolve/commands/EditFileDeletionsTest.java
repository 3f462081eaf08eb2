package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class EditFileDeletionsTest extends Commands {
  private static final Object[] DROP = {"--implied", "drop", "--in-place"};

  @Test
  void aRuleGoesWholeWithATermThatItUses() {
    String kept =
        """
        Prefix(:=<http://example.org/>)
        Ontology(:zoo
        Declaration(ObjectProperty(:q))
        %sDLSafeRule(Body(ObjectPropertyAtom(:q Variable(:x) Variable(:y))) Head(ObjectPropertyAtom(:q Variable(:y) Variable(:x))))
        )
        """;
    Path zoo =
        file(
            "zoo.ofn",
            kept.formatted(
                """
                Declaration(ObjectProperty(:p))
                DLSafeRule(Annotation(rdfs:label "r") Body(ObjectPropertyAtom(:q Variable(:x) Variable(:z)) ObjectPropertyAtom(:p Variable(:z) Variable(:y))) Head(ObjectPropertyAtom(:q Variable(:x) Variable(:y))))
                """));
    Path out = folder.resolve("out.ofn");
    assertThat(evolve(zoo, "--delete", ":p", "--out", out).exit()).isZero();
    assertThat(run("evolve", zoo, "--json", "--delete", ":p", DROP).err()).isEmpty();
    assertThat(zoo).content().isEqualTo(kept.formatted(""));
    assertThat(run("diff", zoo, out).out()).isEqualTo("No differences.\n");
  }

  @Test
  void aChildThatLosesItsOnlyParentIsNamed() {
    Path kb = kb(":A < :B . :B < :C . :D < :B , :E .");
    assertThat(run("evolve", kb, "--delete", ":B").out()).doesNotContain("no parent left");
    assertThat(run("evolve", kb, "--delete", ":B", DROP).out().replaceAll("\\s+", " "))
        .containsOnlyOnce("no parent left")
        .contains(":A has no parent left, since :B is deleted");
  }

  @Test
  void theAxiomsWhoseUnionGetsNarrowerAreCounted() {
    Path kb =
        kb(
            """
            :B a owl:Class . :p rdfs:range [ owl:unionOf (:B :C) ] .
            :A < [ owl:onProperty :p ; owl:allValuesFrom [ owl:unionOf (:B :C :D) ] ] .
            :E < [ owl:intersectionOf (:B [ owl:unionOf (:C :D) ]) ] .
            """);
    assertThat(run("evolve", kb, "--delete", ":B", DROP).out().replaceAll("\\s+", " "))
        .contains("Deleting :B takes it out of a union in 2 axioms of :A, :p,");
  }

  @Test
  void anEmptiedSecondBlockOfATermGoes() {
    String kept =
        """
        <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
            xmlns:owl="http://www.w3.org/2002/07/owl#">
          <owl:Class rdf:about="http://example.org/A">
            <owl:versionInfo>1</owl:versionInfo>
          </owl:Class>
        %s</rdf:RDF>
        """;
    String second =
        """
          <owl:Class rdf:about="http://example.org/A">
            <owl:disjointWith><owl:Class rdf:about="http://example.org/B"/></owl:disjointWith>
          </owl:Class>
        """;
    Path zoo = file("zoo.owl", kept.formatted(second));
    run("evolve", zoo, "--delete", "<http://example.org/B>", DROP);
    assertThat(zoo).content().isEqualTo(kept.formatted(""));
  }
}
