package org.ontoevolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.testing.Fixtures;

class ObsoletionTest {
  private static final Options KEEP = Options.defaults().withImplied(Options.Implied.KEEP);

  private static KnowledgeBase kb(String shorthand) {
    return KnowledgeBase.parse(
        Fixtures.PREFIXES + Fixtures.expand(shorthand), Constraints.profile("rdfs"));
  }

  /** The edges that a change adds, by their local names. */
  private static List<String> newEdges(Result result) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.patch().added().stream()
        .filter(line -> !line.matches(".*(deprecated|IAO_0100001|consider|#Class>|#Property>).*"))
        .map(line -> line.replaceAll("<[^>]*[/#]|>| \\.$", ""))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :a < :b . :b < :c . :c < :d .                    | obsolete :c                     | b subClassOf d
          :b < :c . :c < :d . :d < :e .                    | obsolete :c                     | b subClassOf d
          :x a :b . :b < :c . :c < :d .                    | obsolete :c                     | b subClassOf d
          :x a :c . :c < :d .                              | obsolete :c                     | x type d
          :a < :b . :b < :c . :c < :d . :r < :d .          | obsolete :c with replacement :r | b subClassOf r
          :a < :b . :b < :c . :c < :d . :r < :d .          | obsolete :c with alternative :r | b subClassOf d
          :x :p :y . :p rdfs:domain :c . :c < :d .         | obsolete :c                     | x type d
          :x :p :y . :p rdfs:subPropertyOf :q . :q rdfs:subPropertyOf :r . | obsolete :q     | p subPropertyOf r
          """)
  void keepingWhatWasImpliedWritesNoEdgeOfAnObsoleteTerm(String data, String kgcl, String edge) {
    assertThat(newEdges(kb(data).evolve(Change.empty().withKgcl(kgcl), KEEP)))
        .containsExactly(edge);
  }

  @ParameterizedTest
  @ValueSource(strings = {"owl:deprecated true", "owl:deprecated 'true'", "a owl:DeprecatedClass"})
  void aTermMayBeMadeObsoleteByPlainTriples(String mark) {
    Change change =
        Change.empty()
            .add(":c " + mark)
            .delete(":b rdfs:subClassOf :c")
            .delete(":c rdfs:subClassOf :d");
    assertThat(newEdges(kb(":a < :b . :b < :c . :c < :d .").evolve(change)))
        .filteredOn(edge -> edge.contains("subClassOf"))
        .containsExactly("b subClassOf d");
  }

  @Test
  void aTermThatWasObsoleteBeforeGetsNoNewEdgeEither() {
    KnowledgeBase kb = kb(":a < :b . :b < :c . :b < :d . :c owl:deprecated true .");
    assertThat(newEdges(kb.evolve(Change.empty().delete(":b")))).containsExactly("a subClassOf d");
  }
}
