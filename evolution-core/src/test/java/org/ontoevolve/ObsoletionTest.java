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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :leaf < :mid . :mid < :root .            | obsolete :mid                        | or use --implied keep.
          :leaf a :mid . :mid < :root .            | obsolete :mid                        | or use --implied keep.
          :leaf rdfs:subPropertyOf :mid . :leaf rdfs:label 'l' . | obsolete :mid          | with a replacement.
          :leaf < :mid . :mid < :root .            | obsolete :mid with replacement :leaf | since :mid is now obsolete
          :leaf < :mid . :mid < :root .            | obsolete :mid with alternative :root | but :mid, which is now obsolete
          :leaf < :mid, [ owl:onProperty :p ; owl:someValuesFrom :z ] . | obsolete :mid   | since :mid is now obsolete
          :leaf a owl:Class ; < [ owl:onProperty :p ; owl:someValuesFrom :mid ] . | obsolete :mid | with a replacement.
          :leaf <http://www.w3.org/2004/02/skos/core#broader> :mid, :old . :old owl:deprecated true . | obsolete :mid | move it first
          """)
  void theReportOpensWithATermThatHasNoParentLeft(String data, String kgcl, String detail) {
    Result result = kb(data).evolve(Change.empty().withKgcl(kgcl));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith(":leaf")
        .contains("has no parent left", detail);
    assertThat(result.report().lines().filter(line -> !line.isBlank()).limit(2))
        .anyMatch(line -> line.contains("has no parent left"));
  }

  @Test
  void anUpdateThatMakesATermObsoleteGetsTheSameWarning() {
    Change change =
        Change.empty()
            .withUpdate(
                "DELETE { ?s rdfs:subClassOf :mid } INSERT { :mid owl:deprecated true } WHERE { ?s rdfs:subClassOf :mid }");
    assertThat(kb(":leaf < :mid . :mid < :root .").evolve(change).warnings())
        .singleElement()
        .asString()
        .startsWith(":leaf has no parent left");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "obsolete :mid with replacement :root",
        "move :leaf from :mid to :root\nobsolete :mid",
        "obsolete :mid\nobsolete :leaf",
        "obsolete :mid\ndelete :leaf"
      })
  void aTermThatKeepsAParentOrGoesTooIsNotWarnedOf(String kgcl) {
    KnowledgeBase kb = kb(":leaf a owl:Class ; < :mid . :mid < :root . :other < :mid, :root .");
    assertThat(kb.evolve(Change.empty().withKgcl(kgcl)).warnings()).isEmpty();
    assertThat(kb.evolve(Change.empty().withKgcl("obsolete :mid"), KEEP).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"create edge :a is_a :old", "create edge :a :p :old", "move :a from :b to :old"})
  void anEdgeToAnObsoleteTermThatIsAskedForIsWarnedOf(String kgcl) {
    KnowledgeBase kb =
        kb(":a < :b . :p a owl:ObjectProperty . :old a owl:Class ; owl:deprecated true .");
    assertThat(kb.evolve(Change.empty().withKgcl(kgcl)).warnings())
        .containsExactly(":a gets an edge to :old, which is obsolete.");
  }
}
