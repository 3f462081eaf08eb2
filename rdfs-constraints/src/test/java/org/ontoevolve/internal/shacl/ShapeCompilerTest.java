package org.ontoevolve.internal.shacl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.ded.ShapeSource;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.validation.KbValidator;
import org.ontoevolve.internal.validation.ViolationGroup;
import org.ontoevolve.testing.Fixtures;

class ShapeCompilerTest {
  private static DedSet compile(String shapes) {
    return ConstraintFiles.add(
        DedSet.profile("rdfs"),
        Fixtures.PREFIXES + "@prefix sh: <" + ShapesGraph.SH + "> .\n" + shapes,
        "shapes.ttl");
  }

  @Test
  void aViolationKnowsItsShapeComponentPathFocusAndValue() {
    DedSet deds =
        compile(
            ":S sh:targetClass :A ; sh:property :P . :P sh:path [ sh:inversePath :p ] ; sh:class :B .");
    Kb kb = new Kb(Fixtures.document(":x a :A . :y :p :x ."), deds);

    DedInstance violation = ((ViolationGroup.Breach) KbValidator.findings(kb).get(0)).example();
    ShapeSource source = Objects.requireNonNull(violation.ded().source());

    assertThat(source.shape().getLocalName()).isEqualTo("P");
    assertThat(source.component()).isEqualTo(ShapesGraph.sh("ClassConstraintComponent"));
    assertThat(source.inverse()).isTrue();
    assertThat(
            Stream.of(source.focusSlot(), source.pathSlot(), source.valueSlot())
                .map(slot -> kb.terms().node(violation.binding()[slot]).getLocalName()))
        .containsExactly("x", "p", "y");
  }

  @Test
  void rdfWithoutShapesIsRefused() {
    assertThatThrownBy(() -> compile(":x a :A ."))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("shapes.ttl is RDF without any SHACL shape");
  }

  @Test
  void aSyntaxErrorInShapesIsToldAsOneOfRdf() {
    assertThatThrownBy(() -> compile(":S sh:targetClass nope:A ."))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("shapes.ttl", "7", "nope");
  }

  @Test
  void shapesThatMultiplyWithoutEndAreRefused() {
    StringBuilder shapes = new StringBuilder(":S0 sh:targetClass :A . :S11 sh:class :B .");
    for (int level = 0; level < 11; level++) {
      shapes.append(" :S%d sh:and (%s) .".formatted(level, (" :S" + (level + 1)).repeat(9)));
    }

    assertThatThrownBy(() -> compile(shapes.toString()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("200,000");
  }
}
