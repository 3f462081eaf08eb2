package org.ontoevolve.internal.benchmark.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.validation.KbValidator;

class GeneratedKbKindTest {
  @ParameterizedTest
  @EnumSource
  void everySizeIsValidUnderStrict(GeneratedKbKind shape) {
    for (double scale :
        new double[] {GeneratedKbKind.MIN_SCALE, 0.02, shape == GeneratedKbKind.GO ? 0.05 : 3}) {
      assertThat(KbValidator.findings(kb(shape, scale))).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void theSeedDecidesTheTriples(GeneratedKbKind shape) {
    double scale = shape == GeneratedKbKind.GO ? 0.01 : 1;
    assertThat(quads(shape.generate(scale, 7)))
        .isEqualTo(quads(shape.generate(scale, 7)))
        .isNotEqualTo(quads(shape.generate(scale, 8)));
  }

  @Test
  void theFactsAreAboutAsManyAsInTheOriginals() {
    assertThat(kb(GeneratedKbKind.GO, 0.1).table().size() / 52_825.0).isBetween(0.75, 1.25);
    assertThat(kb(GeneratedKbKind.CIDOC, 1).table().size() / 1561.0).isBetween(0.75, 1.25);
  }

  private static Kb kb(GeneratedKbKind shape, double scale) {
    return new Kb(shape.generate(scale, 1), DedSet.profile("strict"));
  }

  private static List<Quad> quads(Document document) {
    return IntStream.range(0, document.size()).mapToObj(document::quad).toList();
  }
}
