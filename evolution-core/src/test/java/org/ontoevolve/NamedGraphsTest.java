package org.ontoevolve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ontoevolve.error.InputException;
import org.ontoevolve.testing.Fixtures;

class NamedGraphsTest {
  private static final Options SEPARATE = Options.defaults().withGraphs(Options.Graphs.SEPARATE);
  private static final String TWICE = ":a :p :b . :g { :a :p :b }";

  @TempDir Path folder;

  private KnowledgeBase kb(String trig) throws IOException {
    return KnowledgeBase.read(
        Files.writeString(folder.resolve("kb.trig"), Fixtures.PREFIXES + trig));
  }

  private static Change update(String sparql) {
    return Change.empty().withUpdate(sparql);
  }

  /** The quads that a result writes, by their local names. */
  private List<String> quads(Result result) throws IOException {
    Path out = folder.resolve("out.nq");
    result.write(out, null);
    return Files.readAllLines(out).stream()
        .map(line -> line.replaceAll("<[^>]*[/#]|>| \\.$", ""))
        .toList();
  }

  static Stream<Change> deletionsWithoutAGraph() {
    return Stream.of(
        update("DELETE DATA { :a :p :b }"),
        update("DELETE WHERE { :a :p ?o }"),
        Change.empty().withPatch("D :a :p :b ."),
        Change.empty().withKgcl("delete edge :a :p :b"),
        Change.empty().delete(":a :p :b"));
  }

  @ParameterizedTest
  @MethodSource("deletionsWithoutAGraph")
  void aDeletionWithoutAGraphWarnsOfTheNamedGraphThatLosesTheTriple(Change change)
      throws IOException {
    Result result = kb(TWICE).evolve(change);
    assertThat(quads(result)).noneMatch(quad -> quad.startsWith("a p b"));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("graph :g loses 1 triple (:a :p :b)", "--graphs separate");
    assertThat(result.report()).contains("graph :g loses");
    assertThat(result.json()).contains("graph :g loses");
  }

  @ParameterizedTest
  @MethodSource("deletionsWithoutAGraph")
  void separateGraphsKeepTheTripleInTheNamedOne(Change change) throws IOException {
    Result result = kb(TWICE).evolve(change, SEPARATE);
    assertThat(quads(result)).containsExactly("a p b g");
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aTripleThatMovesToAnotherGraphIsWarnedOfToo() throws IOException {
    Result result = kb(TWICE).evolve(Change.empty().withPatch("D :a :p :b .\nA :a :p :b :h ."));
    assertThat(quads(result)).containsExactly("a p b h");
    assertThat(result.warnings()).singleElement().asString().contains("graph :g loses");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DELETE DATA { GRAPH :g { :a :p :b } }",
        "CLEAR DEFAULT",
        "DROP ALL",
        "DELETE DATA { :a :p :b } ; INSERT DATA { :a :p :b }"
      })
  void thereIsNoWarningWhereTheGraphIsNamedOrLosesNothing(String sparql) throws IOException {
    assertThat(kb(TWICE).evolve(update(sparql)).warnings()).isEmpty();
  }

  @Test
  void aDeletedTermLeavesEveryGraphWithAWarning() throws IOException {
    Result result =
        kb(":C a rdfs:Class . :g { :x a :C, :D }")
            .evolve(update("DELETE DATA { :C a rdfs:Class }"), SEPARATE);
    assertThat(quads(result)).containsExactly("x type D g");
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("graph :g loses", "deleted term");
  }

  @Test
  void withSeparateGraphsAdditionsAndPatternsStayInTheUnnamedOne() throws IOException {
    Change change =
        Change.empty()
            .add(":a :p :b")
            .withPatch("A :a :p :d .")
            .withUpdate("INSERT { :n :q ?o } WHERE { :a :p ?o }");
    assertThat(quads(kb(":g { :a :p :b, :c }").evolve(change, SEPARATE)))
        .containsExactlyInAnyOrder("a p b", "a p d", "n q b", "n q d", "a p b g", "a p c g");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CLEAR ALL",
        "DROP ALL",
        "CLEAR NAMED",
        "DROP GRAPH :g",
        "COPY DEFAULT TO :g",
        "CLEAR GRAPH :g ; DROP GRAPH :g",
        "CREATE GRAPH :h ; CLEAR GRAPH :h ; MOVE :h TO :g"
      })
  void anEmptiedGraphLeavesNothingBehind(String sparql) throws IOException {
    KnowledgeBase kb =
        kb(":g { :a :p :b ; a :C . :C rdfs:subClassOf :D . :p rdfs:domain :E . :E a owl:Class }");
    assertThat(quads(kb.evolve(update(sparql)))).isEmpty();
  }

  @Test
  void anEmptiedGraphTakesNothingFromTheOthers() throws IOException {
    KnowledgeBase kb =
        kb(":g { :C a owl:Class . :L a owl:Class . :a :p :b } :h { :x a :C . :L rdfs:label 'l' }");
    assertThat(quads(kb.evolve(update("DROP GRAPH :g"))))
        .containsExactlyInAnyOrder("x type C h", "L label \"l\" h");
  }

  @Test
  void whatReplacesAGraphMayUseTheTermsThatItDeclared() throws IOException {
    Result result =
        kb(":g { :C a owl:Class }")
            .evolve(update("CLEAR ALL ; INSERT DATA { GRAPH :g { :x a :C } }"));
    assertThat(quads(result)).containsExactly("x type C g");
  }

  @ParameterizedTest
  @CsvSource({
    "DROP GRAPH :g ; CLEAR GRAPH :g",
    "CREATE GRAPH :h ; DROP GRAPH :h ; DROP GRAPH :h",
    "MOVE :g TO :h ; DROP GRAPH :g"
  })
  void aDroppedGraphIsGone(String sparql) {
    assertThatThrownBy(() -> kb(TWICE).evolve(update(sparql)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is no graph");
  }
}
