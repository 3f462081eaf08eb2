package org.ontoevolve.internal.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.format.RdfReader;

class StatementGraphTest {
  @Test
  void aLongLineOfVersionsHasTheTriplesOfItsEdits() {
    StatementGraph first = numbers(60);
    List<Triple> pool = numbers(120).stream().toList();
    Triple any = pool.get(0);
    Set<Triple> expected = new HashSet<>(first.stream().toList());
    Random random = new Random(0);
    StatementGraph graph = first;
    for (int step = 0; step < 200; step++) {
      StatementGraph old = graph;
      List<Triple> one = List.of(pool.get(random.nextInt(pool.size())));
      boolean deletes = expected.removeAll(one) || !expected.addAll(one);
      graph = old.apply(one, deletes ? List.of() : one).asVersion();

      assertThat(graph.since(old))
          .isEqualTo(
              new StatementGraph.TripleChanges(
                  deletes ? one : List.of(), deletes ? List.of() : one));
      assertThat(graph.stream().toList()).hasSameSizeAs(expected).allMatch(expected::contains);
      assertThat(Set.copyOf(graph.triples().about(any.getSubject()))).isEqualTo(expected);
      assertThat(pool.stream().filter(graph::contains).collect(Collectors.toSet()))
          .isEqualTo(expected);
    }
    StatementGraph.TripleChanges all = graph.since(first);
    assertThat(first.apply(all.deleted(), all.added()).stream())
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(graph.withoutDeletions().since(first))
        .isEqualTo(new StatementGraph.TripleChanges(List.of(), all.added()));
  }

  private static StatementGraph numbers(int count) {
    String text =
        IntStream.range(0, count)
            .mapToObj(it -> "<urn:s> <urn:p> " + it + " .\n")
            .collect(Collectors.joining());
    return StatementGraph.of(
        RdfReader.parse(text, "data.ttl", warning -> {}),
        RdfReader.parse("", "none.ttl", warning -> {}));
  }
}
