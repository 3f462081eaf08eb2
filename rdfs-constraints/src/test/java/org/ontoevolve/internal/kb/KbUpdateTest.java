package org.ontoevolve.internal.kb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.validation.CheckedKb;
import org.ontoevolve.internal.validation.KbValidator;
import org.ontoevolve.testing.Fixtures;

/** Random patches, one after the other, each checked against indexing the quads afresh. */
class KbUpdateTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final DedSet DEDS =
      Fixtures.deds(
          """
          rule mutual: :p1(X,Y) -> :p1(Y,X).
          constraint apart: :C1(X), :C2(X) -> false.
          constraint valued: :C3(X) -> exists Y: :p2(X,Y).
          """);
  private static final List<String> SHAPES =
      List.of(
          ":C# < :C#",
          ":C# < :C#",
          ":p# << :p#",
          ":p# rdfs:domain :C#",
          ":p# rdfs:range :C#",
          ":i# a :C#",
          ":i# :p# :i#",
          ":i# :p# \"#\"",
          ":C# a owl:Class",
          ":p# a rdf:Property",
          ":C# rdfs:label \"#\"",
          ":i# :p# :C#",
          ":i# a rdfs:Class",
          ":i# :p# _:b#",
          "_:b# a :C#",
          ":C# < _:b#",
          "_:b# owl:onProperty :p#",
          ":p4 a owl:AnnotationProperty");

  private int incremental;
  private int valid;

  @Test
  void aPatchedKnowledgeBaseIsTheOneThatItsQuadsGive() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Set<Quad> quads = new LinkedHashSet<>(quads(random, 6));
      CheckedKb current = new CheckedKb(new Kb(Document.of(quads, Map.of()), DEDS));
      for (int step = 0; step < 12; step++) {
        List<Quad> deleted = new ArrayList<>(quads);
        deleted.removeIf(quad -> random.nextInt(5) > 0);
        deleted.addAll(quads(random, random.nextInt(2)));
        Patch patch = new Patch(deleted, quads(random, random.nextInt(4)));
        Kb before = current.kb();
        Set<Triple> factsBefore = Fixtures.facts(before.world());
        patch.deleted().forEach(quads::remove);
        quads.addAll(patch.added());

        Kb fresh = new Kb(Document.of(quads, Map.of()), DEDS);
        Kb patched = before.apply(patch);
        current = current.apply(patch);

        String where = "seed " + seed + ", step " + step;
        assertThat(describe(patched)).as(where).isEqualTo(describe(fresh));
        assertThat(describe(patched.flat())).as(where).isEqualTo(describe(fresh));
        assertThat(current.findings()).as(where).hasSameSizeAs(KbValidator.findings(fresh));
        assertThat(Fixtures.facts(before.world())).as(where).isEqualTo(factsBefore);
        incremental += before.isFlat() || patched.isFlat() ? 0 : 1;
        valid += current.findings().isEmpty() ? 1 : 0;
      }
    }
    assertThat(incremental).isGreaterThan(SEEDS);
    assertThat(valid).isBetween(SEEDS, SEEDS * 11);
  }

  @Test
  void aLongRunOfPatchesIsIndexedAfreshNowAndThen() {
    Kb kb = Fixtures.kb(":A < :B .");
    int flat = 0;
    for (int i = 0; i < 30; i++) {
      StringBuilder text = new StringBuilder();
      for (int k = 0; k < 100; k++) {
        text.append(":N").append(i * 100 + k).append(" < :A . ");
      }
      kb = kb.apply(new Patch(List.of(), parse(text.toString(), Quad.defaultGraphIRI)));
      flat += kb.isFlat() ? 1 : 0;
    }
    assertThat(flat).isBetween(1, 5);
    assertThat(Fixtures.facts(kb.world())).hasSize(3 + 3 * 3000);
  }

  /** All that the engine can ask of a knowledge base, free of its numbering. */
  private static Set<String> describe(Kb kb) {
    Set<String> lines = new TreeSet<>();
    FactOverlay world = kb.world();
    for (int fact = 0; fact < kb.table().size(); fact++) {
      if (kb.contains(fact)) {
        List<String> rows =
            kb.rows(fact).intStream().mapToObj(row -> "" + kb.quads().quad(row)).sorted().toList();
        lines.add(kb.conventions().triple(world, fact) + " " + kb.isWritten(fact) + rows);
      }
    }
    for (int term = 0; term < kb.terms().size(); term++) {
      Node node = kb.terms().node(term);
      if (!Quad.isDefaultGraph(node) && kb.quads().mentions(node)) {
        lines.add(node + " " + kb.quads().about(term).mapToObj(kb.quads()::quad).toList());
        lines.add(node + " " + kb.quads().using(term).count() + kb.conventions().graphFor(node));
        lines.add(node + " " + kb.depth(TermKind.CLASS, term) + " " + kb.roles().isStructure(term));
      }
    }
    for (TermKind kind : TermKind.values()) {
      kb.terms(kind).forEach(term -> lines.add(kind + " " + kb.terms().node(term)));
    }
    lines.add(kb.quads().size() + " quads");
    return lines;
  }

  private static List<Quad> quads(Random random, int count) {
    List<Quad> quads = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String text =
          Pattern.compile("#")
              .matcher(SHAPES.get(random.nextInt(SHAPES.size())))
              .replaceAll(match -> "" + (1 + random.nextInt(4)));
      Node graph = random.nextInt(3) > 0 ? Quad.defaultGraphIRI : NodeFactory.createURI("urn:g");
      quads.addAll(parse(text, graph));
    }
    return quads;
  }

  private static List<Quad> parse(String text, Node graph) {
    return Fixtures.edits(Fixtures.document(""), "+" + text).stream()
        .map(edit -> Quad.create(graph, ((RequestedEdit.Add) edit).triple()))
        .toList();
  }
}
