package org.ontoevolve.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rdf.Fixtures.blank;
import static org.ontoevolve.internal.rdf.Fixtures.iri;
import static org.ontoevolve.internal.rdf.Fixtures.lines;
import static org.ontoevolve.internal.rdf.Fixtures.quad;
import static org.ontoevolve.internal.rdf.Fixtures.quads;
import static org.ontoevolve.internal.rdf.Fixtures.shuffled;
import static org.ontoevolve.internal.rdf.Fixtures.turtle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;

class BlankLabelsTest {
  private final Random random = new Random(2);

  @Test
  void randomBlankGraphsGetTheSameLabelsInAnyOrder() {
    for (int trial = 0; trial < 500; trial++) {
      int size = 2 + random.nextInt(10);
      List<Quad> quads = new ArrayList<>();
      for (int count = 1 + random.nextInt(2 * size); count > 0; count--) {
        Node graph =
            trial % 5 == 0
                ? blank(random.nextInt(size))
                : trial % 5 == 1 ? iri("g" + random.nextInt(2)) : Quad.defaultGraphIRI;
        quads.add(
            Quad.create(
                graph,
                blank(random.nextInt(size)),
                iri("p" + random.nextInt(1 + trial % 2)),
                blank(random.nextInt(size))));
      }
      assertOrderDoesNotMatter(Document.of(quads, Map.of()));
    }
  }

  @Test
  void regularGraphsThatRefinementCannotSplitGetTheSameLabelsInAnyOrder() {
    for (int trial = 0; trial < 200; trial++) {
      int size = 4 + random.nextInt(12);
      List<Integer> successors = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      Collections.shuffle(successors, random);
      List<Quad> quads = new ArrayList<>();
      for (int node = 0; node < size; node++) {
        quads.add(quad(blank(node), "next", blank(successors.get(node))));
        quads.add(
            quad(trial % 2 == 0 ? blank(size) : blank((node + 1) % size), "has", blank(node)));
      }
      assertOrderDoesNotMatter(Document.of(quads, Map.of()));
    }
  }

  @Test
  void longListsWideTreesRingsAndManyCopiesAreLabelled() {
    assertOrderDoesNotMatter(turtle(":a :p (" + " 1".repeat(20_000) + ") ."));
    assertOrderDoesNotMatter(turtle("[] :p [ :q [] ]" + ", [ :q [] ]".repeat(10_000) + " ."));
    assertOrderDoesNotMatter(turtle(":a :p [ :q [ :r 1 ] ] .".repeat(10_000)));
    assertOrderDoesNotMatter(
        Document.of(
            IntStream.range(0, 10_000)
                .mapToObj(node -> quad(blank(node), "next", blank((node + 1) % 10_000)))
                .toList(),
            Map.of()));
  }

  @Test
  void aLabelIsTheSameInEveryRun() {
    assertThat(lines(turtle("[] <urn:x:b> 1 .")).get(0)).startsWith("_:b293814a715d531d4 ");
  }

  @Test
  void aChangeElsewhereRenamesNothing() {
    String structure = ":A :note [ :label 'n' ; :source [ :id 1 ] ] .";
    assertThat(lines(turtle(":A :note [ :label 'm' ] ; :p 2 . :g { [] :p 3 } " + structure)))
        .containsAll(lines(turtle(structure)));
  }

  @Test
  void copiesInDifferentGraphsKeepTheirOwnLabels() {
    assertOrderDoesNotMatter(turtle(":g { [] :p 1 } :h { [] :p 1 } :i { [] :p 1 } [] :p 1 ."));
  }

  private void assertOrderDoesNotMatter(Document document) {
    Document canonical = document.canonical();
    assertThat(canonical.terms().size()).isEqualTo(document.terms().size());
    assertThat(quads(shuffled(document, random).canonical()))
        .hasSize(document.size())
        .isEqualTo(quads(canonical));
  }
}
