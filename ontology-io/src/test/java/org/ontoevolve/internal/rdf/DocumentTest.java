package org.ontoevolve.internal.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ontoevolve.internal.rdf.Fixtures.PREFIXES;
import static org.ontoevolve.internal.rdf.Fixtures.blank;
import static org.ontoevolve.internal.rdf.Fixtures.iri;
import static org.ontoevolve.internal.rdf.Fixtures.lines;
import static org.ontoevolve.internal.rdf.Fixtures.quad;
import static org.ontoevolve.internal.rdf.Fixtures.quads;
import static org.ontoevolve.internal.rdf.Fixtures.read;
import static org.ontoevolve.internal.rdf.Fixtures.turtle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
  @Test
  void applyingAPatchEqualsBuildingAfresh() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      List<Quad> start = randomQuads(random, 12);
      List<Quad> deleted = new ArrayList<>(randomQuads(random, 3));
      start.stream().filter(quad -> random.nextBoolean()).forEach(deleted::add);
      List<Quad> added = randomQuads(random, 5);
      Set<Quad> end = new HashSet<>(start);
      end.removeAll(deleted);
      end.addAll(added);

      Document applied = Document.of(start, Map.of()).apply(new Patch(deleted, added));

      Document fresh = Document.of(end, Map.of());
      assertThat(quads(applied)).isEqualTo(quads(fresh)).hasSameElementsAs(end);
      assertThat(terms(applied)).isEqualTo(terms(fresh)).isSortedAccordingTo(NodeOrder.INSTANCE);
    }
  }

  @Test
  void aSubjectsRowsAreOneRangeAndUnknownIdsHaveNone() {
    Document document = turtle(":b :p 1 . :a :p 1 . :b :q 2 . :b :p 1 .");
    int b = document.terms().find(iri("b"));
    assertThat(List.of(document.firstRow(b), document.endRow(b))).containsExactly(1, 3);
    for (int id : new int[] {TermDictionary.NONE, document.terms().size(), 1000}) {
      assertThat(document.firstRow(id)).isEqualTo(document.endRow(id));
    }
  }

  @Test
  void aLabelMeansTheCanonicalNodeThenTheWrittenOneThenANewOne() {
    Document document = turtle("_:mine :p 1 .");
    Node node = document.quad(0).getSubject();
    assertThat(document.blank(node.getBlankNodeLabel())).isEqualTo(node);
    assertThat(document.blank("mine")).isEqualTo(node);
    assertThat(document.blank("other")).isEqualTo(document.blank("other")).isNotEqualTo(node);
    assertThat(document.blank("not a label").getBlankNodeLabel()).matches("\\w+");
  }

  @Test
  void filesShareNoBlankNodeAndALabelInTwoOfThemNamesNeither(@TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("a.ttl"), PREFIXES + "_:x :p 1 .");
    Document both = read(file, Files.copy(file, folder.resolve("b.ttl")));
    assertThat(both.size()).isEqualTo(2);
    assertThat(both.terms().find(both.blank("x"))).isEqualTo(TermDictionary.NONE);
  }

  @Test
  void applyKeepsBlankLabelsUntilCanonicalRenewsThem() {
    Document document = turtle("_:x :p 1 .");
    Node node = document.blank("x");
    Document changed = document.apply(new Patch(List.of(), List.of(quad(node, "q", iri("a")))));
    assertThat(quads(changed)).extracting(Quad::getSubject).containsOnly(node);
    assertThat(lines(changed.canonical())).isEqualTo(lines(turtle("[] :p 1 ; :q :a .")));
    assertThat(document.canonical()).isSameAs(document);
  }

  private static List<Node> terms(Document document) {
    return IntStream.range(0, document.terms().size()).mapToObj(document.terms()::node).toList();
  }

  private static List<Quad> randomQuads(Random random, int limit) {
    List<Quad> quads = new ArrayList<>();
    for (int count = random.nextInt(limit); count > 0; count--) {
      Node subject = random.nextBoolean() ? iri("s" + random.nextInt(5)) : blank(random.nextInt(3));
      Node object =
          random.nextBoolean()
              ? iri("s" + random.nextInt(9))
              : NodeFactory.createLiteralString("v" + random.nextInt(3));
      quads.add(
          Quad.create(
              random.nextBoolean() ? Quad.defaultGraphIRI : iri("g"),
              subject,
              iri("p" + random.nextInt(2)),
              object));
    }
    return quads;
  }
}
