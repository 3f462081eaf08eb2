package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Thesauri with their own properties, shapes or checks. */
class ThesaurusSetupsTest extends ShapesCommands {
  private static final String CONCEPTS =
      """
      @prefix skos: <http://www.w3.org/2004/02/skos/core#> .
      :a a skos:Concept ; skos:prefLabel "a"@en ; :inFacet :f ; skos:related :c .
      :b a skos:Concept ; skos:prefLabel "b"@en .
      :c a skos:Concept ; skos:prefLabel "c"@en ; skos:related :a .
      :f :holds :a .
      """;

  private String evolved(String kgcl, Object... options) {
    return run(
            "evolve", rdf("concepts.ttl", CONCEPTS), options, "--change", file("edit.kgcl", kgcl))
        .out();
  }

  @Test
  void aLinkThatIsWrittenFromBothEndsMovesAndGoesWhole() {
    assertThat(evolved("merge 'a' into 'b'", "--profile", "skos"))
        .contains("+ :f :holds :b", "+ :b :inFacet :f", "- :a :inFacet :f");
    assertThat(evolved("obsolete 'a'", "--profile", "skos"))
        .contains("Other terms lose 2 statements", "- :a :inFacet :f");
  }

  @Test
  void shapesAddToTheChecksOfSkos() {
    Path kb = rdf("concepts.ttl", CONCEPTS + ":b skos:broader :b .");
    Path shapes =
        rdf(
            "shapes.ttl",
            SH + ":S sh:targetNode :c ; sh:property [ sh:path :inFacet ; sh:minCount 1 ] .");

    assertThat(run("validate", kb, "--profile", "skos", "--shapes", shapes).out())
        .startsWith("Invalid: 2 violations")
        .contains("needs a :inFacet", "cycle");
  }

  @Test
  void aCopyOfTheChecksNeedsNeitherShapesNorAReasoner() {
    Object[] copy = {"--profile", "shacl", "--constraints", ded(run("profile", "skos").out())};

    assertThat(evolved("create edge 'a' broader 'c'", copy))
        .contains("related_to_broader", "needs 2 side-effects");
  }

  @Test
  void aSideEffectThatMovesAnAncestorIsWarnedOf() {
    Path kb = rdf("chain.ttl", CONCEPTS + ":x skos:broader :y . :y skos:broader :z .");

    assertThat(
            run("evolve", kb, "--profile", "skos", "--add", ":z skos:broader :x", "--protect", ":x")
                .out())
        .containsSubsequence("moves a term above :z", "The change needs");
  }
}
